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
from designs.kinds.registry import KINDS, differences
from designs.limits.sizes import must_fit_a_link
from designs.render import html
from designs.render.page import rereadings, solution_html
from designs.views import brevity, checking, defaults

# Added to a link by the sites that it is shared through.
TRACKING = ("utm_", "fbclid", "gclid", "mc_")
# These say which saved problem is being edited, or which set a new one is for.
MARKS = SAVED, VERSION, WANTED_SET = ("form.saved", "form.version", "form.set")
MODE = "form.mode"
BUTTONS = ("add", "remove", "go", "mode", "hint", "detail")
CONTROLS = ("csrfmiddlewaretoken", *BUTTONS, MODE, brevity.DETAIL, defaults.SHOWN, *MARKS)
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
    is_new = not sent.keys() - set(CONTROLS)
    filled = _new_form(request, kind) if is_new else filled_from(kind, sent)
    fields = filled.form.fields
    basis = defaults.written({key: fields[key].value for key in defaults.OPTIONS if key in fields})
    response = _reply(request, sent, filled, is_new, basis)
    defaults.remember(request, response, sent.get(defaults.SHOWN, ""), basis)
    return response


def _new_form(request: HttpRequest, kind: str) -> Filled:
    chosen = QueryDict(mutable=True)
    chosen.update(defaults.chosen(request))
    if kind in KINDS and not KINDS[kind].has_method:
        chosen.pop("method", None)
    return filled_from(kind, chosen)


def _reply(
    request: HttpRequest, sent: QueryDict, filled: Filled, is_new: bool, basis: str
) -> HttpResponse:
    kind = filled.form.kind.name
    marks = {key: sent[key] for key in MARKS if key in sent}
    marks |= {brevity.DETAIL: brevity.BRIEF} if brevity.wants_brief(sent) else {}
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
        "basis": basis,
        "is_brief": brevity.DETAIL in marks,
        "is_editing": SAVED in marks,
        "is_checking": is_checking,
        "examples": examples(kind),
    }
    if not is_new:
        outcome = filled.solve()
        if is_checking and isinstance(outcome, Solution):
            context["check"] = checking.panel(request, filled, outcome, own)
            context["rereadings"] = rereadings(outcome.doubts, address)
        else:
            context |= _result(filled, outcome, address, sent, draws=not is_checking)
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
    filled: Filled, outcome: Solution | Refused, address: str, sent: QueryDict, draws: bool
) -> dict[str, Any]:
    if isinstance(outcome, Solution):
        is_asked = sent.get("go") == "differences"
        others = differences(outcome, filled.form.context.catalogue) if is_asked else None
        page = solution_html(brevity.as_asked(outcome, sent), address=address, differences=others)
        return {"solution": page, "headline": outcome.headline}
    return {
        "rereadings": rereadings(outcome.doubts, address),
        "problems": filled.form.show_errors(outcome.errors, outcome.missing),
        "only_missing": outcome.missing >= set(outcome.errors),
        "figures": [html.figure(each) for each in outcome.figures if draws],
    }
