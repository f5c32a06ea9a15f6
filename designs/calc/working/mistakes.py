"""Mistakes that students make. Each is declared beside the provision that it bends."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

_Way = TypeVar("_Way")

DECLARED: dict[str, "Mistake"] = {}


@dataclass(frozen=True, eq=False)
class Mistake:
    name: str
    doing: str  # completes "... is what you get by"
    advice: str
    concept: str
    weight: float = 1  # how often it is made, beside the others

    def __post_init__(self) -> None:
        DECLARED[self.name] = self


@dataclass
class Student:
    """Whoever is working the problem. The one who writes the key makes no mistakes."""

    mistakes: Mapping[Mistake, int] = field(default_factory=dict)  # with which way each is made
    own_values: Mapping[str, float] = field(default_factory=dict)  # by answer, to carry on from
    rounds: bool = False  # every step to three figures
    flipped: int | None = None  # the number of the one branch that they take the wrong way
    branches: int = 0  # met so far
    chances: dict[Mistake, int] = field(default_factory=dict)  # with how many ways there are
    chances_before: dict[str, int] = field(default_factory=dict)  # by answer

    def errs(self, mistake: Mistake) -> bool:
        """Ask only where the mistake could be made."""
        return self._way(mistake, 1) is not None

    def errs_with(self, mistake: Mistake, ways: Sequence[_Way]) -> _Way | None:
        """For a mistake that can be made in several ways: the one made, if any is."""
        way = self._way(mistake, len(ways))
        return None if way is None else ways[way]

    def writes(self, answer: str, value: float, exact: bool) -> float | None:
        """What they put down for a step, in its printed unit, if that is not its value."""
        if answer in self.own_values:
            return self.own_values[answer]
        return float(f"{value:.3g}") if self.rounds and not exact else None

    def takes(self, holds: bool) -> bool:
        self.branches += 1
        return holds != (self.branches == self.flipped)

    def reaches(self, answer: str) -> None:
        self.chances_before[answer] = len(self.chances)

    def on_scratch(self) -> "Student":
        """A trial has the same mistakes in it, but is not carried on from their values."""
        return Student(self.mistakes, chances=self.chances)

    def _way(self, mistake: Mistake, ways: int) -> int | None:
        if ways:
            self.chances[mistake] = max(ways, self.chances.get(mistake, 0))
        way = self.mistakes.get(mistake)
        return way if way is not None and way < ways else None


# These belong to no one provision.
WRONG_LENGTH_UNIT = Mistake(
    "feet_for_inches",
    "mixing feet with inches, or meters with millimeters",
    "Put every length in one unit before you multiply, and carry the units through each line.",
    "units",
)
STATE_MISSED = Mistake(
    "limit_state_missed",
    "leaving out the limit state that governs",
    "Work every limit state, and take the least strength.",
    "yielding-and-rupture",
)

OTHER_METHOD = Mistake(
    "other_method",
    "using the other method, of LRFD and ASD",
    "Take the load factors and the resistance factor from the same method, the one that the problem names.",
    "lrfd-and-asd",
    weight=0.7,
)
