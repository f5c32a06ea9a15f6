"""The form of the kind `frame`, and the frames that it starts from."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import pairwise
from string import ascii_uppercase

from designs.calc.basis import System
from designs.calc.catalogue.shapes import Shape
from designs.calc.reading.inputs import CASE_NAMES, CASES
from designs.calc.reading.readers import Amount, Count, ShapeName
from designs.calc.units import FORCE, LINE_LOAD, Measure
from designs.forms.builder import STEERING, Form
from designs.kinds.frame.inputs import DIRECT, FIRST_ORDER, MOST, SECOND_ORDER
from designs.kinds.shared.forms import questions
from designs.kinds.shared.structures.form import Presets, Problem, ask_length, ask_structure

ANALYSES = [
    (FIRST_ORDER, "First order"),
    (SECOND_ORDER, "Second order"),
    (DIRECT, "Direct analysis method"),
]
BASES = [("pin", "Pinned"), ("fixed", "Fixed")]
MOST_STORIES, MOST_BAYS = 20, 8
GRAVITY = ("D", "L", "S")


def _beams(form: Form, name: str, label: str) -> Callable[[str, str], Problem]:
    found = form.context.catalogue.shapes.completions(form.typed(name), form.context.system)
    shape: Shape | None = form.aside(
        name,
        label,
        ShapeName(),
        suggestions=found or [""],
        placeholder="e.g. " + ("W12X65" if form.context.system is System.US else "W310X97"),
    )
    return lambda start, end: {
        "from": start,
        "to": end,
        "type": "beam",
        "shape": shape.name if shape else "",
    }


def _sizes(form: Form, name: str, labels: Mapping[str, str], measure: Measure) -> dict[str, float]:
    """By case, for those that are given."""
    unit = measure.unit(form.context.system).size
    given = {
        case: form.aside(
            f"{name}_{case}", label, Amount(measure, negative=True), needed=False, width="third"
        )
        for case, label in labels.items()
    }
    return {
        case: round(size.value / unit, 8) for case, size in given.items() if size and size.value
    }


def _loads(
    form: Form, beams: Mapping[str, float], windward: Sequence[str], leaning: str = ""
) -> list[Problem]:
    """`beams` has each one's plan length over its own, since roof loads are given on plan."""
    form.group("Loads")
    is_factored = (
        form.steer(
            "loads_given",
            "Given as",
            [("service", "Service loads"), ("factored", "Factored loads")],
        )
        == "factored"
    )
    cases = (
        {"factored": "Factored"} if is_factored else {case: CASE_NAMES[case] for case in GRAVITY}
    )
    lines = _sizes(
        form, "w", {case: f"{name}, on the beams" for case, name in cases.items()}, LINE_LOAD
    )
    form.owners["loads"] = f"{STEERING}w_{next(iter(cases))}"
    loads = [
        {"case": case, "member": name, "w": round(size * share, 8)}
        for case, size in lines.items()
        for name, share in beams.items()
    ]
    if leaning:
        forces = _sizes(
            form,
            "P",
            {case: f"{name}, on the leaning column" for case, name in cases.items()},
            FORCE,
        )
        loads += [{"case": case, "node": leaning, "Fy": -size} for case, size in forces.items()]
    lateral = {"factored": "Lateral"} if is_factored else {"W": "Wind", "E": "Earthquake"}
    forces = _sizes(
        form,
        "H",
        {
            case: f"{name}, at each level" if len(windward) > 1 else f"{name}, at the top"
            for case, name in lateral.items()
        },
        FORCE,
    )
    return loads + [
        {"case": case, "node": joint, "Fx": size}
        for case, size in forces.items()
        for joint in windward
    ]


def _portal(form: Form, has_ridge: bool = False, leans: bool = False) -> Problem:
    span, height = (
        ask_length(form, "span", "Span"),
        ask_length(form, "height", "Height of the columns"),
    )
    rise = ask_length(form, "rise", "Rise of the roof") if has_ridge else 0
    column, beam = (
        _beams(form, "column", "Columns"),
        _beams(form, "beam", "Rafters" if has_ridge else "Beam"),
    )
    base = form.steer("bases", "Bases", BASES, width="half")
    nodes = {"A": [0, 0], "B": [0, height], "C": [span, height], "D": [span, 0]} | (
        {"R": [span / 2, height + rise]} if has_ridge else {}
    )
    roof = [("B", "R"), ("R", "C")] if has_ridge else [("B", "C")]
    members, supports = (
        [column("A", "B"), *(beam(*ends) for ends in roof), column("D", "C")],
        {"A": base, "D": base},
    )
    if leans:
        nodes |= {"E": [1.5 * span, height], "F": [1.5 * span, 0]}
        rigid = "1000 in^2" if form.context.system is System.US else "645000 mm^2"
        members += [{"from": start, "to": "E", "A": rigid} for start in "CF"]
        supports["F"] = "pin"
    on_plan = span / 2 / (math.hypot(span / 2, rise) or 1)
    return {
        "nodes": nodes,
        "members": members,
        "supports": supports,
        "loads": _loads(form, {a + b: on_plan for a, b in roof}, ["B"], "E" * leans),
    }


def _bent(form: Form) -> Problem:
    stories, bays = (
        form.aside("stories", "Stories", Count(MOST_STORIES)) or 1,
        form.aside("bays", "Bays", Count(MOST_BAYS)) or 1,
    )
    height, span = (
        ask_length(form, "height", "Height of a story"),
        ask_length(form, "span", "Span of a bay"),
    )
    column, beam = _beams(form, "column", "Columns"), _beams(form, "beam", "Beams")
    base, lines, levels = (
        form.steer("bases", "Bases", BASES, width="half"),
        ascii_uppercase[: bays + 1],
        range(1, stories + 1),
    )
    beams = [(f"{a}{n}", f"{b}{n}") for n in levels for a, b in pairwise(lines)]
    return {
        "nodes": {
            f"{line}{n}": [round(k * span, 8), round(n * height, 8)]
            for n in range(stories + 1)
            for k, line in enumerate(lines)
        },
        "members": [
            *(column(f"{line}{n - 1}", f"{line}{n}") for n in levels for line in lines),
            *(beam(*ends) for ends in beams),
        ],
        "supports": {f"{line}0": base for line in lines},
        "loads": _loads(form, {a + b: 1 for a, b in beams}, [f"A{n}" for n in levels]),
    }


FRAMES: Presets = {
    "portal": ("A portal frame", _portal),
    "gable": ("A gable frame", partial(_portal, has_ridge=True)),
    "bent": ("A multi-story bent", _bent),
    "leaning": ("A portal with a leaning column", partial(_portal, leans=True)),
}


def _member(form: Form, row: str, sort: str) -> None:
    if (
        form.steer(
            f"{row}.section",
            "Given by",
            [("shape", "Its shape"), ("A", "Properties")],
            "A" * form.has(f"{row}.A", f"{row}.I"),
            width="third",
        )
        == "A"
    ):
        form.text(f"{row}.A", "$A$", width="third")
        if sort == "beam" or form.has(f"{row}.I"):
            form.text(f"{row}.I", "$I$", width="third")
        return
    questions.shape(form, f"{row}.shape", hint="", width="third")
    if sort == "beam":
        form.select(f"{row}.axis", "Bent about", questions.same("x", "y"), "x", width="third")


def ask(form: Form) -> None:
    questions.basis(form)
    analysis = form.select("analysis", "Analysis", ANALYSES, FIRST_ORDER, width="full")
    if analysis != FIRST_ORDER or form.has("notional"):
        usual = "With them, as is usual" if analysis == DIRECT else "Without them, as is usual"
        form.select(
            "notional",
            "Notional loads",
            [("", usual), ("true", "Add them"), ("false", "Leave them out")],
            width="full",
        )
    if analysis == DIRECT or form.has("steel"):
        questions.steel(form)
    ask_structure(form, FRAMES, MOST, _member)
    form.group("Drift under service loads", folded=not form.has("drift"))
    form.text("drift.limit", "Limit, as the height over", placeholder="e.g. 400", width="full")
    for case in (*CASES, "factored"):
        if case in ("W", "D", "L") or form.has(f"drift.under.{case}"):
            form.text(
                f"drift.under.{case}",
                f"Factor on {CASE_NAMES.get(case, 'factored').lower()} load",
                width="third",
            )
