"""The keys of a beam problem."""

import re
from collections.abc import Iterable
from typing import Annotated

from pydantic import Field

from designs.calc.errors import Unreadable
from designs.calc.reading.inputs import (
    HALF_LIVE,
    ForceLoad,
    Gradient,
    Inputs,
    LoadCase,
    MomentLoad,
    Place,
    Size,
    Span,
    YesNo,
)
from designs.calc.reading.quantities import Quantity, read_number_and_unit
from designs.calc.reading.readers import (
    Amount,
    Bounded,
    Choice,
    Context,
    Many,
    OrUnknown,
    Reader,
    Unknown,
)
from designs.calc.reading.typed import Doubt, tidy
from designs.calc.units import FORCE, LINE_LOAD, MOMENT, NUMBER, SIZE, SPAN
from designs.kinds.shared.members import MemberProblem

MOST_SUPPORTS, MOST_LOADS, MOST_BRACES = 10, 60, 60
# Into how many equal segments each word cuts every span.
BRACED_AT = {"ends": 1, "midspan": 2, "third points": 3, "quarter points": 4, "fifth points": 5}
CONTINUOUS = "continuous"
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


class SupportInput(Inputs):
    at: Place
    type: Annotated[str, Choice("pin", "roller", "fixed")] = "pin"


class LoadInput(Inputs):
    case: LoadCase | None = None
    P: Annotated[Quantity | Unknown, OrUnknown(Amount(FORCE, negative=True))] | None = None
    w: Annotated[Quantity | Unknown, OrUnknown(Amount(LINE_LOAD, negative=True))] | None = None
    M: Annotated[Quantity | Unknown, OrUnknown(Amount(MOMENT, negative=True))] | None = None
    at: Place | None = None
    start: Place | None = Field(None, alias="from")
    to: Place | None = None
    w_end: Annotated[Quantity, Amount(LINE_LOAD, negative=True)] | None = None
    total: Annotated[Unknown, OrUnknown(Choice("?"))] | None = None
    L_over_D: Annotated[Quantity, Bounded(most=1000)] | None = None


class Limits(Inputs):
    live: Annotated[Quantity, DeflectionLimit()] | None = None
    total: Annotated[Quantity, DeflectionLimit()] | None = None


class BeamProblem(MemberProblem):
    axis: Annotated[str, Choice("x", "y")] = "x"
    flipped: YesNo = False
    Cb: Gradient | None = None
    stiffener_spacing: Size | None = None

    span: Span | None = None
    supports: Annotated[list[SupportInput], Field(max_length=MOST_SUPPORTS)] | None = None
    bracing: Annotated[Bracing, BracingReader()] | None = None
    bottom_bracing: Annotated[Bracing, BracingReader()] | None = None
    loads: Annotated[list[LoadInput], Field(max_length=MOST_LOADS)] | None = None
    self_weight: YesNo | None = None
    deflection: Limits | None = None

    Lb: Place | None = None
    moment: MomentLoad | None = None
    shear: ForceLoad | None = None


CHOICES = {
    "deflection.live": "Live load deflection limit",
    "deflection.total": "Total load deflection limit",
    "axis": "Bent about",
    "flipped": "Upside down",
    **HALF_LIVE,
}
