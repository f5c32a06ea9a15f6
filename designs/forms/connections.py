"""The forms for bolted and welded connections."""

from typing import Any

from designs.calc.aisc.holes import HOLE_TYPES
from designs.calc.basis import System
from designs.calc.kinds.shear_connection.inputs import ANGLES, PLATE
from designs.calc.readers import Amount, Many
from designs.calc.units import SIZE
from designs.forms import questions
from designs.forms.builder import Form

CHECK = ("check", "Its strength, and if it is adequate")
LARGEST = ("load", "The largest load")
PLANES = [("1", "1: single shear"), ("2", "2: double shear"), ("3", "3"), ("4", "4")]
# Each line's ends, as shares of the pattern's width and of half its height.
WELD_PATTERNS = {
    "channel": ("Three sides, open to the right", [(0, -1, 0, 1), (0, 1, 1, 1), (0, -1, 1, -1)]),
    "upright": ("Two upright lines", [(0, -1, 0, 1), (1, -1, 1, 1)]),
    "level": ("Two level lines", [(0, 1, 1, 1), (0, -1, 1, -1)]),
    "corner": ("An L: the left side and the top", [(0, -1, 0, 1), (0, 1, 1, 1)]),
    "box": ("All four sides", [(0, -1, 0, 1), (1, -1, 1, 1), (0, 1, 1, 1), (0, -1, 1, -1)]),
}


def _goal(form: Form, title: str, **unknowns: str) -> str:
    questions.basis(form)
    form.group(title)
    likely = next((key for key in unknowns if form.is_unknown(key)), "")
    likely = likely or "load" * questions.has_unknown_load(form)
    goal = form.steer("goal", "Find", [CHECK, *unknowns.items(), LARGEST], likely)
    if goal in unknowns:
        form.fix(goal, "?")
    return goal


def _load(form: Form, goal: str, title: str = "Load") -> None:
    form.group(title + ", if one is given" * (goal == "check"))
    questions.load(form, unknown=goal == "load")


def _bolt(form: Form, diameter: str = "bolt", grade: str = "grade", blank: str = "Choose") -> None:
    example = "3/4 in" if form.context.system is System.US else "M20"
    form.text(diameter, "Diameter", placeholder=f"e.g. {example}")
    names = [
        choice.name for choice in form.context.catalogue.fasteners.choices(form.context.edition)
    ]
    form.select(grade, "Grade", [("", blank), *questions.same(*names)])


def _holes(form: Form, key: str = "hole_type") -> None:
    form.select(key, "Holes", [(kind, kind.capitalize()) for kind in HOLE_TYPES], "standard")


def _electrode(form: Form, key: str = "electrode") -> None:
    names = [electrode.name for electrode in form.context.catalogue.fasteners.electrodes]
    form.select(key, "Electrode", [("", "E70, usual"), *questions.same(*names)])


def bolted_joint(form: Form) -> None:
    goal = _goal(form, "Bolts", rows="The number of bolts")
    _bolt(form)
    form.select("planes", "Shear planes", PLANES, "1")
    _holes(form)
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
    _load(form, goal, "Shear")
    form.group("Tension in the bolts", folded=not form.has("tension"))
    questions.load(form, "tension", questions.has_unknown_load(form, "tension"), noun="tension")


def weld(form: Form) -> None:
    goal = _goal(form, "Fillet welds", size="The size needed", length="The length needed")
    if goal != "size":
        form.text("size", "Size $w$")
    _electrode(form)
    if goal != "length":
        form.text("length", "Length, all lines together")
    form.text("lines", "Number of lines", placeholder="2")
    form.text("transverse_length", "Transverse weld", placeholder="none")
    form.text("angle", "Load's angle to the lines", placeholder="0°")
    form.group("The parts joined")
    form.say("List first the part whose edge is welded.")
    for row in form.rows("base", "part", least=0, most=2, at_first=2 * (not form.has("size"))):
        form.text(f"{row}.thickness", "Thickness")
        questions.steel(form, f"{row}.steel")
        form.checkbox(f"{row}.both_faces", "Welded on both faces")
    form.drop_blank_rows("base")
    _load(form, goal)


def _line_of_action(form: Form, key: str, label: str, hint: str) -> None:
    form.group("Where the load acts")
    form.text(key, label, hint=hint)
    form.text(
        "angle", "Angle from the vertical", placeholder="0°", hint="Positive leans to the right."
    )
    if form.has("angle", "height"):
        form.text("height", "Height above the centroid", placeholder="0")


def _coordinates(form: Form, key: str, label: str, example: str) -> None:
    form.text(key, label, width="full", placeholder=f"e.g. {example}")
    if key in form.values:
        form.fix(key, Many.split(form.values[key]))


def bolt_group(form: Form) -> None:
    goal = _goal(form, "Bolts")
    patterns = [("grid", "Rows and columns"), ("places", "Each bolt's place")]
    if form.steer("pattern", "Pattern", patterns, "places" * form.has("bolts")) == "grid":
        form.text("rows", "Rows")
        form.text("pitch", "Pitch, between rows")
        form.text("columns", "Columns", placeholder="1")
        form.text("gage", "Gage, between columns")
    else:
        for row in form.rows("bolts", "bolt", most=200, at_first=3):
            _coordinates(form, row, "$x$, $y$", "0, 3")
        form.drop_blank_rows("bolts")
    _bolt(form, blank="Not given")
    form.select("planes", "Shear planes", PLANES, "1")
    _line_of_action(form, "eccentricity", "Eccentricity $e_x$", "To the right of the centroid.")
    _load(form, goal)


def weld_group(form: Form) -> None:
    goal = _goal(form, "Fillet welds", size="The size needed")
    patterns = [
        *((name, label) for name, (label, _) in WELD_PATTERNS.items()),
        ("own", "Line by line"),
    ]
    pattern = form.steer("pattern", "Pattern", patterns, "own" * form.has("segments"))
    if pattern == "own":
        for row in form.rows("segments", "line", most=24):
            _coordinates(form, row, "$x_1$, $y_1$, $x_2$, $y_2$", "0, -5, 0, 5")
        form.drop_blank_rows("segments")
    else:
        height = form.aside("pattern_height", "Height", Amount(SIZE))
        width = form.aside("pattern_width", "Width", Amount(SIZE))
        if height and width:
            sizes = (width.value, height.value / 2) * 2
            lines = WELD_PATTERNS[pattern][1]
            form.fix(
                "segments", [[a * b for a, b in zip(line, sizes, strict=True)] for line in lines]
            )
    if goal != "size":
        form.text("size", "Size $w$")
    _electrode(form)
    if pattern == "own":
        _line_of_action(form, "at", "At $x$", "Where it crosses the centroid's level.")
    else:
        _line_of_action(form, "at", "From the welds' left edge", "Not from their centroid.")
    _load(form, goal)


def shear_connection(form: Form) -> None:
    goal = _goal(form, "Beam")
    types = [
        (PLATE, "A single plate, welded to the support"),
        (ANGLES, "Double angles, all bolted"),
    ]
    is_plate = form.select("type", "Connection", types, PLATE, width="full") == PLATE
    example = "W18X35" if form.context.system is System.US else "W460X52"
    questions.shape(form, "beam.shape", placeholder=f"e.g. {example}")
    questions.steel(form, "beam.steel")
    copes = [("none", "None"), ("top", "Top flange"), ("both", "Both flanges")]
    likely = "both" if form.has("cope.bottom_depth") else "top" * form.has("cope")
    if (cope := form.steer("coped", "Cope", copes, likely)) != "none":
        form.fix("cope", {})
        form.text("cope.depth", "Cope depth", width="third")
        form.text("cope.length", "Cope length", width="third")
        if cope == "both":
            form.text("cope.bottom_depth", "Bottom depth", width="third")
    _load(form, goal, "Reaction")

    chosen: dict[str, Any] = {"placeholder": "find it"}
    form.group("Bolts and " + ("plate" if is_plate else "angles"))
    form.say("Whatever says “find it” is designed if it is left blank.")
    form.fix("bolts", {})
    _bolt(form, "bolts.diameter", "bolts.grade", "A325-N, usual")
    form.text("bolts.count", "Number of bolts", **chosen)
    _holes(form, "bolts.hole_type" if form.has("bolts.hole_type") else "hole_type")
    if is_plate:
        form.text("plate.thickness", "Plate thickness", **chosen)
        questions.steel(form, "plate.steel")
        form.text("weld.size", "Weld size", **chosen)
        _electrode(form, "weld.electrode")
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
