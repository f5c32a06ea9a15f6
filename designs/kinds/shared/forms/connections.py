"""The questions that bolted and welded connections share."""

from designs.calc.aisc.holes import HOLE_TYPES
from designs.calc.basis import System
from designs.calc.reading.readers import Many
from designs.forms.builder import Form
from designs.kinds.shared.forms import questions

CHECK = ("check", "Its strength, and if it is adequate")
LARGEST = ("load", "The maximum load")
PLANES = [("1", "1: single shear"), ("2", "2: double shear"), ("3", "3"), ("4", "4")]


def ask_goal(form: Form, title: str, **unknowns: str) -> str:
    questions.basis(form)
    form.group(title)
    likely = next((key for key in unknowns if form.is_unknown(key)), "")
    likely = likely or ("load" if questions.has_unknown_load(form) else "")
    goal = form.steer("goal", "Find", [CHECK, *unknowns.items(), LARGEST], likely)
    if goal in unknowns:
        form.fix(goal, "?")
    return goal


def ask_load(form: Form, goal: str, title: str = "Load") -> None:
    form.group(title + (", if one is given" if goal == "check" else ""))
    questions.load(form, unknown=goal == "load")


def ask_bolt(
    form: Form, diameter: str = "bolt", grade: str = "grade", blank: str = "Choose"
) -> None:
    example = "3/4 in" if form.context.system is System.US else "M20"
    form.text(diameter, "Diameter", placeholder=f"e.g. {example}")
    names = [
        choice.name for choice in form.context.catalogue.fasteners.choices(form.context.edition)
    ]
    form.select(grade, "Grade", [("", blank), *questions.same(*names)])


def ask_holes(form: Form, key: str = "hole_type") -> None:
    form.select(key, "Holes", [(kind, kind.capitalize()) for kind in HOLE_TYPES], "standard")


def ask_electrode(form: Form, key: str = "electrode") -> None:
    names = [electrode.name for electrode in form.context.catalogue.fasteners.electrodes]
    form.select(key, "Electrode", [("", "E70, usual"), *questions.same(*names)])


def stands_out(form: Form) -> bool:
    form.group("Where the load acts")
    planes = [("in", "In the group's plane"), ("out", "Out in front of it, as on a seat")]
    if form.steer("plane", "The load is", planes, "out" * form.has("standoff")) == "in":
        return False
    if not form.text("standoff", "Distance out $e$") and not form.has("standoff"):
        form.need("standoff", "Give the load's distance out from the group.")
    return True


def ask_line_of_action(form: Form, key: str, label: str, hint: str) -> None:
    form.text(key, label, hint=hint)
    form.text(
        "angle", "Angle from the vertical", placeholder="0°", hint="Positive leans to the right."
    )
    if form.has("angle", "height"):
        form.text("height", "Height above the centroid", placeholder="0")


def ask_coordinates(form: Form, key: str, label: str, example: str) -> None:
    form.text(key, label, width="full", placeholder=f"e.g. {example}")
    if key in form.values:
        form.fix(key, Many.split(form.values[key]))
