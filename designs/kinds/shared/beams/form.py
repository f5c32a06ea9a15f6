"""The questions about a span: its loads, supports and bracing."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from designs.calc.aisc.combinations import SERVICE_LIVE
from designs.calc.errors import Unreadable
from designs.calc.reading.inputs import AnyLoad
from designs.calc.reading.readers import Amount, Many
from designs.calc.reading.schema import has_key
from designs.calc.units import SPAN
from designs.forms.builder import STEERING, Form
from designs.kinds.shared.beams.inputs import (
    BRACED_AT,
    CONTINUOUS,
    MOST_BRACES,
    MOST_LOADS,
    MOST_SUPPORTS,
)
from designs.kinds.shared.beams.loads import SIZES
from designs.kinds.shared.forms import questions

SORTS = {
    "w": ("Uniform", {"w": "Load $w$"}),
    "pressure": ("A floor pressure", {"pressure": "Load per unit area"}),
    "P": ("A point load", {"P": "Load $P$", "at": "At, from the left end"}),
    "part": (
        "Partial or varying",
        {
            "w": "Load $w$ at its start",
            "w_end": "At its end, if different",
            "from": "From",
            "to": "To",
        },
    ),
    "M": ("A moment", {"M": "Moment, clockwise", "at": "At, from the left end"}),
    "H": ("Sideways, at the top", {"H": "Load $H$, to the right"}),
}
SPLIT = "both"  # the choice of case for a load of dead and live together


def ask_loads(
    form: Form,
    offered: str,
    at_first: Sequence[str] = ("D", "L"),
    more: Callable[[Form, str], None] | None = None,
) -> None:
    """`offered` names the sorts; `at_first`, the cases of a new form's rows; `more` ends each row."""
    sorts = [(key, SORTS[key][0]) for key in offered.split()]
    cases = [*questions.CASE_CHOICES, (SPLIT, "Dead plus live")]
    cases += [(SERVICE_LIVE, "Service live, for deflection")] if "pressure" in offered else []
    first = {} if form.has("loads") else dict(enumerate(at_first, 1))
    rows = form.rows("loads", "load", most=MOST_LOADS, at_first=len(at_first))
    for number, row in enumerate(rows, 1):
        _take_total_as_size(form, row)
        sort = form.steer(f"{row}.sort", "It is", sorts, _likely_sort(form, row), width="half")
        is_split = form.has(f"{row}.L_over_D", f"{row}.percent_dead")
        usual = SPLIT if is_split else first.get(number, at_first[0])
        form.state.setdefault(f"{row}.case", usual)
        case = form.select(f"{row}.case", "Case", cases, checked=False)
        labels = dict(SORTS[sort][1])
        if sort == "pressure" and form.has(f"{row}.from", f"{row}.to"):
            labels |= {"from": "From", "to": "To"}
        for key, label in labels.items():
            form.text(f"{row}.{key}", label, width="full" if len(labels) == 1 else "half")
        is_blank = not any(f"{row}.{key}" in form.values for key in labels)
        if case == SPLIT:
            questions.split(form, row)
        if more:
            more(form, row)
        if case == SPLIT:
            form.values.pop(f"{row}.case", None)
        if is_blank:
            for key in ("case", "axis", "stage"):
                form.values.pop(f"{row}.{key}", None)
    form.drop_blank_rows("loads")


def _take_total_as_size(form: Form, row: str) -> None:
    if not form.has(f"{row}.total"):
        return
    sort = "P" if form.has(f"{row}.at") else "w"
    with suppress(Unreadable):
        measure = AnyLoad().read(form.state[f"{row}.total"], form.context).measure
        sort = next(name for name, each in SIZES.items() if each is measure)
    form.state[f"{row}.{sort}"] = form.state.pop(f"{row}.total")


def _likely_sort(form: Form, row: str) -> str:
    own = (sort for sort in ("pressure", "P", "M", "H") if form.has(f"{row}.{sort}"))
    is_partial = form.has(*(f"{row}.{key}" for key in ("from", "to", "w_end")))
    return next(own, "part" if is_partial else "w")


SUPPORTS = {
    "simple": ("Simple, at the ends", {"0": "pin", "end": "roller"}),
    "cantilever": ("A cantilever", {"0": "fixed"}),
    "fixed": ("Fixed at both ends", {"0": "fixed", "end": "fixed"}),
    "propped": ("Fixed and propped", {"0": "fixed", "end": "roller"}),
    "two": ("Two equal spans", {"0": "pin", "middle": "roller", "end": "roller"}),
}


def ask_bracing(form: Form, key: str, label: str, first: list[tuple[str, str]]) -> None:
    """A link gives the key's own value; from then on the form's choice and rows stand for it."""
    typed = form.state.pop(key, "").strip()
    is_listed = any(character.isdigit() for character in typed)
    if is_listed:
        form.state.replace_under(STEERING + key, [{"at": place} for place in Many.split(typed)])
    words = [
        ("ends", "At the supports only"),
        (CONTINUOUS, "Continuous"),
        *((word, f"At {word}") for word in list(BRACED_AT)[1:]),
    ]
    options = [*first, *words, ("rows", "At points that I list")]
    if key == "bracing" and has_key(form.model, "Lb"):
        options.append(("Lb", "One unbraced length, Lb"))
        typed = typed or ("Lb" if form.has("Lb") else "")
    if typed and not is_listed and typed not in dict(options):
        options.append((typed, typed))
    choice = form.steer(key, label, options, "rows" if is_listed else typed)
    if choice == "rows":
        places = []
        for row in form.rows(key, "brace", most=MOST_BRACES):
            if form.aside(
                f"{row}.at",
                "At, from the left end",
                Amount(SPAN, zero=True),
                needed=False,
                width="full",
            ):
                places.append(form.typed(f"{row}.at"))
        form.fix(key, places)
    elif choice == "Lb":
        form.text("Lb", "Unbraced length $L_b$")
        if not form.has("Lb"):
            form.need("Lb", "Give the unbraced length.")
    elif choice:
        form.fix(key, choice)


def ask_supports(form: Form) -> None:
    options = [*((name, label) for name, (label, _) in SUPPORTS.items()), ("rows", "One by one")]
    likely = "rows" if form.has("supports") else ""
    choice = form.steer("supports", "Supports", options, likely, width="half")
    last = form.recall("supports")

    def placed(name: str) -> list[dict[str, object]]:
        return [{"at": at, "type": kind} for at, kind in SUPPORTS[name][1].items()]

    if choice != "rows":
        form.remember("supports", choice)
        form.fix("supports", placed(choice))
        return
    if last in SUPPORTS:
        form.state.replace_under("supports", placed(last))
    types = [(kind, kind.capitalize()) for kind in ("pin", "roller", "fixed")]
    for row in form.rows("supports", "support", most=MOST_SUPPORTS):
        form.text(f"{row}.at", "At, from the left end")
        form.select(f"{row}.type", "Type", types, "pin")
    if not any(key.startswith("supports.") for key in form.values):
        form.fix("supports", [{}])


def ask_axis(form: Form, row: str) -> None:
    form.select(f"{row}.axis", "Bends it about", questions.same("x", "y"), "x")


def seeks_a_load(form: Form, *keys: str) -> bool:
    starts = tuple(f"{key}." for key in keys)
    return any(form.is_unknown(key) for key in form.state if key.startswith(starts))


def mind_unknown(form: Form, find_load: bool) -> None:
    if find_load:
        form.say("Type ? as the size of the load to find.")
        if not any(key.startswith("loads.") and v == "?" for key, v in form.values.items()):
            form.need(f"{STEERING}find", "Type ? as the size of one load.")


def ask_half_live(form: Form) -> None:
    if form.has("half_live") or any(v in questions.MORE_CASES for v in form.values.values()):
        form.checkbox("half_live", "Use 0.5$L$ in combinations 3, 4 and 6")


def ask_limits(form: Form) -> None:
    form.group("Deflection limits, if any")
    form.text("deflection.live", "Under live load", placeholder="e.g. L/360, or a length")
    form.text("deflection.total", "Under total load", placeholder="e.g. L/240, or a length")
