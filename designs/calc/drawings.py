"""What each figure shows, in base units."""

from dataclasses import dataclass

from designs.calc.basis import System
from designs.calc.catalogue.shapes import Shape
from designs.calc.mechanics.blocks import Block
from designs.calc.mechanics.patterns import Pattern
from designs.calc.mechanics.tears import Tear
from designs.calc.solution import Drawing


@dataclass(frozen=True)
class CrossSection(Drawing):
    shape: Shape
    pattern: Pattern | None = None


@dataclass(frozen=True)
class BoltPlan(Drawing):
    """The bolted end, laid flat: dimensioned, or with a tear or blocks marked on it."""

    system: System
    pattern: Pattern
    tear: Tear | None = None
    blocks: tuple[Block, ...] = ()


@dataclass(frozen=True)
class WeldedEnd(Drawing):
    system: System
    width: float
    length: float
    transverse: bool
    between_welds: float
    gusset_width: float | None = None
    shade_block: bool = False


@dataclass(frozen=True)
class SlottedEnd(Drawing):
    system: System
    height: float  # in the gusset's plane
    breadth: float
    length: float
    gusset_thickness: float | None  # None for a plate on each side


@dataclass(frozen=True)
class PinnedEnd(Drawing):
    system: System
    width: float
    pin: float
    hole: float
    end: float


@dataclass(frozen=True)
class Rod(Drawing):
    system: System
    diameter: float | None
    length: float | None = None
    force: float | None = None
    threaded: bool = False


@dataclass(frozen=True)
class StressStrain(Drawing):
    system: System
    E: float
    Fy: float | None
    Fu: float | None
    hardening: float | None
    fracture: float | None
    stress: float | None


@dataclass(frozen=True)
class Bars(Drawing):
    """Values compared as bars, with the ones that govern picked out."""

    labels: list[str]
    values: list[float]
    texts: list[str]
    marked: set[int]
