"""The keys of the kind `plastic_collapse`."""

from typing import Annotated

from pydantic import Field

from designs.calc.reading.inputs import Inputs, Span
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Bounded, Choice, Many
from designs.calc.units import FORCE, MOMENT
from designs.kinds.shared.beams.inputs import MOST_LOADS, MOST_SUPPORTS, LoadInput, Supports
from designs.kinds.shared.members import MemberProblem

Multiple = Bounded(least=0.05, most=20)


class Portal(Inputs):
    height: Span
    base: Annotated[str, Choice("pinned", "fixed", also={"pin": "pinned"})] = "pinned"
    column_ratio: Annotated[Quantity, Multiple] | None = None


class FrameLoad(LoadInput):
    H: Annotated[Quantity, Amount(FORCE, negative=True)] | None = None


class PlasticCollapse(MemberProblem):
    span: Span
    supports: Supports | None = None
    portal: Portal | None = None
    loads: Annotated[list[FrameLoad], Field(max_length=MOST_LOADS)] | None = None
    Mp: Annotated[Quantity, Amount(MOMENT)] | None = None
    Mp_ratios: Annotated[tuple[Quantity, ...], Many(Multiple, most=MOST_SUPPORTS + 1)] | None = None
