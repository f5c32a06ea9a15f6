"""What the sketches of a loaded web show."""

from dataclasses import dataclass
from enum import Enum

from designs.calc.basis import System
from designs.calc.working.solution import Figure, Shows
from designs.calc.working.work import Work


class Failure(Enum):
    FLANGE_BENDING = "The flange bends away from the web, where it is pulled."
    YIELDING = "The web yields at the toe of the fillet, over the length that the force spreads to."
    CRIPPLING = "The web folds just under the loaded flange."
    SIDESWAY = "The web sways, and takes the far flange sideways."
    BUCKLING = "Squeezed from both flanges, the web buckles over its whole depth."
    PANEL = "The web between the flange forces yields in shear."
    BEARING = "The stiffeners' clipped ends crush against the flange."
    COLUMN = "The stiffeners and a strip of web buckle as a column."


@dataclass(frozen=True)
class WebFailure(Figure):
    failure: Failure

    @property
    def is_inset(self) -> bool:
        return True


def sketch(work: Work, failure: Failure) -> None:
    """At the head of the current section."""
    work.solution.sections[-1].blocks.insert(0, WebFailure(failure.value, failure))


@dataclass(frozen=True)
class ForceOnWeb(Figure):
    shows = Shows.SETTING

    system: System
    direction: int  # 1 toward the web, -1 away from it, and 0 for a couple
    bearing: float | None
    from_end: float | None
    on_both_flanges: bool
    is_stiffened: bool
