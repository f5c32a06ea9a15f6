"""What the figures of the kind `composite_column` show, in base units."""

from collections.abc import Sequence
from dataclasses import dataclass

from designs.calc.catalogue.shapes import Shape
from designs.calc.working.solution import Figure, Shows


@dataclass(frozen=True)
class InConcrete(Figure):
    shows = Shows.SECTION

    shape: Shape
    encasement: tuple[float, float] | None = None  # None where it is filled
    bars: Sequence[tuple[float, float]] = ()
    bar_area: float = 0
