"""Bolt holes in a member's end, with its flat elements unfolded into sheets.

`along` runs from the member's end toward its middle, where the load comes from. `across` runs over
a sheet. A `gage` is measured as the problem format says for that element.
"""

import math
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from designs.calc.catalogue.shapes import ByProperties, Form, Shape

TOP, BOTTOM = "top flange", "bottom flange"
SAME = 1e-7  # positions nearer than this are one


@dataclass(frozen=True)
class Element:
    name: str
    thickness_key: str
    thickness: float
    low: float  # its extent, as gages
    high: float
    joints: tuple[tuple[float, float], ...] = ()  # the gages taken up by the elements that it meets

    @property
    def low_is_free(self) -> bool:
        return not any(start == self.low for start, _ in self.joints)

    @property
    def high_is_free(self) -> bool:
        return not any(end == self.high for _, end in self.joints)


def elements_of(shape: Shape) -> dict[str, Element]:
    """The flat elements of an open shape, or of one piece of a pair, in order round it."""
    one = shape.single

    def element(
        name: str, key: str, low: float, high: float, *joints: tuple[float, float]
    ) -> Element:
        return Element(name, key, one[key], low, high, joints)

    if isinstance(one, ByProperties):
        found = [element("plate", "t", 0, math.inf)]
    elif one.form is Form.PLATE:
        found = [element("plate", "t", 0, one["b"])]
    elif one.form is Form.ANGLE:
        legs = (("long leg", "b"), ("short leg", "d"))
        found = [element(name, "t", 0, one[key], (0, one["t"])) for name, key in legs]
    else:
        d, bf, tf, tw = one["d"], one["bf"], one["tf"], one["tw"]
        if one.form is Form.CHANNEL:
            flanges = [element(name, "tf", 0, bf, (0, tw)) for name in (TOP, BOTTOM)]
        else:
            flanges = [element(n, "tf", -bf / 2, bf / 2, (-tw / 2, tw / 2)) for n in (TOP, BOTTOM)]
        if one.form is Form.TEE:
            found = [flanges[0], element("stem", "tw", 0, d, (0, tf))]
        else:
            web = element("web", "tw", -d / 2, d / 2, (-d / 2, tf - d / 2), (d / 2 - tf, d / 2))
            found = [flanges[0], web, flanges[1]]
    return {element.name: element for element in found}


@dataclass(frozen=True)
class Strip:
    """An element laid on a sheet, between `start` and `end` across it."""

    element: Element
    origin: float
    direction: int
    start: float
    end: float

    def across(self, gage: float) -> float:
        return self.origin + self.direction * gage


@dataclass(frozen=True, eq=False)
class Line:
    element: Element
    gage: float
    across: float
    holes: tuple[float, ...]  # rising

    @property
    def lead(self) -> float:
        """The hole that the load reaches first."""
        return self.holes[-1]


def count_beyond(holes: Sequence[float], along: float) -> int:
    return len(holes) - bisect_right(holes, along + SAME)


@dataclass(frozen=True)
class Sheet:
    name: str
    strips: tuple[Strip, ...]
    lines: tuple[Line, ...]  # rising across
    start_is_free: bool
    end_is_free: bool
    ridge: float | None = None  # where a web stands on it, which no block can cross

    @property
    def start(self) -> float:
        return self.strips[0].start

    @property
    def end(self) -> float:
        return self.strips[-1].end

    def runs(self, start: float, end: float) -> Iterator[tuple[Element, float]]:
        """How much of each element lies between two places across the sheet."""
        for strip in self.strips:
            if (length := min(end, strip.end) - max(start, strip.start)) > SAME:
                yield strip.element, length

    def closest_holes(self) -> float:
        return min((math.hypot(*gap) for gap in self._gaps()), default=math.inf)

    def holes_overlap(self, across: float, along: float) -> bool:
        """For holes of these sizes, which are slots where the two differ."""
        return any(math.hypot(s, max(0, g - (across - along))) <= along for s, g in self._gaps())

    def _gaps(self) -> Iterator[tuple[float, float]]:
        """Along and across, from each hole to its neighbors in its own line and every later one."""
        for index, line in enumerate(self.lines):
            yield from ((after - before, 0) for before, after in pairwise(line.holes))
            for other in self.lines[index + 1 :]:
                for along in line.holes:
                    place = bisect_right(other.holes, along)
                    for near in other.holes[max(place - 1, 0) : place + 1]:
                        yield near - along, other.across - line.across


@dataclass(frozen=True)
class Pattern:
    shape: Shape
    sheets: tuple[Sheet, ...]
    copies: int  # how often the sheets recur in the member: both flanges, both angles
    hole_across: float  # nominal sizes; they differ for a slot
    hole_along: float
    # A net area needs only the gages and the stagger. The rest is then drawn, but is not used.
    has_end: bool = True
    has_edges: bool = True
    is_counted: bool = True

    @property
    def lines(self) -> list[Line]:
        return [line for sheet in self.sheets for line in sheet.lines]

    @property
    def holes(self) -> int:
        """In one copy."""
        return sum(len(line.holes) for line in self.lines)

    @property
    def extent(self) -> tuple[float, float]:
        return min(line.holes[0] for line in self.lines), max(line.lead for line in self.lines)


Holes = Mapping[str, Mapping[float, tuple[float, ...]]]  # element, then gage


def unfold(shape: Shape, holes: Holes, hole_across: float, hole_along: float) -> Pattern:
    elements = {name: e for name, e in elements_of(shape).items() if name in holes}
    one, copies = shape.single, shape.pieces
    if len(elements) > 1 and one.form is Form.ANGLE:
        # Measured round the heel, the distance is the two gages less the thickness.
        t = one["t"]
        long = Strip(elements["long leg"], t / 2, -1, t / 2 - one["b"], 0)
        short = Strip(elements["short leg"], -t / 2, 1, 0, one["d"] - t / 2)
        sheets = [_sheet("both legs, unfolded", [long, short], holes, True, True)]
    elif len(elements) > 1 and one.form is Form.CHANNEL and "web" in elements:
        d, reach = one["d"], one["bf"] - one["tw"]
        places = {
            TOP: (one["tw"], -1, -reach, 0),
            "web": (d / 2, -1, 0, d),
            BOTTOM: (d - one["tw"], 1, d, d + reach),
        }
        strips = [Strip(element, *places[name]) for name, element in elements.items()]
        sheets = [_sheet("channel, unfolded", strips, holes, TOP in holes, BOTTOM in holes)]
    elif set(elements) == {TOP, BOTTOM} and holes[TOP] == holes[BOTTOM]:
        sheets, copies = [_alone("each flange", elements[TOP], holes)], 2 * copies
    else:
        only_flange = BOTTOM not in elements
        sheets = [
            _alone("flange" if name == TOP and only_flange else name, element, holes)
            for name, element in elements.items()
        ]
    return Pattern(shape, tuple(sheets), copies, hole_across, hole_along)


def _alone(name: str, element: Element, holes: Holes) -> Sheet:
    if element.name == "web":  # Its gages run upward, and a sheet runs from the top down.
        strip = Strip(element, element.high, -1, 0, element.high - element.low)
    else:
        strip = Strip(element, 0, 1, element.low, element.high)
    free = element.low_is_free, element.high_is_free
    return _sheet(name, [strip], holes, *free, ridge=0 if all(free) and element.joints else None)


def _sheet(
    name: str,
    strips: list[Strip],
    holes: Holes,
    start_is_free: bool,
    end_is_free: bool,
    ridge: float | None = None,
) -> Sheet:
    lines = [
        Line(strip.element, gage, strip.across(gage), tuple(sorted(along)))
        for strip in strips
        for gage, along in holes[strip.element.name].items()
    ]
    lines.sort(key=lambda line: line.across)
    return Sheet(name, tuple(strips), tuple(lines), start_is_free, end_is_free, ridge)
