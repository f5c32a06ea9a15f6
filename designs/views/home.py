from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from designs.calc.kinds import KINDS
from designs.context import KINDS_BY_AREA
from designs.examples import examples


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    """Open to everyone."""
    cards = {
        area: [(name, KINDS[name], examples(name)) for name in names]
        for area, names in KINDS_BY_AREA.items()
    }
    return render(request, "home.html", {"cards": cards})
