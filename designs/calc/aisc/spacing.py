"""Section J3: how near, and how far, bolts may be from each other and from an edge."""

from designs.calc.aisc.holes import bolt_section, table_name
from designs.calc.basis import System
from designs.calc.catalogue.fasteners import BoltSize
from designs.calc.units import SIZE, convert
from designs.calc.working.expressions import Constant, Expr, Symbol, minimum
from designs.calc.working.solution import TOLERANCE
from designs.calc.working.work import Work

# Manual Table 1-7A, in inches: by an angle's leg, the gage of one line of bolts from the heel.
_WORKABLE_GAGES: dict[float, float] = {12: 6, 10: 5, 8: 4.5, 7: 4, 6: 3.5, 5: 3, 4: 2.5, 3.5: 2}
_WORKABLE_GAGES |= {3: 1.75, 2.5: 1.375, 2: 1.125, 1.75: 1, 1.5: 0.875, 1.25: 0.75, 1: 0.625}


def workable_gage(leg: float, system: System) -> float:
    inches = convert(leg, SIZE, system, System.US)
    nearest = min(_WORKABLE_GAGES, key=lambda listed: abs(listed - inches))
    return round(convert(_WORKABLE_GAGES[nearest], SIZE, System.US, system), 6)


def check_min_spacing(work: Work, spacing: float, d: Symbol) -> None:
    limit, clause = Constant(8) / 3 * d, bolt_section(work, 3)
    if not work.check(work.symbol("s", spacing, SIZE), limit, "Minimum spacing", clause):
        work.findings.warn(
            f"The bolt spacing, {work.measurement(spacing)}, is under the minimum that {clause} "
            f"allows: 2⅔ diameters, or {work.amount(limit.value, SIZE)}."
        )


def check_clear_distance(work: Work, spacing: float, hole: Symbol, d: Symbol) -> None:
    """Round holes at the least spacing always meet this, so it is shown only where it fails."""
    clear, clause = work.symbol("s", spacing, SIZE) - hole, bolt_section(work, 3)
    if clear.value < d.value * (1 - TOLERANCE):
        work.check(clear, d, "Clear distance between holes", clause)
        work.findings.warn(
            f"The holes are {work.measurement(clear.value)} apart, edge to edge, and {clause} "
            "asks for a bolt's diameter."
        )


def check_max_spacing(work: Work, pitch: float, t: Symbol) -> None:
    limit = minimum(24 * t, work.by_system(12, 300))
    if pitch > limit.value:
        work.findings.warn(
            f"The spacing along a line, {work.measurement(pitch)}, is over the maximum that "
            f"{bolt_section(work, 5)} allows for painted steel, {work.amount(limit.value, SIZE)}."
        )


def check_max_edge(work: Work, distance: float, t: Symbol) -> None:
    limit = minimum(12 * t, work.by_system(6, 150))
    if distance > limit.value:
        work.findings.warn(
            f"The edge distance, {work.measurement(distance)}, is over the maximum that "
            f"{bolt_section(work, 5)} allows, {work.amount(limit.value, SIZE)}."
        )


def least_edge(work: Work, size: BoltSize, hole_type: str, is_side: bool) -> Expr:
    """Slots lie across the load, so they point at a side edge and run parallel to the end."""

    def length(name: str, value: float) -> Symbol:
        return work.symbol(name, convert(value, SIZE, size.system, work.system), SIZE)

    increase = {
        "oversized": size.oversized_edge_increase,
        "short slot": size.short_slot_edge_increase * is_side,
        "long slot": 0.75 * size.diameter * is_side,
    }.get(hole_type, 0)
    limit: Expr = length("l_min", size.least_edge)
    if increase:
        limit += length("C_2", increase)
    return limit


def check_min_edge(
    work: Work, distance: float, size: BoltSize, hole_type: str, is_side: bool
) -> None:
    limit = least_edge(work, size, hole_type, is_side)
    what, name = ("Edge distance", "l_edge") if is_side else ("End distance", "l_end")
    table = table_name("J3.4", size)
    if not work.check(work.symbol(name, distance, SIZE), limit, what, table):
        work.findings.warn(
            f"The {'edge distance at the side' if is_side else 'edge distance at the end'}, "
            f"{work.measurement(distance)}, is under the {work.measurement(limit.value)} of {table}."
        )
