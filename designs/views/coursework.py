"""A student's own variant: working it, and having it graded."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from designs.calc.checking.answers import asked, choices, unit_of
from designs.calc.checking.blind import blind_figures, blind_givens
from designs.calc.checking.entries import read_mine
from designs.calc.checking.lines import keyed_in
from designs.calc.errors import Unreadable
from designs.calc.reading.readers import Context
from designs.calc.working.solution import Marked, Solution
from designs.catalogue import current_catalogue
from designs.models import Assignment, Member, Task
from designs.models.courses import STUDENT
from designs.render import html
from designs.render.page import solution_html
from designs.render.text import basis
from designs.teaching import grading
from designs.teaching.grading import NotCounted, NotSolvable
from designs.views import assignments
from designs.views.brevity import as_asked
from designs.views.forms.courses import Grading
from designs.views.roles import EVERYONE, STAFF, for_roles

WORDS = {
    "right": "Right",
    "follows": "Full points: it follows from your earlier values",
    "wrong": "Wrong",
}


def _visible(me: Member, assignment_id: UUID) -> Assignment:
    assignment = get_object_or_404(me.course.assignments, pk=assignment_id)
    if not (me.is_staff or grading.terms_for(assignment, me).has_opened):
        raise Http404
    return assignment


@for_roles(*EVERYONE)
@require_safe
def assignment_page(request: HttpRequest, me: Member, assignment_id: UUID) -> HttpResponse:
    assignment = _visible(me, assignment_id)
    if me.is_staff:
        return assignments.overview(request, me, assignment)
    tasks = {
        task.number: task
        for task in assignment.tasks.filter(member=me).prefetch_related("attempts")
    }
    rows = [(n, most, tasks.get(n)) for n, most in enumerate(assignment.points, 1)]
    context = {
        "name": "courses",
        "course": me.course,
        "terms": grading.terms_for(assignment, me),
        "rows": rows,
    }
    return render(request, "courses/student_assignment.html", context)


def _task(assignment: Assignment, member: Member, number: int) -> tuple[Task, Solution]:
    if not 1 <= number <= len(assignment.points):
        raise Http404
    task = grading.task_for(assignment, member, number, current_catalogue())
    return task, grading.solution_of(task, current_catalogue())


def _echoed(
    solution: Solution, context: Context, name: str, typed: str, wrong: Sequence[float]
) -> str:
    if name not in solution.answers:
        return ""
    with suppress(Unreadable):
        if line := read_mine(typed, solution.answers[name], context).line:
            numbers = keyed_in(line.readings[0])
            return html.keyed(
                Marked(line.readings[0], tuple(n for n in numbers if n.value in wrong))
            )
    return ""


def _attempts(task: Task, solution: Solution, with_messages: bool) -> list[dict[str, Any]]:
    """Only what may be shown: the marks also hold the expected values."""
    context = Context(current_catalogue(), solution.edition, solution.system)

    def row(name: str, typed: str, mark: dict[str, Any]) -> dict[str, Any]:
        verdict = mark.get("verdict", "")
        told = mark if with_messages and verdict == "wrong" else {}
        message = " ".join(
            [told.get("message", ""), *told.get("suspects", ()), mark.get("remark", "")]
        )
        shown = dict([*choices(solution, name), (grading.GIVE_UP, "given up")]).get(typed, typed)
        return {
            "label": solution.label(name),
            "typed": shown,
            "verdict": verdict,
            "word": WORDS.get(verdict, ""),
            "message": message,
            "line": _echoed(solution, context, name, typed, told.get("wrong_numbers", ())),
        }

    return [
        {
            "number": attempt.number,
            "made_at": attempt.made_at,
            "score": attempt.score,
            "rows": [
                row(n, attempt.typed.get(n, ""), attempt.marks.get(n, {})) for n in asked(solution)
            ],
        }
        for attempt in task.attempts.all()
    ]


def _unavailable(request: HttpRequest, me: Member, assignment_id: UUID) -> HttpResponse:
    messages.error(request, "That problem cannot be solved at present. Nothing was counted.")
    return redirect("assignment", me.course_id, assignment_id)


@for_roles(STUDENT)
@require_http_methods(["GET", "HEAD", "POST"])
def task_page(request: HttpRequest, me: Member, assignment_id: UUID, number: int) -> HttpResponse:
    assignment, catalogue = _visible(me, assignment_id), current_catalogue()
    try:
        task, solution = _task(assignment, me, number)
    except NotSolvable:
        return _unavailable(request, me, assignment_id)
    errors: dict[str, str] = {}
    last, fault = task.attempts.last(), ""
    typed = last.typed if last else {}
    if request.method == "POST":
        typed = grading.tidied(solution, request.POST)
        errors, shown = (
            grading.typing_errors(solution, typed, catalogue),
            request.POST.get("attempt", ""),
        )
        try:
            if errors:
                raise NotCounted("Fix what is marked below.")
            attempt = int(shown) if shown.isascii() and shown.isdigit() and len(shown) < 5 else 0
            grading.submit(task, solution, typed, attempt, catalogue)
            return redirect(f"{request.path}#attempts")
        except NotCounted as reason:
            fault = f"This was not counted. {reason}"

    terms, written = grading.terms_for(assignment, me), solution.written
    attempts = _attempts(task, solution, assignment.diagnoses or terms.shows_key)
    context = {
        "name": "courses",
        "course": me.course,
        "terms": terms,
        "task": task,
        "most": assignment.points[number - 1],
        "has_next": number < len(assignment.points),
        "title": solution.title
        + (f" ({solution.number})" if solution.number not in ("", str(number)) else ""),
        "statement": solution.statement,
        "basis": "" if written else basis(solution),
        "is_written": bool(written),
        "is_design": solution.is_design,
        "picture": written and written.picture and (written.picture.url, written.picture_text),
        "figures": [html.figure(each) for each in blind_figures(solution)],
        "givens": blind_givens(solution),
        "attempts": attempts,
        "can_submit": terms.is_open and bool(written or len(attempts) < terms.attempts),
        "fault": fault,
        "blanks": [
            (
                name,
                solution.label(name),
                typed.get(name, ""),
                unit_of(solution, name),
                choices(solution, name),
                points,
                errors.get(name),
            )
            for name, points in asked(solution).items()
        ],
    }
    if terms.shows_key:
        solution.notes = ""  # They are the instructor's own.
        context["key"] = solution_html(as_asked(solution, request.GET))
    return render(request, "courses/task.html", context)


@for_roles(*STAFF)
@require_http_methods(["GET", "HEAD", "POST"])
def marking_page(
    request: HttpRequest, me: Member, assignment_id: UUID, number: int, member_id: UUID
) -> HttpResponse:
    assignment, student = (
        _visible(me, assignment_id),
        get_object_or_404(me.course.students, pk=member_id),
    )
    try:
        task, solution = _task(assignment, student, number)
    except NotSolvable:
        return _unavailable(request, me, assignment_id)
    form = Grading(
        assignment.points[number - 1],
        request.POST if request.method == "POST" else None,
        initial=vars(task),
    )
    if form.is_valid():
        Task.objects.filter(pk=task.pk).update(**form.cleaned_data)
        return redirect("assignment", me.course_id, assignment_id)
    context = {
        "name": "courses",
        "course": me.course,
        "assignment": assignment,
        "student": student,
        "task": task,
        "most": assignment.points[number - 1],
        "attempts": _attempts(task, solution, True),
        "form": form,
        "key": solution_html(solution),
    }
    return render(request, "courses/grading.html", context)
