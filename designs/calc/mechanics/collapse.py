"""Where a span's plastic hinge forms, in simple plastic theory."""

from typing import NamedTuple

from designs.calc.mechanics.beams import Diagram

ROUNDS = 60


class Line(NamedTuple):
    """A value that varies evenly along a span."""

    left: float
    right: float


def worst_hinge(simple: Diagram, added: Line, resisting: Line) -> tuple[float, float]:
    """The place at which (simple + added) / resisting is greatest, and that value.

    Each round takes the peak of the moment less what the last value would resist, and can only raise it.
    """
    length, value, at = simple.breaks[-1], 0.0, 0.0
    for _ in range(ROUNDS):
        left, right = added.left - value * resisting.left, added.right - value * resisting.right
        peak = simple.plus_line(left, (right - left) / length).peak(1)
        at = peak.at
        gain = peak.value / (resisting.left + (resisting.right - resisting.left) * at / length)
        if gain <= 1e-13 * value:
            break
        value += gain
    return at, value
