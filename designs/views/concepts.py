"""The concept pages, open to everyone."""

from itertools import groupby

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from designs.calc.working.figures import Schematic
from designs.calc.working.solution import Figure, Solution
from designs.catalogue import current_catalogue
from designs.concepts import Concept, concepts
from designs.kinds.registry import solve
from designs.links import problem_url
from designs.render import html


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    topics = [
        (topic, list(each)) for topic, each in groupby(concepts().values(), lambda c: c.topic)
    ]
    return render(request, "concepts/index.html", {"name": "concepts", "topics": topics})


@require_safe
def page(request: HttpRequest, name: str) -> HttpResponse:
    if name not in concepts():
        raise Http404
    concept = concepts()[name]
    context = {
        "name": "concepts",
        "concept": concept,
        "figures": [html.figure(each) for each in figures_of(concept)],
        "problem_url": problem_url(concept.problem),
        "related": [
            c for c in concepts().values() if c.topic == concept.topic and c is not concept
        ],
    }
    return render(request, "concepts/page.html", context)


def figures_of(concept: Concept) -> list[Figure]:
    if concept.figure.islower():
        return [Schematic("", concept.figure)]
    solution = solve(concept.problem, current_catalogue())
    if not isinstance(solution, Solution):  # A table that it reads has been edited.
        return []
    drawn = [*solution.figures, *(b for section in solution.sections for b in section.blocks)]
    return [
        each for each in drawn if isinstance(each, Figure) and type(each).__name__ == concept.figure
    ]
