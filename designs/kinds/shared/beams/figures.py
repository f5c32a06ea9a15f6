"""What the figures of the kind `beam` show, in base units."""

from dataclasses import dataclass
from typing import NamedTuple

from designs.calc.basis import System
from designs.calc.mechanics.beams import Beam, Diagram, Load
from designs.calc.units import Unit
from designs.calc.working.solution import Figure, Shows


class DrawnLoad(NamedTuple):
    load: Load
    label: str


@dataclass(frozen=True)
class LoadedBeam(Figure):
    shows = Shows.SETTING
    system: System
    beam: Beam
    loads: list[DrawnLoad]
    top_braces: tuple[float, ...] | None  # None where the flange is continuously braced
    bottom_braces: tuple[float, ...] | None
    reactions: tuple[str, ...] = ()


class Plotted(NamedTuple):
    title: str
    diagram: Diagram
    factor: float  # turns the diagram into base units, with up positive
    unit: Unit
    points: tuple[tuple[str, float], ...] = ()


@dataclass(frozen=True)
class BeamDiagrams(Figure):
    loaded: LoadedBeam
    plots: list[Plotted]
