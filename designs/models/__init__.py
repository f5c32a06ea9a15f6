from designs.models.catalogue import (
    BoltGrade,
    BoltSize,
    CatalogueState,
    Electrode,
    Entry,
    Shape,
    Steel,
)
from designs.models.practice import MadeMistake
from designs.models.sets import ProblemSet, SavedProblem

__all__ = [
    "BoltGrade",
    "BoltSize",
    "CatalogueState",
    "Electrode",
    "Entry",
    "MadeMistake",
    "ProblemSet",
    "SavedProblem",
    "Shape",
    "Steel",
]
