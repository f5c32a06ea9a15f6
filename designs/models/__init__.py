from designs.models.catalogue import (
    BoltGrade,
    BoltSize,
    CatalogueState,
    Electrode,
    Entry,
    Shape,
    Steel,
)
from designs.models.courses import Assignment, Attempt, Course, Extension, Member, Task
from designs.models.practice import MadeMistake
from designs.models.runs import Run, Version
from designs.models.sets import ProblemSet, SavedProblem
from designs.models.usage import Usage

__all__ = [
    "Assignment",
    "Attempt",
    "BoltGrade",
    "BoltSize",
    "CatalogueState",
    "Course",
    "Electrode",
    "Entry",
    "Extension",
    "MadeMistake",
    "Member",
    "ProblemSet",
    "Run",
    "SavedProblem",
    "Shape",
    "Steel",
    "Task",
    "Usage",
    "Version",
]
