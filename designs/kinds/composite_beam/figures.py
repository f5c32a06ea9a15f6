"""What the figures of the kind `composite_beam` show, in base units."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from designs.calc.catalogue.shapes import Shape
from designs.calc.working.solution import Figure, Shows


@dataclass(frozen=True)
class SlabOnBeam(Figure):
    shows = Shows.SECTION

    shape: Shape
    thickness: float
    width: float
    ribs: str  # empty for a solid slab
    rib_height: float
    rib_width: float
    studs_in_a_row: int
    hides_width: bool = False

    def without_results(self) -> Figure:
        return replace(self, hides_width=True)


class Resultant(NamedTuple):
    level: float  # above the top of the steel
    label: str
    is_compression: bool


@dataclass(frozen=True)
class StressBlocks(Figure):
    shows = Shows.RESULTS

    shape: Shape
    thickness: float
    a: float
    pna_depth: float
    forces: list[Resultant]
