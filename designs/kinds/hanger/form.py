"""The form of the kind `hanger`."""

from designs.calc.basis import System
from designs.calc.catalogue.shapes import Form as ShapeForm
from designs.forms.builder import Form
from designs.kinds.shared.forms import questions
from designs.kinds.shared.forms.connections import CHECK, LARGEST, ask_bolt, ask_holes

FINDS = [CHECK, ("shape", "The lightest tee"), ("plate.thickness", "A plate's thickness"), LARGEST]


def ask(form: Form) -> None:
    questions.basis(form)
    form.group("Hanger")
    likely = next(
        (key for key, _ in FINDS if form.is_unknown(key)), "load" * questions.has_unknown_load(form)
    )
    find = form.steer("find", "Find", FINDS, likely)
    _piece(form, find)
    questions.steel(form)
    form.group("Bolts, two in each row")
    ask_bolt(form)
    form.text("rows", "Rows")
    form.text("gage", "Gage, across the stem")
    form.text("pitch", "Pitch, between rows")
    form.text("end", "Last row to the end", placeholder="half the pitch")
    form.group("Tension" + ", if it is given" * (find == "check"))
    questions.load(form, unknown=find == "load")
    if find != "load" or form.has("shear"):
        form.group("Shear on the bolts", folded=not form.has("shear"))
        questions.load(form, "shear", noun="shear")
    form.group("More", folded=not form.has("tributary", "support_width"))
    form.text("tributary", "Length $p$ for one bolt", hint="In place of the pitch and the end.")
    form.text("support_width", "Support's width, if narrower")
    ask_holes(form)
    if find == "shape":
        form.text("max_depth", "Maximum depth, if limited")
        questions.choice_rules(form, with_slenderness=False)


def _piece(form: Form, find: str) -> None:
    tee, series = ("WT8X25", "WT8") if form.context.system is System.US else ("WT205X37.5", "WT205")
    if find == "shape":
        form.fix("shape", "?")
        form.text("among", "Choose from", placeholder=f"e.g. {series}")
        return
    sorts = [("rolled", "A tee, or two angles"), ("plate", "A plate on a stem")]
    if find == "plate.thickness":
        form.fix(find, "?")
    elif form.steer("piece", "It is", sorts, "plate" * form.has("plate")) == "plate":
        form.fix("plate", {})
        form.text("plate.thickness", "Thickness")
    else:
        shape = questions.shape(form, placeholder=f"e.g. {tee}")
        if shape and shape.form is ShapeForm.DOUBLE_ANGLE:
            form.text("gap", "Gap between the angles")
        return
    form.text("plate.width", "Width")
    form.text("plate.stem", "Stem's thickness")
