"""What is measured, and the unit that each system shows it in.

Calculations run in base units, kips and inches or newtons and millimeters, so no formula holds a
conversion. A unit is a base unit times powers of two steps: the long one (12 in/ft, 1000 mm/m)
and the heavy one (1000 lb/kip, 1000 N/kN). Those powers let a conversion be shown as a factor.
"""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from designs.calc.basis import System

MM_PER_INCH = Fraction("25.4")
NEWTONS_PER_KIP = Fraction("4448.2216152605")
GRAVITY = Fraction("9.81")  # m/s²
LONG_STEP = {System.US: 12, System.SI: 1000}
HEAVY_STEP = 1000
_RAISED = str.maketrans("2346", "²³⁴⁶", "^")


class Dimension(NamedTuple):
    force: int = 0
    length: int = 0
    angle: int = 0


class Scale(NamedTuple):
    long: float = 0
    heavy: float = 0

    def size(self, system: System) -> float:
        return float(LONG_STEP[system] ** self.long * HEAVY_STEP**self.heavy)


@dataclass(frozen=True)
class Unit:
    name: str
    scale: Scale
    size: float

    @cached_property
    def printed(self) -> str:
        """As a textbook prints it: in², kips."""
        return {"kip": "kips", "deg": "°"}.get(self.name) or self.name.translate(_RAISED)


class Measure:
    """A kind of quantity. Two can share a dimension: a span is in feet, a size in inches."""

    def __init__(
        self, noun: str, dimension: Dimension, us: tuple[str, int, int], si: tuple[str, int, int]
    ) -> None:
        self.noun = noun
        self.dimension = dimension
        self._units = {
            system: Unit(name, Scale(long, heavy), Scale(long, heavy).size(system))
            for system, (name, long, heavy) in ((System.US, us), (System.SI, si))
        }

    def unit(self, system: System) -> Unit:
        return self._units[system]


NUMBER = Measure("a plain number", Dimension(), ("", 0, 0), ("", 0, 0))
ANGLE = Measure("an angle", Dimension(angle=1), ("deg", 0, 0), ("deg", 0, 0))
SIZE = Measure("a length", Dimension(0, 1), ("in", 0, 0), ("mm", 0, 0))
SPAN = Measure("a length", Dimension(0, 1), ("ft", 1, 0), ("m", 1, 0))
AREA = Measure("an area", Dimension(0, 2), ("in^2", 0, 0), ("mm^2", 0, 0))
MODULUS = Measure("a section modulus", Dimension(0, 3), ("in^3", 0, 0), ("mm^3", 0, 0))
INERTIA = Measure("a moment of inertia", Dimension(0, 4), ("in^4", 0, 0), ("mm^4", 0, 0))
WARPING = Measure("a warping constant", Dimension(0, 6), ("in^6", 0, 0), ("mm^6", 0, 0))
FORCE = Measure("a force", Dimension(1, 0), ("kip", 0, 0), ("kN", 0, 1))
MOMENT = Measure("a moment", Dimension(1, 1), ("kip-ft", 1, 0), ("kN-m", 1, 1))
LINE_LOAD = Measure("a line load", Dimension(1, -1), ("kip/ft", -1, 0), ("kN/m", -1, 1))
PER_LENGTH = Measure("a force per length", Dimension(1, -1), ("kip/in", 0, 0), ("kN/mm", 0, 1))
STRESS = Measure("a stress", Dimension(1, -2), ("ksi", 0, 0), ("MPa", 0, 0))
PRESSURE = Measure("a pressure", Dimension(1, -2), ("psf", -2, -1), ("kPa", -2, 1))
UNIT_WEIGHT = Measure("a unit weight", Dimension(1, -3), ("pcf", -3, -1), ("kN/m^3", -3, 1))
DEFLECTION_EI = Measure(
    "a deflection times EI", Dimension(1, 3), ("kip-ft^3", 3, 0), ("kN-m^3", 3, 1)
)
FLOOR_AREA = Measure("an area", Dimension(0, 2), ("ft^2", 2, 0), ("m^2", 2, 0))
RIGIDITY = Measure("a flexural stiffness", Dimension(1, 2), ("kip-in^2", 0, 0), ("kN-m^2", 2, 1))
# A shape's weight is kept as its table gives it, since in SI it is a mass.
WEIGHT = Measure("a weight per length", Dimension(1, -1), ("lb/ft", 0, 0), ("kg/m", 0, 0))

MEASURES_BY_UNIT = {
    measure.unit(system).name: measure
    for measure in list(globals().values())
    if isinstance(measure, Measure)
    for system in System
}
NAMED_DIMENSIONS = {
    measure.dimension: measure
    for measure in (NUMBER, ANGLE, SIZE, AREA, MODULUS, INERTIA, FORCE, MOMENT, LINE_LOAD, STRESS)
}


def base_size(dimension: Dimension, system: System) -> Fraction:
    """The system's base unit for this dimension, in newtons and millimeters."""
    if system is System.SI:
        return Fraction(1)
    return NEWTONS_PER_KIP**dimension.force * MM_PER_INCH**dimension.length


def convert(value: float, measure: Measure, source: System, target: System) -> float:
    """A value in one system's base units, in the other's."""
    if source is target:
        return value
    return value * float(
        base_size(measure.dimension, source) / base_size(measure.dimension, target)
    )
