"""How an assembly's area lies on either side of a horizontal line."""

from collections.abc import Sequence
from typing import NamedTuple

from designs.calc.mechanics.areas import above, moments
from designs.calc.mechanics.assembly import Part
from designs.calc.mechanics.outlines import Outline

HALVINGS = 50


class Side(NamedTuple):
    area: float
    moment: float  # about the line, and positive on both sides of it


class Profile:
    """Turned by 90°, it serves for a vertical line: its levels are then values of x."""

    def __init__(
        self, parts: Sequence[Part], turn: float = 0, weights: Sequence[float] = ()
    ) -> None:
        """With each part's yield stress as its weight, an area is a force."""
        layers = [
            (shape.rotated(turn), density * weight)
            for part, weight in zip(parts, weights or [1] * len(parts), strict=True)
            for shape, density in part.layers
        ]
        self._layers = [(shape, density, shape.bounds, moments(shape)) for shape, density in layers]
        self.area = sum(density * whole.area for _, density, _, whole in self._layers)
        self.low = min(bounds[1] for _, _, bounds, _ in self._layers)
        self.high = max(bounds[3] for _, _, bounds, _ in self._layers)

    def over(self, level: float) -> Side:
        area = moment = 0.0
        for shape, density, bounds, whole in self._layers:
            if level < bounds[3]:
                kept = whole if level <= bounds[1] else moments(above(shape, level))
                area += density * kept.area
                moment += density * (kept.Qx - level * kept.area)
        return Side(area, moment)

    def under(self, level: float) -> Side:
        over, whole = self.over(level), self.over(self.low)
        return Side(
            self.area - over.area, over.moment - whole.moment + self.area * (level - self.low)
        )

    def width(self, level: float) -> float:
        step = (self.high - self.low) * 1e-6
        return (self.over(level - step).area - self.over(level + step).area) / (2 * step)

    def halving_level(self) -> float:
        """Where a gap between parts halves the area anywhere across it, the gap's middle."""
        return sum(self._level_with_area_over(self.area * (0.5 + s)) for s in (1e-11, -1e-11)) / 2

    def _level_with_area_over(self, area: float) -> float:
        low, high = self.low, self.high
        for _ in range(HALVINGS):
            middle = (low + high) / 2
            low, high = (middle, high) if self.over(middle).area > area else (low, middle)
        return low


def corner_levels(shape: Outline, turn: float) -> set[float]:
    return {round(y, 9) for ring in shape.rotated(turn).rings for _, y in ring}
