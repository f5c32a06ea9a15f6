"""The form of the kind `concentrated_force`."""

from designs.calc.basis import System
from designs.forms.builder import Form
from designs.kinds.concentrated_force.inputs import COMPRESSION, COUPLE, TENSION
from designs.kinds.shared.forms import questions, sections

FORCES = [
    (COMPRESSION, "Pushes on the flange"),
    (TENSION, "Pulls on it"),
    (COUPLE, "Is a couple: both"),
]


def ask(form: Form) -> None:
    questions.basis(form)
    form.group("Member")
    likely = "bearing" if form.is_unknown("bearing") else ""
    find = sections.ask_find(
        form, questions.has_unknown_load(form), [("bearing", "The least bearing length")], likely
    )
    sections.found(form, find, arrangements=("plates",))
    form.group("Force")
    pushes = form.select("force", "The force", FORCES, COMPRESSION, width="full") != TENSION
    if find == "bearing":
        form.fix("bearing", "?")
    else:
        form.text("bearing", "Bearing length $l_b$")
    form.text("from_end", "From the member's end", placeholder="far", hint="0 for an end reaction.")
    questions.load(form, unknown=find == "load")
    if pushes:
        form.checkbox("both_flanges", "An equal force pushes on the other flange")
        _stiffeners(form)
        form.group("Web sidesway buckling", folded=not form.has("sidesway"))
        if form.text("sidesway.Lb", "Unbraced length of the flanges", width="full") or form.has(
            "sidesway.moment"
        ):
            form.checkbox("sidesway.restrained", "The loaded flange cannot rotate")
            questions.load(form, "sidesway.moment", noun="moment under the force")
    form.group("Panel zone: shear", folded=not form.has("panel_zone"))
    questions.load(form, "panel_zone.shear", noun="shear")
    if form.has("panel_zone"):
        form.text(
            "panel_zone.beam_depth", "Beam's depth, to count the column's flanges", width="full"
        )
        form.group("Panel zone: axial force")
        questions.load(form, "panel_zone.axial", noun="axial force")
    if find == "shape":
        questions.choice_rules(form, with_slenderness=False)


def _stiffeners(form: Form) -> None:
    form.group("Bearing stiffeners", folded=not form.has("stiffeners"))
    form.text("stiffeners.width", "Width of each")
    form.text("stiffeners.thickness", "Thickness")
    questions.steel(form, "stiffeners.steel", placeholder="the member's")
    form.text(
        "stiffeners.clip",
        "Corner clip",
        placeholder="1 in" if form.context.system is System.US else "25 mm",
    )
