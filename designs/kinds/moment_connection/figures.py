"""What the figures of the kind `moment_connection` show, in base units."""

from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from designs.calc.basis import System
from designs.calc.working.solution import Figure


class JointLayout(NamedTuple):
    """In elevation, with lengths from the column's face."""

    depth: float
    flange: float
    column_depth: float
    setback: float
    plates: tuple[
        tuple[float, float], ...
    ]  # the thickness and length of the top one, and of the bottom one
    bolts: tuple[float, ...]
    has_far_beam: bool


@dataclass(frozen=True)
class MomentJoint(Figure):
    system: System
    layout: JointLayout
    force: str = ""
    failure: str = ""  # a limit state's name
    stiffeners: bool = False
    doubler: bool = False

    @property
    def is_inset(self) -> bool:
        return bool(self.failure)

    def without_results(self) -> Figure:
        return MomentJoint("The joint", self.system, self.layout)


class Tear(Enum):
    ACROSS = "It tears across the first row of holes"
    OUTER = "Two blocks tear out, from the bolts to the edges"
    INNER = "A block tears out between the lines of bolts"
    L_SHAPED = "An L-shaped block tears out, along one line of bolts"


@dataclass(frozen=True)
class TornPlate(Figure):
    """From above, with its free end to the right."""

    tear: Tear
    rows: int

    @property
    def is_inset(self) -> bool:
        return True
