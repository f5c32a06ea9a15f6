"""What the answers of the kind `beam` mean."""

from designs.calc.aisc.flexure import basics
from designs.calc.working.meanings import (
    Answers,
    Meaning,
)
from designs.kinds.shared.answers import MEMBER

MODES = {
    basics.YIELDING: "yielding",
    basics.INELASTIC: "inelastic lateral-torsional buckling",
    basics.ELASTIC: "elastic lateral-torsional buckling",
    basics.FLANGE: "flange local buckling",
    basics.WEB: "web local buckling",
}
ANSWERS = Answers(
    {
        **MEMBER,
        "required_Z{}": Meaning("Required plastic section modulus $Z_{}$", "if nothing buckles"),
        "required_I{}": Meaning("Required moment of inertia $I_{}$", powers_of_span=3),
        "w": Meaning("Combined uniform load"),
        "reaction_{}": Meaning(
            "Maximum reaction {}", "counted from the left, upward", is_signed=True
        ),
        "class": Meaning(
            "Is the section compact?",
            options={c.name.lower(): c.name.lower() for c in basics.Class},
        ),
        "nominal": Meaning("Nominal flexural strength $M_n$"),
        "moment": Meaning("Required flexural strength", "in the governing segment"),
        "moment_max": Meaning("Maximum moment", "of either sign, as a magnitude"),
        "shear": Meaning("Required shear strength"),
        "flexure": Meaning("Available flexural strength"),
        "flexure_governs": Meaning("Which limit state governs the flexure?", options=MODES),
        "shear_strength": Meaning("Available shear strength"),
        "Mp": Meaning("Plastic moment $M_p$"),
        "Lp": Meaning("Limiting length $L_p$"),
        "Lr": Meaning("Limiting length $L_r$"),
        "Cb": Meaning("Modification factor $C_b$"),
        "deflection_live": Meaning("Live load deflection", powers_of_span=3),
        "deflection_total": Meaning("Total load deflection", powers_of_span=3),
    },
    final=("flexure", "moment", "adequate"),
    same_by_either_method=("class", "Mp", "Lp", "Lr", "deflection_live", "deflection_total"),
)
