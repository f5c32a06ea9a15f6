"""What the answers of the kind `tension` mean."""

from designs.calc.working.meanings import Answers, Meaning, Rounding, always, of_part
from designs.kinds.shared.answers import AREAS, MEMBER, TENSILE

ANSWERS = Answers(
    {
        **MEMBER,
        **TENSILE,
        **of_part("attached_", "Attached part", TENSILE),
        "slenderness": Meaning("Slenderness ratio $L/r$"),
        "required_area": Meaning("Required gross area, for yielding"),
        "bolts": Meaning("Strength of all the bolts"),
        "pin_shear": Meaning("Shear rupture strength behind the pin"),
        "pin_bearing": Meaning("Bearing strength on the pin"),
        "weld_length": Meaning(
            "Weld length", "of each line", Rounding.UP_TO_A_LENGTH, sought_when=always
        ),
        "diameter": Meaning("Rod diameter", rounding=Rounding.UP_TO_A_SIZE, sought_when=always),
    },
    final=("available", "adequate"),
    same_by_either_method=(*AREAS, *(f"attached_{name}" for name in AREAS), "slenderness"),
)
