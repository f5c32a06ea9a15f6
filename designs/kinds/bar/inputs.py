"""The keys of the kind `bar`."""

from typing import Annotated

from designs.calc.reading.inputs import AnySteel, Problem, Share, Size, Span
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount
from designs.calc.units import AREA, FORCE


class Bar(Problem):
    diameter: Size | None = None
    area: Annotated[Quantity, Amount(AREA)] | None = None
    length: Span | None = None
    force: Annotated[Quantity, Amount(FORCE)] | None = None
    steel: AnySteel | None = None
    strain_hardening: Share | None = None
    strain_fracture: Share | None = None
