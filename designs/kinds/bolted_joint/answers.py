"""What the answers of the kind `bolted_joint` mean."""

from designs.calc.working.meanings import Answers, Meaning, Rounding, of_part, unknown
from designs.kinds.shared.answers import AREAS, CHECK, TENSILE

ANSWERS = Answers(
    {
        **CHECK,
        "rows": Meaning(
            "Rows of bolts", rounding=Rounding.UP_TO_A_COUNT, sought_when=unknown("rows")
        ),
        "bolts": Meaning("Strength of all the bolts"),
        "bolt_shear": Meaning("Shear strength of one bolt"),
        "bolt_tension": Meaning("Tensile strength of one bolt"),
        "slip": Meaning("Slip resistance of one bolt"),
        "bearing": Meaning("Bearing strength at one hole"),
        "tearout_end": Meaning("Tearout strength at an end hole"),
        "tearout_inner": Meaning("Tearout strength at an interior hole"),
        **of_part("ply1_", "Ply 1", TENSILE),
        **of_part("ply2_", "Ply 2", TENSILE),
    },
    final=("available", "adequate"),
    same_by_either_method=("rows", *(f"ply{n}_{name}" for n in "12" for name in AREAS)),
)
