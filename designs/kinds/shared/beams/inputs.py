"""The keys of a span: its loads, supports, bracing and deflection limits."""

import re
from collections.abc import Iterable
from typing import Annotated, Any

from pydantic import Field

from designs.calc.aisc.combinations import SERVICE_LIVE
from designs.calc.errors import Unreadable
from designs.calc.reading.inputs import CASES, AnyLoad, Inputs, Place, Size, Split
from designs.calc.reading.quantities import Quantity, read_number_and_unit
from designs.calc.reading.readers import (
    Amount,
    Choice,
    Context,
    Count,
    Diameter,
    Many,
    OrUnknown,
    Reader,
    Unknown,
)
from designs.calc.reading.typed import Doubt, tidy
from designs.calc.units import FORCE, LINE_LOAD, MOMENT, NUMBER, PRESSURE, SIZE, SPAN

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


MOST_SUPPORTS, MOST_BRACES = 10, 60
# Into how many equal segments each word cuts every span.
BRACED_AT = {"ends": 1, "midspan": 2, "third points": 3, "quarter points": 4, "fifth points": 5}
CONTINUOUS = "continuous"
SHARES_OF_SPAN = {"middle": 0.5, "end": 1.0}
Bracing = str | tuple[Quantity, ...]


class BracingReader(Reader):
    places = Many(Amount(SPAN, zero=True), most=MOST_BRACES, least=0)

    def read(self, raw: object, context: Context) -> Bracing:
        if isinstance(raw, str) and not re.search(r"\d", raw):
            word: str = Choice(CONTINUOUS, *BRACED_AT).read(raw, context)
            return word
        return self.places.read(raw, context)

    def echo(self, value: Bracing, context: Context) -> str:
        return value if isinstance(value, str) else self.places.echo(value, context)

    def doubts(self, key: str, typed: str) -> Iterable[Doubt]:
        return self.places.doubts(key, typed)


class DeflectionLimit(Reader):
    """A length; or, as 360 or L/360, what the span is divided by."""

    def read(self, raw: object, context: Context) -> Quantity:
        if isinstance(raw, str) and (
            divisor := re.fullmatch(r"\s*(?:L|l|1|span)\s*/\s*(\d{2,4})\s*", tidy(raw))
        ):
            raw = divisor[1]
        if read_number_and_unit(raw).dimension is not None:
            return Amount(SIZE).read(raw, context)
        ratio = Amount(NUMBER).read(raw, context)
        if ratio.value < 50:
            raise Unreadable(
                "A bare number divides the span, as 360 does. For a length, give its unit."
            )
        return ratio

    def echo(self, value: Quantity, context: Context) -> str:
        return Amount(SIZE).echo(value, context) if value.measure is SIZE else f"L/{value.value:g}"

    def doubts(self, key: str, typed: str) -> Iterable[Doubt]:
        return Amount(SIZE).doubts(key, typed)


class SupportPlace(Amount):
    """A distance; or a word, which stays right when the span is varied or compared."""

    def read(self, raw: object, context: Context) -> Any:
        word = raw.strip().lower() if isinstance(raw, str) else ""
        return word if word in SHARES_OF_SPAN else super().read(raw, context)

    def echo(self, value: Any, context: Context) -> str:
        return "" if isinstance(value, str) else super().echo(value, context)


class SupportInput(Inputs):
    at: Annotated[Quantity | str, SupportPlace(SPAN, zero=True)]
    type: Annotated[str, Choice("pin", "roller", "fixed")] = "pin"


class Limits(Inputs):
    live: Annotated[Quantity, DeflectionLimit()] | None = None
    total: Annotated[Quantity, DeflectionLimit()] | None = None


class FlangeHoles(Inputs):
    count: Annotated[int, Count(12)]
    bolt: Annotated[Quantity, Diameter()] | None = None
    hole_width: Size | None = None


AnyBracing = Annotated[Bracing, BracingReader()]
Supports = Annotated[list[SupportInput], Field(max_length=MOST_SUPPORTS)]


class AxisLoad(LoadInput):
    axis: Annotated[str, Choice("x", "y")] = "x"
