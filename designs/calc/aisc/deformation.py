"""Manual Parts 7 and 8: how a bolt, or a short length of weld, resists being deformed."""

import cmath
import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, TypeVar

from designs.calc.aisc.welds import direction_factor
from designs.calc.mechanics.center import Balance, balance
from designs.calc.working.expressions import Constant, Expr

# The iteration uses each law on plain numbers, and the solution shows the same law on symbols.
Number = TypeVar("Number", float, Expr)
BOLT_LIMIT = 0.34  # inches, in either system, since the law's exponent is per inch
WELD_LIMIT = 0.17  # of the weld's size


def bolt_force(deformation: Number, e: Number) -> Number:
    """As a share of the bolt's ultimate strength."""
    share: Number = (1 - e ** -(10 * deformation)) ** 0.55
    return share


def bolt_deformations(movements: Sequence[complex]) -> list[float]:
    farthest = max(map(abs, movements))
    return [BOLT_LIMIT * abs(movement) / farthest for movement in movements]


@lru_cache(maxsize=128)
def balance_bolts(points: tuple[complex, ...], direction: complex, moment: float) -> Balance | None:
    def resistance(movements: Sequence[complex]) -> list[float]:
        return [bolt_force(each, math.e) for each in bolt_deformations(movements)]

    return balance(points, resistance, direction, moment)


def weld_peak(angle: Number) -> Number:
    """The deformation at the greatest stress, as a share of the weld's size."""
    share: Number = 0.209 * (angle + 2) ** -0.32
    return share


def weld_fracture(angle: Number) -> Number:
    """The deformation at fracture, before it is capped at `WELD_LIMIT`."""
    share: Number = 1.087 * (angle + 6) ** -0.65
    return share


def weld_mobilized(p: Number) -> Number:
    """The share of its peak stress that a weld has, at `p` times the deformation at the peak."""
    share: Number = (p * (1.9 - 0.9 * p)) ** 0.3
    return share


class Element(NamedTuple):
    middle: complex
    run: complex  # from one end to the other


class Strained(NamedTuple):
    angle: float
    deformation: float
    fracture: float
    stress: float  # over that of a weld loaded along its axis


def weld_strains(elements: Sequence[Element], movements: Sequence[complex]) -> list[Strained]:
    """With the movement scaled so that the first element to break is on the point of breaking."""
    turns = (cmath.phase(m / element.run) for m, element in zip(movements, elements, strict=True))
    angles = [90 - abs(90 - abs(math.degrees(turn))) for turn in turns]
    limits = [min(weld_fracture(angle), WELD_LIMIT) for angle in angles]
    scale = min(limit / abs(m) for limit, m in zip(limits, movements, strict=True) if m)
    return [
        Strained(
            angle,
            scale * abs(m),
            limit,
            direction_factor(Constant(angle)).value
            * weld_mobilized(scale * abs(m) / weld_peak(angle)),
        )
        for angle, limit, m in zip(angles, limits, movements, strict=True)
    ]


@lru_cache(maxsize=16)
def balance_weld(
    elements: tuple[Element, ...], direction: complex, moment: float
) -> Balance | None:
    """Its forces, and its load, are lengths of weld loaded along the axis."""

    def resistance(movements: Sequence[complex]) -> list[float]:
        strains = weld_strains(elements, movements)
        return [s.stress * abs(element.run) for s, element in zip(strains, elements, strict=True)]

    return balance([element.middle for element in elements], resistance, direction, moment)
