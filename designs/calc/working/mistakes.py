"""Mistakes that students make. Each is declared beside the provision that it bends."""

from collections.abc import Mapping
from dataclasses import dataclass, field

DECLARED: dict[str, "Mistake"] = {}


@dataclass(frozen=True, eq=False)
class Mistake:
    name: str
    doing: str  # completes "... is what you get by"
    advice: str
    concept: str

    def __post_init__(self) -> None:
        DECLARED[self.name] = self


@dataclass
class Slips:
    """The mistakes that one solution makes, and those that it had the chance to."""

    made: Mapping[Mistake, int] = field(default_factory=dict)  # with which way each is made
    chances: dict[Mistake, int] = field(default_factory=dict)  # with how many ways there are

    def way(self, mistake: Mistake, ways: int) -> int | None:
        if ways:
            self.chances[mistake] = max(ways, self.chances.get(mistake, 0))
        way = self.made.get(mistake)
        return way if way is not None and way < ways else None


# These two belong to no one provision.
WRONG_LENGTH_UNIT = Mistake(
    "feet_for_inches",
    "mixing feet with inches, or metres with millimetres",
    "Put every length in one unit before you multiply, and carry the units through each line.",
    "units",
)
STATE_MISSED = Mistake(
    "limit_state_missed",
    "leaving out the limit state that governs",
    "Work every limit state, and take the least strength.",
    "yielding-and-rupture",
)
