"""The kind `question`: one that is answered in words."""

from typing import Annotated

from designs.calc.errors import Missing
from designs.calc.inputs import Problem
from designs.calc.pictures import PictureData
from designs.calc.readers import Text
from designs.calc.solution import Picture, Written
from designs.calc.work import Work

LONGEST_ANSWER = 10_000


class Question(Problem):
    model_answer: Annotated[str, Text(LONGEST_ANSWER)] = ""
    concept: Annotated[str, Text(100)] = ""
    picture: Annotated[Picture, PictureData()] | None = None
    picture_text: Annotated[str, Text(300)] = ""


def solve(work: Work, problem: Question) -> None:
    if not problem.statement.strip():
        raise Missing("statement", "Write the question.")
    work.solution.written = Written(
        problem.model_answer, problem.concept, problem.picture, problem.picture_text
    )
