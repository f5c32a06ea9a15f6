"""The form of the kind `moment_connection`."""

from typing import Any

from designs.calc.basis import System
from designs.forms.builder import Form
from designs.kinds.moment_connection.inputs import BOLTED, DIRECT, WELDED
from designs.kinds.shared.forms import questions
from designs.kinds.shared.forms.connections import CHECK, ask_bolt, ask_electrode, ask_holes

TYPES = [
    (BOLTED, "Flange plates, bolted to the beam"),
    (WELDED, "Flange plates, welded to the beam"),
    (DIRECT, "Flanges welded to the column"),
]
FINDS = [CHECK, ("design", "The bolts and welds that it needs"), ("load", "The maximum moment")]


def ask(form: Form) -> None:
    questions.basis(form)
    form.group("Beam")
    is_design = form.is_unknown("bolts.rows") or form.is_unknown("plate.column_weld")
    find = form.steer(
        "find",
        "Find",
        FINDS,
        "design" if is_design else "load" * questions.has_unknown_load(form, "moment"),
    )
    form.fix("type", sort := form.select("type", "Connection", TYPES, BOLTED, width="full"))
    beam, column = (
        ("W18X50", "W14X99") if form.context.system is System.US else ("W460X74", "W360X147")
    )
    questions.shape(form, "beam.shape", "Beam", placeholder=f"e.g. {beam}")
    questions.steel(form, "beam.steel")
    form.group("Moment" + ", if one is given" * (find == "check"))
    questions.load(form, "moment", unknown=find == "load", noun="moment")
    if sort != DIRECT:
        _plates(form, sort, find == "design")
    form.group("Column")
    questions.shape(form, "column.shape", "Column", placeholder=f"e.g. {column}")
    questions.steel(form, "column.steel")
    form.text("column.end", "Top flange to its end", placeholder="far")
    for key, title, noun in (
        ("column.axial", "Column's axial force", "force"),
        ("column.shear", "Story shear", "shear"),
        ("far_moment", "Moment from a beam on the far side", "moment"),
    ):
        if find != "load" or form.has(key):
            form.group(title, folded=not form.has(key))
            questions.load(form, key, noun=noun)


def _sought(form: Form, key: str, label: str, is_design: bool, **details: Any) -> None:
    """In a design it is found, unless it has been typed."""
    if not is_design:
        form.text(key, label, **details)
    elif not form.text(key, label, placeholder="to be found") and not form.has(key):
        form.fix(key, "?")


def _plates(form: Form, sort: str, is_design: bool) -> None:
    form.group("Flange plates")
    form.text("plate.thickness", "Thickness")
    form.text("plate.width", "Width")
    questions.steel(form, "plate.steel")
    _sought(form, "plate.column_weld", "Weld to the column", is_design, placeholder="not checked")
    ask_electrode(form)
    form.text(
        "setback",
        "Beam's setback",
        placeholder="1/2 in" if form.context.system is System.US else "12.7 mm",
    )
    if sort == BOLTED:
        form.group("Bolts, two in each row")
        form.fix("bolts", {})
        ask_bolt(form, "bolts.diameter", "bolts.grade", "A325-N, usual")
        _sought(form, "bolts.rows", "Rows", is_design)
        for key, label in (
            ("bolts.gage", "Gage"),
            ("bolts.pitch", "Pitch"),
            ("bolts.end", "From the beam's end"),
            ("plate.end", "From the plate's end"),
        ):
            form.text(key, label)
        ask_holes(form, "bolts.hole_type")
        return
    form.text("plate.weld", "Weld to the beam")
    form.text("plate.weld_length", "Its length, each side")
    form.checkbox("plate.transverse", "It is welded across its end too")
    form.group("Bottom plate, where it differs", folded=not form.has("bottom_plate"))
    for key, label in (
        ("thickness", "Thickness"),
        ("width", "Width"),
        ("weld", "Weld to the beam"),
        ("weld_length", "Its length, each side"),
        ("column_weld", "Weld to the column"),
    ):
        form.text(f"bottom_plate.{key}", f"Bottom: {label.lower()}", placeholder="as the top")
    questions.steel(form, "bottom_plate.steel", placeholder="as the top")
    ends = [("", "As the top"), ("true", "Welded"), ("false", "Not welded")]
    form.select("bottom_plate.transverse", "Across its end", ends)
