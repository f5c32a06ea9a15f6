"""The keys of a composite column."""

from typing import Annotated

from designs.calc.reading.inputs import HALF_LIVE, ForceLoad, Inputs, Size, YesNo
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Count
from designs.calc.units import AREA, STRESS
from designs.kinds.shared.column_supports import ColumnProblem
from designs.kinds.shared.concrete import ConcreteInput


class Encasement(Inputs):
    width: Size
    depth: Size


class BarsInput(Inputs):
    count: Annotated[int, Count(48, least=4)]
    area: Annotated[Quantity, Amount(AREA)]
    Fy: Annotated[Quantity, Amount(STRESS)] | None = None
    edge: Size


class CompositeColumn(ColumnProblem):
    concrete: ConcreteInput
    load: ForceLoad | None = None
    tension: YesNo = False
    encasement: Encasement | None = None
    bars: BarsInput | None = None


CHOICES = {"theoretical": "Use the theoretical K", "tension": "Axial force in tension", **HALF_LIVE}
