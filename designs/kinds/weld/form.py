"""The form of the kind `weld`."""

from designs.forms.builder import Form
from designs.kinds.shared.forms import questions
from designs.kinds.shared.forms.connections import ask_electrode, ask_goal, ask_load
from designs.kinds.weld.inputs import CJP, FILLET, PJP

TYPES = [
    (FILLET, "Fillets, plugs or slots"),
    (PJP, "Groove, partial penetration"),
    (CJP, "Groove, complete penetration"),
]
SOUGHT = {
    "size": "The required size",
    "length": "The required length",
    "slots.length": "The length of a slot",
}


def ask(form: Form) -> None:
    goal = ask_goal(form, "Welds", **SOUGHT)
    sort = form.select("type", "Type", TYPES, FILLET, width="full")
    if goal != "size" and sort != CJP:
        form.text("size", "Size $w$" if sort == FILLET else "Effective throat")
    ask_electrode(form)
    if goal != "length":
        form.text("length", "Length, all lines together")
    form.text("lines", "Number of lines", placeholder="1" if sort == CJP else "2")
    if sort == FILLET:
        form.text("transverse_length", "Transverse weld", placeholder="none")
    hint = "" if sort == FILLET else "0° is shear, and 90° tension."
    form.text("angle", "Load's angle to the lines", placeholder="0°", hint=hint)
    if sort == FILLET:
        _holes(form, goal == "slots.length")
    form.group("The parts joined")
    form.say("List first the part whose edge is welded.")
    for row in form.rows(
        "base",
        "part",
        least=int(sort == CJP),
        most=2,
        at_first=2 * (not form.has("size", "plugs", "slots")),
    ):
        form.text(f"{row}.thickness", "Thickness")
        questions.steel(form, f"{row}.steel")
        form.checkbox(f"{row}.both_faces", "Welded on both faces")
    form.drop_blank_rows("base")
    ask_load(form, goal)


def _holes(form: Form, finds_length: bool) -> None:
    form.group("Plugs and slots", folded=not (finds_length or form.has("plugs", "slots")))
    form.text("plugs.count", "Plugs")
    form.text("plugs.diameter", "Their diameter")
    form.text("slots.count", "Slots", width="third")
    form.text("slots.width", "Their width", width="third")
    if not finds_length:
        form.text("slots.length", "End to end", width="third")
