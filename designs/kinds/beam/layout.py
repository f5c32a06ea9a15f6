"""A beam's supports, braces and loads, read from its problem and checked against its span."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from designs.calc import numbers
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.beams import Beam, Load, Support
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import FORCE, LINE_LOAD, MOMENT, SPAN
from designs.calc.working.solution import Given, Origin
from designs.calc.working.work import Work
from designs.kinds.beam.inputs import BRACED_AT, CONTINUOUS, BeamProblem, Bracing, LoadInput

MEASURES = {"P": FORCE, "w": LINE_LOAD, "M": MOMENT}
SAME_PLACE = 2e-4  # of the span: 11.67 ft and 11'-8" are one point


class CaseLoad(NamedTuple):
    case: str
    load: Load
    is_unknown: bool = False  # then `load` is its share of one unit of the unknown


class Segment(NamedTuple):
    start: float
    end: float
    has_free_tip: bool = False
    is_braced_throughout: bool = False


@dataclass(frozen=True)
class Layout:
    beam: Beam
    loads: list[CaseLoad]
    top_braces: tuple[float, ...] | None  # None where the flange is continuously braced
    bottom_braces: tuple[float, ...] | None

    def segments(self, is_negative: bool) -> list[Segment]:
        braces, length = self.bottom_braces if is_negative else self.top_braces, self.beam.length
        if braces is None:
            return [Segment(0, length, is_braced_throughout=True)]
        return [
            Segment(a, b, a not in braces or b not in braces)
            for a, b in pairwise(sorted({0, length, *braces}))
        ]


class _Places:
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


def lay_out(work: Work, problem: BeamProblem, span: float) -> Layout:
    places = _Places(work, span)
    supports = _supports(work, problem, places)
    held = [support.at for support in supports]
    top = _braces(work, problem.bracing, "bracing", held, places)
    bottom = (
        top
        if problem.bottom_bracing is None
        else _braces(work, problem.bottom_bracing, "bottom_bracing", held, places)
    )
    loads = [
        part
        for n, load in enumerate(problem.loads or [], 1)
        for part in _load(load, f"loads.{n}", places)
    ]
    if len({load.case == "factored" for load in loads}) > 1:
        raise Refusal("loads", "Give service loads or factored loads, but not both.")
    if len({load.load.kind for load in loads if load.is_unknown}) > 1:
        raise Refusal(
            "loads", "Only one load can be the unknown, though it may act in several places."
        )
    return Layout(Beam(supports, places.seen), loads, top, bottom)


def _supports(work: Work, problem: BeamProblem, places: _Places) -> list[Support]:
    if problem.supports is None:
        work.givens.add(Given("Supports", "simple, at the ends", origin=Origin.ASSUMED))
        return [Support(0.0, "pin"), Support(places.span, "roller")]
    supports: list[Support] = []
    for number, given in enumerate(problem.supports, 1):
        support = Support(places.read(given.at, f"supports.{number}.at"), given.type)
        if any(other.at == support.at for other in supports):
            raise Refusal(f"supports.{number}.at", "There is already a support here.")
        supports.append(support)
    if len(supports) < 2 and not any(support.kind == "fixed" for support in supports):
        raise Refusal(
            "supports.1.type",
            "This is a mechanism: the beam can turn about one support. Add another, or fix this one.",
        )
    work.givens.add(
        Given(
            "Supports",
            ", ".join(f"{s.kind} at {work.measurement(s.at, SPAN)}" for s in sorted(supports)),
        )
    )
    return supports


def _braces(
    work: Work, bracing: Bracing | None, key: str, held: list[float], places: _Places
) -> tuple[float, ...] | None:
    label = "Lateral bracing" if key == "bracing" else "Bottom flange's bracing"
    if bracing == CONTINUOUS:
        work.givens.add(Given(label, "continuous"))
        return None
    if isinstance(bracing, tuple):
        more = sorted(places.read(quantity, key) for quantity in bracing)
        where = numbers.listing([work.measurement(x, SPAN) for x in more])
    else:
        count = BRACED_AT[bracing or "ends"]
        spans = pairwise(sorted(held)) if len(held) > 1 else [(0.0, places.span)]
        more = [places.snap(a + (b - a) * n / count) for a, b in spans for n in range(1, count)]
        where = str(bracing) if more else ""
    work.givens.add(
        Given(
            label,
            f"at the supports{', and at ' + where if where else ' only'}",
            origin=Origin.ASSUMED if bracing is None else Origin.TYPED,
        )
    )
    return tuple(sorted({*held, *more}))


def _load(given: LoadInput, key: str, places: _Places) -> list[CaseLoad]:
    sizes = {kind: size for kind, size in (("P", given.P), ("w", given.w), ("M", given.M)) if size}
    if given.total and not sizes:
        sizes = {"P" if given.at else "w": UNKNOWN}
    if len(sizes) != 1:
        fault = Refusal if sizes else Missing
        raise fault(
            f"{key}.{next(iter(sizes), 'P' if given.at else 'w')}",
            "Give one size for this load: P, w or M.",
        )
    ((kind, size),) = sizes.items()
    start, end = _extent(given, kind, key, places)
    if size is UNKNOWN and given.w_end:
        raise Refusal(f"{key}.w_end", "An unknown line load must be uniform.")
    value = 1.0 if size is UNKNOWN else size.value
    load = Load(kind, start, end, value, given.w_end.value if given.w_end else value)
    if given.L_over_D or given.total:
        if size is not UNKNOWN or not given.L_over_D or given.case:
            raise Refusal(
                f"{key}.L_over_D",
                'A load of dead and live together has a size of "?" and L_over_D, and no case.',
            )
        dead = 1 / (1 + given.L_over_D.value)
        return [
            CaseLoad(case, load._replace(size=share, end_size=share), True)
            for case, share in (("D", dead), ("L", 1 - dead))
        ]
    if given.case is None:
        raise Missing(
            f"{key}.case", "Say which case this load belongs to: D, L and so on, or factored."
        )
    return [CaseLoad(given.case, load, size is UNKNOWN)]


def _extent(given: LoadInput, kind: str, key: str, places: _Places) -> tuple[float, float]:
    if kind != "w":
        for name, value in (("from", given.start), ("to", given.to), ("w_end", given.w_end)):
            if value:
                raise Refusal(
                    f"{key}.{name}",
                    "This is for a line load. A force or a moment acts at one point.",
                )
        if given.at is None:
            raise Missing(f"{key}.at", "Say where it acts, measured from the left end.")
        return (at := places.read(given.at, f"{key}.at")), at
    if given.at:
        raise Refusal(f"{key}.at", "A line load runs from one point to another.")
    start = places.read(given.start, f"{key}.from") if given.start else 0.0
    end = places.read(given.to, f"{key}.to") if given.to else places.span
    if end <= start:
        raise Refusal(
            f"{key}.{'to' if given.to else 'from'}",
            "The load must end to the right of where it starts.",
        )
    return start, end
