"""Changes to sets. Each takes the set's lock, so that two requests take turns."""

from collections.abc import Sequence
from typing import Any

from django.db import transaction
from django.db.models import F, Max
from django.utils import timezone

from designs.models import ProblemSet, SavedProblem
from designs.problem_files import LONGEST_NAME
from designs.sets.owners import Owner

MOST_SETS = 500
MOST_PROBLEMS = 200
MOST_PICTURES = 30
LONGEST_PROBLEM = 50_000  # characters of JSON; with the limits above, any set fits in one file
Document = dict[str, Any]


class TooMuch(Exception):
    """A limit would be passed, so nothing was changed."""


def new_set(owner: Owner, name: str, course: str = "", is_preview: bool = False) -> ProblemSet:
    if owner.saved.count() >= MOST_SETS:
        raise TooMuch(f"You have {MOST_SETS} sets, which is the most. Delete some for good.")
    return ProblemSet.objects.create(
        owner=owner.user, guest=owner.guest, name=name, course=course, is_preview=is_preview
    )


def _lock(problem_set: ProblemSet) -> None:
    ProblemSet.objects.filter(pk=problem_set.pk).update(changed_at=timezone.now())


def _end_of(problem_set: ProblemSet) -> int:
    return (problem_set.problems.aggregate(last=Max("position"))["last"] or 0) + 1


def _hold_limits(problem_set: ProblemSet, changed: Sequence[SavedProblem]) -> None:
    if problem_set.kept.count() > MOST_PROBLEMS:
        raise TooMuch(f"A set holds up to {MOST_PROBLEMS} problems.")
    if problem_set.kept.exclude(picture="").count() > MOST_PICTURES:
        raise TooMuch(f"A set holds up to {MOST_PICTURES} pictures.")
    if any(len(problem.text) > LONGEST_PROBLEM for problem in changed):
        raise TooMuch(f"A problem may have up to {LONGEST_PROBLEM:,} characters.")


@transaction.atomic
def add(
    problem_set: ProblemSet, documents: Sequence[Document], form_queries: Sequence[str] = ()
) -> list[SavedProblem]:
    _lock(problem_set)
    start, problems = _end_of(problem_set), []
    for n, document in enumerate(documents):
        query = form_queries[n] if form_queries else ""
        problems.append(SavedProblem(set=problem_set, position=start + n, form_query=query))
        problems[-1].write(document)
    SavedProblem.objects.bulk_create(problems)
    _hold_limits(problem_set, problems)
    return problems


@transaction.atomic
def replace(problem: SavedProblem, version: int, document: Document, form_query: str) -> bool:
    """False, with nothing changed, if the problem is no longer at the version that was edited."""
    _lock(problem.set)
    (edited := SavedProblem()).write(document)
    unchanged = SavedProblem.objects.filter(pk=problem.pk, version=version, deleted_at=None)
    if not unchanged.update(
        text=edited.text, picture=edited.picture, form_query=form_query, version=version + 1
    ):
        return False
    _hold_limits(problem.set, [edited])
    return True


@transaction.atomic
def shift(problem: SavedProblem, earlier: bool) -> None:
    _lock(problem.set)
    problem.refresh_from_db(fields=["position"])
    others = problem.set.kept.only("position")
    neighbor = (
        others.filter(position__lt=problem.position).last()
        if earlier
        else others.filter(position__gt=problem.position).first()
    )
    if neighbor:
        problem.position, neighbor.position = neighbor.position, problem.position
        SavedProblem.objects.bulk_update([problem, neighbor], ["position"])


@transaction.atomic
def duplicate(problem: SavedProblem) -> SavedProblem:
    (copy,) = add(problem.set, [problem.document], [problem.form_query])
    problem.refresh_from_db(fields=["position"])
    problem.set.problems.filter(position__gt=problem.position).update(position=F("position") + 1)
    copy.position = problem.position + 1
    copy.save(update_fields=["position"])
    return copy


@transaction.atomic
def move(problem: SavedProblem, target: ProblemSet) -> None:
    _lock(target)
    SavedProblem.objects.filter(pk=problem.pk).update(set=target, position=_end_of(target))
    _hold_limits(target, [])


@transaction.atomic
def set_deleted(problem: SavedProblem, deleted: bool) -> None:
    _lock(problem.set)
    when = timezone.now() if deleted else None
    SavedProblem.objects.filter(pk=problem.pk).update(deleted_at=when)
    if not deleted:
        _hold_limits(problem.set, [])


@transaction.atomic
def copy_set(source: ProblemSet, owner: Owner, suffix: str = "") -> ProblemSet:
    copy = new_set(owner, source.name[: LONGEST_NAME - len(suffix)] + suffix, source.course)
    problems = list(source.kept)
    add(copy, [p.document for p in problems], [p.form_query for p in problems])
    return copy
