"""What the figures of the kind `frame` show, in base units."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from designs.calc.basis import System
from designs.calc.mechanics.structure import Structure
from designs.calc.working.solution import Figure, Shows

Point = tuple[float, float]
MOST_LABELED = 12  # members; with more, only the greatest value is marked


class Plot(NamedTuple):
    """For each line: its points on the frame, and how far each is moved. Both are complex."""

    places: Sequence[Sequence[complex]]
    offsets: Sequence[Sequence[complex]]


@dataclass(frozen=True)
class Skeleton(Figure):
    """A frame of any size, with its joints' names and any forces at them."""

    system: System
    structure: Structure
    arrows: Sequence[tuple[Point, int, str]] = ()  # where, which way along x, and its label


@dataclass(frozen=True)
class FrameDiagram(Figure):
    shows = Shows.RESULTS
    structure: Structure
    final: Plot
    first_order: Plot | None
    labels: Sequence[tuple[complex, complex, str]]  # a place, its offset, and the value there
    is_a_shape: bool = False  # the deflected one, and not a force's

    @property
    def is_detail(self) -> bool:
        return not self.is_a_shape
