"""The keys of the kind `weld`."""

from typing import Annotated

from pydantic import Field

from designs.calc.reading.inputs import AnySteel, Inputs, Size, SizeOrUnknown, SizeOrZero, YesNo
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import UNKNOWN, Amount, Bounded, Choice, Count, OrUnknown, Unknown
from designs.calc.units import ANGLE, SIZE
from designs.kinds.shared.connections import AnyElectrode, Connection


class Base(Inputs):
    thickness: Size
    steel: AnySteel | None = None
    both_faces: YesNo = False


FILLET, PJP, CJP = "fillet", "PJP", "CJP"
_OTHER_NAMES = {"partial joint penetration": PJP, "complete joint penetration": CJP}


class Plugs(Inputs):
    count: Annotated[int, Count(40)] = 1
    diameter: Size


class Slots(Inputs):
    count: Annotated[int, Count(40)] = 1
    width: Size
    length: SizeOrUnknown


class Weld(Connection):
    type: Annotated[str, Choice(FILLET, PJP, CJP, also=_OTHER_NAMES)] = FILLET
    plugs: Plugs | None = None
    slots: Slots | None = None
    size: SizeOrUnknown | None = None
    electrode: AnyElectrode | None = None
    length: Annotated[Quantity | Unknown, OrUnknown(Amount(SIZE, zero=True))] | None = None
    lines: Annotated[int, Count(16)] | None = None
    transverse_length: SizeOrZero | None = None
    angle: Annotated[Quantity, Bounded(ANGLE, zero=True, most=90)] | None = None
    base: Annotated[list[Base], Field(max_length=2)] = Field(default_factory=list)

    @property
    def line_count(self) -> int:
        return self.lines or (1 if self.type == CJP or (self.angle and self.angle.value) else 2)

    @property
    def has_lines(self) -> bool:
        return bool(self.length is UNKNOWN or (self.length and self.length.value) or self.across)

    @property
    def across(self) -> float:
        return self.transverse_length.value if self.transverse_length else 0
