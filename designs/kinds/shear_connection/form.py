"""The form of the kind `shear_connection`."""

from typing import Any

from designs.calc.basis import System
from designs.forms.builder import Form
from designs.kinds.shared.forms import questions
from designs.kinds.shared.forms.connections import (
    ask_bolt,
    ask_electrode,
    ask_goal,
    ask_holes,
    ask_load,
)
from designs.kinds.shear_connection.inputs import ANGLES, PLATE


def ask(form: Form) -> None:
    goal = ask_goal(form, "Beam")
    types = [
        (PLATE, "A single plate, welded to the support"),
        (ANGLES, "Double angles, all bolted"),
    ]
    is_plate = form.select("type", "Connection", types, PLATE, width="full") == PLATE
    example = "W18X35" if form.context.system is System.US else "W460X52"
    questions.shape(form, "beam.shape", placeholder=f"e.g. {example}")
    questions.steel(form, "beam.steel")
    copes = [("none", "None"), ("top", "Top flange"), ("both", "Both flanges")]
    likely = "both" if form.has("cope.bottom_depth") else "top" if form.has("cope") else ""
    if (cope := form.steer("coped", "Cope", copes, likely)) != "none":
        form.fix("cope", {})
        form.text("cope.depth", "Cope depth", width="third")
        form.text("cope.length", "Cope length", width="third")
        if cope == "both":
            form.text("cope.bottom_depth", "Bottom depth", width="third")
    ask_load(form, goal, "Reaction")

    chosen: dict[str, Any] = {"placeholder": "find it"}
    form.group("Bolts and " + ("plate" if is_plate else "angles"))
    form.say("Whatever says “find it” is designed if it is left blank.")
    form.fix("bolts", {})
    ask_bolt(form, "bolts.diameter", "bolts.grade", "A325-N, usual")
    form.text("bolts.count", "Number of bolts", **chosen)
    ask_holes(form, "bolts.hole_type" if form.has("bolts.hole_type") else "hole_type")
    if is_plate:
        form.text("plate.thickness", "Plate thickness", **chosen)
        questions.steel(form, "plate.steel")
        form.text("weld.size", "Weld size", **chosen)
        ask_electrode(form, "weld.electrode")
        own = {"plate.a": "Weld to bolt line", "plate.edge_horizontal": "Plate's side edge"}
    else:
        questions.shape(form, "angles.shape", "Angles", hint="Such as 2L4X3-1/2X1/4SLBB.", **chosen)
        questions.steel(form, "angles.steel")
        own = {
            "angles.gage": "Gage, legs on the web",
            "angles.outstanding_gage": "Gage, outstanding legs",
        }

    distances = {
        "bolts.pitch": "Pitch",
        "bolts.top": "Top of beam to first bolt" if cope == "none" else "Cope to first bolt",
        "setback": "Setback from the support",
        "bolts.end": "Beam's end to bolt line",
        **own,
        f"{'plate' if is_plate else 'angles'}.edge_vertical": "Edge above and below",
    }
    form.group("Dimensions", folded=not form.has(*distances))
    form.say("Any left blank takes a usual value, marked as assumed.")
    for key, label in distances.items():
        form.text(key, label)
    form.group("Support", folded=not form.has("support"))
    questions.shape(form, "support.shape", "Girder or column", placeholder="not checked")
    if form.has("support.shape"):
        questions.steel(form, "support.steel")
        form.select("support.on", "Connected to its", [("web", "Web"), ("flange", "Flange")], "web")
