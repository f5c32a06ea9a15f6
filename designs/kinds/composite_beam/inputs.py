"""The keys of a composite beam."""

from typing import Annotated

from pydantic import Field

from designs.calc.aisc.composite.slabs import PARALLEL, PERPENDICULAR
from designs.calc.reading.inputs import HALF_LIVE, Inputs, MomentLoad, Place, Size, Span, YesNo
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import (
    Amount,
    Bounded,
    Choice,
    Context,
    Count,
    Diameter,
    Many,
    OrUnknown,
    Unknown,
)
from designs.calc.units import FORCE, SPAN, STRESS
from designs.calc.working.solution import Difference
from designs.kinds.shared.beams.inputs import (
    MOST_LOADS,
    AnyBracing,
    DeflectionLimit,
    Limits,
    LoadInput,
)
from designs.kinds.shared.concrete import ConcreteInput
from designs.kinds.shared.members import MemberProblem

BEFORE, AFTER, FULL = "before", "after", "full"
LOWER_BOUND, EQUIVALENT = "lower bound", "equivalent"


class SlabInput(Inputs):
    thickness: Size
    width: Size | None = None
    spacing: Annotated[tuple[Quantity, ...], Many(Amount(SPAN), most=2)] | None = None
    edge: Place | None = None


class DeckInput(Inputs):
    ribs: Annotated[str, Choice(PERPENDICULAR, PARALLEL)] = PERPENDICULAR
    height: Size
    rib_width: Size
    rib_spacing: Size | None = None


class StudsInput(Inputs):
    diameter: Annotated[Quantity, Diameter()]
    Fu: Annotated[Quantity, Amount(STRESS)] | None = None
    per_rib: Annotated[int, Count(6)] = 1
    position: Annotated[str, Choice("weak", "strong")] = "weak"
    count: Annotated[int | Unknown, OrUnknown(Count(2000, least=2))] | None = None


class Action(Bounded):
    """A share of full composite action."""

    def read(self, raw: object, context: Context) -> Quantity:
        return super().read(1 if str(raw).strip().lower() == FULL else raw, context)

    def echo(self, value: Quantity, context: Context) -> str:
        return f"{value.value:.1%}".replace(".0%", "%")


class StagedLoad(LoadInput):
    stage: Annotated[str, Choice(AFTER, BEFORE)] = AFTER


class StagedLimits(Limits):
    construction: Annotated[Quantity, DeflectionLimit()] | None = None


class CompositeBeam(MemberProblem):
    concrete: ConcreteInput
    slab: SlabInput
    deck: DeckInput | None = None
    studs: StudsInput | None = None
    action: Annotated[Quantity, Action()] | None = None
    sum_Qn: Annotated[Quantity, Amount(FORCE)] | None = None
    span: Span | None = None
    loads: Annotated[list[StagedLoad], Field(max_length=MOST_LOADS)] | None = None
    self_weight: YesNo | None = None
    moment: MomentLoad | None = None
    shored: YesNo = False
    bracing: AnyBracing | None = None
    inertia: Annotated[str, Choice(LOWER_BOUND, EQUIVALENT)] = LOWER_BOUND
    deflection: StagedLimits | None = None


CHOICES = {
    "deflection.construction": "Deflection limit before the concrete hardens",
    "deflection.live": "Live load deflection limit",
    "deflection.total": "Total load deflection limit",
    "inertia": "Moment of inertia for deflection",
    **HALF_LIVE,
}
CUSTOMS = (
    Difference("Without the beam's own weight", {"self_weight": False}),
    Difference("With the beam's own weight", {"self_weight": True}),
    Difference("With the equivalent moment of inertia", {"inertia": EQUIVALENT}),
    Difference("With the lower-bound moment of inertia", {"inertia": LOWER_BOUND}),
)
