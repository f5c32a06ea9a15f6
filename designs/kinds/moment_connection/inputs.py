"""The keys of the kind `moment_connection`."""

from typing import Annotated

from designs.calc.reading.inputs import (
    AnySteel,
    ForceLoad,
    Inputs,
    MomentLoad,
    NamedShape,
    Problem,
    Size,
    SizeOrUnknown,
    SizeOrZero,
    YesNo,
)
from designs.calc.reading.readers import Choice, Count, OrUnknown, Unknown
from designs.kinds.shared.connections import (
    AnyElectrode,
    BoltDiameter,
    BoltGrade,
    HoleType,
)

BOLTED, WELDED, DIRECT = "bolted plates", "welded plates", "welded flanges"
MOST_ROWS = 16


class BeamInput(Inputs):
    shape: NamedShape
    steel: AnySteel | None = None


class ColumnInput(BeamInput):
    axial: ForceLoad | None = None
    shear: ForceLoad | None = None
    end: SizeOrZero | None = None


class PlateInput(Inputs):
    thickness: Size | None = None
    width: Size | None = None
    steel: AnySteel | None = None
    column_weld: SizeOrUnknown | None = None
    end: Size | None = None
    weld: Size | None = None
    weld_length: SizeOrZero | None = None
    transverse: YesNo = False


class BoltsInput(Inputs):
    diameter: BoltDiameter
    grade: BoltGrade | None = None
    hole_type: HoleType = "standard"
    rows: Annotated[int | Unknown, OrUnknown(Count(MOST_ROWS))]
    pitch: Size | None = None
    gage: Size
    end: Size | None = None


class MomentConnection(Problem):
    type: Annotated[str, Choice(BOLTED, WELDED, DIRECT)]
    moment: MomentLoad | None = None
    far_moment: MomentLoad | None = None
    half_live: YesNo = False
    beam: BeamInput
    column: ColumnInput | None = None
    plate: PlateInput | None = None
    bottom_plate: PlateInput | None = None
    bolts: BoltsInput | None = None
    setback: SizeOrZero | None = None
    electrode: AnyElectrode | None = None
