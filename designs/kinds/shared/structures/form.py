"""Trusses and frames: the usual ones in a few fields each, or any joint by joint."""

from collections.abc import Callable, Mapping
from typing import Any

from designs.calc.mechanics.structure import RESTRAINTS
from designs.calc.reading.readers import Amount, Name
from designs.calc.reading.schema import has_key
from designs.calc.units import SPAN
from designs.forms.builder import STEERING, Form
from designs.forms.state import State
from designs.kinds.shared.forms import questions
from designs.kinds.shared.structures.inputs import POSITION, Limits

Problem = dict[str, Any]
BY_JOINTS = "joints"


def ask_length(form: Form, name: str, label: str, needed: bool = True) -> float:
    quantity = form.aside(name, label, Amount(SPAN), needed)
    return round(quantity.value / SPAN.unit(form.context.system).size, 8) if quantity else 0.0


Presets = Mapping[str, tuple[str, Callable[[Form], Problem]]]


def ask_structure(
    form: Form,
    presets: Presets,
    most: Limits,
    ask_member: Callable[[Form, str, str], None] | None = None,
) -> None:
    """`ask_member` asks more of each member, given its row and its type."""
    form.group("Structure")
    choices = [
        *((name, label) for name, (label, _) in presets.items()),
        (BY_JOINTS, "Edit it joint by joint"),
    ]
    choice = form.steer("structure", "It is", choices, BY_JOINTS if form.has("nodes") else "")
    last = form.recall("structure")
    if choice != BY_JOINTS:
        for key, value in presets[choice][1](form).items():
            form.fix(key, value)
        form.remember("structure", choice)
        return
    if last in presets:
        spare = form.spare(State(form.state))
        spare.group("")
        problem = presets[last][1](spare)
        for key, value in problem.items() if not spare.faults else ():
            form.state.replace_under(key, value)
    _joints(form, most.joints)
    _members(form, most.members, ask_member)
    _own_loads(form, most.loads)


def _joints(form: Form, most: int) -> None:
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
    for row in form.rows("joints", "joint", least=2, most=most):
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


def _members(form: Form, most: int, ask_member: Callable[[Form, str, str], None] | None) -> None:
    form.group("Members")
    for row in form.rows("members", "member", most=most):
        form.text(f"{row}.from", "From", width="third")
        form.text(f"{row}.to", "To", width="third")
        sort = form.select(
            f"{row}.type", "Type", [("bar", "Bar"), ("beam", "Beam")], "bar", width="third"
        )
        if ask_member:
            ask_member(form, row, sort)
    form.drop_blank_rows("members")
    form.text("hinges", "Hinges between beams", placeholder="e.g. B, D", width="full")


def _own_loads(form: Form, most: int) -> None:
    form.group("Loads")
    sorts = [("joint", "A force at a joint"), ("w", "A line load"), ("pressure", "A pressure")]
    for row in form.rows("loads", "load", most=most):
        likely = next(
            (key for key in ("w", "pressure") if form.has(f"{row}.{key}")),
            "w" if form.has(f"{row}.wx") else "joint",
        )
        sort = form.steer(f"{row}.sort", "It is", sorts, likely, width="half")
        case = form.select(f"{row}.case", "Case", questions.CASE_CHOICES, "D")
        if sort == "joint":
            labels = {"node": "Joint", "Fx": "$F_x$, right", "Fy": "$F_y$, up"} | (
                {"M": "Moment ↺"} if form.has(f"{row}.M") else {}
            )
        else:
            labels = {"member": "Member", sort: "Downward"}
            if sort == "pressure":
                labels["tributary_width"] = "Trib. width"
            if has_key(form.model, f"{row}.wx") and (sort == "w" or form.has(f"{row}.wx")):
                labels["wx"] = "To the right"
        for key, label in labels.items():
            form.text(f"{row}.{key}", label, width="third" if len(labels) > 2 else "half")
        if any(f"{row}.{key}" in form.values for key in labels):
            form.fix(f"{row}.case", case)
    form.drop_blank_rows("loads")
    if form.has("half_live"):
        form.checkbox("half_live", "Use 0.5$L$ in combinations 3, 4 and 6")
