"""What the figures that several kinds share show, in base units."""

from dataclasses import dataclass
from typing import NamedTuple

from designs.calc.basis import System
from designs.calc.mechanics.assembly import Assembly
from designs.calc.working.solution import Drawing


@dataclass(frozen=True)
class Rod(Drawing):
    system: System
    diameter: float | None
    length: float | None = None
    force: float | None = None
    threaded: bool = False


@dataclass(frozen=True)
class Parts(Drawing):
    """A built-up section. With a centroid, its axes are drawn too."""

    system: System
    assembly: Assembly
    centroid: tuple[float, float] | None = None
    principal_angle: float = 0.0
    plastic_level: float | None = None
    at_fault: tuple[int, ...] = ()


class BuckledAxis(NamedTuple):
    axis: str
    segments: list[tuple[float, float]]  # each one's K and length, from the base up
    ends: str  # empty where K is none of the usual values
    effective_length: str


@dataclass(frozen=True)
class BuckledColumn(Drawing):
    system: System
    length: float
    axes: list[BuckledAxis]


@dataclass(frozen=True)
class Group(Drawing):
    """Bolts or welds under an eccentric load. Points are complex, from the centroid."""

    system: System
    bolts: tuple[complex, ...]
    welds: tuple[tuple[complex, complex], ...]
    load_at: complex
    direction: complex
    forces: tuple[tuple[complex, complex, str], ...] = ()  # where, how much, and its label
    centre: complex | None = None
    hides_centroid: bool = False


@dataclass(frozen=True)
class EndConditions(Drawing):
    """A small one, to choose by."""

    ends: str
