from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from designs.examples import examples
from designs.kinds.registry import by_area


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    """Open to everyone."""
    cards = {
        area: [(kind.name, kind, examples(kind.name)) for kind in kinds]
        for area, kinds in by_area().items()
    }
    return render(request, "home.html", {"cards": cards})
