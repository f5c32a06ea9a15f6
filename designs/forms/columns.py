"""The forms for a column, a beam-column, and the effective length factor."""

from designs.calc.aisc.stability import END_CONDITIONS
from designs.calc.catalogue.shapes import Form as ShapeForm
from designs.calc.catalogue.shapes import Shape
from designs.calc.inputs import CASE_NAMES, CASES
from designs.calc.kinds.beam_column.forces import EFFECTS
from designs.calc.kinds.effective_length import MOST_AT_A_JOINT
from designs.figures.columns import end_conditions
from designs.forms import questions, sections
from designs.forms.builder import Form

FORCE_LABELS = {
    "axial": "$P$",
    "Mx": "$M_x$",
    "My": "$M_y$",
    "axial_sway": "$P$",
    "Mx_sway": "$M_x$",
}


def compression(form: Form) -> None:
    questions.basis(form)
    form.group("Column")
    find, shape = sections.member(form, questions.has_unknown_load(form))
    _supports(form)
    form.group("Load" if find != "strength" else "Load, if one is given")
    questions.load(form, unknown=find == "load")
    _pieces(form, shape)


def _supports(form: Form) -> None:
    form.group("Length and ends")
    form.text("length", "Length", width="third")
    form.text("Ly", "Between $y$ braces", placeholder="none", width="third")
    form.text("Lx", "Between $x$ braces", placeholder="none", width="third")
    form.say("For unequal lengths between braces, list them: 10, 8, 8.")
    ways = [("ends", "From the end conditions"), ("K", "As numbers")]
    if (
        form.steer(
            "K", "$K$ is given", ways, "K" * (form.has("K", "Kx", "Ky") and not form.has("ends"))
        )
        == "ends"
    ):
        options = [(name, name.replace("-", ", ")) for name in END_CONDITIONS]
        pictures = {name: end_conditions(name) for name in END_CONDITIONS}
        ends = form.select("ends", "Base and top", options, "pinned-pinned", pictures=pictures)
        if len(set(END_CONDITIONS.get(ends, ()))) > 1:
            form.checkbox("theoretical", "Use the theoretical $K$, not the recommended")
    elif form.has("K"):
        form.text("K", "$K$, both axes", width="third")
    for axis in "xy" if form.steering["form.K"] == "K" or form.has("ends") else "":
        if form.steering["form.K"] == "K" or form.has(f"K{axis}"):
            form.text(
                f"K{axis}", f"$K_{axis}$", placeholder="" if form.has("K") else "1.0", width="third"
            )


def _pieces(form: Form, shape: Shape | None) -> None:
    if shape and shape.form is ShapeForm.ANGLE:
        form.group("A single angle")
        legs = [("", "Its centroid"), ("long leg", "Its long leg"), ("short leg", "Its short leg")]
        if form.select("connected", "Loaded through", legs):
            form.select(
                "truss",
                "It is in",
                [("planar", "A plane truss"), ("space", "A space truss")],
                "planar",
            )
    if (shape and shape.piece) or "parts" in form.problem:
        form.group(
            "Connectors between the pieces", folded=shape is None and not form.has("connectors")
        )
        count, spacing = (
            form.text("connectors.count", "How many between the ends"),
            form.text("connectors.spacing", "Or their spacing"),
        )
        if count is not None or spacing:
            form.select(
                "connectors.type",
                "They are",
                [("welded", "Welded or pretensioned"), ("snug", "Snug-tight bolts")],
                "welded",
                width="full",
            )
    form.group("Bracing against twisting", folded=not form.has("Lz", "Kz"))
    form.text("Lz", "Unbraced length $L_z$", placeholder="as about y")
    form.text("Kz", "$K_z$", placeholder="as K, or 1.0")


def beam_column(form: Form) -> None:
    questions.basis(form)
    form.group("Member")
    find, shape = sections.member(
        form, any(questions.has_unknown_load(form, key) for key in EFFECTS)
    )
    _supports(form)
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
        ("factored", "Already combined"),
    ]
    way = form.steer(
        "forces",
        "Given as",
        ways,
        "factored" if "factored" in given else "all" * bool(given - {"D", "L"}),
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
    if form.steer("order", "The moments given", orders, "first" * form.has("amplify")) == "first":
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
    _pieces(form, None if shape and shape.form is ShapeForm.ANGLE else shape)


def _forces(form: Form, keys: tuple[str, ...], cases: tuple[str, ...]) -> None:
    for case in cases:
        for key in keys:
            form.text(
                f"{key}.{case}",
                f"{CASE_NAMES.get(case, 'Combined')} {FORCE_LABELS[key]}",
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
        "Pe" if form.has("story.Pe") else "drift" * form.has("story"),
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


def effective_length(form: Form) -> None:
    questions.basis(form, with_method=form.has("load"))
    form.group("Frame")
    form.state["sway"] = {"false": "false", "no": "false"}.get(
        form.state.get("sway", "").lower(), "true"
    )
    form.fix(
        "sway",
        form.select(
            "sway",
            "It is",
            [("true", "Free to sway"), ("false", "Braced against sway")],
            checked=False,
            width="full",
        ),
    )
    for end in ("top", "bottom"):
        _end(form, end)
    form.group("Inelastic columns", folded=not form.has("tau_b", "load"))
    form.text("tau_b", "$τ_b$, if given")
    if not form.has("tau_b"):
        questions.steel(form)
        form.say("Give τb, or the column's load to work it out from.")
        questions.load(form)


def _end(form: Form, end: str) -> None:
    form.group(f"The column's {end}")
    typed = form.state.get(end, "").strip().lower()
    ways = [
        ("members", "Girders and columns"),
        ("pinned", "A pinned support"),
        ("fixed", "A fixed support"),
        ("G", "A known G"),
    ]
    way = form.steer(
        end, "It is held by", ways, typed if typed in ("pinned", "fixed") else "G" * bool(typed)
    )
    if way == "G":
        form.text(end, "$G$")
    elif way != "members":
        form.fix(end, way)
    for role, most in (("column", 2), ("girder", MOST_AT_A_JOINT)) if way == "members" else ():
        form.say("List this column first, then any that carries on beyond the joint.")
        for row in form.rows(f"{end}.{role}s", role, most=most):
            if form.has(f"{row}.I"):
                form.text(f"{row}.I", "$I$")
            else:
                questions.shape(form, f"{row}.shape", placeholder="")
            form.text(f"{row}.length", "Length")
            if role == "girder":
                form.select(
                    f"{row}.far_end",
                    "Far end",
                    [(far, far.capitalize()) for far in ("rigid", "pinned", "fixed")],
                    "rigid",
                )
            if role == "column" or form.has(f"{row}.axis"):
                form.select(f"{row}.axis", "Bent about", questions.same("x", "y"), "x")
        if not any(key.startswith(f"{end}.{role}s.") for key in form.values):
            form.fix(f"{end}.{role}s", [{}])
