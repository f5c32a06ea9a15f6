"""The form for a tension member."""

from typing import Any

from designs.calc.aisc.holes import HOLE_TYPES
from designs.calc.catalogue.shapes import Form as ShapeForm
from designs.calc.catalogue.shapes import Shape
from designs.calc.reading.readers import Amount
from designs.calc.units import SIZE
from designs.calc.working.figures import BoltPlan
from designs.forms.builder import STEERING, Form
from designs.forms.parts import Options
from designs.forms.state import State
from designs.kinds.shared.forms import questions, sections
from designs.kinds.shared.forms.connections import ask_electrode
from designs.kinds.shared.forms.questions import same
from designs.kinds.tension.faces import faces_of
from designs.kinds.tension.inputs import BOLTED_ON, MOST_LINES

FINDS = [
    *sections.FINDS,
    ("weld", "The weld length"),
    ("size", "The weld size"),
    ("rod", "The diameter of a threaded rod"),
]
CONNECTIONS = [
    ("none", "Not described"),
    ("bolted", "Bolted"),
    ("welded", "Welded"),
    ("slotted", "Tube welded to a gusset"),
    ("pin", "Pinned"),
    ("threaded", "Threaded rod"),
    ("factors", "Only U or the effective area is given"),
]
BOLTED_LENGTH = (
    f"{STEERING}bolted_length"  # a field apart from a weld's length, whose key it shares
)
GAGE_FROM = {
    "plate": "from one edge",
    "web": "from mid-depth",
    "stem": "from the flange's face",
    "long leg": "from the heel",
    "short leg": "from the heel",
}


def ask(form: Form) -> None:
    questions.basis(form)
    form.group("Member")
    find = form.steer("find", "Find", FINDS, _likely_find(form))
    allowed = {
        "weld": ("welded", "slotted"),
        "size": ("welded", "slotted"),
        "rod": ("threaded",),
    }.get(find)
    options = [
        o
        for o in CONNECTIONS
        if (o[0] in allowed if allowed else (find, o[0]) != ("shape", "threaded"))
    ]
    likely = form.state.get("connection.type", "").lower() or (
        "factors" if form.has("connection") else ""
    )
    connection = form.chosen("connection", options, likely)
    shape = None
    if connection != "threaded":
        shape = (
            questions.candidates(form)
            if find == "shape"
            else sections.shape_or_parts(form, "A t x_bar rx ry")
        )
    if find == "shape" and shape and shape.form is ShapeForm.PLATE:
        form.text("width", "Its width")
        form.text("thickness", "Or its thickness")
    elif find == "shape":
        form.fields["among"].hint += " For a plate, PL."
    questions.steel(form)
    if connection != "threaded" or form.has("length"):
        form.text("length", "Length, for slenderness")
    if find == "shape":
        form.text("max_depth", "Maximum depth, if limited")

    develops = find in ("weld", "size") and form.state.get("connection.develop") == "yielding"
    form.group("Load" if find != "strength" and not develops else "Load, if one is given")
    questions.load(form, unknown=find == "load")

    form.group("End connection")
    form.steer("connection", "Type", options, likely)
    if connection not in ("none", "factors"):
        form.fix("connection.type", connection)
    if connection == "bolted":
        _bolted(form, shape)
    elif connection in ("welded", "slotted"):
        _welded(form, shape, connection, find)
        _fillets(form, shape, connection, find)
    else:
        _other_ends(form, connection, find == "rod")
    if connection in ("bolted", "welded", "slotted"):
        _attached(form, connection)
    _more(form, connection, find)
    if find == "shape":
        questions.choice_rules(form)


def _likely_find(form: Form) -> str:
    keys = {
        "shape": "shape",
        "weld": "connection.length",
        "size": "connection.size",
        "rod": "connection.diameter",
    }
    found = (find for find, key in keys.items() if form.is_unknown(key))
    return next(found, "load" if questions.has_unknown_load(form) else "strength")


def _faces(shape: Shape | None, welded: bool = False) -> Options:
    faces = list((shape and faces_of(shape)) or BOLTED_ON)
    names = {"flanges": "Both flanges", "flange": "One flange" if "flanges" in faces else "Flange"}
    if welded and shape and shape.is_hollow:
        faces = []
    if welded and (shape is None or shape.single.form is ShapeForm.CHANNEL):
        faces.append("toes")
    options = [(face, names.get(face, face.capitalize())) for face in faces]
    return [*options, ("all", "Every element")] if welded else options


def _face(
    form: Form, key: str, label: str, shape: Shape | None, welded: bool = False, **details: Any
) -> str:
    """A plate has only one face, and a face left over from another shape is let go."""
    if (
        key.startswith("connection")
        and "properties" in form.values
        and form.state.get(key) != "all"
    ):
        return ""
    if shape and shape.form is ShapeForm.PLATE and form.state.get(key) != "all":
        return "plate"
    options = _faces(shape, welded)
    if form.state.get(key) in dict(_faces(None, welded)) and form.state[key] not in dict(options):
        form.state[key] = {"flanges": "flange", "web": "stem"}.get(form.state[key], "")
        form.state[key] *= form.state[key] in dict(options)
    if shape is None:
        return form.select(key, label, [("", "The usual"), *options], **details)
    form.state[key] = form.state.get(key) or options[0][0]
    return form.select(key, label, options, **details)


def _is_channel(shape: Shape | None) -> bool:
    return shape is not None and shape.single.form is ShapeForm.CHANNEL


def _gage_from(shape: Shape | None, face: str) -> str:
    flange = "from the back of the web" if _is_channel(shape) else "from the web's center"
    return GAGE_FROM.get(face, flange if face else "")


def _bolted(form: Form, shape: Shape | None) -> None:
    form.text("connection.bolt", "Bolt diameter")
    patterns = [("regular", "A regular grid"), ("lines", "Line by line")]
    likely = "lines" if form.has("connection.lines") else "regular"
    if form.steer("pattern", "Holes given as", patterns, likely, width="half") == "lines":
        _start_lines_from_counts(form)
        for row in form.rows("connection.lines", "line of bolts", most=MOST_LINES):
            form.state.setdefault(f"{row}.on", form.state.get("connection.on", ""))
            face = _face(form, f"{row}.on", "In", shape)
            form.text(f"{row}.gage", f"Gage {_gage_from(shape, face)}")
            form.text(
                f"{row}.holes",
                "Holes, measured from the member's end",
                placeholder="e.g. 2, 5, 8",
                hint="With no end distance, put the first hole at 0.",
                width="full",
            )
        if not any(key.startswith("connection.lines.") for key in form.values):
            form.fix("connection.lines", [{}])
        return
    face = _face(form, "connection.on", "Bolted through", shape, width="full")
    in_all = (
        "Count both flanges together."
        if face == "flanges"
        else "Count both pieces."
        if shape and shape.piece
        else ""
    )
    across = form.text("connection.holes_across", "Holes across the section", hint=in_all)
    sizes = (f"connection.{key}" for key in ("bolt", "hole", "hole_width", "holes_across"))
    if shape and not form.has(*sizes):  # The solver would ask for them one at a time.
        form.need("connection.bolt", "Give the bolts' diameter.")
        form.need("connection.holes_across", "Say how many holes one cross-section has.")
    per_line = form.text("connection.per_line", "Bolts in each line")
    if per_line != 1:
        form.text("connection.pitch", "Pitch, along a line")
    form.text("connection.end", "End distance")
    parts = (2 if face == "flanges" else 1) * (shape.pieces if shape else 1)
    if "properties" in form.values:
        return
    if across is None or across > parts or form.has("connection.gage"):
        form.text("connection.gage", "Gage, between lines")
    is_channel_flange = face in ("flange", "flanges") and _is_channel(shape)
    has_no_middle = face in ("stem", "long leg", "short leg") or is_channel_flange
    if has_no_middle or form.has("connection.first_gage"):
        form.text("connection.first_gage", f"First line {_gage_from(shape, face)}")


def _start_lines_from_counts(form: Form) -> None:
    """Going from counts to lines starts from the holes that the counts placed."""
    if form.has("connection.lines") or not form.has("connection.holes_across"):
        return
    counts = form.spare(State(form.state | {"form.pattern": "regular"}))
    ask(counts)
    outcome = counts.solve()
    plan = next((each for each in outcome.figures if isinstance(each, BoltPlan)), None)
    lines = sorted(plan.pattern.lines, key=lambda line: line.gage) if plan else []
    start = plan.pattern.extent[0] if plan and not plan.pattern.has_end else 0
    for number, line in enumerate(lines, 1):
        form.state[f"connection.lines.{number}.gage"] = f"{line.gage:g}"
        form.state[f"connection.lines.{number}.holes"] = ", ".join(
            f"{along - start:g}" for along in line.holes
        )


def _fillets(form: Form, shape: Shape | None, connection: str, find: str) -> None:
    if find == "size":
        form.fix("connection.size", "?")
    elif not form.text("connection.size", "Weld size, to check them") and not form.has(
        "connection.electrode", "connection.size"
    ):
        return
    ask_electrode(form, "connection.electrode")
    if connection == "welded" and (shape is None or shape.single.form is ShapeForm.ANGLE):
        form.checkbox("connection.balanced", "Balance them about the angle's centroid")


def _welded(form: Form, shape: Shape | None, connection: str, find: str) -> None:
    if find == "weld":
        form.fix("connection.length", "?")
    else:
        form.text("connection.length", "Longitudinal weld length")
    if find in ("weld", "size") or form.state.get("connection.balanced") == "true":
        targets = [("load", "The load"), ("yielding", "The member's yielding strength")]
        label = (
            "Long enough for rupture to reach"
            if find == "weld" and not form.has("connection.size")
            else "The welds must carry"
        )
        form.select("connection.develop", label, targets, "load", width="full")
    if connection == "welded":
        _face(form, "connection.on", "Welded on", shape, welded=True)
        form.checkbox("connection.transverse", "There is a transverse weld across the end")
        return
    is_round = shape is not None and shape.form is ShapeForm.ROUND
    if not is_round:
        sides = [("long side", "The long side"), ("short side", "The short side")]
        form.select("connection.along", "Gusset parallel to", sides, "long side")
    if is_round or not form.checkbox(
        "connection.side_gussets", "A gusset on each side, and no slot"
    ):
        form.text("connection.gusset_thickness", "Gusset thickness")
        usual = "1/16 in" if form.context.system == "US" else "2 mm"
        form.text("connection.slot_clearance", "Slot clearance", placeholder=usual)


def _other_ends(form: Form, connection: str, find_diameter: bool) -> None:
    if connection == "threaded" and find_diameter:
        form.fix("connection.diameter", "?")
    elif connection == "threaded":
        form.text("connection.diameter", "Rod diameter")
    elif connection == "pin":
        form.text("connection.pin", "Pin diameter")
        form.text("connection.hole", "Hole diameter")
        form.text("connection.end", "From the hole's edge to the end", width="full")
    elif connection == "factors":
        form.fix("connection", {})
        form.text("connection.U", "Shear lag $U$", width="third")
        form.text("connection.An_over_Ag", "with $A_n/A_g$", width="third")
        form.text("connection.Ae_over_Ag", "or just $A_e/A_g$", width="third")


def _attached(form: Form, connection: str) -> None:
    form.group("Gusset or second member", folded=not form.has("attached"))
    shape = questions.shape(form, "attached.shape", placeholder="e.g. PL3/8X8")
    questions.steel(form, "attached.steel")
    if shape:
        _face(form, "attached.on", "Connected through", shape, welded=connection != "bolted")
    thickness = form.text("attached.thickness", "Or just its thickness")
    if connection == "bolted" and (shape or thickness):
        form.text("attached.end", "End distance", placeholder="as the member's")
    if thickness or (shape and shape.form is ShapeForm.PLATE) or form.has("attached.whitmore"):
        if form.has("attached.whitmore.length", "attached.whitmore.K"):
            form.state.setdefault("attached.whitmore", "true")
        if form.checkbox("attached.whitmore", "Check its Whitmore section"):
            form.text("attached.whitmore.length", "Length that can buckle")
            form.text("attached.whitmore.K", "Its $K$", placeholder="1.2")


def _bolted_length(form: Form) -> None:
    form.owners["connection.length"] = BOLTED_LENGTH
    name = BOLTED_LENGTH.removeprefix(STEERING)
    if form.aside(name, "First bolt to last, for no pitch", Amount(SIZE), needed=False):
        form.fix("connection.length", form.typed(name))


def _more(form: Form, connection: str, find: str) -> None:
    if connection == "bolted":
        if form.state.get("connection.type") == "bolted" and "connection.length" in form.state:
            form.state[BOLTED_LENGTH] = form.state.pop("connection.length")
        rarer = ("grade", "planes", "hole", "hole_width", "stagger", "web_holes")
        keys = [BOLTED_LENGTH, *(f"connection.{key}" for key in rarer)]
        is_usual = form.state.get("connection.hole_type", "standard") == "standard"
        form.group("Bolt grade, stagger and other holes", folded=is_usual and not form.has(*keys))
        grades = same(
            *(c.name for c in form.context.catalogue.fasteners.choices(form.context.edition))
        )
        if form.select(
            "connection.grade", "Grade, to check the bolts", [("", "Not checked"), *grades]
        ):
            form.text("connection.planes", "Shear planes")
        if form.steering["form.pattern"] == "regular":
            form.text("connection.stagger", "Stagger of alternate lines")
            _bolted_length(form)
            form.text("connection.web_holes", "Holes in the web as well")
        form.select(
            "connection.hole_type", "Holes", [(t, t.capitalize()) for t in HOLE_TYPES], "standard"
        )
        form.text("connection.hole", "Hole diameter, if given")
        form.text("connection.hole_width", "Or the width to deduct")

    has_factor = connection != "factors" and form.has("connection.U")
    form.group("Overrides", folded=not (has_factor or form.has("check", "connection.width")))
    if connection in ("bolted", "welded", "slotted") and find != "weld":
        form.text("connection.U", "Shear lag $U$, if given")
    if connection == "welded":
        form.text("connection.width", "Distance between welds", placeholder="the full width")
    limited = [
        ("", "Every limit state"),
        ("yielding, rupture", "Yielding and rupture"),
        *(
            (name, f"Only {name.replace('_', ' ')}")
            for name in ("yielding", "rupture", "block_shear")
        ),
    ]
    form.select("check", "Check", limited, width="full")
