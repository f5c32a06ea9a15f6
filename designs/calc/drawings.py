"""What each figure shows, in base units."""

from dataclasses import dataclass, field
from typing import NamedTuple

from designs.calc.basis import System
from designs.calc.catalogue.shapes import Shape
from designs.calc.mechanics.assembly import Assembly
from designs.calc.mechanics.beams import Beam, Diagram, Load
from designs.calc.mechanics.blocks import Block
from designs.calc.mechanics.patterns import Pattern
from designs.calc.mechanics.structure import Structure
from designs.calc.mechanics.tears import Tear
from designs.calc.solution import Drawing
from designs.calc.units import Unit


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


@dataclass(frozen=True)
class Parts(Drawing):
    """A built-up section. With a centroid, its axes are drawn too."""

    system: System
    assembly: Assembly
    centroid: tuple[float, float] | None = None
    principal_angle: float = 0.0
    plastic_level: float | None = None
    at_fault: tuple[int, ...] = ()


@dataclass(frozen=True)
class StressBlocks(Drawing):
    """Levels are measured from the lowest fibre."""

    assembly: Assembly
    depth: float
    centroid: float
    plastic_level: float


@dataclass(frozen=True)
class Arrow:
    at: tuple[float, float]
    direction: tuple[float, float] | None  # None for a moment, counter-clockwise unless `clockwise`
    label: str
    role: str = "load"  # or "reaction", or "member" for a force that pulls away from its joint
    clockwise: bool = False


@dataclass(frozen=True)
class Framework(Drawing):
    """A structure or a free body cut from it, with the forces that act on it."""

    system: System
    structure: Structure
    joints: tuple[str, ...]
    arrows: tuple[Arrow, ...] = ()
    line_loads: tuple[tuple[str, str], ...] = ()  # a member's name, and its load's label
    with_supports: bool = False
    forces: dict[str, tuple[float, str]] | None = None  # by member: its force, and that as text


class DrawnLoad(NamedTuple):
    load: Load
    label: str


@dataclass(frozen=True)
class BeamSketch(Drawing):
    system: System
    beam: Beam
    loads: list[DrawnLoad]
    top_braces: tuple[float, ...] | None  # None where the flange is braced all along
    bottom_braces: tuple[float, ...] | None
    reactions: tuple[str, ...] = ()


class Plotted(NamedTuple):
    title: str
    diagram: Diagram
    factor: float  # turns the diagram into base units, with up positive
    unit: Unit
    points: tuple[tuple[str, float], ...] = ()


@dataclass(frozen=True)
class BeamDiagrams(Drawing):
    sketch: BeamSketch
    plots: list[Plotted]


class Curve(NamedTuple):
    points: list[tuple[float, float]]
    label: str = ""
    role: str = "main"  # or "other", or "demand"


class Mark(NamedTuple):
    x: float
    y: float
    label: str


@dataclass(frozen=True)
class Graph(Drawing):
    """Curves on two axes that start from zero, in the units that the axes' titles name."""

    x_title: str
    y_title: str
    curves: list[Curve]
    marks: list[Mark]
    stations: list[tuple[float, str]] = field(default_factory=list)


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


class FrameJoint(NamedTuple):
    support: str
    next_column: str
    girders: list[tuple[str, str]]  # each one's label, and its far end


@dataclass(frozen=True)
class SubFrame(Drawing):
    column: str
    top: FrameJoint
    bottom: FrameJoint


@dataclass(frozen=True)
class AlignmentChart(Drawing):
    sway: bool
    GA: float
    GB: float
    K: float


@dataclass(frozen=True)
class Joint(Drawing):
    """A bolted lap or butt joint, from above and from the side. A size is None if not given."""

    system: System
    diameter: float
    rows: int
    columns: int
    planes: int
    pitch: float | None
    gage: float | None
    ends: tuple[float | None, ...]
    thicknesses: tuple[float, ...]
    sheared: bool
    pulled: bool


@dataclass(frozen=True)
class FilletWeld(Drawing):
    system: System
    size: float
    length: float  # of each line
    lines: int
    transverse: float
    angle: float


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


class EndLayout(NamedTuple):
    """A beam's end in elevation: lengths from the support's face, depths from the beam's top."""

    depth: float
    flange: float
    setback: float
    cope_length: float
    top_cope: float
    bottom_cope: float
    bolt_line: float
    bolts: tuple[float, ...]
    hole: float
    plate_top: float
    plate_bottom: float
    plate_width: float
    is_welded: bool


@dataclass(frozen=True)
class BeamEnd(Drawing):
    system: System
    layout: EndLayout
    failure: str = ""  # a limit state's name; with none, the drawing is dimensioned


@dataclass(frozen=True)
class Schematic(Drawing):
    """A picture of an idea, to no scale."""

    name: str
