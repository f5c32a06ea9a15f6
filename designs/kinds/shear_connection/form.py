"""The form of the kind `shear_connection`."""

from typing import Any

from designs.calc.basis import System
from designs.forms.builder import STEERING, Form
from designs.forms.state import State
from designs.kinds.shared.forms import questions
from designs.kinds.shared.forms.connections import (
    CHECK,
    LARGEST,
    ask_bolt,
    ask_electrode,
    ask_holes,
    ask_load,
)
from designs.kinds.shear_connection.inputs import (
    ANGLES,
    BEAM,
    BOTH,
    END_PLATE,
    EXTENDED,
    PLATE,
    SEAT,
    SIZES,
    SUPPORT,
    keys_used,
)

DESIGN = "design"
FINDS = [CHECK, (DESIGN, "The bolts, plate and weld that it needs"), LARGEST]
TYPES = [
    (PLATE, "A single plate, welded to the support"),
    (EXTENDED, "An extended single plate"),
    (ANGLES, "Double angles"),
    (END_PLATE, "An end plate, welded to the beam"),
    (SEAT, "An unstiffened seat"),
]
WELDED = [
    ("", "All bolted"),
    (BEAM, "Welded to the beam"),
    (SUPPORT, "Welded to the support"),
    (BOTH, "All welded"),
]
FIXINGS = [("weld", "Welded"), ("bolts", "Bolted")]


def ask(form: Form) -> None:
    questions.basis(form)
    form.group("Beam")
    goal = form.steer("find", "Find", FINDS, _likely_goal(form))
    sort = form.select("type", "Connection", TYPES, PLATE, width="full")
    welded = form.select("welded", "The angles are", WELDED, width="full") if sort == ANGLES else ""
    is_bolted = (
        sort == SEAT
        and form.steer("fixing", "The seat is", FIXINGS, "bolts" * form.has("bolts")) == "bolts"
    )
    used = keys_used(sort, welded if welded in dict(WELDED[1:]) else None, is_bolted)
    example = "W18X35" if form.context.system is System.US else "W460X52"
    questions.shape(form, "beam.shape", placeholder=f"e.g. {example}")
    questions.steel(form, "beam.steel")
    is_coped = sort != SEAT and _cope(form)
    ask_load(form, goal, "Reaction")
    form.group("The connection")
    _materials(form, used)
    if goal == DESIGN:
        form.group(
            "Sizes that are already settled",
            folded=not any(form.has(key) and not form.is_unknown(key) for key in SIZES),
        )
    _sizes(form, used, goal == DESIGN)
    _dimensions(form, used, sort, welded, is_coped)
    form.group("Support", folded=not form.has("support"))
    questions.shape(form, "support.shape", "Girder or column", placeholder="not checked")
    if form.has("support.shape"):
        questions.steel(form, "support.steel")
        form.select("support.on", "Connected to its", [("web", "Web"), ("flange", "Flange")], "web")


def _likely_goal(form: Form) -> str:
    """A link says nothing of this menu, and asks for a design by leaving a size out."""
    if questions.has_unknown_load(form) or form.state.get(f"{STEERING}goal") == LARGEST[0]:
        return LARGEST[0]
    spare = form.spare(State(form.state))
    spare.group("")
    sort, welded = spare.select("type", "", TYPES, PLATE), spare.select("welded", "", WELDED)
    used = keys_used(sort, welded if welded in dict(WELDED[1:]) else None, form.has("bolts"))
    is_open = any(key in used and (form.is_unknown(key) or not form.has(key)) for key in SIZES)
    return DESIGN if is_open and form.has("beam", "load", "bolts") else CHECK[0]


def _cope(form: Form) -> bool:
    copes = [("none", "None"), ("top", "Top flange"), ("both", "Both flanges")]
    likely = "both" if form.has("cope.bottom_depth") else "top" if form.has("cope") else ""
    if (cope := form.steer("coped", "Cope", copes, likely)) == "none":
        return False
    form.fix("cope", {})
    form.text("cope.depth", "Cope depth", width="third")
    form.text("cope.length", "Cope length", width="third")
    if cope == "both":
        form.text("cope.bottom_depth", "Bottom depth", width="third")
    return True


def _materials(form: Form, used: set[str]) -> None:
    if "bolts.diameter" in used:
        form.fix("bolts", {})
        ask_bolt(form, "bolts.diameter", "bolts.grade", "A325-N, usual")
        ask_holes(form, "bolts.hole_type" if form.has("bolts.hole_type") else "hole_type")
    questions.steel(
        form, next(key for key in ("plate.steel", "angles.steel", "seat.steel") if key in used)
    )
    if "weld.electrode" in used:
        ask_electrode(form, "weld.electrode")
    if "bolts.columns" in used:
        form.select("bolts.columns", "Columns of bolts", questions.same("1", "2"), "1")
        form.text("plate.a", "Weld to first bolt line")
    for key, label in (
        ("angles.length", "Length of the angles"),
        ("seat.length", "Length of the seat"),
    ):
        if key in used:
            form.text(key, label)


def _sizes(form: Form, used: set[str], is_design: bool) -> None:
    labels = {
        "angles.shape": "Angles",
        "seat.shape": "Seat angle",
        "bolts.count": "Number of bolts"
        if "bolts.end" in used and "bolts.columns" not in used
        else "Rows of bolts",
        "plate.thickness": "Plate thickness",
        "weld.size": "Weld size" + " on the beam" * ("angles.shape" in used),
        "weld.support_size": "Weld size on the support",
    }
    hints = {"angles.shape": "Such as 2L4X3-1/2X1/4SLBB.", "seat.shape": "Such as L6X4X5/8."}
    for key in (key for key in SIZES if key in used):
        details: dict[str, Any] = {"placeholder": "to be found"} if is_design else {}
        if key in hints:
            questions.shape(
                form, key, labels[key], hint=hints[key], **{"placeholder": ""} | details
            )
        else:
            form.text(key, labels[key], **details)
        if not is_design and form.has("beam.shape") and not form.has(key):
            form.need(key, "Give this to check the connection, or choose to find what it needs.")


def _dimensions(form: Form, used: set[str], sort: str, welded: str, is_coped: bool) -> None:
    labels = {
        "bolts.pitch": "Pitch",
        "bolts.gage": "Gage",
        "bolts.top": "Cope to first bolt"
        if is_coped
        else f"Top of {'seat' if sort == SEAT else 'beam'} to first bolt",
        "setback": "Setback from the support",
        "bolts.end": "Beam's end to bolt line",
        "plate.a": "Weld to bolt line",
        "plate.edge_horizontal": "Plate's side edge",
        "angles.gage": "Gage, outstanding legs" if welded == BEAM else "Gage, legs on the web",
        "angles.outstanding_gage": "Gage, outstanding legs",
        "plate.edge_vertical": "Edge above and below",
        "angles.edge_vertical": "Edge above and below",
        "seat.bearing": "Bearing length",
    }
    keys = [
        key
        for key in labels
        if key not in form.fields and (key in used or (key == "setback" and sort != END_PLATE))
    ]
    form.group("Dimensions", folded=not form.has(*keys))
    form.say("Any left blank takes a usual value, marked as assumed.")
    for key in keys:
        form.text(key, labels[key])
