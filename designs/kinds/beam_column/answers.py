"""What the answers of the kind `beam_column` mean."""

from designs.calc.working.meanings import Answers, Meaning
from designs.kinds.shared.answers import MEMBER

ANSWERS = Answers(
    {
        **{name: each for name, each in MEMBER.items() if not name.endswith("nominal")},
        "Pr": Meaning("Required axial strength $P_r$"),
        "Pc": Meaning("Available axial strength $P_c$"),
        "Mr{}": Meaning("Required flexural strength $M_r{}$"),
        "Mc{}": Meaning("Available flexural strength $M_c{}$"),
        "Cm{}": Meaning("Equivalent uniform moment factor $C_m{}$"),
        "Pe1{}": Meaning("Elastic critical buckling strength $P_e1{}$"),
        "B1{}": Meaning("Multiplier $B_1{}$"),
        "B2": Meaning("Multiplier $B_2$"),
        "B2y": Meaning("Multiplier $B_2y$"),
        "Cb": Meaning("Modification factor $C_b$"),
        "interaction": Meaning("Interaction value"),
    },
    final=("interaction", "adequate"),
)
