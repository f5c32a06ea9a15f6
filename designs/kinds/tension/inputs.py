"""The keys of a tension problem."""

from typing import Annotated

from pydantic import Field

from designs.calc.aisc.holes import HOLE_TYPES
from designs.calc.catalogue.fasteners import BoltChoice
from designs.calc.reading.inputs import (
    HALF_LIVE,
    AnySteel,
    ForceLoad,
    Inputs,
    NamedShape,
    Share,
    SignedSize,
    Size,
    SizeOrZero,
    Span,
    YesNo,
)
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import (
    Amount,
    BoltGradeName,
    ByType,
    Choice,
    Count,
    Diameter,
    Many,
    OrUnknown,
    Unknown,
)
from designs.calc.units import SIZE
from designs.kinds.shared.members import MemberProblem

MOST_LINES = 24
MOST_IN_A_LINE = 60
BOLTED_ON = ("plate", "flanges", "flange", "web", "stem", "long leg", "short leg")
WELDED_ON = (*BOLTED_ON, "toes", "all")
OWN_LIMIT_STATES = ("yielding", "rupture", "block_shear")
LIMIT_STATES = (
    *OWN_LIMIT_STATES,
    "bolts",
    "pin_shear",
    "pin_bearing",
    *(f"attached_{name}" for name in OWN_LIMIT_STATES),
)

Develop = Annotated[str, Choice("load", "yielding")]


class Connection(Inputs):
    U: Share | None = None


class GivenFactors(Connection):
    An_over_Ag: Share | None = None
    Ae_over_Ag: Share | None = None


class BoltLine(Inputs):
    on: Annotated[str, Choice(*BOLTED_ON)] | None = None
    gage: SignedSize
    holes: Annotated[tuple[Quantity, ...], Many(Amount(SIZE, zero=True), most=MOST_IN_A_LINE)]


class Bolted(Connection):
    type: str
    bolt: Annotated[Quantity, Diameter()] | None = None
    hole: Size | None = None
    hole_width: Size | None = None
    hole_type: Annotated[str, Choice(*HOLE_TYPES)] = "standard"
    grade: Annotated[BoltChoice, BoltGradeName()] | None = None
    planes: Annotated[int, Count(4)] | None = None
    lines: Annotated[list[BoltLine], Field(min_length=1, max_length=MOST_LINES)] | None = None
    on: Annotated[str, Choice(*BOLTED_ON)] | None = None
    holes_across: Annotated[int, Count(MOST_LINES)] | None = None
    per_line: Annotated[int, Count(MOST_IN_A_LINE)] | None = None
    pitch: Size | None = None
    gage: Size | None = None
    first_gage: SignedSize | None = None
    end: Size | None = None
    stagger: SizeOrZero | None = None
    length: Size | None = None
    web_holes: Annotated[int, Count(MOST_LINES)] | None = None


class Welded(Connection):
    type: str
    on: Annotated[str, Choice(*WELDED_ON)] | None = None
    length: Annotated[Quantity | Unknown, OrUnknown(Amount(SIZE, zero=True))] | None = None
    transverse: YesNo = False
    width: Size | None = None
    develop: Develop = "load"


class Slotted(Connection):
    type: str
    length: Annotated[Quantity | Unknown, OrUnknown(Amount(SIZE))]
    gusset_thickness: Size | None = None
    slot_clearance: SizeOrZero | None = None
    along: Annotated[str, Choice("long side", "short side")] | None = None
    side_gussets: YesNo = False
    develop: Develop = "load"


class Threaded(Connection):
    type: str
    diameter: Annotated[Quantity | Unknown, OrUnknown(Diameter())]


class Pinned(Connection):
    type: str
    pin: Size
    hole: Size | None = None
    end: Size


class Attached(Inputs):
    shape: NamedShape | None = None
    thickness: Size | None = None
    steel: AnySteel | None = None
    on: Annotated[str, Choice(*WELDED_ON)] | None = None
    end: Size | None = None


CONNECTIONS = ByType(
    {
        "bolted": Bolted,
        "welded": Welded,
        "slotted": Slotted,
        "threaded": Threaded,
        "pin": Pinned,
        "": GivenFactors,
    }
)


class Tension(MemberProblem):
    length: Span | None = None
    load: ForceLoad | None = None
    connection: Annotated[Connection, CONNECTIONS] | None = None
    attached: Attached | None = None
    check: Annotated[tuple[str, ...], Many(Choice(*LIMIT_STATES))] | None = None

    def counts(self, name: str) -> bool:
        """Asking for `rupture` asks for the attached part's too."""
        return not self.check or not {name, name.removeprefix("attached_")}.isdisjoint(self.check)


CHOICES = {
    "connection.type": "End connection",
    "connection.grade": "Bolt grade",
    "connection.develop": "The welds must develop its strength in",
    "connection.hole_type": "Holes",
    "check": "Consider only",
    **HALF_LIVE,
}
