"""What the figures of the kind `plastic_collapse` show, in base units."""

from dataclasses import dataclass

from designs.calc.basis import System
from designs.calc.mechanics.beams import Beam, Diagram
from designs.calc.working.solution import Figure, Shows
from designs.kinds.plastic_collapse.mechanisms import Frame, Mechanism
from designs.kinds.shared.beams.figures import LoadedBeam


@dataclass(frozen=True)
class LoadedPortal(Figure):
    shows = Shows.SETTING

    beam: LoadedBeam
    frame: Frame
    sideways: str
    pushes_right: bool


@dataclass(frozen=True)
class Collapse(Figure):
    shows = Shows.RESULTS

    beam: Beam
    frame: Frame | None
    mechanism: Mechanism


@dataclass(frozen=True)
class MomentsAtCollapse(Figure):
    shows = Shows.RESULTS

    system: System
    beam: Beam
    frame: Frame | None
    diagram: Diagram
    bases: tuple[float, float]
