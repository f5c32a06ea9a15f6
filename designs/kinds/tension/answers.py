"""What the answers of the kind `tension` mean."""

from designs.calc.working.meanings import Answers, Meaning, Rounding, always, of_part, unknown
from designs.kinds.shared.answers import AREAS, MEMBER, TENSILE

ANSWERS = Answers(
    {
        **MEMBER,
        **TENSILE,
        **of_part("attached_", "Attached part", TENSILE),
        "slenderness": Meaning("Slenderness ratio $L/r$"),
        "required_area": Meaning("Required gross area, for yielding"),
        "bolts": Meaning("Strength of all the bolts"),
        "weld_strength": Meaning("Weld metal strength"),
        "base_metal": Meaning("Base metal strength"),
        "weld_size": Meaning(
            "Weld size", rounding=Rounding.UP_TO_A_SIZE, sought_when=unknown("connection.size")
        ),
        "heel_length": Meaning(
            "Length of the weld at the heel", "before rounding", sought_when=always
        ),
        "toe_length": Meaning(
            "Length of the weld at the toe", "before rounding", sought_when=always
        ),
        "thickness": Meaning(
            "Thickness of the plate",
            rounding=Rounding.UP_TO_A_SIZE,
            sought_when=lambda typed_at: not typed_at("thickness"),
        ),
        "width": Meaning(
            "Width of the plate",
            rounding=Rounding.UP_TO_A_SIZE,
            sought_when=lambda typed_at: not typed_at("width"),
        ),
        "whitmore_width": Meaning("Whitmore section: width"),
        "whitmore_yielding": Meaning("Whitmore section: tensile yielding strength"),
        "whitmore_rupture": Meaning("Whitmore section: tensile rupture strength"),
        "whitmore_slenderness": Meaning("Whitmore section: slenderness ratio"),
        "whitmore_buckling": Meaning("Whitmore section: compressive strength"),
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
