"""What the figures of the kind `floor` show, in base units."""

from dataclasses import dataclass, replace

from designs.calc.basis import System
from designs.calc.working.solution import Figure, Shows


@dataclass(frozen=True)
class FramingPlan(Figure):
    shows = Shows.SETTING

    system: System
    beam_spans: list[float]  # on each side of the column
    girder_spans: list[float]
    spacing: float
    is_shaded: bool = True

    def without_results(self) -> Figure:
        return replace(self, caption="The framing", is_shaded=False)


@dataclass(frozen=True)
class Stories(Figure):
    shows = Shows.RESULTS

    loads: list[tuple[float, str]]  # from the top down
    has_roof: bool
