"""The keys of a beam-column problem."""

from typing import Annotated

from pydantic import BaseModel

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
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Bounded, Context, Flag, Reader
from designs.calc.units import FORCE
from designs.kinds.shared.column_supports import ColumnProblem

Force = Annotated[Quantity, Amount(FORCE)]
MomentFactor = Annotated[Quantity, Bounded(least=0.2, most=1.5)]
EndRatio = Annotated[Quantity, Bounded(negative=True, least=-1)]


class Amplify(Inputs):
    Cmx: MomentFactor | None = None
    Cmy: MomentFactor | None = None
    M1_over_M2x: EndRatio | None = None
    M1_over_M2y: EndRatio | None = None


class AmplifyReader(Reader):
    models = (Amplify,)

    def read(self, raw: object, context: Context) -> BaseModel | None:
        if isinstance(raw, dict):
            return Amplify.model_validate(raw, context=context)
        return Amplify() if Flag().read(raw, context) else None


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
    Cb: Gradient | None = None
    Mx: MomentLoad | None = None
    My: MomentLoad | None = None
    amplify: Annotated[Amplify | None, AmplifyReader()] = None
    direct_analysis: YesNo = False
    axial_sway: ForceLoad | None = None
    Mx_sway: MomentLoad | None = None
    B2: Annotated[Quantity, Bounded(least=1, most=10)] | None = None
    story: Story | None = None


CHOICES = {
    "tension": "Axial force in tension",
    "direct_analysis": "Direct analysis method",
    "theoretical": "Use the theoretical K",
    **HALF_LIVE,
}
