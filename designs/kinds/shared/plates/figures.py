"""What the figure of a plate on concrete shows, in base units."""

from dataclasses import dataclass, replace

from designs.calc.catalogue.shapes import Shape
from designs.calc.working.solution import Figure


@dataclass(frozen=True)
class PlateOnConcrete(Figure):
    shape: Shape
    N: float
    B: float
    thickness: float
    n: float | None  # None on a question paper
    m: float | None  # and for a beam
    is_a_column: bool

    def without_results(self) -> Figure:
        return replace(self, caption="The plate", n=None, m=None)
