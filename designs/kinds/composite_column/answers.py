"""What the answers of the kind `composite_column` mean."""

from designs.calc.aisc.composite.columns import COMPACT, NONCOMPACT, SLENDER
from designs.calc.working.meanings import Answers, Meaning
from designs.kinds.shared.answers import MEMBER

ANSWERS = Answers(
    {
        **MEMBER,
        "Ac": Meaning("Area of the concrete $A_c$"),
        "wall": Meaning(
            "Is the wall compact?", options={each: each for each in (COMPACT, NONCOMPACT, SLENDER)}
        ),
        "Pno": Meaning("Compressive strength without length effects $P_no$"),
        "EI_eff": Meaning("Effective stiffness $EI_eff$", "about the axis that governs"),
        "Pe": Meaning("Elastic buckling load $P_e$"),
        "nominal": Meaning("Nominal strength of the composite section $P_n$"),
        "composite": Meaning("Available strength of the composite section"),
        "bare_steel": Meaning("Available strength of the steel alone"),
    },
    final=("available", "adequate"),
    same_by_either_method=("Ac", "wall", "Pno", "EI_eff", "Pe"),
)
