"""Trusses and frames: the usual ones in a few fields each, or any joint by joint."""

import math
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import Any

from designs.calc.mechanics.structure import RESTRAINTS
from designs.calc.reading.inputs import CASE_NAMES
from designs.calc.reading.readers import Amount, Count, Name
from designs.calc.units import FORCE, LINE_LOAD, PRESSURE, SPAN
from designs.forms.builder import STEERING, Form
from designs.forms.state import State
from designs.kinds.shared.forms import questions
from designs.kinds.statics.inputs import MOST_JOINTS, MOST_LOADS, MOST_MEMBERS, POSITION

Problem = dict[str, Any]
BY_JOINTS = "joints"


def _length(form: Form, name: str, label: str, needed: bool = True) -> float:
    quantity = form.aside(name, label, Amount(SPAN), needed)
    return round(quantity.value / SPAN.unit(form.context.system).size, 8) if quantity else 0.0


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
        {"tributary_width": _length(form, "tributary_width", "Tributary width")}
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
    length = _length(form, "length", "Beam length")
    rise = _length(form, "rise", "Hanger length" if hung else "Height of the brace's top")
    held_at = _length(form, "held_at", "Held at, if not the tip", needed=False) or length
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
    span, depth = _length(form, "span", "Span"), _length(form, "depth", "Depth")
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


STRUCTURES: dict[str, tuple[str, Callable[[Form], Problem]]] = {
    "canopy": ("A braced canopy", partial(_held_beam, hung=False)),
    "hung": ("A hung beam", partial(_held_beam, hung=True)),
    "pratt": ("A Pratt truss", partial(_truss, pattern="pratt")),
    "howe": ("A Howe truss", partial(_truss, pattern="howe")),
    "warren": ("A Warren truss", partial(_truss, pattern="warren")),
}


def ask(form: Form) -> None:
    questions.basis(form)
    form.group("Structure")
    choices = [
        *((name, label) for name, (label, _) in STRUCTURES.items()),
        (BY_JOINTS, "Edit it joint by joint"),
    ]
    choice = form.steer("structure", "It is", choices, BY_JOINTS if form.has("nodes") else "")
    last = form.recall("structure")
    if choice != BY_JOINTS:
        for key, value in STRUCTURES[choice][1](form).items():
            form.fix(key, value)
        form.remember("structure", choice)
        return
    if last in STRUCTURES:
        spare = form.spare(State(form.state))
        spare.group("")
        problem = STRUCTURES[last][1](spare)
        for key, value in problem.items() if not spare.faults else ():
            form.state.replace_under(key, value)
    _joints(form)
    _members(form)
    _own_loads(form)


def _joints(form: Form) -> None:
    """A problem keys its joints by name, and the form numbers them so that they can be renamed."""
    named = {
        key.removeprefix("nodes."): form.state.pop(key)
        for key in list(form.state)
        if key.startswith("nodes.")
    }
    if named:
        rows = [
            {"name": name, "at": at, "support": form.state.pop(f"supports.{name}", "")}
            for name, at in named.items()
        ]
        form.state.replace_under(f"{STEERING}joints", rows)
    for key in [key for key in form.state if key.startswith("supports.")]:
        form.faults[key] = f"There is no joint {key.partition('.')[2]} for this support."
    form.group("Joints")
    nodes: Problem = {}
    supports: Problem = {}
    for row in form.rows("joints", "joint", least=2, most=MOST_JOINTS):
        is_used = bool(form.typed(f"{row}.name") or form.typed(f"{row}.at"))
        name = form.aside(f"{row}.name", "Name", Name(), is_used, width="third")
        form.aside(
            f"{row}.at", "At $x$, $y$", POSITION, is_used, width="third", placeholder="e.g. 0, 0"
        )
        support = form.steer(
            f"{row}.support",
            "Support",
            [("", "None"), *((kind, kind.capitalize()) for kind in RESTRAINTS)],
            width="third",
        )
        if name in nodes:
            form.faults[f"{STEERING}{row}.name"] = f"There is already a joint {name}."
        elif name:
            nodes[name] = form.typed(f"{row}.at")
            supports |= {name: support} if support else {}
            form.owners[f"nodes.{name}"] = f"{STEERING}{row}.at"
    form.fix("nodes", nodes)
    form.fix("supports", supports)
    form.owners["nodes"] = f"{STEERING}joints.1.name"


def _members(form: Form) -> None:
    form.group("Members")
    for row in form.rows("members", "member", most=MOST_MEMBERS):
        form.text(f"{row}.from", "From", width="third")
        form.text(f"{row}.to", "To", width="third")
        form.select(f"{row}.type", "Type", [("bar", "Bar"), ("beam", "Beam")], "bar", width="third")
    form.drop_blank_rows("members")
    form.text("hinges", "Hinges between beams", placeholder="e.g. B, D", width="full")


def _own_loads(form: Form) -> None:
    form.group("Loads")
    sorts = [("joint", "A force at a joint"), ("w", "A line load"), ("pressure", "A pressure")]
    for row in form.rows("loads", "load", most=MOST_LOADS):
        likely = next((key for key in ("w", "pressure") if form.has(f"{row}.{key}")), "joint")
        sort = form.steer(f"{row}.sort", "It is", sorts, likely, width="half")
        case = form.select(f"{row}.case", "Case", questions.CASE_CHOICES, "D")
        if sort == "joint":
            labels = {"node": "Joint", "Fx": "$F_x$, right", "Fy": "$F_y$, up"} | (
                {"M": "Moment ↺"} if form.has(f"{row}.M") else {}
            )
        else:
            labels = {"member": "Member", sort: "Downward"} | (
                {"tributary_width": "Trib. width"} if sort == "pressure" else {}
            )
        for key, label in labels.items():
            form.text(f"{row}.{key}", label, width="third" if len(labels) > 2 else "half")
        if any(f"{row}.{key}" in form.values for key in labels):
            form.fix(f"{row}.case", case)
    form.drop_blank_rows("loads")
    if form.has("half_live"):
        form.checkbox("half_live", "Use 0.5$L$ in combinations 3, 4 and 6")
