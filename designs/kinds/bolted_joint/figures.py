"""What the figures of the kind `bolted_joint` show, in base units."""

from dataclasses import dataclass

from designs.calc.basis import System
from designs.calc.working.solution import Figure


@dataclass(frozen=True)
class Joint(Figure):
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
