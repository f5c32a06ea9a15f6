"""From the loads as a problem gives them to forces, moments and line loads, each of one case."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from designs.calc.aisc import methods
from designs.calc.aisc.combinations import SERVICE_LIVE
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.beams import Load
from designs.calc.reading.inputs import CASE_NAMES
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import UNKNOWN, Unknown
from designs.calc.units import LINE_LOAD, PRESSURE, Measure
from designs.calc.working.expressions import Expr, Symbol
from designs.calc.working.work import Work
from designs.kinds.shared.beams.inputs import LoadInput
from designs.kinds.shared.beams.layout import MEASURES, CaseLoad, Places
from designs.kinds.shared.splits import dead_and_live, refuse_two_splits

SIZES = MEASURES | {"pressure": PRESSURE}


class Loads(NamedTuple):
    each: list[list[CaseLoad]]  # for each load as given
    unknown: Measure | None


def read_loads(
    work: Work, given: Sequence[LoadInput], places: Places, spacing: Symbol | None = None
) -> Loads:
    each, unknowns = [], set()
    for number, load in enumerate(given, 1):
        sort, size = _size(load, f"loads.{number}")
        each.append(list(_by_case(work, load, number, sort, size, places, spacing)))
        unknowns |= {SIZES[sort]} if size is UNKNOWN else set()
    cases = {part.case for parts in each for part in parts}
    if "factored" in cases and cases - {"factored", SERVICE_LIVE}:
        raise Refusal("loads", "Give service loads or factored loads, but not both.")
    if SERVICE_LIVE in cases and "factored" not in cases:
        number = next(n for n, load in enumerate(given, 1) if load.case == SERVICE_LIVE)
        raise Refusal(
            f"loads.{number}.case", "This goes beside factored loads. Otherwise give it as L."
        )
    if len(unknowns) > 1:
        raise Refusal(
            "loads", "Only one load can be the unknown, though it may act in several places."
        )
    return Loads(each, next(iter(unknowns), None))


def begin_working(work: Work) -> None:
    if not work.solution.sections or work.solution.sections[-1].concept != methods.CONCEPT:
        work.section("Loads on the member", concept=methods.CONCEPT)


def _size(given: LoadInput, key: str) -> tuple[str, Quantity | Unknown]:
    sizes = {sort: size for sort in SIZES if (size := getattr(given, sort))}
    usual = "P" if given.at else "w"
    if given.total and sizes and {given.total, *sizes.values()} != {UNKNOWN}:
        raise Refusal(f"{key}.total", "Give this load's size once.")
    if isinstance(given.total, Quantity):
        sizes = {sort: given.total for sort in SIZES if SIZES[sort] is given.total.measure}
    elif given.total and not sizes:
        sizes = {usual: UNKNOWN}
    if len(sizes) != 1:
        raise (Refusal if sizes else Missing)(
            f"{key}.{next(iter(sizes), usual)}",
            "Give one size for this load: P, w, M or a pressure.",
        )
    return next(iter(sizes.items()))


def _by_case(
    work: Work,
    given: LoadInput,
    number: int,
    sort: str,
    size: Quantity | Unknown,
    places: Places,
    spacing: Symbol | None,
) -> Iterator[CaseLoad]:
    key, kind = f"loads.{number}", "w" if sort == "pressure" else sort
    start, end = _extent(given, kind, key, places)
    shares = _shares(given, key)
    if given.w_end and (size is UNKNOWN or sort == "pressure"):
        raise Refusal(f"{key}.w_end", "An unknown line load, or a pressure, must be uniform.")
    if sort == "pressure" and spacing is None:
        raise Missing("spacing", "A pressure needs the beams' spacing, their tributary width.")
    width = spacing if sort == "pressure" else None
    first = (1.0 if size is UNKNOWN else size.value) * (width.value if width else 1)
    last = given.w_end.value if given.w_end else first
    if size is not UNKNOWN and (width or given.split_key):
        _show(work, given, number, kind, size, width)
    for case, share in shares.items():
        yield CaseLoad(case, Load(kind, start, end, share * first, share * last), size is UNKNOWN)


def _shares(given: LoadInput, key: str) -> dict[str, float]:
    refuse_two_splits(given, key)
    if given.split_key and given.case:
        raise Refusal(f"{key}.{given.split_key}", "A load of dead and live together has no case.")
    if given.total and not given.split_key:
        raise Missing(
            f"{key}.L_over_D", "Give the ratio of live to dead load, or the percent dead."
        )
    if given.case:
        return {given.case: 1.0}
    if not given.split_key:
        raise Missing(
            f"{key}.case", "Say which case this load belongs to: D, L and so on, or factored."
        )
    return given.shares


def _show(
    work: Work, given: LoadInput, number: int, kind: str, size: Quantity, width: Symbol | None
) -> None:
    begin_working(work)
    case = CASE_NAMES.get(given.case or "") or (given.case or "service").capitalize()
    whole: Expr = work.givens.typed("q" if width else kind, size, f"Load {number}, {case.lower()}")
    if width:
        name = f"w_{given.case}" if given.case in CASE_NAMES else "w"
        whole = work.step(name, whole * width, LINE_LOAD, f"{case} load over the spacing")
    for part, formula in dead_and_live(work, given, whole).items() if given.split_key else ():
        title = f"{CASE_NAMES[part]} part of load {number}"
        work.step(f"{kind}_{part}", formula, MEASURES[kind], title)


def _extent(given: LoadInput, kind: str, key: str, places: Places) -> tuple[float, float]:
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


def is_pressure(load: LoadInput) -> bool:
    return bool(load.pressure) or getattr(load.total, "measure", None) is PRESSURE


def live_pressure(given: Iterable[LoadInput], unknown: float) -> float:
    """The greatest that acts anywhere on the beam."""
    spread = [
        (
            load.start.value if load.start else 0,
            load.to.value if load.to else math.inf,
            (size.value if isinstance(size := load.pressure or load.total, Quantity) else unknown)
            * load.shares.get("L", load.case == "L"),
        )
        for load in given
        if is_pressure(load)
    ]
    return max((sum(q for a, b, q in spread if a <= x < b) for x, _, _ in spread), default=0)
