from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from designs.calc.kinds import KINDS
from designs.examples import examples


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    """Open to everyone."""
    cards = [(name, kind, examples(name)) for name, kind in KINDS.items()]
    return render(request, "home.html", {"cards": cards})
