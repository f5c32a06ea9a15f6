"""What the answers of the kind `shear_connection` mean."""

from designs.calc.working.meanings import Answers, Meaning, Rounding, Sought, of_part
from designs.kinds.shared.answers import CHECK

_OF_EACH_PART = {
    "shear_yielding": Meaning("Shear yielding strength"),
    "shear_rupture": Meaning("Shear rupture strength"),
    "block_shear": Meaning("Block shear strength"),
}


def _open(*keys: str) -> Sought:
    """Here, what is left out is designed too."""
    return lambda typed_at: all(typed_at(key) in (None, "?") for key in keys)


ANSWERS = Answers(
    {
        **CHECK,
        "C": Meaning("Coefficient $C$"),
        "bolt_group": Meaning("Strength of the bolt group"),
        **of_part(
            "plate_",
            "Plate or angles",
            _OF_EACH_PART
            | {
                "flexure": Meaning("Reaction limited by flexure"),
                "interaction": Meaning("Reaction limited by shear with flexure"),
                "max_thickness": Meaning("Maximum thickness"),
            },
        ),
        **of_part("web_", "Beam web", _OF_EACH_PART),
        "cope_flexure": Meaning("Reaction limited by flexure at the cope"),
        "Mp": Meaning("Plastic moment $M_p$ at the cope"),
        "weld": Meaning("Weld metal strength"),
        "support_weld": Meaning("Strength of the welds on the support"),
        "web_weld_rupture": Meaning("Beam web: rupture strength beside the welds"),
        "bearing_length": Meaning("Least bearing length $l_b$"),
        "seat_flexure": Meaning("Reaction limited by flexure of the seat"),
        "web_local_yielding": Meaning("Strength in web local yielding"),
        "web_crippling": Meaning("Strength in web local crippling"),
        "support_weld_size": Meaning(
            "Weld size on the support",
            rounding=Rounding.UP_TO_A_SIZE,
            sought_when=_open("weld.support_size"),
        ),
        "support_rupture": Meaning("Support: shear rupture strength"),
        "bolt_count": Meaning(
            "Number of bolts", rounding=Rounding.UP_TO_A_COUNT, sought_when=_open("bolts.count")
        ),
        "plate_thickness": Meaning(
            "Thickness of the plate or angles",
            rounding=Rounding.UP_TO_A_SIZE,
            sought_when=_open("plate.thickness", "angles.shape", "seat.shape"),
        ),
        "weld_size": Meaning(
            "Weld size", rounding=Rounding.UP_TO_A_SIZE, sought_when=_open("weld.size")
        ),
    },
    final=("available", "adequate"),
    same_by_either_method=(
        "C",
        "Mp",
        "bolt_count",
        "plate_thickness",
        "weld_size",
        "support_weld_size",
        "plate_max_thickness",
    ),
)
