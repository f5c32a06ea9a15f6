"""A beam's supports, braces and loads, by their places along it."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from designs.calc.errors import Refusal
from designs.calc.mechanics.beams import Beam, Load
from designs.calc.reading.quantities import Quantity
from designs.calc.units import FORCE, LINE_LOAD, MOMENT, SPAN, Measure
from designs.calc.working.work import Work

MEASURES = {"P": FORCE, "w": LINE_LOAD, "M": MOMENT}
SAME_PLACE = 2e-4  # of the span: 11.67 ft and 11'-8" are one point


class CaseLoad(NamedTuple):
    case: str
    load: Load
    is_unknown: bool = False  # then `load` is its share of one unit of the unknown

    def scaled(self, factor: float) -> "CaseLoad":
        size, end_size = factor * self.load.size, factor * self.load.end_size
        return self._replace(load=self.load._replace(size=size, end_size=end_size))


class Segment(NamedTuple):
    start: float
    end: float
    has_free_tip: bool = False
    is_braced_throughout: bool = False
    given_length: float | None = None  # where a problem states Lb, and not where the braces are


@dataclass(frozen=True)
class Layout:
    beam: Beam
    loads: list[CaseLoad]
    top_braces: tuple[float, ...] | None  # None where the flange is continuously braced
    bottom_braces: tuple[float, ...] | None
    unknown: Measure | None = None  # what the unknown load is
    unbraced_length: float | None = None
    is_patterned: bool = False
    other_cases: frozenset[str] = frozenset()  # of loads in another plane, which combine with these
    is_prismatic: bool = True

    def segments(self, is_negative: bool) -> list[Segment]:
        braces, length = self.bottom_braces if is_negative else self.top_braces, self.beam.length
        if self.unbraced_length:
            return [Segment(0, length, given_length=self.unbraced_length)]
        if braces is None:
            return [Segment(0, length, is_braced_throughout=True)]
        return [
            Segment(a, b, a not in braces or b not in braces)
            for a, b in pairwise(sorted({0, length, *braces}))
        ]


class Places:
    """Positions along the beam, with those that differ only by rounding made one."""

    def __init__(self, work: Work, span: float) -> None:
        self.work, self.span = work, span
        self.seen = [0.0, span]

    def snap(self, x: float) -> float:
        if (
            near := next((s for s in self.seen if abs(s - x) <= SAME_PLACE * self.span), None)
        ) is not None:
            return near
        self.seen.append(x)
        return x

    def read(self, quantity: Quantity, key: str) -> float:
        if quantity.value > self.span * (1 + SAME_PLACE):
            at, span = (self.work.measurement(x, SPAN) for x in (quantity.value, self.span))
            raise Refusal(key, f"{at} is off the beam, which is {span} long.")
        return self.snap(quantity.value)
