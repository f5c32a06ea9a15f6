"""What the answers of the kind `composite_beam` mean."""

from designs.calc.aisc.composite.beams import FLANGE, SLAB, WEB
from designs.calc.working.meanings import Answers, Meaning, Rounding, unknown
from designs.kinds.shared.answers import MEMBER

ANSWERS = Answers(
    {
        **MEMBER,
        "b_eff": Meaning("Effective width of the slab $b$"),
        "Qn": Meaning("Strength of one stud $Q_n$"),
        "studs": Meaning(
            "Number of studs", "in the whole span", Rounding.UP_TO_A_COUNT, unknown("studs.count")
        ),
        "C": Meaning("Compression in the slab $C$"),
        "action": Meaning("Degree of composite action", "as a fraction"),
        "a": Meaning("Depth of the stress block $a$"),
        "pna": Meaning(
            "Where is the plastic neutral axis?",
            options={each: each for each in (SLAB, FLANGE, WEB)},
        ),
        "pna_depth": Meaning("Depth of the plastic neutral axis", "from the top of the steel"),
        "nominal": Meaning("Nominal flexural strength $M_n$"),
        "flexure": Meaning("Available flexural strength"),
        "moment": Meaning("Required flexural strength"),
        "construction_flexure": Meaning("Available flexural strength of the steel alone"),
        "construction_moment": Meaning("Required flexural strength before the concrete hardens"),
        "shear": Meaning("Required shear strength"),
        "shear_strength": Meaning("Available shear strength"),
        "I_tr": Meaning("Transformed moment of inertia $I_tr$"),
        "I_equiv": Meaning("Equivalent moment of inertia $I_equiv$"),
        "I_LB": Meaning("Lower-bound moment of inertia $I_LB$"),
        "deflection_construction": Meaning(
            "Deflection before the concrete hardens", powers_of_span=3
        ),
        "deflection_live": Meaning("Live load deflection", powers_of_span=3),
        "deflection_total": Meaning("Total load deflection", powers_of_span=3),
        "stress_steel": Meaning("Service stress in the steel", "at its bottom"),
        "stress_concrete": Meaning("Service stress in the concrete", "at its top"),
    },
    final=("flexure", "moment", "adequate"),
    same_by_either_method=(
        *(
            "b_eff",
            "Qn",
            "studs",
            "C",
            "action",
            "a",
            "pna",
            "pna_depth",
            "I_{}",
            "deflection_{}",
            "stress_{}",
        ),
    ),
)
