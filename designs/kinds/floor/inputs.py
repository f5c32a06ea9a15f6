"""The keys of the kind `floor`."""

from dataclasses import dataclass
from typing import Annotated

from designs.calc.basis import System
from designs.calc.reading.inputs import Inputs, Problem, Span, YesNo
from designs.calc.reading.quantities import Quantity, read_number_and_unit
from designs.calc.reading.readers import Amount, Bounded, Context, Count, Many, is_unknown
from designs.calc.units import FLOOR_AREA, LINE_LOAD, PRESSURE, SPAN, WEIGHT, Measure
from designs.calc.working.solution import Difference
from designs.kinds.shared.slabs import Slab

MOST_FLOORS, MOST_BEAMS = 60, 40
Pressure = Annotated[Quantity, Amount(PRESSURE, zero=True)]
Bays = Annotated[tuple[Quantity, ...], Many(Amount(SPAN, zero=True), most=2)]


@dataclass(frozen=True)
class MemberWeight(Amount):
    """A bare number is as the shape tables give it, in lb/ft or kg/m."""

    measure: Measure = LINE_LOAD
    zero: bool = True

    def read(self, raw: object, context: Context) -> Quantity:
        is_bare = not is_unknown(raw) and read_number_and_unit(raw).dimension is None
        return super().read(f"{raw} {self.unit(context.system)}" if is_bare else raw, context)

    def unit(self, system: System) -> str:
        return WEIGHT.unit(system).name


class FloorLoad(Inputs):
    D: Pressure | None = None
    L: Pressure | None = None


class RoofLoad(Inputs):
    D: Pressure | None = None
    Lr: Pressure | None = None
    S: Pressure | None = None
    R: Pressure | None = None


class Floor(Problem):
    beam_span: Bays | None = None
    girder_span: Bays | None = None
    spacing: Span | None = None
    area: Annotated[Quantity, Amount(FLOOR_AREA)] | None = None
    KLL: Annotated[Quantity, Bounded(least=1, most=4)] | None = None
    load: FloorLoad = FloorLoad()
    roof: RoofLoad | None = None
    slab: Slab | None = None
    beam_weight: Annotated[Quantity, MemberWeight()] | None = None
    girder_weight: Annotated[Quantity, MemberWeight()] | None = None
    reduction: YesNo = False
    floors: Annotated[int, Count(MOST_FLOORS, least=0)] = 1


CUSTOMS = (
    Difference("With the live load reduced", {"reduction": True}),
    Difference("With no reduction of the live load", {"reduction": False}),
)
