"""What the figures of the kind `section` show, in base units."""

from dataclasses import dataclass

from designs.calc.mechanics.assembly import Assembly
from designs.calc.working.solution import Drawing


@dataclass(frozen=True)
class StressBlocks(Drawing):
    """Levels are measured from the lowest fibre."""

    assembly: Assembly
    depth: float
    centroid: float
    plastic_level: float
