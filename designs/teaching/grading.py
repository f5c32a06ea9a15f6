"""Each student's variant, the terms on which it may be submitted, and its points."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.db import transaction
from django.db.models import Max
from django.utils import timezone

from designs.calc import variants
from designs.calc.catalogue import Catalogue
from designs.calc.checking import WRONG, Checker
from designs.calc.checking.answers import asked, choices
from designs.calc.checking.entries import NONE_WORKS, read_mine
from designs.calc.checking.lines import LONGEST_LINE
from designs.calc.errors import Unreadable
from designs.calc.reading.readers import Context, without_controls
from designs.calc.working.solution import Solution, Verdict
from designs.kinds.registry import reworker_for, solve
from designs.models import Assignment, Attempt, Member, Task
from designs.teaching.runs import with_picture

GIVE_UP = "-"
LONGEST_WORDS = 20_000


class NotSolvable(Exception):
    """The problem no longer solves, as can happen when a table is edited."""


class NotCounted(Exception):
    """Why a hand-in cost no attempt."""


@dataclass(frozen=True)
class Terms:
    assignment: Assignment
    due_at: datetime
    attempts: int

    @property
    def has_opened(self) -> bool:
        return self.assignment.opens_at <= timezone.now()

    @property
    def is_open(self) -> bool:
        return self.has_opened and timezone.now() <= self.due_at

    @property
    def shows_key(self) -> bool:
        """Never while this student can still submit."""
        key_at = self.assignment.key_at
        return self.has_opened and key_at is not None and timezone.now() > max(key_at, self.due_at)


def terms_for(assignment: Assignment, member: Member) -> Terms:
    extension = assignment.extensions.filter(member=member).first()
    due_at = max(assignment.due_at, (extension and extension.due_at) or assignment.due_at)
    return Terms(
        assignment, due_at, assignment.attempts + (extension.more_attempts if extension else 0)
    )


def seed_for(assignment: Assignment, member: Member, number: int) -> int:
    digest = hashlib.sha256(f"{assignment.secret}:{member.pk}:{number}".encode()).digest()
    return int.from_bytes(digest[:6])


def task_for(assignment: Assignment, member: Member, number: int, catalogue: Catalogue) -> Task:
    """Drawn when it is first needed, and fixed from then on."""
    where = {"assignment": assignment, "member": member, "number": number}
    if task := Task.objects.filter(**where).first():
        return task
    source = assignment.problems[number - 1]
    solution = solve(source | {"seed": seed_for(assignment, member, number)}, catalogue)
    if not isinstance(solution, Solution):
        raise NotSolvable
    kept = {key: value for key, value in source.items() if key not in (*variants.KEYS, "picture")}
    drawn = variants.substitute(kept, solution.drawn) | {"ask": asked(solution)}
    return Task.objects.get_or_create({"text": json.dumps(drawn)}, **where)[0]


def solution_of(task: Task, catalogue: Catalogue) -> Solution:
    solution = solve(with_picture(task.text, task.assignment.problems[task.number - 1]), catalogue)
    if not isinstance(solution, Solution):
        raise NotSolvable
    return solution


def typing_errors(
    solution: Solution, typed: Mapping[str, str], catalogue: Catalogue
) -> dict[str, str]:
    """These depend on the form of what was typed, and never on whether it is right."""
    context, errors = Context(catalogue, solution.edition, solution.system), {}
    for name in asked(solution):
        text, options = typed.get(name, ""), dict(choices(solution, name))
        try:
            if not text:
                raise Unreadable(
                    "Write your answer."
                    if solution.written
                    else f"Enter a value, or {GIVE_UP} to give this one up."
                )
            if len(text) > (LONGEST_WORDS if solution.written else LONGEST_LINE):
                raise Unreadable("This is too long.")
            if solution.written or text == GIVE_UP:
                continue
            if options and text not in options:
                raise Unreadable("Choose one from the list.")
            entry = read_mine(text, solution.answers[name], context)
            if solution.locate(name)[1] == "shape" and entry.value != NONE_WORKS:
                catalogue.shapes.find(text, solution.system)
        except Unreadable as error:
            errors[name] = str(error)
    return errors


def grade_attempt(
    task: Task, solution: Solution, typed: Mapping[str, str], catalogue: Catalogue
) -> tuple[dict[str, Any], float | None]:
    if solution.written:
        return {}, None
    context = Context(catalogue, solution.edition, solution.system)
    mine = {
        n: read_mine(text, solution.answers[n], context)
        for n, text in typed.items()
        if text != GIVE_UP
    }
    reworker = reworker_for(solution, catalogue)
    verdicts = Checker(reworker, mine, task.assignment.tolerance / 100, for_credit=True).verdicts()
    marks: dict[str, Any] = {}
    for name, most in asked(solution).items():
        verdict = verdicts.get(name)
        marks[name] = {
            "verdict": verdict.outcome if verdict else WRONG,
            "message": verdict.message if verdict else "",
            **(_particulars(verdict) if verdict else {}),
            "mistakes": [mistake.name for mistake in verdict.mistakes] if verdict else [],
            "points": most * bool(verdict and verdict.outcome != WRONG),
            "expected": solution.answers[name].value,
        }
    return marks, sum(each["points"] for each in marks.values())


def _particulars(verdict: Verdict) -> dict[str, Any]:
    found = {
        "remark": verdict.remark,
        "suspects": [suspect.message for suspect in verdict.suspects or ()],
        "wrong_numbers": [each.value for each in verdict.marked.wrong] if verdict.marked else [],
    }
    return {key: value for key, value in found.items() if value}


def tidied(solution: Solution, sent: Mapping[str, Any]) -> dict[str, str]:
    return {
        name: without_controls(str(sent.get(f"mine.{name}", ""))).strip()
        for name in asked(solution)
    }


def submit(
    task: Task, solution: Solution, typed: dict[str, str], number: int, catalogue: Catalogue
) -> None:
    """`number` is the attempt that the page was showing, so that sending it twice counts once."""
    terms = terms_for(task.assignment, task.member)
    if not terms.is_open:
        raise NotCounted("The assignment is closed.")
    marks, score = grade_attempt(task, solution, typed, catalogue)
    with transaction.atomic():
        Task.objects.select_for_update().get(pk=task.pk)
        last = task.attempts.last()
        if last and last.typed == typed:
            return
        if number != (last.number if last else 0) + 1:
            raise NotCounted(
                "You had already submitted from another page, as shown above. Submit again if you mean to."
            )
        if number > terms.attempts and not solution.written:
            raise NotCounted("You have no attempts left.")
        Attempt.objects.create(task=task, number=number, typed=typed, marks=marks, score=score)
        if solution.written:  # Points given to the earlier words do not count for these.
            Task.objects.filter(pk=task.pk).update(override=None)
        _total(task)


def _total(task: Task) -> None:
    task.earned = task.attempts.aggregate(best=Max("score"))["best"]
    task.save(update_fields=["earned"])


@dataclass(frozen=True)
class Change:
    task: Task
    before: float | None
    after: float | None


def regrade(assignment: Assignment, catalogue: Catalogue, apply: bool) -> list[Change]:
    """By today's tolerance and formulas. Points given by hand are left as they are."""
    changes = []
    tasks = (
        assignment.tasks.exclude(earned=None).select_related("member").prefetch_related("attempts")
    )
    for task in tasks.order_by("member__name", "number"):
        attempts = list(task.attempts.all())
        try:
            solution = solution_of(task, catalogue)
            for attempt in attempts:
                attempt.marks, attempt.score = grade_attempt(
                    task, solution, attempt.typed, catalogue
                )
        except (NotSolvable, Unreadable):
            continue
        if (best := max(attempt.score or 0 for attempt in attempts)) != task.earned:
            changes.append(Change(task, task.earned, best))
        if apply:
            with transaction.atomic():
                Task.objects.select_for_update().get(pk=task.pk)
                Attempt.objects.bulk_update(attempts, ["marks", "score"])
                _total(task)
    return changes
