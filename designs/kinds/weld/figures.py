"""What the figures of the kind `weld` show, in base units."""

from dataclasses import dataclass

from designs.calc.basis import System
from designs.calc.working.solution import Figure


@dataclass(frozen=True)
class FilletWeld(Figure):
    system: System
    size: float
    length: float  # of each line
    lines: int
    transverse: float
    angle: float
