from designs.calc.working.meanings import Answers, Meaning

ANSWERS = Answers(
    {"area": Meaning("Area of the square"), "available": Meaning("Strength of the toy")},
    final=("available",),
)
