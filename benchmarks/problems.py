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


def composite_beam(seed: int) -> Problem:
    problem, draw = beam(seed), Random(f"slab {seed}")
    problem["loads"][0]["stage"] = "before"
    return problem | {
        "kind": "composite_beam",
        "bracing": "continuous",
        "slab": {"thickness": 6, "spacing": _between(draw, 7, 11)},
        "deck": {"height": 3, "rib_width": 6},
        "concrete": {"fc": 4},
        "studs": {"diameter": 0.75},
        "action": _between(draw, 0.4, 0.9),
    }


def girder(seed: int) -> Problem:
    draw = Random(seed)
    flanges = [{"width": 18, "height": 1.5, "place": side, "of": 1} for side in ("above", "below")]
    return {
        "kind": "beam",
        "parts": [{"width": 0.3125, "height": _between(draw, 56, 64)}, *flanges],
        "steel": "A36",
        "span": _between(draw, 54, 62),
        "bracing": "continuous",
        "loads": [{"case": "D", "w": 2}, {"case": "L", "w": _between(draw, 3, 4)}],
        "tension_field": True,
        "stiffener_spacing": "?",
        "stiffeners": {"width": 5, "thickness": 0.375},
        "flange_weld": {"size": "?"},
    }


def purlin(seed: int) -> Problem:
    return beam(seed) | {"slope": "4:12", "sag_rods": 2, "top_flange": True}


def collapsing_beam(seed: int) -> Problem:
    problem = {key: beam(seed)[key] for key in ("shape", "span", "loads")}
    return problem | {
        "kind": "plastic_collapse",
        "supports": [{"at": at} for at in (0, "middle", "end")],
    }


OTHER_BEAMS: dict[str, Callable[[int], Problem]] = {
    "composite beam": composite_beam,
    "stiffened girder": girder,
    "purlin": purlin,
    "plastic collapse": collapsing_beam,
}


def bent(seed: int) -> Problem:
    """As its form asks for it."""
    sizes = {"stories": 10, "bays": 4, "height": 13, "span": 28 + seed % 97 / 50, "bases": "fixed"}
    loads = {"w_D": 1.5, "w_L": 1 + seed % 89 / 200, "H_W": 12}
    form = {"structure": "bent", "column": "W14X176", "beam": "W24X68", **sizes, **loads}
    return {"kind": "frame", "analysis": "direct", "form": form}
