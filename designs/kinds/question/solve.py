"""The kind `question`: one that is answered in words."""

from designs.calc.errors import Missing
from designs.calc.working.solution import Written
from designs.calc.working.work import Work
from designs.kinds.question.inputs import Question


def solve(work: Work, problem: Question) -> None:
    if not problem.statement.strip():
        raise Missing("statement", "Write the question.")
    work.solution.written = Written(
        problem.model_answer, problem.concept, problem.picture, problem.picture_text
    )
