"""The keys of the kind `weld_group`."""

from typing import Annotated

from pydantic import Field

from designs.calc.reading.inputs import SignedSize, SizeOrUnknown, YesNo
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Many
from designs.calc.units import SIZE
from designs.kinds.shared import eccentric
from designs.kinds.shared.connections import AnyElectrode

Ends = Annotated[tuple[Quantity, ...], Many(Amount(SIZE, negative=True), most=4, least=4)]


class WeldGroup(eccentric.Eccentric):
    segments: Annotated[list[Ends], Field(min_length=1, max_length=24)]
    size: SizeOrUnknown
    electrode: AnyElectrode | None = None
    at: SignedSize | None = None
    tension_side: YesNo = False
