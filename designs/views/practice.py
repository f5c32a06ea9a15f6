"""Practice problems, open to everyone, and a signed-in student's own record of mistakes."""

import secrets

from django.contrib import messages
from django.contrib.auth.models import User
from django.db.models import Count, Max
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from designs import practice
from designs.calc.working.mistakes import DECLARED
from designs.catalogue import current_catalogue
from designs.kinds.registry import KINDS, by_area
from designs.links import problem_url
from designs.models import MadeMistake
from designs.views import defaults
from designs.views.solving import MODE


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def index(request: HttpRequest) -> HttpResponse:
    user = request.user
    own = (
        MadeMistake.objects.filter(user=user)
        if isinstance(user, User)
        else MadeMistake.objects.none()
    )
    if request.method == "POST":
        own.delete()
        return redirect("practice")
    counted = own.values("name").annotate(
        times=Count("id"), latest=Max("made_at"), a_kind=Max("kind")
    )
    habits = [
        row | {"mistake": DECLARED[row["name"]]}
        for row in counted.order_by("-times", "-latest")
        if row["name"] in DECLARED
    ]
    kinds = {area: [(kind.name, kind) for kind in listed] for area, listed in by_area().items()}
    return render(
        request, "practice/index.html", {"name": "practice", "kinds": kinds, "habits": habits}
    )


@never_cache
@require_safe
def give_a_problem(request: HttpRequest, kind: str) -> HttpResponse:
    if kind not in KINDS:
        raise Http404
    asked = defaults.chosen(request) | request.GET.dict()
    basis = {
        key: str(asked[key])
        for key in ("edition", "method", "units")
        if asked.get(key) in defaults.OPTIONS[key]
    }
    problem = practice.draw(kind, secrets.randbits(32), current_catalogue(), **basis)
    if problem is None:
        messages.error(request, "No sensible problem came up. Try again.")
        return redirect("practice")
    return redirect(f"{problem_url(problem)}&{MODE}=check#result")
