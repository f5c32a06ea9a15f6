"""Solving one equation in one unknown."""

from collections.abc import Callable

HALVINGS = 60


def sign_change(
    function: Callable[[float], float], low: float, high: float, halvings: int = HALVINGS
) -> float:
    """Where a function that is negative just above `low` turns positive, or `high` if it never does."""
    for _ in range(halvings):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return low


def largest_passing(excess: Callable[[float], float], guess: float) -> float | None:
    """The maximum size whose excess is not above zero, given that none is at zero size.

    None where no size has any. Demand is nearly linear in a load, so interpolating closes in fast.
    """
    low, high = 0.0, guess
    below, above = excess(low), excess(high)
    while above <= 0:
        if high > guess * 1e15:
            return None
        low, below, high = high, above, high * 4
        above = excess(high)
    for attempt in range(2 * HALVINGS):
        if below > -1e-10 or high - low < 1e-12 * high:
            break
        size = low + (high - low) * (below / (below - above) if attempt % 3 < 2 else 0.5)
        found = excess(size)
        low, below, high, above = (
            (size, found, high, above) if found <= 1e-12 else (low, below, size, found)
        )
    return low


def least_passing(excess: Callable[[float], float], failing: float, passing: float) -> float | None:
    """Between two sizes: where the excess falls to zero. None if the smaller has none either."""
    return (
        sign_change(lambda size: -excess(size), failing, passing, 16)
        if excess(failing) > 0
        else None
    )
