"""The keys of the kind `bolt_group`."""

from typing import Annotated

from pydantic import Field

from designs.calc.reading.inputs import Inputs, SignedSize, Size
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Choice, Count, Many
from designs.calc.units import SIZE
from designs.kinds.shared import eccentric
from designs.kinds.shared.connections import BoltDiameter, BoltGrade, Planes

MOST_BOLTS = 200
Place = Annotated[tuple[Quantity, ...], Many(Amount(SIZE, negative=True), most=2, least=2)]


PLASTIC, ELASTIC, BLOCK = "plastic", "elastic", "block"


class BracketInput(Inputs):
    width: Size
    thickness: Size
    edge: Size


class BoltGroup(eccentric.Eccentric):
    rows: Annotated[int, Count(MOST_BOLTS)] | None = None
    columns: Annotated[int, Count(MOST_BOLTS)] | None = None
    pitch: Size | None = None
    gage: Size | None = None
    bolts: Annotated[list[Place], Field(min_length=1, max_length=MOST_BOLTS)] | None = None
    eccentricity: SignedSize | None = None
    bending: Annotated[str, Choice(PLASTIC, ELASTIC, BLOCK)] | None = None
    bracket: BracketInput | None = None
    bolt: BoltDiameter | None = None
    grade: BoltGrade | None = None
    planes: Planes = 1
