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
    },
    final=("stress", "elongation", "yield_load"),
)
