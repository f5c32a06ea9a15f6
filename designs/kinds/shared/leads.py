"""The kinds that another's results can lead on to."""

from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.working.work import Work

TENSION_MEMBER = "tension"
COLUMN = "compression"
BEAM, BEAM_COLUMN = "beam", "beam_column"
BOLTED_JOINT = "bolted_joint"


SECTION, MATERIAL = "section", "material"


COMPOSITE_BEAM, SHEAR_CONNECTION = "composite_beam", "shear_connection"
BEARING_PLATE, BASE_PLATE = "bearing_plate", "base_plate"


def steel_of(work: Work) -> dict[str, object]:
    """The problem's steel as it was typed, to pass on."""
    return {"steel": steel} if (steel := work.solution.typed_at("steel")) else {}


def to_base_plate(work: Work, shape: Shape, half_live: bool) -> None:
    if shape.listed_as and (shape.is_hollow or shape.form is Form.I):
        more = {"half_live": True} if half_live else {}
        work.findings.lead(
            "Design its base plate",
            BASE_PLATE,
            shape=shape.name,
            load=work.solution.typed_at("load"),
            **more,
        )
