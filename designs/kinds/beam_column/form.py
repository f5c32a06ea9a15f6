"""The form of the kind `beam_column`."""

from designs.calc.catalogue.shapes import Form as ShapeForm
from designs.calc.reading.inputs import CASE_NAMES, CASES
from designs.forms.builder import Form
from designs.kinds.beam_column.forces import EFFECTS
from designs.kinds.shared.forms import questions, sections
from designs.kinds.shared.forms.columns import pieces, supports

FORCE_LABELS = {
    "axial": "$P$",
    "Mx": "$M_x$",
    "My": "$M_y$",
    "axial_sway": "$P$",
    "Mx_sway": "$M_x$",
}


def ask(form: Form) -> None:
    questions.basis(form)
    form.group("Member")
    find, shape = sections.member(
        form, any(questions.has_unknown_load(form, key) for key in EFFECTS)
    )
    supports(form)
    form.text("Lb", "For flexure, $L_b$", placeholder="as about y")
    form.text("Cb", "$C_b$", placeholder="1.0")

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
        for axis in "xy"[: 1 + form.has("My")]:
            form.text(f"amplify.Cm{axis}", f"$C_m{axis}$", placeholder="1.0")
            form.text(
                f"amplify.M1_over_M2{axis}",
                f"Or $M_1/M_2$ about ${axis}$",
                hint="Positive in reverse curvature.",
            )
        form.checkbox("direct_analysis", "Direct analysis method: use 0.8$τ_b$$EI$")
    form.group("Forces from sway", folded=not form.has("Mx_sway", "axial_sway", "B2", "story"))
    _forces(form, ("axial_sway", "Mx_sway"), cases)
    _story(form)
    pieces(form, None if shape and shape.form is ShapeForm.ANGLE else shape)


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
        form.text(f"{key}.L_over_D", "Live over dead, $L/D$")


def _story(form: Form) -> None:
    ways = [
        ("B2", "As a number"),
        ("Pe", "By the story's buckling load"),
        ("drift", "By the story's drift"),
    ]
    way = form.steer(
        "story",
        "$B_2$ is given",
        ways,
        "Pe" if form.has("story.Pe") else "drift" if form.has("story") else "",
    )
    if way == "B2":
        form.text("B2", "$B_2$")
        return
    form.text("story.P", "Load on the story")
    labels = {
        "H": "Story shear",
        "drift": "Drift under it",
        "height": "Story height",
        "RM": "$R_M$, if not 0.85",
    }
    for key, label in ({"Pe": "Its buckling load"} if way == "Pe" else labels).items():
        form.text(f"story.{key}", label)
