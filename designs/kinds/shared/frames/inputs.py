"""The keys that describe the frame round a column."""

import re
from typing import Annotated

from pydantic import BaseModel, Field

from designs.calc.reading.inputs import (
    AnySteel,
    ForceLoad,
    Inputs,
    NamedShape,
    Share,
    Span,
    YesNo,
)
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Bounded, Choice, Context, Reader
from designs.calc.units import INERTIA

SUPPORTS = {"pinned": "10", "fixed": "1.0"}
MOST_AT_A_JOINT = 4


class Piece(Inputs):
    shape: NamedShape | None = None
    I: Annotated[Quantity, Amount(INERTIA)] | None = None
    length: Span
    axis: Annotated[str, Choice("x", "y")] = "x"


class Girder(Piece):
    far_end: Annotated[str, Choice("rigid", "pinned", "fixed")] = "rigid"


class Joint(Inputs):
    columns: Annotated[list[Piece], Field(min_length=1, max_length=2)]
    girders: Annotated[list[Girder], Field(min_length=1, max_length=MOST_AT_A_JOINT)]


class End(Reader):
    models = (Joint,)

    def read(self, raw: object, context: Context) -> BaseModel | Quantity | str:
        if isinstance(raw, dict):
            return Joint.model_validate(raw, context=context)
        if isinstance(raw, str) and not re.search(r"\d", raw):
            word: str = Choice(*SUPPORTS).read(raw, context)
            return word
        return Bounded(zero=True, most=10_000).read(raw, context)


class Frame(Inputs):
    sway: YesNo
    top: Annotated[Joint | Quantity | str, End()]
    bottom: Annotated[Joint | Quantity | str, End()]
    tau_b: Share | None = None
    load: ForceLoad | None = None
    steel: AnySteel | None = None
