"""What the figures of the kind `effective_length` show, in base units."""

from dataclasses import dataclass
from typing import NamedTuple

from designs.calc.working.solution import Figure, Shows


class FrameJoint(NamedTuple):
    support: str
    next_column: str
    girders: list[tuple[str, str]]  # each one's label, and its far end


@dataclass(frozen=True)
class SubFrame(Figure):
    shows = Shows.SETTING
    column: str
    top: FrameJoint
    bottom: FrameJoint


@dataclass(frozen=True)
class AlignmentChart(Figure):
    sway: bool
    GA: float
    GB: float
    K: float
