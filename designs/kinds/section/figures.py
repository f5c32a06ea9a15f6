"""What the figures of the kind `section` show, in base units."""

from dataclasses import dataclass

from designs.calc.mechanics.assembly import Assembly
from designs.calc.working.solution import Figure, Shows


@dataclass(frozen=True)
class StressBlocks(Figure):
    """Levels are measured from the lowest fiber."""

    shows = Shows.RESULTS

    assembly: Assembly
    depth: float
    centroid: float
    plastic_level: float
