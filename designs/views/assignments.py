"""An assignment, as the course's staff see it."""

import json
from datetime import timedelta
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_http_methods, require_POST

from designs.calc.checking.answers import asked
from designs.calc.working.solution import Refused
from designs.catalogue import current_catalogue
from designs.kinds.registry import solve
from designs.models import Assignment, Extension, Member
from designs.models.courses import INSTRUCTOR
from designs.sets.owners import owner_of
from designs.teaching import gradebook, grading, runs
from designs.views.forms.courses import AssignmentTerms, Extending, NewAssignment
from designs.views.forms.saving import Printing
from designs.views.roles import STAFF, for_roles, user_of

SEEDS_TRIED = 3
MOST_EXTRA = 1000
_as_a_form = require_http_methods(["GET", "HEAD", "POST"])


def _sent(request: HttpRequest) -> Any:
    return request.POST if request.method == "POST" else None


def _assignment(me: Member, assignment_id: UUID) -> Assignment:
    return get_object_or_404(me.course.assignments, pk=assignment_id)


def _form_page(
    request: HttpRequest, me: Member, title: str, form: Any, button: str
) -> HttpResponse:
    context = {
        "name": "courses",
        "course": me.course,
        "title": title,
        "form": form,
        "button": button,
    }
    return render(request, "courses/form.html", context)


@for_roles(*STAFF)
@_as_a_form
def new_assignment(request: HttpRequest, me: Member) -> HttpResponse:
    now = timezone.localtime().replace(second=0, microsecond=0)
    initial = {"opens_at": now, "due_at": (now + timedelta(days=7)).replace(hour=23, minute=59)}
    form = NewAssignment(owner_of(request), _sent(request), initial=initial)
    if form.is_valid():
        terms = dict(form.cleaned_data)
        problems = [saved.document for saved in terms.pop("source").kept]
        try:
            frozen = [_frozen(n, problem) for n, problem in enumerate(problems, 1)]
            if not frozen:
                raise ValueError("This set has no problems.")
        except ValueError as error:
            form.add_error("source", str(error))
        else:
            points = [sum(problem["ask"].values()) for problem in frozen]
            made = Assignment.objects.create(
                course=me.course, text=json.dumps(frozen), points=points, **terms
            )
            return redirect("assignment", me.course_id, made.pk)
    return _form_page(request, me, "Set an assignment", form, "Set it")


def _frozen(number: int, problem: dict[str, Any]) -> dict[str, Any]:
    """With what it asks written out, so that every variant is worth the same."""
    problem = {key: value for key, value in problem.items() if key != "mine"}
    for seed in range(SEEDS_TRIED):
        outcome = solve(problem | {"seed": seed}, current_catalogue())
        if isinstance(outcome, Refused):
            raise ValueError(
                f"Problem {number} cannot be solved: {' '.join(outcome.errors.values())}"
            )
        problem["ask"] = asked(outcome)
    return problem


def overview(request: HttpRequest, me: Member, assignment: Assignment) -> HttpResponse:
    tasks = assignment.tasks.defer("text").annotate(tries=Count("attempts"))
    by_place, numbers = (
        {(t.member_id, t.number): t for t in tasks},
        range(1, len(assignment.points) + 1),
    )
    mistakes = gradebook.class_mistakes(assignment)
    context = {
        "name": "courses",
        "me": me,
        "course": me.course,
        "assignment": assignment,
        "rows": [
            (s, [(n, by_place.get((s.pk, n))) for n in numbers]) for s in me.course.students_by_name
        ],
        "problems": [
            (n, p.get("title", ""), mistakes.get(n, []))
            for n, p in enumerate(assignment.problems, 1)
        ],
        "extensions": assignment.extensions.select_related("member"),
    }
    return render(request, "courses/assignment.html", context)


@for_roles(*STAFF)
@_as_a_form
def edit_assignment(request: HttpRequest, me: Member, assignment_id: UUID) -> HttpResponse:
    assignment = _assignment(me, assignment_id)
    form = AssignmentTerms(_sent(request), initial=vars(assignment))
    if not form.is_valid():
        return _form_page(request, me, f"{assignment}: times and terms", form, "Save")
    Assignment.objects.filter(pk=assignment_id).update(**form.cleaned_data)
    if form.cleaned_data["tolerance"] != assignment.tolerance:
        messages.success(request, "Work already submitted keeps its points until you regrade.")
    return redirect("assignment", me.course_id, assignment_id)


@for_roles(*STAFF)
@_as_a_form
def extend(request: HttpRequest, me: Member, assignment_id: UUID) -> HttpResponse:
    assignment, form = _assignment(me, assignment_id), Extending(me.course, _sent(request))
    if not form.is_valid():
        return _form_page(request, me, f"{assignment}: an extension", form, "Grant it")
    granted = form.cleaned_data
    extension, _ = Extension.objects.get_or_create(assignment=assignment, member=granted["member"])
    extension.due_at = granted["due_at"] or extension.due_at
    extension.more_attempts = min(extension.more_attempts + granted["more_attempts"], MOST_EXTRA)
    extension.save()
    return redirect("assignment", me.course_id, assignment_id)


@for_roles(*STAFF)
@_as_a_form
def regrade(request: HttpRequest, me: Member, assignment_id: UUID) -> HttpResponse:
    assignment, apply = _assignment(me, assignment_id), request.method == "POST"
    changes = grading.regrade(assignment, current_catalogue(), apply)
    if apply:
        messages.success(request, f"Regraded. Scores changed: {len(changes)}.")
        return redirect("assignment", me.course_id, assignment_id)
    context = {"name": "courses", "course": me.course, "assignment": assignment, "changes": changes}
    return render(request, "courses/regrade.html", context)


@for_roles(*STAFF)
@_as_a_form
def print_for_each(request: HttpRequest, me: Member, assignment_id: UUID) -> HttpResponse:
    assignment, form = (
        _assignment(me, assignment_id),
        Printing(_sent(request), initial={"course": me.course.name}),
    )
    del form.fields["name"]
    students, problems = me.course.students_by_name, assignment.problems
    if form.is_valid() and not 0 < len(students) * len(problems) <= runs.MOST_SOLUTIONS:
        form.add_error(
            None, f"A run needs a student, and has up to {runs.MOST_SOLUTIONS:,} solutions."
        )
    if not form.is_valid():
        return _form_page(
            request, me, f"{assignment}: a paper and key for each student", form, "Print"
        )
    drawn = {
        (m, n): text for m, n, text in assignment.tasks.values_list("member", "number", "text")
    }
    versions: list[tuple[str, list[int | str]]] = [
        (
            f"{student.name} {student.campus_id}".strip(),
            [
                drawn.get((student.pk, n)) or grading.seed_for(assignment, student, n)
                for n in range(1, len(problems) + 1)
            ],
        )
        for student in students
    ]
    cover = form.cover(assignment.name)
    return redirect("run", runs.start(user_of(request), cover, problems, versions, me.course).pk)


@for_roles(INSTRUCTOR)
@require_POST
def delete_assignment(request: HttpRequest, me: Member, assignment_id: UUID) -> HttpResponse:
    _assignment(me, assignment_id).delete()
    return redirect("course", me.course_id)
