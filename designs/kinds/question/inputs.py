"""The keys of the kind `question`."""

from typing import Annotated

from designs.calc.reading.inputs import Problem
from designs.calc.reading.pictures import PictureData
from designs.calc.reading.readers import Text
from designs.calc.reading.typed import Picture

LONGEST_ANSWER = 10_000


class Question(Problem):
    model_answer: Annotated[str, Text(LONGEST_ANSWER)] = ""
    concept: Annotated[str, Text(100)] = ""
    picture: Annotated[Picture, PictureData()] | None = None
    picture_text: Annotated[str, Text(300)] = ""
