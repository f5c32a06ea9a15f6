"""Steel made of upright rectangles, as level bands that do not depend on how it was cut up."""

from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from designs.calc.mechanics.assembly import Part

Run = tuple[float, float]


class Band(NamedTuple):
    bottom: float
    top: float
    runs: tuple[Run, ...]  # the steel, from left to right

    @property
    def height(self) -> float:
        return round(self.top - self.bottom, 9)

    @property
    def width(self) -> float:
        return round(self.runs[-1][1] - self.runs[0][0], 9)

    @property
    def middle(self) -> float:
        return (self.runs[0][0] + self.runs[-1][1]) / 2


def bands(parts: Sequence[Part], play: float) -> list[Band]:
    """From the bottom up. Edges within `play` of each other are one; a gap has no band."""
    if not parts:
        return []
    play = min(play, min(min(part.size) for part in parts) / 4)
    boxes = {part: part.bare.bounds for part in parts}
    xs, ys = (_edges([side for box in boxes.values() for side in box[n::2]], play) for n in (0, 1))
    columns = list(pairwise(sorted(set(xs.values()))))

    def runs(level: Run) -> tuple[Run, ...]:
        crossed = [
            (part.is_void, xs[left], xs[right])
            for part, (left, bottom, right, top) in boxes.items()
            if ys[bottom] <= level[0] < ys[top]
        ]

        def is_steel(column: Run) -> bool:
            return {void for void, left, right in crossed if left <= column[0] < right} == {False}

        return tuple(_joined(list(run)) for solid, run in groupby(columns, is_steel) if solid)

    levels = pairwise(sorted(set(ys.values())))
    return [Band(*_joined(list(same)), steel) for steel, same in groupby(levels, runs) if steel]


def _joined(runs: list[Run]) -> Run:
    return runs[0][0], runs[-1][1]


def _edges(places: list[float], play: float) -> dict[float, float]:
    """Each place, with the middle of the cluster that it lies in."""
    clusters: list[list[float]] = []
    for place in sorted(places):
        if clusters and place - clusters[-1][0] <= play:
            clusters[-1].append(place)
        else:
            clusters.append([place])
    return {place: round((near[0] + near[-1]) / 2, 9) for near in clusters for place in near}
