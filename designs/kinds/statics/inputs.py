"""The keys of a statics problem, and the structure that they describe."""

from collections.abc import Mapping
from typing import Annotated

from pydantic import Field

from designs.calc import numbers
from designs.calc.errors import Refusal
from designs.calc.mechanics.structure import RESTRAINTS, Structure, Strut, determinacy
from designs.calc.reading.inputs import Inputs, LoadCase, Problem, Span, YesNo
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Choice, Many, Name
from designs.calc.units import FORCE, LINE_LOAD, MOMENT, PRESSURE, SPAN

MOST_JOINTS, MOST_MEMBERS, MOST_LOADS = 50, 100, 150
Joint = Annotated[str, Name()]
POSITION = Many(Amount(SPAN, negative=True), most=2, least=2)
Position = Annotated[tuple[Quantity, ...], POSITION]


class MemberInput(Inputs):
    start: Joint = Field(alias="from")
    to: Joint
    type: Annotated[str, Choice("bar", "beam")] = "bar"


class LoadInput(Inputs):
    case: LoadCase
    node: Joint | None = None
    Fx: Annotated[Quantity, Amount(FORCE, negative=True)] | None = None
    Fy: Annotated[Quantity, Amount(FORCE, negative=True)] | None = None
    M: Annotated[Quantity, Amount(MOMENT, negative=True)] | None = None
    member: Annotated[str, Name(longest=16)] | None = None
    w: Annotated[Quantity, Amount(LINE_LOAD, negative=True)] | None = None
    pressure: Annotated[Quantity, Amount(PRESSURE, negative=True)] | None = None
    tributary_width: Span | None = None


class Statics(Problem):
    nodes: Annotated[dict[Joint, Position], Field(min_length=2, max_length=MOST_JOINTS)]
    members: Annotated[list[MemberInput], Field(min_length=1, max_length=MOST_MEMBERS)]
    hinges: Annotated[tuple[str, ...], Many(Name(), most=MOST_JOINTS, least=0)] = ()
    supports: dict[Joint, Annotated[str, Choice(*RESTRAINTS)]] = Field(default_factory=dict)
    loads: Annotated[list[LoadInput], Field(max_length=MOST_LOADS)] = Field(default_factory=list)
    half_live: YesNo = False


def known_joint(nodes: Mapping[str, object], name: str, key: str) -> str:
    if name not in nodes:
        raise Refusal(
            key, f"There is no joint {name}. The joints are {numbers.listing(list(nodes))}."
        )
    return name


def structure_of(problem: Statics) -> Structure:
    nodes = {name: (x.value, y.value) for name, (x, y) in problem.nodes.items()}
    first_at: dict[tuple[float, float], str] = {}
    for name, (x, y) in nodes.items():
        if (twin := first_at.setdefault((round(x, 4), round(y, 4)), name)) != name:
            raise Refusal(f"nodes.{name}", f"Joints {twin} and {name} are in the same place.")
    struts: dict[str, Strut] = {}
    for number, member in enumerate(problem.members, 1):
        key = f"members.{number}"
        start, end = (
            known_joint(nodes, member.start, f"{key}.from"),
            known_joint(nodes, member.to, f"{key}.to"),
        )
        if start == end:
            raise Refusal(f"{key}.to", "A member must join two different joints.")
        if start + end in struts or end + start in struts:
            raise Refusal(
                f"{key}.to", f"There is already a member called {start}{end} or {end}{start}."
            )
        struts[start + end] = Strut(start, end, member.type == "beam")
    supports = {
        known_joint(nodes, name, f"supports.{name}"): kind
        for name, kind in problem.supports.items()
    }
    hinges = frozenset(known_joint(nodes, name, "hinges") for name in problem.hinges)
    return Structure(nodes, tuple(struts.values()), supports, hinges)


def refuse_unless_determinate(structure: Structure) -> None:
    ends = {joint for strut in structure.struts for joint in strut[:2]}
    if lone := next((joint for joint in structure.nodes if joint not in ends), None):
        raise Refusal(f"nodes.{lone}", f"No member meets joint {lone}.")
    found = determinacy(structure)
    reactions = sum(force.role == "reaction" for force in structure.unknowns)
    unknowns, equations = len(structure.unknowns), len(structure.equations)
    count = f"There are {unknowns} unknown forces for {equations} equations of equilibrium"
    if found.loose_joints:
        if reactions < 3:
            raise Refusal(
                "supports",
                f"The structure is unstable: its supports give {reactions} reactions, and it needs three.",
            )
        why = (
            count
            if unknowns < equations
            else "There are enough members and supports, but they are badly placed"
        )
        joints = f"joint{'s' if len(found.loose_joints) > 1 else ''} {numbers.listing(found.loose_joints)}"
        raise Refusal(
            "members",
            f"The structure is unstable. {why}: {joints} can move without stretching any member.",
        )
    if found.degree:
        if found.closed_frames:
            why = (
                f"The beams through {', '.join(found.closed_frames[0].joints)} close a rigid "
                "loop. Add hinges, or make some of them bars"
            )
        else:
            names = [
                force.key.replace("force_", "").replace("_", " at ")
                for force in found.redundant
                if force.role != "hinge"
            ]
            why = (
                f"{count}, which cannot settle {numbers.listing(names)}. Remove a member or a "
                "restraint from among those"
            )
        key = (
            "supports" if any(force.role == "reaction" for force in found.redundant) else "members"
        )
        raise Refusal(
            key, f"The structure is statically indeterminate, to degree {found.degree}. {why}."
        )
