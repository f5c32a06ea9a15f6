"""The keys of a beam problem."""

import re
from collections.abc import Iterable
from typing import Annotated, Any

from pydantic import Field

from designs.calc.errors import Unreadable
from designs.calc.reading.inputs import (
    HALF_LIVE,
    ForceLoad,
    Gradient,
    Inputs,
    MomentLoad,
    Place,
    Size,
    Span,
    YesNo,
)
from designs.calc.reading.quantities import Quantity, read_number_and_unit
from designs.calc.reading.readers import (
    Amount,
    Choice,
    Context,
    Many,
    Reader,
)
from designs.calc.reading.typed import Doubt, tidy
from designs.calc.units import NUMBER, SIZE, SPAN, UNIT_WEIGHT
from designs.calc.working.solution import Difference
from designs.kinds.shared.beams.inputs import MOST_LOADS, LoadInput
from designs.kinds.shared.customs import UNIT_CB
from designs.kinds.shared.members import MemberProblem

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


class Slab(Inputs):
    thickness: Size
    weight: Annotated[Quantity, Amount(UNIT_WEIGHT)] | None = None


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
    spacing: Span | None = None
    slab: Slab | None = None
    pattern: YesNo = False
    self_weight: YesNo | None = None
    deflection: Limits | None = None

    Lb: Place | None = None
    moment: MomentLoad | None = None
    shear: ForceLoad | None = None


CHOICES = {
    "deflection.live": "Live load deflection limit",
    "deflection.total": "Total load deflection limit",
    "pattern": "Place the live load for the worst effect",
    "axis": "Bent about",
    "flipped": "Upside down",
    **HALF_LIVE,
}


CUSTOMS = (
    Difference("Without the beam's own weight", {"self_weight": False}),
    Difference("With the beam's own weight", {"self_weight": True}),
    UNIT_CB,
)
