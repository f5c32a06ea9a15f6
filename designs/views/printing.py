"""PDFs, and LaTeX to copy."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import dateformat, timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from designs.calc.reading.keys import as_query
from designs.calc.working.solution import Refused, Solution
from designs.catalogue import current_catalogue
from designs.kinds.registry import solve
from designs.limits.turns import turn_to_print
from designs.links import solve_url
from designs.render import papers
from designs.render.latex import as_latex
from designs.render.pdf import Cover, as_pdf
from designs.views.access import reading
from designs.views.brevity import BRIEF, as_asked, wants_brief
from designs.views.downloads import download
from designs.views.forms.saving import Printing, SetPrinting
from designs.views.solving import filled_from, to_link

REMEMBERED = "printing"
Outcomes = Callable[[], list[Solution | Refused]]


def _printed(outcomes: list[Solution | Refused], cover: Cover, way: str | None) -> bytes:
    if way == "paper":
        return papers.as_question_paper(outcomes, cover)
    if way == "table":
        return papers.as_answer_table(
            [("", [row._asdict() for row in papers.answer_rows(outcomes)])], cover
        )
    return as_pdf(outcomes, cover, with_points=way == "key")


def _pdf(
    request: HttpRequest,
    title: str,
    outcomes: Outcomes,
    back: str,
    course: str = "",
    is_set: bool = False,
) -> HttpResponse:
    initial = {
        "date": dateformat.format(timezone.now(), "j F Y"),
        "detail": BRIEF if wants_brief(request.GET) else "full",
        **request.session.get(REMEMBERED, {}),
    }
    sent = request.POST if request.method == "POST" else None
    form = (SetPrinting if is_set else Printing)(
        sent, initial=initial | ({"course": course} if course else {})
    )
    if not form.is_valid():
        return render(request, "sets/print.html", {"form": form, "title": title, "back": back})
    request.session[REMEMBERED] = {
        key: form.cleaned_data[key] for key in ("name", "course", "paper")
    }
    solved, way = outcomes(), form.cleaned_data.get("way")
    with turn_to_print(0 if way in ("paper", "table") else len(solved)):
        pdf = _printed(solved, form.cover(title * is_set), way)
    return download(pdf, "application/pdf", title, "pdf")


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def print_set(request: HttpRequest, problem_id: UUID | None = None, **where: Any) -> HttpResponse:
    found, catalogue = reading(request, **where), current_catalogue()
    one = problem_id and get_object_or_404(found.set.kept, pk=problem_id)
    return _pdf(
        request,
        str(one or found.set),
        lambda: [
            solve(problem.document, catalogue) for problem in ([one] if one else found.set.kept)
        ],
        f"{found.url}{problem_id}/" if one else found.url,
        found.set.course,
        is_set=not one,
    )


def _solved(request: HttpRequest, kind: str) -> tuple[Solution | Refused, str]:
    outcome = filled_from(kind, request.GET).solve()
    return outcome, solve_url(kind, as_query(request.GET.dict()))


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def print_calculation(request: HttpRequest, kind: str) -> HttpResponse:
    """Open to everyone, like the solve page whose query it takes."""
    outcome, back = _solved(request, kind)
    if isinstance(outcome, Refused):
        return to_link(back)
    return _pdf(request, outcome.title, lambda: [outcome], back)


@require_safe
def latex(request: HttpRequest, kind: str) -> HttpResponse:
    outcome, back = _solved(request, kind)
    if isinstance(outcome, Refused):
        return to_link(back)
    return render(
        request,
        "solve/latex.html",
        {"source": as_latex(as_asked(outcome, request.GET)), "back": back},
    )
