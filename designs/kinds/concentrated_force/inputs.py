"""The keys of the kind `concentrated_force`."""

from typing import Annotated

from designs.calc.reading.inputs import (
    HALF_LIVE,
    AnySteel,
    ForceLoad,
    Inputs,
    MomentLoad,
    Size,
    SizeOrZero,
    Span,
    YesNo,
)
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Choice, OrUnknown, Unknown
from designs.calc.units import SIZE
from designs.kinds.shared.members import MemberProblem

COMPRESSION, TENSION, COUPLE = "compression", "tension", "couple"


class Sidesway(Inputs):
    Lb: Span
    restrained: YesNo = False
    moment: MomentLoad | None = None


class PanelZone(Inputs):
    shear: ForceLoad | None = None
    axial: ForceLoad | None = None
    beam_depth: Size | None = None


class BearingStiffeners(Inputs):
    width: Size
    thickness: Size
    steel: AnySteel | None = None
    clip: SizeOrZero | None = None


class ConcentratedForce(MemberProblem):
    load: ForceLoad | None = None
    force: Annotated[str, Choice(COMPRESSION, TENSION, COUPLE)] = COMPRESSION
    bearing: Annotated[Quantity | Unknown, OrUnknown(Amount(SIZE, zero=True))] | None = None
    from_end: SizeOrZero | None = None
    both_flanges: YesNo = False
    sidesway: Sidesway | None = None
    panel_zone: PanelZone | None = None
    stiffeners: BearingStiffeners | None = None


CHOICES = {
    "both_flanges": "On both flanges",
    "sidesway.restrained": "The loaded flange cannot rotate",
    **HALF_LIVE,
}
