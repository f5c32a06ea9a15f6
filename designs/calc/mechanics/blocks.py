"""The blocks that can tear out of a bolted end.

A way of failing is a set of blocks that between them free every bolt. Each block takes in
neighboring lines; each of its sides is a shear plane along a line, or a free edge. Its tension
plane steps from one leading hole to another, passes clear of the rest, and meets each side squarely.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

from designs.calc.mechanics.patterns import SAME, Element, Line, Pattern, Sheet
from designs.calc.mechanics.tears import Diagonal

WAYS_KEPT = 4


class Plane(NamedTuple):
    element: Element
    length: float
    holes: float  # a hole at a corner of the block counts half


@dataclass(frozen=True, eq=False)
class Block:
    sheet: Sheet
    front: tuple[tuple[float, float], ...]  # the tension plane, as (along, across)
    shear_lines: tuple[Line, ...]
    shear: tuple[Plane, ...]
    tension: tuple[Plane, ...]
    diagonals: tuple[Diagonal, ...]


Way = tuple[Block, ...]


class Piece(NamedTuple):
    """Some of a block's planes, to be priced."""

    shear: tuple[Plane, ...] = ()
    tension: tuple[Plane, ...] = ()
    diagonals: tuple[Diagonal, ...] = ()


Costs = Callable[[Piece], tuple[float, ...]]


def weakest_ways(pattern: Pattern, costs: Costs) -> list[Way]:
    """The few weakest ways by each cost, which must add up plane by plane. Empty if none exists."""
    costs = cache(costs)
    spans: list[list[tuple[int, Block]]] = []  # for each line, the blocks that end at it
    for sheet in pattern.sheets:
        before, steps = len(spans), _steps(sheet.lines)
        for last in range(len(sheet.lines)):
            spans.append(
                [
                    (before + first, b)
                    for first in range(last + 1)
                    for b in _blocks(sheet, first, last, steps, costs)
                ]
            )
    priced = {block: _price(block, costs) for span in spans for _, block in span}
    found: dict[Way, None] = {}
    for which in range(len(next(iter(priced.values()), ()))):
        best: list[list[tuple[float, Way]]] = [[(0.0, ())]]
        for span in spans:
            ways = [
                (cost + priced[block][which], (*way, block))
                for first, block in span
                for cost, way in best[first]
            ]
            best.append(sorted(ways, key=lambda way: way[0])[:WAYS_KEPT])
        found |= dict.fromkeys(way for _, way in best[-1])
    return list(found)


def _price(block: Block, costs: Costs) -> tuple[float, ...]:
    pieces = [Piece(shear=(plane,)) for plane in block.shear]
    pieces += [Piece(tension=(plane,)) for plane in block.tension]
    pieces += [Piece(diagonals=(diagonal,)) for diagonal in block.diagonals]
    return tuple(map(sum, zip(*map(costs, pieces), strict=True)))


Steps = dict[Line, dict[Line, tuple[Diagonal, ...]]]


def _steps(lines: Sequence[Line]) -> Steps:
    """To each leading hole, the earlier ones from which a straight cut clears all those between."""
    steps: Steps = {line: {} for line in lines}
    for index, start in enumerate(lines):
        steepest = -math.inf
        for end in lines[index + 1 :]:
            slope = (end.lead - start.lead) / (end.across - start.across)
            if slope > steepest + SAME:
                steps[end][start] = _diagonals([(start, start.lead), (end, end.lead)])
                steepest = slope
    return steps


def _blocks(sheet: Sheet, first: int, last: int, steps: Steps, costs: Costs) -> Iterator[Block]:
    lines = sheet.lines[first : last + 1]
    sides = [(False, False)] if len(lines) > 1 else []
    if first == 0 and sheet.start_is_free:
        sides.append((True, False))
    if last == len(sheet.lines) - 1 and sheet.end_is_free:
        sides.append((False, True))
    farthest = max(line.lead for line in lines)
    square = tuple(line for line in lines if line.lead > farthest - SAME)
    for from_start, to_end in sides:
        start = sheet.start if from_start else lines[0].across
        end = sheet.end if to_end else lines[-1].across
        if sheet.ridge is not None and start < sheet.ridge < end:
            continue
        # A person would try the square plane and the fully stepped one, so they are always listed.
        paths = [lines, square]
        if square != lines:
            sheared = [line for line in (lines[0], lines[-1]) if line.across in (start, end)]
            paths += [
                _weakest_path(lines, sheared, steps, costs, which)
                for which in range(len(costs(Piece())))
            ]
        for path in dict.fromkeys(paths):
            stops = [(line, line.lead) for line in path]
            if path[0] is not lines[0]:
                stops.insert(0, (lines[0], path[0].lead))
            if path[-1] is not lines[-1]:
                stops.append((lines[-1], path[-1].lead))
            yield _block(sheet, stops, start, end)


def _weakest_path(
    lines: Sequence[Line], sheared: list[Line], steps: Steps, costs: Costs, which: int
) -> tuple[Line, ...]:
    """The leading holes through which the tension plane costs the least."""

    def to_side(side: Line, hole: Line, passed: Sequence[Line]) -> float:
        if any(line.lead > hole.lead - SAME for line in passed):
            return math.inf
        return costs(Piece(shear=(_shear(side, hole.lead),)))[which] if side in sheared else 0

    best: dict[Line, tuple[float, tuple[Line, ...]]] = {}
    for index, line in enumerate(lines):
        arrivals: list[tuple[float, tuple[Line, ...]]] = [
            (to_side(lines[0], line, lines[:index]), ())
        ] + [
            (best[start][0] + costs(Piece(diagonals=diagonals))[which], best[start][1])
            for start, diagonals in steps[line].items()
            if start in best
        ]
        cost, path = min(arrivals, key=itemgetter(0))
        hole = Plane(line.element, 0, 0.5 if line in sheared else 1)
        best[line] = cost + costs(Piece(tension=(hole,)))[which], (*path, line)
    ends = (
        (best[line][0] + to_side(lines[-1], line, lines[index + 1 :]), best[line][1])
        for index, line in enumerate(lines)
    )
    return min(ends, key=itemgetter(0))[1]


def _shear(line: Line, along: float) -> Plane:
    return Plane(line.element, along, len(line.holes) - (abs(along - line.lead) < SAME) / 2)


def _diagonals(stops: list[tuple[Line, float]]) -> tuple[Diagonal, ...]:
    return tuple(
        Diagonal(
            abs(x1 - x0),
            b.across - a.across,
            (*{line.element.thickness_key: line.element for line in (a, b)}.values(),),
        )
        for (a, x0), (b, x1) in pairwise(stops)
        if abs(x1 - x0) > SAME
    )


def _block(sheet: Sheet, stops: list[tuple[Line, float]], start: float, end: float) -> Block:
    shear: dict[Line, Plane] = {}
    cut: Counter[Element] = Counter()
    for line, along in stops:
        on_front = abs(along - line.lead) < SAME
        is_side = line.across in (start, end)
        if is_side:
            shear[line] = _shear(line, along)
        cut[line.element] += on_front * (1 if is_side else 2)
    front = [(stops[0][1], start), *((along, line.across) for line, along in stops)]
    return Block(
        sheet,
        (*front, (stops[-1][1], end)),
        tuple(shear),
        tuple(shear.values()),
        tuple(Plane(element, run, cut[element] / 2) for element, run in sheet.runs(start, end)),
        _diagonals(stops),
    )
