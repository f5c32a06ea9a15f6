"""What the figures of the kind `shear_connection` show, in base units."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from designs.calc.basis import System
from designs.calc.working.solution import Figure


class Girder(NamedTuple):
    """The support in section, with its top level with the beam's."""

    depth: float
    overhang: float  # of a flange, from the face of the web
    flange: float
    is_given: bool


class Held(Enum):
    """How the beam's end is held."""

    BOLTED_WEB = auto()
    WELDED_WEB = auto()  # to angles
    END_PLATE = auto()
    SEAT = auto()


class EndLayout(NamedTuple):
    """A beam's end in elevation: lengths from the support's face, depths from the beam's top."""

    depth: float
    flange: float
    setback: float
    cope_length: float
    top_cope: float
    bottom_cope: float
    bolt_line: float
    bolts: tuple[float, ...]
    hole: float
    plate_top: float
    plate_bottom: float
    plate_width: float
    is_welded: bool
    girder: Girder | None  # None where the support is a plain face
    held: Held = Held.BOLTED_WEB  # Any other has its bolts in the support.
    gage: float = 0  # to a second line of bolts in the web
    thickness: float = 0


@dataclass(frozen=True)
class BeamEnd(Figure):
    system: System
    layout: EndLayout
    failure: str = ""  # a limit state's name; with none, the figure is dimensioned

    @property
    def is_inset(self) -> bool:
        return bool(self.failure)
