"""What practice problems of several kinds are made from."""

from random import Random
from typing import Any

Problem = dict[str, Any]
ASK = "Find its available strength, and say whether it is adequate."


def service_load(random: Random, least: int, most: int, unit: str = "kips") -> tuple[Problem, str]:
    """A dead load between these, and a live load to go with it, as keys and in words."""
    step = 5 if most > 40 else 1
    dead = random.randrange(least, most + 1, step)
    live = max(step, round(dead * random.uniform(1, 3) / step) * step)
    return {
        "D": f"{dead} {unit}",
        "L": f"{live} {unit}",
    }, f"{dead} {unit} dead and {live} {unit} live"


def spelled(count: int) -> str:
    """In words, since "3 3/4 in bolts" would be read as one size."""
    return ("two", "three", "four", "five", "six")[count - 2]


def inches(random: Random, *sizes: object) -> str:
    return f"{random.choice(sizes)} in"


COLUMNS = ["W8X31", "W8X40", "W10X39", "W10X49", "W12X53", "W12X65", "W14X61", "W14X74", "W14X90"]
BEAMS = ["W14X30", "W16X31", "W16X40", "W18X35", "W18X50", "W21X44", "W21X48", "W24X55", "W24X68"]

GRADES = ["A325-N", "A325-X", "A490-N"]
