"""Many versions of a set: their spread, their print runs, and quizzes."""

from string import ascii_uppercase
from typing import Any
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from designs.calc.errors import Refusal
from designs.calc.reading.keys import as_query
from designs.calc.working.solution import Refused
from designs.catalogue import current_catalogue
from designs.kinds.registry import solve
from designs.links import solve_url
from designs.models import Member, Run
from designs.teaching import quizzes, runs
from designs.teaching.spread import spread_of
from designs.views.access import reading
from designs.views.downloads import download
from designs.views.forms.courses import Versions
from designs.views.roles import STAFF, user_of
from designs.views.solving import filled_from, to_link


@require_safe
def spread(request: HttpRequest, kind: str) -> HttpResponse:
    """Open to everyone, like the solve page whose query it takes."""
    back = solve_url(kind, as_query(request.GET.dict()))
    try:
        found = spread_of(filled_from(kind, request.GET).problem, current_catalogue())
    except Refusal:
        return to_link(back)
    return render(request, "solve/spread.html", {"spread": found, "back": back})


@never_cache
@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def versions_of_set(request: HttpRequest, set_id: UUID) -> HttpResponse:
    found, catalogue = reading(request, set_id), current_catalogue()
    problems = [saved.document for saved in found.set.kept]
    form = Versions(
        request.POST if request.method == "POST" else None, initial={"course": found.set.course}
    )
    if form.is_valid():
        count, form_of = form.cleaned_data["count"], form.cleaned_data["form_of"]
        most = runs.MOST_SOLUTIONS if form_of == "pdf" else quizzes.MOST_SOLUTIONS
        if not 0 < count * len(problems) <= most:
            form.add_error("count", f"Versions times problems must be from 1 to {most:,}.")
        for n, problem in enumerate(problems, 1):
            if isinstance(outcome := solve(problem, catalogue), Refused):
                form.add_error(
                    None, f"Problem {n} cannot be solved: {' '.join(outcome.errors.values())}"
                )
    if not form.is_valid():
        varying = sum("vary" in problem for problem in problems)
        context = {
            "name": "sets",
            "reading": found,
            "form": form,
            "varying": varying,
            "size": len(problems),
        }
        return render(request, "sets/versions.html", context)
    name = found.set.name
    if form_of == "qti":
        return download(
            quizzes.as_qti(name, quizzes.groups_of(problems, count, catalogue)),
            "application/zip",
            name,
            "zip",
        )
    if form_of == "moodle":
        return download(
            quizzes.as_moodle(name, quizzes.groups_of(problems, count, catalogue)),
            "application/xml",
            name,
            "xml",
        )
    labels = ascii_uppercase if count <= len(ascii_uppercase) else range(1, count + 1)
    versions: list[tuple[str, list[int | str]]] = [
        (f"Version {labels[v]}", [1000 * v + n for n in range(len(problems))]) for v in range(count)
    ]
    return redirect("run", runs.start(user_of(request), form.cover(name), problems, versions).pk)


def _own_run(request: HttpRequest, run_id: UUID) -> Run:
    """An assistant who has left the course loses its runs too."""
    user = user_of(request)
    taught = Member.objects.filter(user=user, role__in=STAFF).values("course")
    return get_object_or_404(
        Run.objects.filter(Q(course=None) | Q(course__in=taught)), pk=run_id, user=user
    )


@never_cache
@login_required
@require_safe
def run_page(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run = _own_run(request, run_id)
    states = list(run.versions.values_list("label", "is_done", "fault"))
    done = sum(is_done for _, is_done, _ in states)
    if "download" in request.GET and done == len(states):
        return download(runs.as_zip(run), "application/zip", str(run), "zip")
    faults = [(label, fault) for label, _, fault in states if fault]
    context: dict[str, Any] = {"run": run, "done": done, "total": len(states), "faults": faults}
    return render(request, "sets/run.html", context)
