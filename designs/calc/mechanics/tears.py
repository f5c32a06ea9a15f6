"""Finding the weakest path across a bolted end.

A path with bolts ahead of it carries only the load that those bolts have left, so paths are
compared by net area over that share. Both the area lost and the bolts ahead add up hole by hole.
For a fixed price on each bolt ahead, the best path therefore comes from one sweep across the lines,
and repricing until nothing improves (Dinkelbach's method) gives the weakest of all paths without
listing them.
"""

import math
from bisect import insort
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from designs.calc.mechanics.patterns import (
    BOTTOM,
    SAME,
    TOP,
    Element,
    Line,
    Pattern,
    Sheet,
    count_beyond,
)


class Hole(NamedTuple):
    line: Line
    along: float


class Diagonal(NamedTuple):
    pitch: float
    gage: float
    elements: tuple[Element, ...]  # two where it rounds a corner


@dataclass(frozen=True, slots=True)
class Tear:
    holes: tuple[Hole, ...] = ()
    diagonals: tuple[Diagonal, ...] = ()
    lost: float = 0.0
    ahead: int = 0

    def __add__(self, other: "Tear") -> "Tear":
        return Tear(
            self.holes + other.holes,
            self.diagonals + other.diagonals,
            self.lost + other.lost,
            self.ahead + other.ahead,
        )


@dataclass(frozen=True)
class Areas:
    """The provision's own terms, so that the search weighs paths by the formula that is shown."""

    gross: float  # of one copy of the pattern
    of_hole: Callable[[Element], float]
    of_diagonal: Callable[[Diagonal], float]


class _Stop(NamedTuple):
    """A hole, or a whole crossing of a flange, through which a path can pass."""

    rung: int
    across: float
    along: float
    element: Element
    tear: Tear
    is_crossing: bool = False


class _Ladder:
    """Rungs in order across the section, each with its place and all its holes."""

    def __init__(self, rungs: Sequence[tuple[float, Sequence[float]]], areas: Areas) -> None:
        self.rungs = rungs
        self.areas = areas

    def link(self, start: _Stop | None, end: _Stop | None) -> Tear:
        """What lies between two stops; None is the edge, which a path meets squarely."""
        slope = (end.along - start.along) / (end.across - start.across) if start and end else 0.0
        known = start or end
        assert known is not None
        passed = self.rungs[start.rung + 1 if start else 0 : end.rung if end else None]
        ahead = sum(
            count_beyond(holes, known.along + slope * (across - known.across))
            for across, holes in passed
        )
        if not (start and end) or abs(slope) < SAME or (start.is_crossing and end.is_crossing):
            return Tear(ahead=ahead)
        # From a flange into the web that stands on it, the diagonal lies in the web.
        ends = {s.element.thickness_key: s.element for s in (start, end) if not s.is_crossing}
        diagonal = Diagonal(
            abs(end.along - start.along), end.across - start.across, (*ends.values(),)
        )
        return Tear((), (diagonal,), -self.areas.of_diagonal(diagonal), ahead)

    def through(self, stops: Sequence[_Stop]) -> Tear:
        tear = Tear()
        for start, end in pairwise([None, *stops, None]):
            tear += self.link(start, end) + (end.tear if end else Tear())
        return tear

    def best(self, stops: Sequence[_Stop], price: float, via: _Stop | None = None) -> Tear:
        def worth(tear: Tear) -> float:
            return tear.lost - price * tear.ahead

        def may_link(start: _Stop | None, end: _Stop | None) -> bool:
            first, last = start.rung if start else -1, end.rung if end else len(self.rungs)
            return first < last and not (via and first < via.rung < last)

        reached: list[tuple[_Stop | None, Tear]] = [(None, Tear())]  # the most worth first

        def arrive(stop: _Stop | None) -> Tear:
            way: Tear | None = None
            for start, before in reached:
                if way and worth(before) <= worth(way):
                    break  # A link only ever takes worth away.
                if (start or stop) and may_link(start, stop):
                    link = self.link(start, stop)
                    if way is None or worth(before) + worth(link) > worth(way):
                        way = before + link
            assert way is not None
            return way

        for stop in stops:
            insort(reached, (stop, arrive(stop) + stop.tear), key=lambda entry: -worth(entry[1]))
        return arrive(None)


class TearSearch:
    def __init__(self, pattern: Pattern, areas: Areas) -> None:
        self.pattern = pattern
        self.areas = areas
        # With the bolts not counted, no share of the load is taken to have left ahead of a path.
        self.bolts = pattern.holes if pattern.is_counted else 10**12

    def equivalent_area(self, tear: Tear) -> float:
        return (self.areas.gross - tear.lost) * self.bolts / (self.bolts - tear.ahead)

    def weakest(self) -> Tear:
        best = self._improve(self._chosen(lambda line: [line.lead]), lambda line: [line.lead])
        area, lines = self.equivalent_area(best), self.pattern.lines
        least = self.areas.gross - sum(self.areas.of_hole(line.element) for line in lines)
        if area <= max(least, 0) + SAME:
            return best
        # No path loses more than a hole from every line. That leaves a weaker one only so much to
        # spend, on bolts ahead of it or on diagonals to get round them, which rules out deep holes.
        most_ahead, spare = self.bolts * (1 - least / area), area - least
        thinnest = min((line.element for line in lines), key=lambda element: element.thickness)
        unit_diagonal = self.areas.of_diagonal(Diagonal(1, 1, (thinnest,)))

        def is_in_reach(line: Line, along: float) -> bool:
            sheet = next(sheet for sheet in self.pattern.sheets if line in sheet.lines)
            reaches = (
                math.sqrt(spare * abs(o.across - line.across) / unit_diagonal) for o in sheet.lines
            )
            beyond = (
                count_beyond(o.holes, along + s) for o, s in zip(sheet.lines, reaches, strict=True)
            )
            return sum(beyond) <= most_ahead

        holes = {line: [x for x in line.holes if is_in_reach(line, x)] for line in lines}
        return self._improve(best, lambda line: holes[line] or [line.lead])

    def worth_showing(self) -> list[Tear]:
        """The weakest path, and those a person would try: square across, and the leading zigzag."""
        found: list[Tear] = []
        stations = sorted({along for line in self.pattern.lines for along in line.holes})
        for along in reversed(stations):
            tear = self._square(along)
            if not found or tear.lost > found[-1].lost + SAME:
                found.append(tear)
        zigzag = self._chosen(lambda line: [line.lead])
        found = [found[0], zigzag, *found[1:][-2:]]
        weakest = self.weakest()
        if min(map(self.equivalent_area, found)) > self.equivalent_area(weakest) + SAME:
            found.append(weakest)
        return list({tear.holes: tear for tear in found}.values())

    def _square(self, along: float) -> Tear:
        return self._chosen(lambda line: [x for x in line.holes if abs(x - along) < SAME])

    def _improve(self, best: Tear, choose: Callable[[Line], Sequence[float]]) -> Tear:
        while True:
            area = self.equivalent_area(best)
            rival = self._best(max(area, 0) / self.bolts, choose)
            if self.equivalent_area(rival) >= area - SAME:
                return best
            best = rival

    def _best(self, price: float, choose: Callable[[Line], Sequence[float]]) -> Tear:
        def crossings(ladder: _Ladder, stops: list[_Stop]) -> list[tuple[_Stop, Tear]]:
            # The web is joined from a hole that has no other on the path between it and the web.
            return [
                (via, ladder.best([s for s in stops if s is via or _outside(s, via)], price, via))
                for via in stops
            ]

        ladder, stops = self._ladder(choose, crossings)
        return ladder.best(stops, price)

    def _chosen(self, choose: Callable[[Line], Sequence[float]]) -> Tear:
        def crossings(ladder: _Ladder, stops: list[_Stop]) -> list[tuple[_Stop, Tear]]:
            nearest = min(stops, key=lambda stop: abs(stop.across), default=None)
            return [(nearest, ladder.through(stops))] if nearest else []

        ladder, stops = self._ladder(choose, crossings)
        return ladder.through(stops)

    def _ladder(
        self,
        holes_of: Callable[[Line], Sequence[float]],
        crossings: Callable[[_Ladder, list[_Stop]], list[tuple[_Stop, Tear]]],
    ) -> tuple[_Ladder, list[_Stop]]:
        rungs: list[tuple[float, Sequence[float]]] = []
        stops: list[_Stop] = []
        for sheet in self.pattern.sheets:
            own_rungs = [(line.across, line.holes) for line in sheet.lines]
            name = sheet.strips[0].element.name
            if len(self.pattern.sheets) == 1 or name not in (TOP, BOTTOM):
                stops += self._stops(sheet, holes_of, len(rungs))
                rungs += own_rungs
                continue
            # A flange branches off the web, so its whole crossing is one rung of the web's ladder.
            shape = self.pattern.shape
            face, outward = (0.0, -1) if name == TOP else (shape["d"], 1)
            for via, tear in crossings(
                _Ladder(own_rungs, self.areas), self._stops(sheet, holes_of, 0)
            ):
                across = face + outward * (abs(via.across) - shape["tw"] / 2)
                stops.append(_Stop(len(rungs), across, via.along, via.element, tear, True))
            rungs.append((face, sorted(along for line in sheet.lines for along in line.holes)))
        return _Ladder(rungs, self.areas), stops

    def _stops(
        self, sheet: Sheet, holes_of: Callable[[Line], Sequence[float]], first_rung: int
    ) -> list[_Stop]:
        stops = []
        for rung, line in enumerate(sheet.lines, first_rung):
            one = Tear(lost=self.areas.of_hole(line.element))
            for along in holes_of(line):
                tear = replace(
                    one, holes=(Hole(line, along),), ahead=count_beyond(line.holes, along)
                )
                stops.append(_Stop(rung, line.across, along, line.element, tear))
        return stops


def _outside(stop: _Stop, via: _Stop) -> bool:
    return stop.across * via.across < 0 or abs(stop.across) > abs(via.across)
