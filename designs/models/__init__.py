from designs.models.catalogue import (
    BoltGrade,
    BoltSize,
    CatalogueState,
    Electrode,
    Entry,
    Shape,
    Steel,
)
from designs.models.sets import ProblemSet, SavedProblem

__all__ = [
    "BoltGrade",
    "BoltSize",
    "CatalogueState",
    "Electrode",
    "Entry",
    "ProblemSet",
    "SavedProblem",
    "Shape",
    "Steel",
]
