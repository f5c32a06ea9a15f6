"""The page with a kind's form beside its solution. It stores nothing and is open to everyone."""

from typing import Any
from urllib.parse import urlencode

from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods
from django_htmx.http import push_url, replace_url

from designs.calc.working.solution import Refused, Solution
from designs.catalogue import current_catalogue
from designs.examples import examples
from designs.forms.filling import Filled, fill
from designs.forms.state import State
from designs.kinds.registry import KINDS
from designs.limits.sizes import must_fit_a_link
from designs.render import html
from designs.render.page import rereadings, solution_html
from designs.views import checking

# Added to a link by the sites that it is shared through.
TRACKING = ("utm_", "fbclid", "gclid", "mc_")
# These say which saved problem is being edited, or which set a new one is for.
MARKS = SAVED, VERSION, WANTED_SET = ("form.saved", "form.version", "form.set")
MODE = "form.mode"
CONTROLS = ("csrfmiddlewaretoken", "add", "remove", "go", "mode", "hint", MODE, *MARKS)
ONWARD = ("save", "pdf", "latex", "spread")


def filled_from(kind: str, sent: QueryDict) -> Filled:
    if kind not in KINDS:
        raise Http404
    return fill(KINDS[kind], _state(sent), current_catalogue())


def to_link(address: str) -> HttpResponse:
    """A redirect to an address of ours that carries a problem. Django's own stops at 16,384 characters."""
    response = redirect("home")
    response["Location"] = address
    return response


@require_http_methods(["GET", "HEAD", "POST"])
def solve_page(request: HttpRequest, kind: str) -> HttpResponse:
    sent = request.POST if request.method == "POST" else request.GET
    filled = filled_from(kind, sent)
    marks = {key: sent[key] for key in MARKS if key in sent}
    own = checking.own_values(sent)
    is_checking = sent.get("mode", sent.get(MODE, "check" if own else "")) == "check"
    if is_checking or own:
        marks[MODE] = "check" if is_checking else "solution"
    query = "&".join(filter(None, (filled.query, urlencode(marks | own))))
    must_fit_a_link(query)
    address = f"{request.path}?{query}"
    is_live = getattr(request, "htmx", False) and request.method == "POST"
    if sent.get("go") in ONWARD:
        onward = f"{request.path}{sent['go']}/?{query}"
        return HttpResponse(headers={"HX-Redirect": onward}) if is_live else to_link(onward)
    if not is_live and request.method == "POST":
        return to_link(address)

    context: dict[str, Any] = {
        "name": kind,
        "kind": KINDS[kind],
        "filled": filled,
        "marks": marks,
        "is_editing": SAVED in marks,
        "is_checking": is_checking,
        "examples": examples(kind),
    }
    if sent.keys() - marks.keys():
        outcome = filled.solve()
        if is_checking and isinstance(outcome, Solution):
            context["check"] = checking.panel(request, filled, outcome, own)
            context["rereadings"] = rereadings(outcome.doubts, address)
        else:
            context |= _result(filled, outcome, address, draws=not is_checking)
            context["marks"] = marks | own  # With no fields of their own, they ride along hidden.
    if not is_live:
        return render(request, "solve/page.html", context)
    response = render(request, "solve/workspace.html", context)
    # Back then undoes one field at a time, not one keystroke.
    return (push_url if "X-New-Field" in request.headers else replace_url)(response, address)


def _state(sent: QueryDict) -> State:
    state = State(
        (key, str(sent[key]).replace("\0", ""))
        for key in sent
        if key not in CONTROLS and not key.startswith((*TRACKING, checking.MINE, checking.HINTS))
    )
    if key := sent.get("add"):
        state.add_row(key)
    key, _, number = sent.get("remove", "").rpartition(".")
    if key and number.isascii() and number.isdigit() and len(number) < 4:
        state.remove_row(key, int(number))
    return state


def _result(
    filled: Filled, outcome: Solution | Refused, address: str, draws: bool
) -> dict[str, Any]:
    if isinstance(outcome, Solution):
        return {"solution": solution_html(outcome, address=address), "headline": outcome.headline}
    return {
        "rereadings": rereadings(outcome.doubts, address),
        "problems": filled.form.show_errors(outcome.errors, outcome.missing),
        "only_missing": outcome.missing >= set(outcome.errors),
        "figures": [html.figure(each) for each in outcome.figures if draws],
    }
