"""The keys of one transverse load."""

from typing import Annotated

from pydantic import Field

from designs.calc.aisc.combinations import SERVICE_LIVE
from designs.calc.reading.inputs import CASES, AnyLoad, Place, Split
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Choice, OrUnknown, Unknown
from designs.calc.units import FORCE, LINE_LOAD, MOMENT, PRESSURE

MOST_LOADS = 60


class LoadInput(Split):
    case: Annotated[str, Choice(*CASES, "factored", SERVICE_LIVE)] | None = None
    P: Annotated[Quantity | Unknown, OrUnknown(Amount(FORCE, negative=True))] | None = None
    w: Annotated[Quantity | Unknown, OrUnknown(Amount(LINE_LOAD, negative=True))] | None = None
    M: Annotated[Quantity | Unknown, OrUnknown(Amount(MOMENT, negative=True))] | None = None
    pressure: Annotated[Quantity | Unknown, OrUnknown(Amount(PRESSURE, negative=True))] | None = (
        None
    )
    at: Place | None = None
    start: Place | None = Field(None, alias="from")
    to: Place | None = None
    w_end: Annotated[Quantity, Amount(LINE_LOAD, negative=True)] | None = None
    total: Annotated[Quantity | Unknown, OrUnknown(AnyLoad())] | None = None
