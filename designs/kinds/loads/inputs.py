"""The keys of the kind `loads`."""

from typing import Annotated

from designs.calc.reading.inputs import AnyLoad, Load, LoadTable, Problem, Share, Span, YesNo
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Bounded


class Loads(Problem):
    load: Annotated[Load, LoadTable(AnyLoad())]
    tributary_width: Span | None = None
    tributary_length: Span | None = None
    half_live: YesNo = False
    phi: Share | None = None
    omega: Annotated[Quantity, Bounded(least=1, most=10)] | None = None
