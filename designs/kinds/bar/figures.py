"""What the figures of the kind `bar` show, in base units."""

from dataclasses import dataclass

from designs.calc.basis import System
from designs.calc.working.solution import Figure


@dataclass(frozen=True)
class StressStrain(Figure):
    system: System
    E: float
    Fy: float | None
    Fu: float | None
    hardening: float | None
    fracture: float | None
    stress: float | None
