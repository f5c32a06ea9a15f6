"""Problems to time. Each seed gives different numbers, so that no cache helps."""

from collections.abc import Callable
from functools import cache
from random import Random
from typing import Any

from designs.calc.working.solution import Refused, Solution
from designs.catalogue import current_catalogue
from designs.kinds.registry import solve

Problem = dict[str, Any]
BEAMS = ("W16X40", "W18X50", "W21X44", "W21X62", "W24X55", "W24X76", "W27X84", "W30X99")
COLUMNS = ("W8X31", "W10X49", "W10X60", "W12X65", "W12X79", "W14X82", "W14X90", "W14X132")


catalogue = cache(current_catalogue)


def solved(problem: Problem, draws: bool = True) -> Solution:
    """A refusal is quick, and must not pass for a quick solution."""
    outcome = solve(problem, catalogue(), draws)
    if isinstance(outcome, Refused):
        raise ValueError(outcome.errors)
    return outcome


def _between(draw: Random, low: float, high: float) -> float:
    return round(draw.uniform(low, high), 2)


def beam(seed: int) -> Problem:
    draw = Random(seed)
    return {
        "kind": "beam",
        "shape": draw.choice(BEAMS),
        "steel": "A992",
        "span": _between(draw, 24, 40),
        "bracing": "third points",
        "deflection": {"live": "L/360"},
        "loads": [
            {"case": "D", "w": _between(draw, 0.4, 1.5)},
            {"case": "L", "w": _between(draw, 0.6, 2.5)},
        ],
    }


def column(seed: int) -> Problem:
    draw = Random(seed)
    load = {"D": _between(draw, 80, 400), "L": _between(draw, 100, 600)}
    return {
        "kind": "compression",
        "shape": draw.choice(COLUMNS),
        "length": _between(draw, 12, 26),
        "load": load,
    }


def tie(seed: int) -> Problem:
    draw = Random(seed)
    return {
        "kind": "tension",
        "shape": draw.choice(COLUMNS),
        "load": {"D": _between(draw, 60, 250), "L": _between(draw, 100, 400)},
        "connection": {
            "type": "bolted",
            "bolt": "7/8",
            "on": "flanges",
            "holes_across": 4,
            "per_line": 4,
            "pitch": 3,
        },
    }


def beam_column(seed: int) -> Problem:
    problem, draw = column(seed), Random(f"moment {seed}")
    moment = {"D": _between(draw, 20, 80), "L": _between(draw, 40, 140)}
    axial = problem.pop("load")
    return problem | {"kind": "beam_column", "axial": axial, "Mx": moment}


MEMBERS: dict[str, Callable[[int], Problem]] = {
    "beam": beam,
    "column": column,
    "tension member": tie,
    "beam-column": beam_column,
}
