"""What the answers of the kind `bar` mean."""

from designs.calc.working.meanings import Answers, Meaning

ANSWERS = Answers(
    {
        "area": Meaning("Area"),
        "stress": Meaning("Stress"),
        "strain": Meaning("Strain"),
        "elongation": Meaning("Elongation"),
        "yield_load": Meaning("Yield load"),
        "yield_strain": Meaning("Yield strain"),
        "yield_elongation": Meaning("Elongation at first yield"),
        "fracture_load": Meaning("Fracture load"),
        "hardening_elongation": Meaning("Elongation at strain hardening"),
        "fracture_elongation": Meaning("Elongation at fracture"),
        "E": Meaning("Modulus of elasticity $E$"),
        "offset_yield": Meaning("Yield strength, by the 0.2% offset"),
        "Fu": Meaning("Tensile strength $F_u$"),
        "percent_elongation": Meaning("Percent elongation"),
        "percent_reduction": Meaning("Percent reduction of area"),
    },
    final=("stress", "elongation", "yield_load", "E", "offset_yield", "Fu", "percent_{}"),
)
