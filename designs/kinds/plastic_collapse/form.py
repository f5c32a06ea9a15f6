"""The form of the kind `plastic_collapse`."""

from designs.forms.builder import STEERING, Form
from designs.kinds.shared.beams import form as spans
from designs.kinds.shared.forms import questions, sections

STRENGTHS = [
    ("none", "The plastic moment that it needs"),
    ("Mp", "Its collapse load, from Mp"),
    ("shape", "Its collapse load, from a shape"),
    ("select", "The lightest shape"),
]


def ask(form: Form) -> None:
    questions.basis(form, with_method=False)
    form.group("Structure")
    likely = (
        "select"
        if form.is_unknown("shape")
        else "shape"
        if form.has("shape", "parts")
        else "Mp"
        if form.has("Mp")
        else ""
    )
    find = form.steer("find", "Find", STRENGTHS, likely)
    if find == "Mp":
        form.text("Mp", "Plastic moment $M_p$")
    elif find != "none":
        sections.found(form, "shape" if find == "select" else "", arrangements=("plates",))
    sorts = [("beam", "A beam"), ("portal", "A portal frame")]
    is_a_portal = (
        form.steer("sort", "It is", sorts, "portal" if form.has("portal") else "") == "portal"
    )
    form.text("span", "Span" if is_a_portal else "Length, end to end")
    if is_a_portal:
        form.fix("portal", {})
        form.text("portal.height", "Height")
        form.select("portal.base", "Bases", [("pinned", "Pinned"), ("fixed", "Fixed")], "pinned")
        form.text("portal.column_ratio", "Columns' $M_p$ over the beam's", placeholder="1")
    else:
        spans.ask_supports(form)
        if form.steering[f"{STEERING}supports"] in ("two", "rows") or form.has("Mp_ratios"):
            form.text(
                "Mp_ratios", "Each span's multiple of $M_p$", placeholder="all 1", width="full"
            )
    form.group("Loads, downward positive")
    if find in ("Mp", "shape"):
        form.say("Type ? as the size of a load to find it.")
    spans.ask_loads(form, "w P part" + " H" * is_a_portal, ("factored",))
    spans.ask_half_live(form)
    if find == "select":
        questions.choice_rules(form, with_slenderness=False)
