"""The keys of the kind `shear_connection`."""

from typing import Annotated

from designs.calc.reading.inputs import (
    HALF_LIVE,
    AnySteel,
    Inputs,
    NamedShape,
    Size,
    SizeOrUnknown,
    SizeOrZero,
)
from designs.calc.reading.readers import Choice, Count, OrUnknown, Unknown
from designs.kinds.shared.connections import (
    AnyElectrode,
    BoltDiameter,
    BoltGrade,
    Connection,
    HoleType,
)

PLATE, ANGLES = "single plate", "double angle"
EXTENDED, END_PLATE, SEAT = "extended plate", "end plate", "seat"
BEAM, SUPPORT, BOTH = "beam", "support", "both"
MOST_BOLTS = 14
_OTHER_NAMES = {
    "shear tab": PLATE,
    "shear plate": PLATE,
    "double angles": ANGLES,
    "extended single plate": EXTENDED,
    "seated": SEAT,
    "seat angle": SEAT,
}


class BeamInput(Inputs):
    shape: NamedShape
    steel: AnySteel | None = None


class Support(BeamInput):
    on: Annotated[str, Choice("web", "flange")] = "web"


class Cope(Inputs):
    depth: Size
    length: Size
    bottom_depth: SizeOrZero | None = None


class BoltsInput(Inputs):
    diameter: BoltDiameter
    grade: BoltGrade | None = None
    hole_type: HoleType | None = None
    count: Annotated[int | Unknown, OrUnknown(Count(MOST_BOLTS))] | None = None
    columns: Annotated[int, Count(2)] | None = None
    gage: Size | None = None
    pitch: Size | None = None
    top: Size | None = None
    end: Size | None = None


class Plate(Inputs):
    thickness: SizeOrUnknown | None = None
    steel: AnySteel | None = None
    a: Size | None = None
    edge_vertical: Size | None = None
    edge_horizontal: Size | None = None


class Angles(Inputs):
    shape: NamedShape | None = None
    steel: AnySteel | None = None
    edge_vertical: Size | None = None
    gage: Size | None = None
    outstanding_gage: Size | None = None
    length: Size | None = None


class Seat(Inputs):
    shape: NamedShape | None = None
    steel: AnySteel | None = None
    length: Size | None = None
    bearing: Size | None = None


class WeldInput(Inputs):
    size: SizeOrUnknown | None = None
    support_size: SizeOrUnknown | None = None
    electrode: AnyElectrode | None = None


class ShearConnection(Connection):
    type: Annotated[str, Choice(PLATE, ANGLES, EXTENDED, END_PLATE, SEAT, also=_OTHER_NAMES)] = (
        PLATE
    )
    welded: Annotated[str, Choice(BEAM, SUPPORT, BOTH)] | None = None
    beam: BeamInput
    support: Support | None = None
    cope: Cope | None = None
    setback: SizeOrZero | None = None
    hole_type: HoleType = "standard"
    bolts: BoltsInput | None = None
    seat: Seat = Seat()
    plate: Plate = Plate()
    angles: Angles = Angles()
    weld: WeldInput = WeldInput()


def keys_used(sort: str, welded: str | None, is_bolted: bool) -> set[str]:
    """Those of the tables that describe the parts. `is_bolted` matters to a seat, which is welded otherwise."""
    bolts = {f"bolts.{key}" for key in ("diameter", "grade", "hole_type", "count", "pitch")}
    plate = {f"plate.{key}" for key in Plate.model_fields} | {"weld.size", "weld.electrode"}
    if sort == SEAT:
        return {f"seat.{key}" for key in Seat.model_fields} | (
            bolts | {"bolts.gage", "bolts.top"} if is_bolted else {"weld.size", "weld.electrode"}
        )
    bolts |= {"bolts.top"}
    if sort == END_PLATE:
        return bolts | plate - {"plate.a"} | {"bolts.gage"}
    if sort != ANGLES:
        return (
            bolts
            | plate
            | {"bolts.end"}
            | ({"bolts.columns", "bolts.gage"} if sort == EXTENDED else set())
        )
    bolts |= {"angles.edge_vertical", "angles.gage"}
    own = {
        None: bolts | {"bolts.end", "angles.outstanding_gage"},
        SUPPORT: bolts | {"bolts.end", "weld.support_size"},
        BEAM: bolts | {"weld.size"},
        BOTH: {"angles.length", "weld.size", "weld.support_size"},
    }
    return (
        own[welded] | {"angles.shape", "angles.steel"} | ({"weld.electrode"} if welded else set())
    )


# What a design chooses, where the connection has it and it is left out.
SIZES = (
    "angles.shape",
    "seat.shape",
    "bolts.count",
    "plate.thickness",
    "weld.size",
    "weld.support_size",
)
CHOICES = {
    "type": "Connection",
    "welded": "Welded to",
    "hole_type": "Holes",
    "bolts.hole_type": "Holes",
    "support.on": "Connected to the support's",
    **HALF_LIVE,
}
