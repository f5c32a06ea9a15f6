"""The form of the kind `bolted_joint`."""

from designs.forms.builder import Form
from designs.kinds.shared.forms import questions
from designs.kinds.shared.forms.connections import PLANES, ask_bolt, ask_goal, ask_holes, ask_load


def ask(form: Form) -> None:
    goal = ask_goal(form, "Bolts", rows="The number of bolts")
    ask_bolt(form)
    form.select("planes", "Shear planes", PLANES, "1")
    ask_holes(form)
    if goal != "rows":
        form.text("rows", "Bolts in each line")
    form.text("columns", "Number of lines", placeholder="1", hint="A line runs along the load.")
    form.text("pitch", "Pitch, along a line")
    form.text("gage", "Gage, between lines")
    slip = [("", "Bearing-type"), *((c, f"Slip-critical, Class {c} surfaces") for c in "AB")]
    form.select("slip", "Joint", slip, width="full")
    form.group("The plates on each side")
    form.say("Add up the plates that pull the same way. A width adds the plate's own checks.")
    for row in form.rows("plies", "ply", least=0, most=2, at_first=2 * (not form.has("bolt"))):
        form.text(f"{row}.thickness", "Thickness", width="third")
        form.text(f"{row}.end", "End distance", width="third")
        form.text(f"{row}.width", "Width", width="third")
        questions.steel(form, f"{row}.steel")
    form.drop_blank_rows("plies")
    ask_load(form, goal, "Shear")
    form.group("Tension in the bolts", folded=not form.has("tension"))
    questions.load(form, "tension", questions.has_unknown_load(form, "tension"), noun="tension")
