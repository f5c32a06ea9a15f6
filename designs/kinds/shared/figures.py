"""What the figures that several kinds share show, in base units."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from designs.calc.basis import System
from designs.calc.mechanics.assembly import Assembly
from designs.calc.working.solution import Figure, Shows


@dataclass(frozen=True)
class Rod(Figure):
    system: System
    diameter: float | None
    length: float | None = None
    force: float | None = None
    threaded: bool = False


@dataclass(frozen=True)
class Parts(Figure):
    """A built-up section. With a centroid, its axes are drawn too."""

    system: System
    assembly: Assembly
    centroid: tuple[float, float] | None = None
    principal_angle: float = 0.0
    plastic_level: float | None = None
    at_fault: tuple[int, ...] = ()

    def without_results(self) -> Figure:
        return Parts(self.caption, self.system, self.assembly)


class BuckledAxis(NamedTuple):
    axis: str
    segments: list[tuple[float, float]]  # each one's K and length, from the base up
    ends: str  # empty where K is none of the usual values
    effective_length: str


@dataclass(frozen=True)
class BuckledColumn(Figure):
    shows = Shows.SETTING
    system: System
    length: float
    axes: list[BuckledAxis]

    def without_results(self) -> Figure:
        axes = [axis._replace(effective_length="") for axis in self.axes]
        return replace(self, caption="Its supports and bracing", axes=axes)


@dataclass(frozen=True)
class Group(Figure):
    """Bolts or welds under an eccentric load. Points are complex, from the centroid."""

    shows = Shows.SETTING

    system: System
    bolts: tuple[complex, ...]
    welds: tuple[tuple[complex, complex], ...]
    load_at: complex
    direction: complex
    forces: tuple[tuple[complex, complex, str], ...] = ()  # where, how much, and its label
    center: complex | None = None
    hides_centroid: bool = False

    def without_results(self) -> Figure:
        return replace(self, hides_centroid=bool(self.welds))


@dataclass(frozen=True)
class EndConditions(Figure):
    """A small one, to choose by."""

    ends: str


@dataclass(frozen=True)
class Bracket(Figure):
    """From the side, with its load standing out from the bolts or welds. Levels are from their centroid."""

    shows = Shows.SETTING
    system: System
    standoff: float
    levels: tuple[float, ...]
    is_welded: bool
    pulls: tuple[float, ...] = ()  # at each level, with a push negative
    label: str = ""  # of the greatest
    block: tuple[float, float] | None = None  # the bottom and top of the part that bears

    def without_results(self) -> Figure:
        return replace(self, caption="The bracket, from the side", pulls=(), label="", block=None)
