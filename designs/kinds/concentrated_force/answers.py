"""What the answers of the kind `concentrated_force` mean."""

from designs.calc.working.meanings import Answers, Meaning, unknown
from designs.kinds.shared.answers import MEMBER

ANSWERS = Answers(
    {
        **MEMBER,
        "flange_bending": Meaning("Strength in flange local bending"),
        "web_yielding": Meaning("Strength in web local yielding"),
        "web_crippling": Meaning("Strength in web local crippling"),
        "sidesway_buckling": Meaning("Strength in web sidesway buckling"),
        "compression_buckling": Meaning("Strength in web compression buckling"),
        "bearing": Meaning("Least bearing length $l_b$", sought_when=unknown("bearing")),
        "stiffener_force": Meaning("Force left for stiffeners to carry"),
        "stiffener_bearing": Meaning("Strength of the stiffeners in bearing"),
        "stiffener_column": Meaning("Strength of the stiffeners as a column"),
        "panel_shear": Meaning("Shear strength of the panel zone"),
    },
    final=("available", "adequate"),
)
