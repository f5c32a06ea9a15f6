"""The keys of a beam-column problem."""

import re
from collections.abc import Iterable
from typing import Annotated

from pydantic import Field

from designs.calc.reading.inputs import (
    GRADIENT,
    HALF_LIVE,
    ForceLoad,
    Inputs,
    MomentLoad,
    Place,
    SignedSize,
    Size,
    Span,
    YesNo,
)
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Bounded, Choice, Context, Reader, TableOrFlag
from designs.calc.reading.typed import Doubt
from designs.calc.units import FORCE
from designs.calc.working.solution import Difference
from designs.kinds.shared.beams.inputs import MOST_LOADS, AxisLoad
from designs.kinds.shared.column_supports import ColumnProblem
from designs.kinds.shared.customs import OF_A_COLUMN, UNIT_CB

Force = Annotated[Quantity, Amount(FORCE)]
MomentFactor = Annotated[Quantity, Bounded(least=0.2, most=1.5)]
EndRatio = Annotated[Quantity, Bounded(negative=True, least=-1)]


Multiplier = Annotated[Quantity, Bounded(least=1, most=10)]
FROM_END_MOMENTS = "from end moments"


class GradientOrEnds(Reader):
    def read(self, raw: object, context: Context) -> Quantity | str:
        if isinstance(raw, str) and not re.search(r"\d", raw):
            word: str = Choice(FROM_END_MOMENTS).read(raw, context)
            return word
        return GRADIENT.read(raw, context)

    def echo(self, value: Quantity | str, context: Context) -> str:
        return value if isinstance(value, str) else GRADIENT.echo(value, context)

    def doubts(self, key: str, typed: str) -> Iterable[Doubt]:
        return GRADIENT.doubts(key, typed)


class Amplify(Inputs):
    Cmx: MomentFactor | None = None
    Cmy: MomentFactor | None = None
    M1_over_M2x: EndRatio | None = None
    M1_over_M2y: EndRatio | None = None
    B1x: Multiplier | None = None
    B1y: Multiplier | None = None


class Story(Inputs):
    P: Force
    Pe: Force | None = None
    H: Force | None = None
    drift: Size | None = None
    height: Span | None = None
    RM: Annotated[Quantity, Bounded(least=0.85)] | None = None


class BeamColumn(ColumnProblem):
    axial: ForceLoad | None = None
    tension: YesNo = False
    Lb: Place | None = None
    Cb: Annotated[Quantity | str, GradientOrEnds()] | None = None
    loads: Annotated[list[AxisLoad], Field(max_length=MOST_LOADS)] | None = None
    ex: SignedSize | None = None
    ey: SignedSize | None = None
    Mx: MomentLoad | None = None
    My: MomentLoad | None = None
    amplify: Annotated[Amplify | None, TableOrFlag(Amplify)] = None
    direct_analysis: YesNo = False
    axial_sway: ForceLoad | None = None
    Mx_sway: MomentLoad | None = None
    B2: Multiplier | None = None
    story: Story | None = None
    My_sway: MomentLoad | None = None
    B2y: Multiplier | None = None
    story_y: Story | None = None

    def loads_about(self, axis: str) -> bool:
        return any(load.axis == axis for load in self.loads or ())

    def is_first_order(self, axis: str) -> bool:
        """Whether its moment about this axis still needs B1."""
        return bool(self.amplify or self.loads_about(axis) or getattr(self, f"e{axis}"))


CHOICES = {
    "tension": "Axial force in tension",
    "direct_analysis": "Direct analysis method",
    "theoretical": "Use the theoretical K",
    **HALF_LIVE,
}


CUSTOMS = (
    UNIT_CB,
    Difference("With $C_b$ from the end moments", {"Cb": FROM_END_MOMENTS}),
    *OF_A_COLUMN,
)
