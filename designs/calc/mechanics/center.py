"""The instantaneous center: the rigid movement at which a group's resistance balances a load.

Points and vectors are complex numbers, measured from the group's centroid. Moments and turns are
counterclockwise. Solving for the movement, and not for the center, keeps a far center harmless.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from designs.calc.mechanics.roots import sign_change

BALANCED = 1e-7  # the share of the resistance that may be left unbalanced
NEWTON_STEPS = 40
Resistance = Callable[[Sequence[complex]], list[float]]  # from movements, to the size of each force


class Balance(NamedTuple):
    load: float
    center: complex | None  # None where the group slides without turning
    movements: list[complex]  # to no particular scale
    forces: list[complex]  # on each point, along its movement


def moment_of(force: complex, at: complex) -> float:
    return (at.conjugate() * force).imag


def balance(
    points: Sequence[complex], resistance: Resistance, direction: complex, moment: float
) -> Balance | None:
    """For a unit load along `direction` with this moment. None if no balance is found."""
    radius = math.sqrt(sum(abs(point) ** 2 for point in points) / len(points))
    size = math.hypot(1, moment / radius)
    cos, sin = 1 / size, moment / radius / size

    def moved(offset: complex) -> tuple[complex, float]:
        """The elastic movement, changed in the two ways that do no work against the load."""
        slide = direction * complex(cos - offset.real * sin, offset.imag)
        return slide, (sin + offset.real * cos) / radius

    def state(offset: complex) -> tuple[list[complex], list[complex], float, complex]:
        slide, turn = moved(offset)
        movements = [slide + 1j * turn * point for point in points]
        sizes = resistance(movements)
        forces = [m * (f / abs(m)) if m else 0j for m, f in zip(movements, sizes, strict=True)]
        pull = sum(forces) / direction
        twist = sum(map(moment_of, forces, points)) / radius
        left_over = complex(twist * cos - pull.real * sin, pull.imag) / sum(sizes)
        return movements, forces, (pull.real * cos + twist * sin) / size, left_over

    for search in (_by_newton, _by_halving):
        offset = search(lambda offset: state(offset)[3])
        movements, forces, load, left_over = state(offset)
        if abs(left_over) <= BALANCED * (1 if search is _by_newton else 1000):
            slide, turn = moved(offset)
            turns = abs(turn) * radius > 1e-5 * abs(slide)
            return Balance(load, 1j * slide / turn if turns else None, movements, forces)
    return None


def _by_newton(error: Callable[[complex], complex]) -> complex:
    at, now = 0j, error(0j)
    for _ in range(NEWTON_STEPS):
        if abs(now) < BALANCED / 100:
            break
        first, second = ((error(at + nudge) - now) / abs(nudge) for nudge in (1e-7, 1e-7j))
        area = moment_of(second, first)
        step = complex(moment_of(now, second), moment_of(first, now)) / area if area else -now
        shorter = ((at + step / 2**n, error(at + step / 2**n)) for n in range(20))
        better = next((tried for tried in shorter if abs(tried[1]) < 0.9 * abs(now)), None)
        if better is None:
            break
        at, now = better
    return at


def _by_halving(error: Callable[[complex], complex]) -> complex:
    """Slow but sure. Newton's method stalls where the center falls on a bolt or a weld."""

    def root(function: Callable[[float], float]) -> float:
        return math.tan(sign_change(lambda angle: function(math.tan(angle)), -1.5, 1.5, 48))

    def level(first: float) -> complex:
        return complex(first, root(lambda second: error(complex(first, second)).imag))

    return level(root(lambda first: error(level(first)).real))
