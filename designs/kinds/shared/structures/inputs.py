"""The keys of a truss or frame, and the structure that they describe."""

from collections.abc import Mapping, Sequence
from typing import Annotated, NamedTuple

from pydantic import Field

from designs.calc import numbers
from designs.calc.errors import Refusal
from designs.calc.mechanics.structure import RESTRAINTS, Structure, Strut
from designs.calc.reading.inputs import Inputs, LoadCase, Problem, Span, YesNo
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Choice, Many, Name
from designs.calc.units import FORCE, LINE_LOAD, MOMENT, PRESSURE, SPAN
from designs.calc.working.solution import Given
from designs.calc.working.work import Work


class Limits(NamedTuple):
    joints: int
    members: int
    loads: int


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

    @property
    def sideways(self) -> Quantity | None:
        return None


class Structural(Problem):
    """Each kind sets its own limits on these."""

    nodes: dict[Joint, Position]
    members: Sequence[MemberInput]
    hinges: Annotated[tuple[str, ...], Many(Name(), most=200, least=0)] = ()
    supports: dict[Joint, Annotated[str, Choice(*RESTRAINTS)]] = Field(default_factory=dict)
    loads: Sequence[LoadInput] = ()
    half_live: YesNo = False


def known_joint(nodes: Mapping[str, object], name: str, key: str) -> str:
    if name not in nodes:
        raise Refusal(
            key, f"There is no joint {name}. The joints are {numbers.listing(list(nodes))}."
        )
    return name


def refuse_lone_joints(structure: Structure) -> None:
    ends = {joint for strut in structure.struts for joint in strut[:2]}
    if lone := next((joint for joint in structure.nodes if joint not in ends), None):
        raise Refusal(f"nodes.{lone}", f"No member meets joint {lone}.")


def list_supports(work: Work, structure: Structure) -> None:
    work.givens.add(
        Given(
            "Supports",
            ", ".join(f"{kind} at {joint}" for joint, kind in structure.supports.items()),
        )
    )
    if structure.hinges:
        work.givens.add(Given("Hinges", ", ".join(sorted(structure.hinges))))


def structure_of(problem: Structural) -> Structure:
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
