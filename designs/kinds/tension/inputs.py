"""The keys of a tension problem."""

from typing import Annotated

from pydantic import Field

from designs.calc.aisc.holes import HOLE_TYPES
from designs.calc.basis import System
from designs.calc.catalogue.fasteners import BoltChoice
from designs.calc.catalogue.shape_table import ShapeTable
from designs.calc.catalogue.shapes import Shape, plate
from designs.calc.reading.inputs import (
    HALF_LIVE,
    AnySteel,
    ForceLoad,
    Inputs,
    NamedShape,
    Share,
    SignedSize,
    Size,
    SizeOrUnknown,
    SizeOrZero,
    Span,
    YesNo,
)
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import (
    Amount,
    BoltGradeName,
    Bounded,
    ByType,
    Choice,
    Context,
    Count,
    Diameter,
    Many,
    OrUnknown,
    Series,
    SeriesName,
    TableOrFlag,
    Unknown,
)
from designs.calc.units import SIZE
from designs.kinds.shared.connections import AnyElectrode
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
    "weld_strength",
    "base_metal",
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


class Fillets(Connection):
    size: SizeOrUnknown | None = None
    electrode: AnyElectrode | None = None


class Welded(Fillets):
    type: str
    balanced: YesNo = False
    on: Annotated[str, Choice(*WELDED_ON)] | None = None
    length: Annotated[Quantity | Unknown, OrUnknown(Amount(SIZE, zero=True))] | None = None
    transverse: YesNo = False
    width: Size | None = None
    develop: Develop = "load"


class Slotted(Fillets):
    type: str
    length: SizeOrUnknown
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


class Whitmore(Inputs):
    length: Size | None = None
    K: Annotated[Quantity, Bounded(least=0.5, most=2.5)] | None = None


class Attached(Inputs):
    whitmore: Annotated[Whitmore | None, TableOrFlag(Whitmore)] = None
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


PLATES = Series("plate", [])


class SeriesOrPlates(SeriesName):
    def read(self, raw: object, context: Context) -> Series:
        return (
            PLATES
            if str(raw).strip().lower() in ("pl", "plate", "plates")
            else super().read(raw, context)
        )

    def echo(self, value: Series, context: Context) -> str:
        return "plates" if value is PLATES else super().echo(value, context)


class Tension(MemberProblem):
    among: Annotated[tuple[Series, ...], Many(SeriesOrPlates(), most=40)] | None = None
    width: Size | None = None
    thickness: Size | None = None
    length: Span | None = None
    load: ForceLoad | None = None
    connection: Annotated[Connection, CONNECTIONS] | None = None
    attached: Attached | None = None
    check: Annotated[tuple[str, ...], Many(Choice(*LIMIT_STATES))] | None = None

    @property
    def chooses_a_plate(self) -> bool:
        return any(series is PLATES for series in self.among or ())

    def candidates(self, table: ShapeTable) -> list[Shape]:
        if not self.chooses_a_plate:
            return super().candidates(table)
        thicker, wider = (1 / 8, 1 / 2) if self.units is System.US else (2, 10)
        if self.width:
            sizes = [(n * thicker, self.width.value) for n in range(1, 65)]
        else:
            assert self.thickness is not None
            sizes = [(self.thickness.value, n * wider) for n in range(1, 121)]
        return [plate(t, b, self.units) for t, b in sizes if t <= b] or [
            plate(min(sizes[0]), max(sizes[0]), self.units)
        ]

    def counts(self, name: str) -> bool:
        """Asking for `rupture` asks for the attached part's too."""
        own = name.removeprefix("attached_").removeprefix("whitmore_")
        return not self.check or not {name, own}.isdisjoint(self.check)


CHOICES = {
    "connection.type": "End connection",
    "connection.grade": "Bolt grade",
    "connection.develop": "The welds must develop its strength in",
    "connection.hole_type": "Holes",
    "check": "Consider only",
    **HALF_LIVE,
}
