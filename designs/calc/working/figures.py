"""What each figure shows, in base units."""

from dataclasses import dataclass, field
from typing import NamedTuple

from designs.calc.basis import System
from designs.calc.catalogue.shapes import Shape
from designs.calc.mechanics.blocks import Block
from designs.calc.mechanics.patterns import Pattern
from designs.calc.mechanics.tears import Tear
from designs.calc.working.solution import Figure, Shows


@dataclass(frozen=True)
class CrossSection(Figure):
    shows = Shows.SECTION
    shape: Shape
    pattern: Pattern | None = None


@dataclass(frozen=True)
class BoltPlan(Figure):
    """The bolted end, laid flat and dimensioned."""

    system: System
    pattern: Pattern
    tear: Tear | None = None
    blocks: tuple[Block, ...] = ()


@dataclass(frozen=True)
class TearPlan(BoltPlan):
    """With a path through the holes marked on it."""

    beats_others: bool = False

    @property
    def is_detail(self) -> bool:
        return not self.beats_others


class BlockPlan(BoltPlan):
    """With the blocks that tear out marked on it."""


class Curve(NamedTuple):
    points: list[tuple[float, float]]
    label: str = ""
    role: str = "main"  # or "thin", "other" or "demand"
    are_points_shown: bool = False


class Mark(NamedTuple):
    x: float
    y: float
    label: str


@dataclass(frozen=True)
class Graph(Figure):
    """Curves on two axes that start from zero, in the units that the axes' titles name."""

    x_title: str
    y_title: str
    curves: list[Curve]
    marks: list[Mark]
    stations: list[tuple[float, str]] = field(default_factory=list)
    size: float = 1  # times the usual

    @property
    def is_detail(self) -> bool:
        """A curve of strengths only explains the working, but a plot of readings is part of it."""
        return not any(curve.are_points_shown for curve in self.curves)


@dataclass(frozen=True)
class Schematic(Figure):
    """A picture of an idea, to no scale."""

    name: str
