"""What the figures of the kind `beam` show, in base units."""

from dataclasses import dataclass

from designs.calc.basis import System
from designs.calc.mechanics.beams import Beam
from designs.calc.working.solution import Figure, Shows


@dataclass(frozen=True)
class GirderPanels(Figure):
    shows = Shows.RESULTS

    system: System
    beam: Beam
    depth: float
    stiffeners: list[float]
    strengths: list[
        tuple[float, float, float, bool]
    ]  # from, to, how much, and with a tension field
    shear: list[tuple[float, float]]


@dataclass(frozen=True)
class Purlin(Figure):
    shows = Shows.SETTING

    slope: float  # in degrees
