"""What the figure of a truss or frame shows, in base units."""

from dataclasses import dataclass

from designs.calc.basis import System
from designs.calc.mechanics.structure import Structure
from designs.calc.working.solution import Figure


@dataclass(frozen=True)
class Arrow:
    at: tuple[float, float]
    direction: tuple[float, float] | None  # None for a moment, counterclockwise unless `clockwise`
    label: str
    role: str = "load"  # or "reaction", or "member" for a force that pulls away from its joint
    clockwise: bool = False


@dataclass(frozen=True)
class Framework(Figure):
    """A structure or a free body cut from it, with the forces that act on it."""

    system: System
    structure: Structure
    joints: tuple[str, ...]
    arrows: tuple[Arrow, ...] = ()
    line_loads: tuple[tuple[str, str], ...] = ()  # a member's name, and its load's label
    with_supports: bool = False
    forces: dict[str, tuple[float, str]] | None = None  # by member: its force, and that as text

    @property
    def is_detail(self) -> bool:
        return self.forces is not None  # The table beside it has them.
