"""A user's sets, one set, and one problem in it."""

import secrets
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db.models import Count, Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from designs.calc.working.solution import Solution
from designs.catalogue import current_catalogue
from designs.kinds.registry import solve
from designs.models import ProblemSet, Run, SavedProblem
from designs.render.page import solution_html
from designs.sets import editing
from designs.sets.editing import TooMuch
from designs.sets.owners import Owner, owner_for_saving, owner_of
from designs.sets.samples import samples
from designs.views.access import Reading, reading
from designs.views.brevity import as_asked
from designs.views.forms.saving import SetName
from designs.views.saving import form_url

MOST_FOUND = 100


def _counted(sets: QuerySet[ProblemSet]) -> QuerySet[ProblemSet]:
    return sets.annotate(size=Count("problems", filter=Q(problems__deleted_at=None)))


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def my_sets(request: HttpRequest) -> HttpResponse:
    form = SetName(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            made = editing.new_set(owner_for_saving(request), **form.cleaned_data)
            return redirect("set", made.pk)
        except TooMuch as error:
            form.add_error(None, str(error))
    owner, sought = owner_of(request), request.GET.get("q", "").replace("\0", "").strip()
    context = {
        "name": "sets",
        "form": form,
        "sought": sought,
        "found": _search(owner, sought) if sought else None,
        "sets": _counted(owner.sets).order_by("-changed_at"),
        "runs": Run.objects.filter(user=owner.user).defer("text").order_by("-made_at")
        if owner.user
        else (),
        "samples": _counted(samples()),
        "deleted_sets": owner.saved.exclude(deleted_at=None),
        "deleted_problems": owner.problems.exclude(deleted_at=None).defer("picture"),
    }
    return render(request, "sets/list.html", context)


def _search(owner: Owner, sought: str) -> list[SavedProblem]:
    def values(value: Any) -> str:
        if isinstance(value, dict | list):
            return " ".join(map(values, value.values() if isinstance(value, dict) else value))
        return str(value)

    def folded(text: str) -> str:
        return text.casefold().replace("×", "x")

    words, found = folded(sought).split(), []
    kept = owner.problems.filter(deleted_at=None).defer("picture", "form_query")
    for problem in kept.order_by("-set__changed_at", "position").iterator():
        text = folded(
            values([problem.keys, problem.kind.title, problem.set.name, problem.set.course])
        )
        if all(word in text for word in words):
            found.append(problem)
    return found[:MOST_FOUND]


@never_cache
@require_safe
def one_set(request: HttpRequest, **where: Any) -> HttpResponse:
    return _set_page(request, reading(request, **where))


def _set_page(request: HttpRequest, found: Reading, form: SetName | None = None) -> HttpResponse:
    shown = found.set
    context = {"name": "sets", "reading": found, "problems": shown.kept.defer("picture")}
    if found.is_own:
        address = shown.link and request.build_absolute_uri(
            reverse("shared:set", args=[shown.link])
        )
        heading = {"name": shown.name, "course": shown.course}
        context |= {"address": address, "form": form or SetName(initial=heading)}
    return render(request, "sets/set.html", context)


@never_cache
@require_safe
def one_problem(request: HttpRequest, problem_id: UUID, **where: Any) -> HttpResponse:
    moved = owner_of(request).problems.filter(pk=problem_id, deleted_at=None).first()
    if moved and where.get("set_id", moved.set_id) != moved.set_id:
        return redirect("problem", moved.set_id, problem_id)
    found = reading(request, **where)
    problem = get_object_or_404(found.set.kept, pk=problem_id)
    outcome, others = solve(problem.document, current_catalogue()), found.set.kept.defer("picture")
    if isinstance(outcome, Solution):
        outcome = as_asked(outcome, request.GET)
    context = {
        "name": "sets",
        "reading": found,
        "problem": problem,
        "outcome": outcome,
        "solution": solution_html(outcome) if isinstance(outcome, Solution) else "",
        "form_url": form_url(problem, found.is_own),
        "before": others.filter(position__lt=problem.position).last(),
        "after": others.filter(position__gt=problem.position).first(),
    }
    return render(request, "sets/problem.html", context)


@require_POST
def copy_set(request: HttpRequest, **where: Any) -> HttpResponse:
    found = reading(request, **where)
    try:
        copy = editing.copy_set(
            found.set, owner_for_saving(request), " (copy)" if found.is_own else ""
        )
    except TooMuch as error:
        messages.error(request, str(error))
        return redirect(found.url)
    messages.success(request, "This copy is yours to change.")
    return redirect("set", copy.pk)


@require_POST
def change_set(request: HttpRequest, set_id: UUID, action: str) -> HttpResponse:
    changed = get_object_or_404(owner_of(request).saved, pk=set_id)
    row = ProblemSet.objects.filter(pk=set_id)
    match action:
        case "rename":
            if not (form := SetName(request.POST)).is_valid():
                return _set_page(request, reading(request, set_id), form)
            row.update(**form.cleaned_data, changed_at=timezone.now())
        case "share":
            row.filter(link="").update(link=secrets.token_urlsafe(18))
        case "revoke":
            row.update(link="")
            messages.success(
                request, "The link no longer works. Copies already made are not affected."
            )
        case "delete":
            row.update(deleted_at=timezone.now())
            undo = reverse("change-set", args=[set_id, "restore"])
            messages.success(request, f"“{changed}” was deleted.", extra_tags=undo)
            return redirect("sets")
        case "restore":
            row.update(deleted_at=None)
        case "erase":
            row.exclude(deleted_at=None).delete()
            return redirect("sets")
        case _:
            raise Http404
    return redirect("set", set_id)


@require_POST
def change_problem(request: HttpRequest, problem_id: UUID, action: str) -> HttpResponse:
    problem = get_object_or_404(owner_of(request).problems, pk=problem_id)
    page = reverse("set", args=[problem.set_id])
    try:
        match action:
            case "up" | "down":
                editing.shift(problem, earlier=action == "up")
            case "duplicate":
                problem = editing.duplicate(problem)
            case "delete":
                editing.set_deleted(problem, True)
                undo = reverse("change-problem", args=[problem_id, "restore"])
                messages.success(request, f"“{problem}” was deleted.", extra_tags=undo)
            case "restore":
                editing.set_deleted(problem, False)
            case "erase":
                SavedProblem.objects.filter(pk=problem_id).exclude(deleted_at=None).delete()
                return redirect("sets")
            case _:
                raise Http404
    except TooMuch as error:
        messages.error(request, str(error))
        return redirect(page)
    return redirect(page if action == "delete" else f"{page}#p-{problem.pk}")
