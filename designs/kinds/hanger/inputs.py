"""The keys of the kind `hanger`."""

from typing import Annotated

from designs.calc.reading.inputs import ForceLoad, Inputs, Size, SizeOrUnknown
from designs.calc.reading.readers import Count
from designs.kinds.shared.connections import BoltDiameter, BoltGrade, HoleType
from designs.kinds.shared.members import MemberProblem


class PlateInput(Inputs):
    thickness: SizeOrUnknown
    width: Size
    stem: Size


class Hanger(MemberProblem):
    plate: PlateInput | None = None
    bolt: BoltDiameter
    grade: BoltGrade
    hole_type: HoleType = "standard"
    rows: Annotated[int, Count(20)]
    pitch: Size | None = None
    gage: Size
    end: Size | None = None
    tributary: Size | None = None
    support_width: Size | None = None
    load: ForceLoad | None = None
    shear: ForceLoad | None = None
