"""What the figures of the kind `hanger` show, in base units."""

from dataclasses import dataclass

from designs.calc.basis import System
from designs.calc.working.solution import Figure, Shows


@dataclass(frozen=True)
class HangerSection(Figure):
    system: System
    width: float
    thickness: float
    stem: float
    gap: float | None  # between two angles
    gage: float
    support_width: float


@dataclass(frozen=True)
class FlangeBody(Figure):
    """Half of the flange, cut free at the stem."""

    shows = Shows.RESULTS
    system: System
    a: float
    b: float
    T: str
    q: str
    pries: bool
