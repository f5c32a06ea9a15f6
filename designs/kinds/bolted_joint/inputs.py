"""The keys of the kind `bolted_joint`."""

from typing import Annotated

from pydantic import Field

from designs.calc.reading.inputs import HALF_LIVE, ForceLoad, Size
from designs.calc.reading.readers import Choice, Count, OrUnknown, Unknown
from designs.kinds.bolted_joint.plies import PlyInput
from designs.kinds.shared import connections
from designs.kinds.shared.connections import BoltDiameter, BoltGrade, HoleType, Planes

MOST_ROWS = 60


class BoltedJoint(connections.Connection):
    bolt: BoltDiameter
    grade: BoltGrade | None = None
    hole_type: HoleType = "standard"
    planes: Planes = 1
    rows: Annotated[int | Unknown, OrUnknown(Count(MOST_ROWS))]
    columns: Annotated[int, Count(12)] = 1
    pitch: Size | None = None
    gage: Size | None = None
    plies: Annotated[list[PlyInput], Field(max_length=2)] = Field(default_factory=list)
    slip: Annotated[str, Choice("A", "B", also={"class A": "A", "class B": "B"})] | None = None
    tension: ForceLoad | None = None

    @property
    def surface(self) -> str | None:
        """The class of a slip-critical joint's surfaces."""
        return self.slip or ("A" if self.grade and self.grade.is_slip_critical else None)


CHOICES = {"hole_type": "Holes", "slip": "Slip-critical, with surfaces of class", **HALF_LIVE}
