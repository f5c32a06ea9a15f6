"""The form of the kind `beam_column`."""

import re

from designs.calc.catalogue.shapes import Form as ShapeForm
from designs.calc.reading.inputs import CASE_NAMES, CASES
from designs.forms.builder import Form
from designs.kinds.beam_column.forces import EFFECTS
from designs.kinds.beam_column.inputs import FROM_END_MOMENTS
from designs.kinds.shared.beams.form import ask_axis, ask_loads
from designs.kinds.shared.forms import questions, sections
from designs.kinds.shared.forms.columns import frames, pieces, supports

FORCE_LABELS = {
    "axial": "$P$",
    "Mx": "$M_x$",
    "My": "$M_y$",
    "axial_sway": "$P$",
    "Mx_sway": "$M_x$",
    "My_sway": "$M_y$",
}


def ask(form: Form) -> None:
    questions.basis(form)
    form.group("Member")
    seeks_load = any(questions.has_unknown_load(form, key) for key in EFFECTS) or any(
        form.is_unknown(key) for key in form.state if key.startswith("loads.")
    )
    find, shape = sections.member(form, seeks_load, "A rx ry Ix Iy Zx Sx J rts ho d tw bf tf")
    supports(form)
    form.text("Lb", "For flexure, $L_b$", placeholder="as about y")
    form.text("Cb", "$C_b$", placeholder="1.0", suggestions=[FROM_END_MOMENTS])
    frames(form)

    form.group("Forces")
    if find == "load":
        form.say("Type ? for the one to find.")
    given = {
        case for case in (*CASES, "factored") if form.has(*(f"{key}.{case}" for key in EFFECTS))
    }
    ways = [
        ("service", "Dead and live"),
        ("all", "Dead, live, snow, wind and others"),
        ("factored", "Factored"),
    ]
    way = form.steer(
        "forces",
        "Given as",
        ways,
        "factored" if "factored" in given else "all" if given - {"D", "L"} else "",
    )
    cases = {"service": CASES[:2], "all": CASES, "factored": ("factored",)}[way]
    _forces(form, ("axial", "Mx", "My"), cases)
    form.checkbox("tension", "The axial force is tension")
    if way == "all" or form.has("half_live"):
        form.checkbox("half_live", "Use 0.5$L$ in combinations 3, 4 and 6")

    form.group("Eccentricity and transverse loads", folded=not form.has("ex", "ey", *_sizes(form)))
    form.say("Each takes the place of a moment about that axis. The ends are pinned.")
    form.text("ex", "Eccentricity, about $x$")
    form.text("ey", "Eccentricity, about $y$")
    ask_loads(form, "w P part M", ("D",), ask_axis)
    form.group("Second-order effects")
    orders = [
        ("second", "Already amplified, so B1 is 1"),
        ("first", "First-order: work out B1"),
    ]
    if (
        form.steer("order", "The moments given", orders, "first" if form.has("amplify") else "")
        == "first"
    ):
        form.fix("amplify", {})
        for axis in "xy"[: 1 + _bends_about_y(form)]:
            form.text(f"amplify.Cm{axis}", f"$C_m{axis}$", placeholder="1.0", width="third")
            form.text(
                f"amplify.M1_over_M2{axis}",
                "Or $M_1/M_2$",
                hint="Positive in reverse curvature.",
                width="third",
            )
            form.text(f"amplify.B1{axis}", f"Or $B_1{axis}$", width="third")
    if any(key.startswith(("amplify", "ex", "ey", "loads.")) for key in form.values):
        form.checkbox("direct_analysis", "Direct analysis method: use 0.8$τ_b$$EI$")
    sways = ("axial_sway", "Mx_sway", "My_sway")
    form.group("Forces from sway", folded=not form.has(*sways, "B2", "story", "B2y", "story_y"))
    _forces(form, sways, cases)
    _story(form, "B2", "story")
    if form.has("My_sway", "B2y", "story_y"):
        _story(form, "B2y", "story_y")
    pieces(form, None if shape and shape.form is ShapeForm.ANGLE else shape)
    if find == "shape":
        questions.choice_rules(form)


def _sizes(form: Form) -> list[str]:
    return [key for key in form.state if re.fullmatch(r"loads\.\d+\.(P|w|M|total)", key)]


def _bends_about_y(form: Form) -> bool:
    own = (f"amplify.{key}y" for key in ("Cm", "B1", "M1_over_M2"))
    about_y = any(key.endswith(".axis") and value == "y" for key, value in form.values.items())
    return about_y or form.has("My", "ey", *own)


def _forces(form: Form, keys: tuple[str, ...], cases: tuple[str, ...]) -> None:
    for case in cases:
        for key in keys:
            form.text(
                f"{key}.{case}",
                f"{CASE_NAMES.get(case, 'Factored')} {FORCE_LABELS[key]}",
                width="third" if len(keys) > 2 else "half",
            )
    for key in (key for key in keys if form.has(f"{key}.total")):
        form.text(f"{key}.total", f"Dead plus live {FORCE_LABELS[key]}")
        questions.split(form, key)


def _story(form: Form, factor: str, story: str) -> None:
    name = f"$B_{factor[1:]}$"
    ways = [
        ("B2", "As a number"),
        ("Pe", "By the story's buckling load"),
        ("drift", "By the story's drift"),
    ]
    way = form.steer(
        story,
        f"{name} is given",
        ways,
        "Pe" if form.has(f"{story}.Pe") else "drift" if form.has(story) else "",
    )
    if way == "B2":
        form.text(factor, name)
        return
    form.text(f"{story}.P", "Load on the story")
    labels = {
        "H": "Story shear",
        "drift": "Drift under it",
        "height": "Story height",
        "RM": "$R_M$, if not 0.85",
    }
    for key, label in ({"Pe": "Its buckling load"} if way == "Pe" else labels).items():
        form.text(f"{story}.{key}", label)
