"""The keys of the kind `shear_connection`."""

from typing import Annotated

from designs.calc.reading.inputs import HALF_LIVE, AnySteel, Inputs, NamedShape, Size, SizeOrZero
from designs.calc.reading.readers import Choice, Count, OrUnknown, Unknown
from designs.kinds.shared.connections import (
    AnyElectrode,
    BoltDiameter,
    BoltGrade,
    Connection,
    HoleType,
    SizeOrUnknown,
)

PLATE, ANGLES = "single plate", "double angle"
MOST_BOLTS = 14
_OTHER_NAMES = {"shear tab": PLATE, "shear plate": PLATE, "double angles": ANGLES}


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
    count: Annotated[int | Unknown, OrUnknown(Count(MOST_BOLTS, least=2))] | None = None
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


class WeldInput(Inputs):
    size: SizeOrUnknown | None = None
    electrode: AnyElectrode | None = None


class ShearConnection(Connection):
    type: Annotated[str, Choice(PLATE, ANGLES, also=_OTHER_NAMES)] = PLATE
    beam: BeamInput
    support: Support | None = None
    cope: Cope | None = None
    setback: SizeOrZero | None = None
    hole_type: HoleType = "standard"
    bolts: BoltsInput
    plate: Plate = Plate()
    angles: Angles = Angles()
    weld: WeldInput = WeldInput()


CHOICES = {
    "type": "Connection",
    "hole_type": "Holes",
    "bolts.hole_type": "Holes",
    "support.on": "Connected to the support's",
    **HALF_LIVE,
}
