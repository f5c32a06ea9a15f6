"""Questions that several kinds of problem ask."""

from typing import Any

from designs.calc.basis import Edition, Method, System
from designs.calc.catalogue.shapes import Shape, double_channel, plate
from designs.calc.reading.inputs import BOTH, CASE_NAMES, CASES
from designs.forms.builder import Form
from designs.forms.parts import Options

OTHER_STEEL = "other"
CASE_CHOICES = [*CASE_NAMES.items(), ("factored", "Factored")]
MORE_CASES = CASES[2:]


def same(*values: str) -> Options:
    return [(value, value) for value in values]


def basis(form: Form, with_method: bool = True) -> None:
    form.group("")
    width = "third" if with_method or form.has("method") else "half"
    form.select("edition", "AISC", same(*Edition), Edition.AISC_16, width=width)
    if width == "third":
        form.select("method", "Method", [*same(*Method), (BOTH, "Both")], Method.LRFD, width=width)
    form.select("units", "Units", same(*System), System.US, width=width)


def shape(form: Form, key: str = "shape", label: str = "Shape", **details: Any) -> Shape | None:
    system = form.context.system
    rolled, plate = ("W8X21", "PL1/2X5") if system is System.US else ("W200X31.3", "PL12X120")
    if "placeholder" not in details:
        details = {"placeholder": f"e.g. {rolled}", "hint": f"Or a plate: {plate}."} | details
    suggestions = form.context.catalogue.shapes.completions(form.state.get(key, ""), system)
    found = form.text(key, label, suggestions=suggestions or [""], **details)
    return found if isinstance(found, Shape) else None


def candidates(form: Form) -> Shape | None:
    """Ask what to choose from. Returns one of the candidates, to say what sort they are."""
    form.fix("shape", "?")
    example = "W12, W14" if form.context.system is System.US else "W310, W360"
    among = form.text(
        "among",
        "Choose from",
        placeholder=f"e.g. {example}",
        hint="A series such as W12, or a family such as C, 2C or square HSS.",
    )
    if not among:
        return None
    if not among[0].rows:
        return plate(1, 1, form.context.system)
    one = form.context.catalogue.shapes.shape(among[0].rows[0], form.context.system)
    if any(series.is_paired for series in among):
        usual = "3/8 in" if form.context.system is System.US else "10 mm"
        form.text("gap", "Gap between the channels", placeholder=usual)
    return double_channel(one, 0) if among[0].is_paired else one


def choice_rules(form: Form, with_slenderness: bool = True) -> None:
    """Follows the other questions, since few problems need it."""
    is_usual = form.state.get("prefer", "shallower") == "shallower" and form.state.get(
        "advised_slenderness", "true"
    ) in ("true", "")
    form.group("Rules for the choice", folded=is_usual)
    ties = [("shallower", "The shallower"), ("stronger", "The stronger, as in bold in the Manual")]
    form.select("prefer", "On a tie in weight, take", ties, "shallower", width="full")
    if with_slenderness:
        form.checkbox("advised_slenderness", "Keep within the advised $L/r$", default=True)


def steel(form: Form, key: str = "steel", placeholder: str = "the usual one") -> None:
    """By name, or by its strengths once "other" is picked or typed."""
    typed = form.state.get(key, "").strip().lower()
    if not typed and form.has(f"{key}.Fy", f"{key}.Fu") and key not in form.state:
        typed = form.state[key] = OTHER_STEEL
    names = [*(grade.name for grade in form.context.catalogue.steels.grades), OTHER_STEEL]
    form.text(
        key,
        "Steel",
        suggestions=names,
        placeholder=placeholder,
        hint="Type “other” to give Fy and Fu.",
    )
    shown = form.fields[key]
    if typed.startswith("other"):
        shown.error = shown.hint = ""
        form.fix(key, {})
        form.text(f"{key}.Fy", "Yield stress $F_y$")
        form.text(f"{key}.Fu", "Tensile strength $F_u$")


def load(
    form: Form, key: str = "load", unknown: bool = False, optional: bool = True, noun: str = "load"
) -> None:
    """The load as service values or as one combined value; with `unknown`, which one to find."""
    options = [("service", "Dead and live"), ("all", "Dead, live, snow, wind and others")]
    if not unknown:
        options += [
            ("total", "A total, split into dead and live"),
            ("factored", f"Factored {noun}"),
        ]
    likely = "all" if form.has(*(f"{key}.{case}" for case in MORE_CASES)) else "service"
    likely = next((way for way in ("factored", "total") if form.has(f"{key}.{way}")), likely)
    sought = _unknown_load(form, key) if unknown else ""
    if sought in ("total", "factored"):
        return
    given = form.steer(f"{key}_given", "Given as", options, likely)
    if given == "factored":
        form.text(f"{key}.factored", f"Factored {noun}", width="full")
        return
    if given == "total":
        if form.is_unknown(f"{key}.total"):
            del form.state[f"{key}.total"]
        form.text(f"{key}.total", f"Total service {noun}", width="full")
        split(form, key)
        return
    for case in CASES if given == "all" else CASES[:2]:
        if case != sought:
            hint = "For both directions: 40, -55" if case in ("W", "E") else ""
            form.text(
                f"{key}.{case}",
                f"{CASE_NAMES[case]} ${'L_r' if case == 'Lr' else case}$",
                hint=hint,
            )
    if (given == "all" or form.has("half_live")) and "half_live" not in form.fields:
        form.checkbox("half_live", "Use 0.5$L$ in combinations 3, 4 and 6")
    if not optional and not any(name.startswith(f"{key}.") for name in form.values):
        form.fix(key, {})


def has_unknown_load(form: Form, key: str = "load") -> bool:
    return any(form.is_unknown(f"{key}.{name}") for name in (*CASES, "total", "factored"))


def _unknown_load(form: Form, key: str) -> str:
    options = [
        *((case, f"{CASE_NAMES[case]} load") for case in ("L", "D", *MORE_CASES)),
        ("total", "Dead plus live, in a known ratio"),
        ("factored", "Factored load"),
    ]
    likely = next((name for name, _ in options if form.is_unknown(f"{key}.{name}")), "L")
    sought = form.steer(f"{key}_sought", "Find the maximum", options, likely)
    form.fix(f"{key}.{sought}", "?")
    if sought == "total":
        split(form, key)
    return sought


def split(form: Form, key: str) -> None:
    form.text(f"{key}.L_over_D", "Live over dead, $L/D$")
    form.text(f"{key}.percent_dead", "Or the percent dead")
