"""What the figures of the kind `weld` show, in base units."""

from dataclasses import dataclass
from typing import NamedTuple

from designs.calc.basis import System
from designs.calc.working.solution import Figure


class Holes(NamedTuple):
    how_many: int
    width: float
    length: float  # zero for a plug


@dataclass(frozen=True)
class GrooveWeld(Figure):
    system: System
    throat: float  # zero where it fills the joint
    length: float
    is_double: bool
    angle: float


@dataclass(frozen=True)
class FilletWeld(Figure):
    system: System
    size: float
    length: float  # of each line
    lines: int
    transverse: float
    angle: float
    holes: tuple[Holes, ...] = ()
