"""The blocks that can tear out of a bolted end.

A way of failing is a set of blocks that between them free every bolt. Each block takes in
neighbouring lines; each of its sides is a shear plane along a line, or a free edge.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise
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


def weakest_ways(pattern: Pattern, costs: Callable[[Block], tuple[float, ...]]) -> list[Way]:
    """The few weakest ways by each cost, which must add up block by block. Empty if none exists."""
    spans: list[list[tuple[int, Block]]] = []  # for each line, the blocks that end at it
    for sheet in pattern.sheets:
        before = len(spans)
        for last in range(len(sheet.lines)):
            spans.append(
                [
                    (before + first, b)
                    for first in range(last + 1)
                    for b in _blocks(sheet, first, last)
                ]
            )
    priced = {block: costs(block) for span in spans for _, block in span}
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


def _blocks(sheet: Sheet, first: int, last: int) -> Iterator[Block]:
    lines = sheet.lines[first : last + 1]
    sides = [(False, False)] if len(lines) > 1 else []
    if first == 0 and sheet.start_is_free:
        sides.append((True, False))
    if last == len(sheet.lines) - 1 and sheet.end_is_free:
        sides.append((False, True))
    leads = [line.lead for line in lines]
    # With staggered holes the tension plane can step from hole to hole, or run square past them.
    fronts = [leads] if max(leads) - min(leads) < SAME else [leads, [max(leads)] * len(leads)]
    for from_start, to_end in sides:
        start = sheet.start if from_start else lines[0].across
        end = sheet.end if to_end else lines[-1].across
        if sheet.ridge is None or not start < sheet.ridge < end:
            for front in fronts:
                yield _block(sheet, list(zip(lines, front, strict=True)), start, end)


def _block(sheet: Sheet, stops: list[tuple[Line, float]], start: float, end: float) -> Block:
    shear: dict[Line, Plane] = {}
    cut: Counter[Element] = Counter()
    for line, along in stops:
        on_front = abs(along - line.lead) < SAME
        is_side = line.across in (start, end)
        if is_side:
            shear[line] = Plane(line.element, along, len(line.holes) - on_front / 2)
        cut[line.element] += on_front * (1 if is_side else 2)
    diagonals = tuple(
        Diagonal(
            abs(x1 - x0),
            b.across - a.across,
            (*{line.element.thickness_key: line.element for line in (a, b)}.values(),),
        )
        for (a, x0), (b, x1) in pairwise(stops)
        if abs(x1 - x0) > SAME
    )
    front = [(stops[0][1], start), *((along, line.across) for line, along in stops)]
    return Block(
        sheet,
        (*front, (stops[-1][1], end)),
        tuple(shear),
        tuple(shear.values()),
        tuple(Plane(element, run, cut[element] / 2) for element, run in sheet.runs(start, end)),
        diagonals,
    )
