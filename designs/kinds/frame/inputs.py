"""The keys of the kind `frame`."""

import re
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from designs.calc.reading.inputs import AnySteel, Inputs, LoadCase, NamedShape, YesNo
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Bounded, Choice, Context
from designs.calc.units import AREA, INERTIA, LINE_LOAD
from designs.kinds.shared.structures.inputs import (
    Joint,
    Limits,
    LoadInput,
    MemberInput,
    Position,
    Structural,
)

MOST = Limits(joints=200, members=400, loads=1000)
FIRST_ORDER, SECOND_ORDER, DIRECT = "first order", "second order", "direct"


class FrameMember(MemberInput):
    shape: NamedShape | None = None
    axis: Annotated[str, Choice("x", "y")] = "x"
    A: Annotated[Quantity, Amount(AREA)] | None = None
    I: Annotated[Quantity, Amount(INERTIA)] | None = None


class FrameLoad(LoadInput):
    wx: Annotated[Quantity, Amount(LINE_LOAD, negative=True)] | None = None

    @property
    def sideways(self) -> Quantity | None:
        return self.wx


@dataclass(frozen=True)
class DriftLimit(Bounded):
    """The divisor of a story's height: 400, or h/400."""

    least: float = 10
    most: float = 10_000

    def read(self, raw: object, context: Context) -> Quantity:
        return super().read(
            re.sub(r"(?i)^\s*[hl1]\s*/", "", raw) if isinstance(raw, str) else raw, context
        )

    def echo(self, value: Quantity, context: Context) -> str:
        return f"h/{value.value:g}"


class Drift(Inputs):
    limit: Annotated[Quantity, DriftLimit()]
    under: dict[LoadCase, Annotated[Quantity, Bounded(least=-2, most=2, negative=True)]] | None = (
        None
    )


class Frame(Structural):
    nodes: Annotated[dict[Joint, Position], Field(min_length=2, max_length=MOST.joints)]
    members: Annotated[list[FrameMember], Field(min_length=1, max_length=MOST.members)]
    loads: Annotated[list[FrameLoad], Field(max_length=MOST.loads)] = Field(default_factory=list)
    steel: AnySteel | None = None
    analysis: Annotated[
        str, Choice(FIRST_ORDER, SECOND_ORDER, DIRECT, also={"direct analysis": DIRECT})
    ] = FIRST_ORDER
    notional: YesNo | None = None
    drift: Drift | None = None

    @property
    def has_notional_loads(self) -> bool:
        return self.analysis == DIRECT if self.notional is None else self.notional
