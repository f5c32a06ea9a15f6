"""The questions about transverse loads."""

from contextlib import suppress

from designs.calc.aisc.combinations import SERVICE_LIVE
from designs.calc.errors import Unreadable
from designs.calc.reading.inputs import AnyLoad
from designs.forms.builder import Form
from designs.kinds.shared.beams.inputs import MOST_LOADS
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
}
SPLIT = "both"  # the choice of case for a load of dead and live together


def ask_loads(form: Form, is_a_beam: bool) -> None:
    """A beam starts with a dead and a live load, and may carry a floor. A column's loads have an axis."""
    sorts = [(key, label) for key, (label, _) in SORTS.items() if is_a_beam or key != "pressure"]
    cases = [*questions.CASE_CHOICES, (SPLIT, "Dead plus live")]
    cases += [(SERVICE_LIVE, "Service live, for deflection")] if is_a_beam else []
    is_new = not form.has("loads")
    for row in form.rows("loads", "load", most=MOST_LOADS, at_first=2 if is_a_beam else 1):
        _take_total_as_size(form, row)
        sort = form.steer(f"{row}.sort", "It is", sorts, _likely_sort(form, row), width="half")
        is_split = form.has(f"{row}.L_over_D", f"{row}.percent_dead")
        usual = SPLIT if is_split else "D" if row.endswith(".1") or not is_new else "L"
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
        if not is_a_beam:
            form.select(f"{row}.axis", "Bends it about", questions.same("x", "y"), "x")
        if case == SPLIT or is_blank:
            form.values.pop(f"{row}.case", None)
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
    own = (sort for sort in ("pressure", "P", "M") if form.has(f"{row}.{sort}"))
    is_partial = form.has(*(f"{row}.{key}" for key in ("from", "to", "w_end")))
    return next(own, "part" if is_partial else "w")
