"""The keys of a beam problem."""

import math
import re
from typing import Annotated

from pydantic import Field

from designs.calc.catalogue.fasteners import Electrode
from designs.calc.errors import Unreadable
from designs.calc.reading.inputs import (
    HALF_LIVE,
    AnySteel,
    ForceLoad,
    Gradient,
    Inputs,
    MomentLoad,
    Place,
    Size,
    SizeOrUnknown,
    Span,
    YesNo,
)
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import (
    UNKNOWN,
    Amount,
    Choice,
    Context,
    Count,
    ElectrodeName,
    Many,
)
from designs.calc.reading.typed import tidy
from designs.calc.units import ANGLE, NUMBER, SPAN
from designs.calc.working.solution import Difference
from designs.kinds.shared.beams.bending import Bent
from designs.kinds.shared.beams.inputs import (
    MOST_LOADS,
    MOST_SUPPORTS,
    AnyBracing,
    AxisLoad,
    FlangeHoles,
    Limits,
    Supports,
)
from designs.kinds.shared.customs import UNIT_CB
from designs.kinds.shared.members import MemberProblem
from designs.kinds.shared.slabs import Slab


class Slope(Amount):
    """An angle, or a rise and a run."""

    def read(self, raw: object, context: Context) -> Quantity:
        pitch = isinstance(raw, str) and re.fullmatch(
            r"(.{1,12}?) ?(?::|on|in|to) ?([\d.]+)", tidy(raw)
        )
        pitch = pitch or (
            isinstance(raw, str) and re.fullmatch(r"([\d.]+) ?/ ?([\d.]+)", tidy(raw))
        )
        if pitch:
            rise, run = (Amount(NUMBER).read(side, context).value for side in pitch.groups())
            slope = Quantity(math.degrees(math.atan2(rise, run)), ANGLE, str(raw).strip(), True)
        else:
            slope = super().read(raw, context)
        if slope.value >= 90:
            raise Unreadable(
                "A roof's slope is less than 90°. Give an angle, or a pitch such as 4:12."
            )
        return slope


class EndPostInput(Inputs):
    width: Size
    thickness: Size
    overhang: Size


class Stiffeners(Inputs):
    width: Size
    thickness: Size
    pair: YesNo = True
    steel: AnySteel | None = None


class FlangeWeld(Inputs):
    size: SizeOrUnknown
    electrode: Annotated[Electrode, ElectrodeName()] | None = None
    length: Size | None = None


class Proportion(Inputs):
    web_depth: SizeOrUnknown = UNKNOWN


class CoverPlates(Inputs):
    width: Size


class BeamProblem(MemberProblem):
    axis: Annotated[str, Choice("x", "y")] = "x"
    flipped: YesNo = False
    Cb: Gradient | None = None
    stiffener_spacing: SizeOrUnknown | None = None
    end_spacing: SizeOrUnknown | None = None
    tension_field: YesNo = False
    panel: Annotated[str, Choice("interior", "end")] | None = None
    end_post: EndPostInput | None = None
    stiffeners: Stiffeners | None = None
    flange_weld: FlangeWeld | None = None
    holes: FlangeHoles | None = None
    proportion: Proportion | None = None
    cover_plates: CoverPlates | None = None
    slope: Annotated[Quantity, Slope(ANGLE, zero=True)] | None = None
    sag_rods: Annotated[int, Count(6, least=0)] = 0
    top_flange: YesNo = False
    hinges: Annotated[tuple[Quantity, ...], Many(Amount(SPAN, zero=True), MOST_SUPPORTS, 0)] = ()

    span: Span | None = None
    supports: Supports | None = None
    bracing: AnyBracing | None = None
    bottom_bracing: AnyBracing | None = None
    loads: Annotated[list[AxisLoad], Field(max_length=MOST_LOADS)] | None = None
    spacing: Span | None = None
    slab: Slab | None = None
    pattern: YesNo = False
    self_weight: YesNo | None = None
    deflection: Limits | None = None

    Lb: Place | None = None
    moment: MomentLoad | None = None
    moment_y: MomentLoad | None = None
    shear: ForceLoad | None = None

    def bent(self, stiffener_spacing: float | None) -> Bent:
        return Bent(self.axis, self.flipped, self.Cb, stiffener_spacing, self.holes)

    @property
    def is_biaxial(self) -> bool:
        about_y = any(load.axis == "y" for load in self.loads or ())
        return bool(about_y or self.moment_y or (self.slope and self.slope.value))


CHOICES = {
    "deflection.live": "Live load deflection limit",
    "deflection.total": "Total load deflection limit",
    "pattern": "Place the live load for the worst effect",
    "axis": "Bent about",
    "flipped": "Upside down",
    "tension_field": "Count on tension field action",
    "panel": "The web's panel",
    "top_flange": "Only the top flange bends about y",
    **HALF_LIVE,
}


CUSTOMS = (
    Difference("Without the beam's own weight", {"self_weight": False}),
    Difference("With the beam's own weight", {"self_weight": True}),
    UNIT_CB,
)
