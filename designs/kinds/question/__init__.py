"""A question that is answered in words. It has no form of its own, and no practice."""

from designs.calc.calculation import Calculation
from designs.calc.working.meanings import Answers
from designs.kinds.question import inputs, solve

KIND = Calculation(
    name="question",
    title="Written question",
    inputs=inputs.Question,
    solve=solve.solve,
    answers=Answers(),
)
