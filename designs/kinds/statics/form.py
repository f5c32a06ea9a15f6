"""The form of the kind `statics`, and the structures that it starts from."""

import math
from functools import partial
from itertools import pairwise

from designs.calc.reading.inputs import CASE_NAMES
from designs.calc.reading.readers import Amount, Count
from designs.calc.units import FORCE, LINE_LOAD, PRESSURE
from designs.forms.builder import STEERING, Form
from designs.kinds.shared.forms import questions
from designs.kinds.shared.structures.form import Presets, Problem, ask_length, ask_structure
from designs.kinds.statics.inputs import MOST


def _loads(
    form: Form, joints: list[str], members: dict[str, float], at_joints: str
) -> list[Problem]:
    """Ask for the load once, and put it on each joint, or on each member in the share given."""
    form.group("Load, acting downward")
    ways = [
        ("pressure", "A pressure and its tributary width"),
        ("w", "A line load"),
        ("Fy", at_joints),
    ]
    way = form.steer("loaded_by", "Given as", ways)
    measure = {"pressure": PRESSURE, "w": LINE_LOAD, "Fy": FORCE}[way]
    reader, unit = Amount(measure, negative=True), measure.unit(form.context.system).size
    sizes = {
        case: form.aside(f"{way}_{case}", f"{CASE_NAMES[case]} ${case}$", reader, needed=False)
        for case in "DLS"
    }
    width = (
        {"tributary_width": ask_length(form, "tributary_width", "Tributary width")}
        if way == "pressure"
        else {}
    )
    form.owners["loads"] = f"{STEERING}{way}_D"
    spots: list[tuple[Problem, float]] = [
        ({"member": name} | width, share) for name, share in members.items()
    ]
    if way == "Fy":
        spots = [({"node": name}, -1) for name in joints]
    return [
        {"case": case, way: round(size.value / unit * share, 8)} | spot
        for case, size in sizes.items()
        if size
        for spot, share in spots
    ]


def _held_beam(form: Form, hung: bool) -> Problem:
    length = ask_length(form, "length", "Beam length")
    rise = ask_length(form, "rise", "Hanger length" if hung else "Height of the brace's top")
    held_at = ask_length(form, "held_at", "Held at, if not the tip", needed=False) or length
    if held_at > length > 0:
        form.faults[f"{STEERING}held_at"] = "This is past the end of the beam."
    nodes = {"A": [0, 0], "B": [held_at, 0], "C": [held_at * hung, rise]} | (
        {"D": [length, 0]} if held_at < length else {}
    )
    beam = list(pairwise(name for name in "ABD" if name in nodes))
    return {
        "nodes": nodes,
        "members": [
            *({"from": a, "to": b, "type": "beam"} for a, b in beam),
            {"from": "B", "to": "C"},
        ],
        "supports": {"A": "pin", "C": "pin"},
        "loads": _loads(form, [beam[-1][1]], {a + b: 1 for a, b in beam}, "A force at the tip"),
    }


def _truss(form: Form, pattern: str) -> Problem:
    span, depth = ask_length(form, "span", "Span"), ask_length(form, "depth", "Depth")
    count = form.aside("panels", "Panels", Count(12, least=2)) or 2
    panel, lower = span / count, [f"L{n}" for n in range(count + 1)]
    tops = {
        f"U{n}": (n - 0.5 * (pattern == "warren")) * panel
        for n in range(1, count + (pattern == "warren"))
    }
    nodes = {name: [round(n * panel, 8), 0] for n, name in enumerate(lower)}
    nodes |= {name: [round(x, 8), depth] for name, x in tops.items()}
    if pattern == "warren":
        webs = [
            pair
            for n in range(1, count + 1)
            for pair in ((f"L{n - 1}", f"U{n}"), (f"U{n}", f"L{n}"))
        ]
    else:
        webs = [
            ("L0", "U1"),
            (f"U{count - 1}", f"L{count}"),
            *((f"U{n}", f"L{n}") for n in range(1, count)),
        ]
        # A Pratt's diagonals fall toward the middle, and a Howe's rise toward it.
        for n in range(1, count - 1):
            falls = (2 * n < count) == (pattern == "pratt")
            webs.append((f"U{n}", f"L{n + 1}") if falls else (f"L{n}", f"U{n + 1}"))
    on_top = (
        form.steer(
            "chord",
            "Loaded on the",
            [("top", "Top chord"), ("bottom", "Bottom chord")],
            width="half",
        )
        == "top"
    )
    chord = list(tops) if on_top else lower[1:-1]
    run = ["L0", *tops, lower[-1]] if on_top else lower
    # A sloping end post carries the load over its plan, and so takes less for each unit of its length.
    plan_shares = {
        a + b: abs(nodes[b][0] - nodes[a][0]) / (math.dist(nodes[a], nodes[b]) or 1)
        for a, b in pairwise(run)
    }
    loads = _loads(form, chord, plan_shares, "A force at each inner joint")
    return {
        "nodes": nodes,
        "members": [{"from": a, "to": b} for a, b in (*pairwise(lower), *pairwise(tops), *webs)],
        "supports": {"L0": "pin", lower[-1]: "roller"},
        "loads": loads,
    }


STRUCTURES: Presets = {
    "canopy": ("A braced canopy", partial(_held_beam, hung=False)),
    "hung": ("A hung beam", partial(_held_beam, hung=True)),
    "pratt": ("A Pratt truss", partial(_truss, pattern="pratt")),
    "howe": ("A Howe truss", partial(_truss, pattern="howe")),
    "warren": ("A Warren truss", partial(_truss, pattern="warren")),
}


def ask(form: Form) -> None:
    questions.basis(form)
    ask_structure(form, STRUCTURES, MOST)
