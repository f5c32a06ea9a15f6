"""What the answers of the kind `material` mean."""

from designs.calc.working.meanings import Answers, Meaning

ANSWERS = Answers(
    {
        "Fy": Meaning("Yield stress $F_y$"),
        "Fu": Meaning("Tensile strength $F_u$"),
        "E": Meaning("Modulus of elasticity $E$"),
    },
    final=("Fy", "Fu"),
)
