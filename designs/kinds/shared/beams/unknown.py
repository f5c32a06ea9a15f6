"""The greatest size that a beam's unknown load can have."""

import math
from collections.abc import Callable, Iterable

from designs.calc import numbers
from designs.calc.errors import Refusal
from designs.calc.mechanics.roots import largest_passing
from designs.calc.reading.inputs import CASE_NAMES
from designs.calc.units import Measure
from designs.calc.working.expressions import Expr, Symbol
from designs.calc.working.markup import lowered
from designs.calc.working.solution import LimitState
from designs.calc.working.work import Work
from designs.kinds.shared.beams.layout import MEASURES, CaseLoad


def largest_load(
    work: Work,
    states: Callable[[Work, float], Iterable[LimitState]],
    measure: Measure,
    loads: Iterable[CaseLoad],
) -> float:
    """The size at which the first of the `states` is just met; zero if none passes."""

    def worst(size: float) -> LimitState:
        scratch = work.scratch()
        unloaded = LimitState("flexure", "Flexure", scratch.symbol("", 1))
        return max(states(scratch, size), key=lambda state: state.ratio or 0, default=unloaded)

    def excess(size: float) -> float:
        return (worst(size).ratio or 0) - 1

    if excess(0) > 0:
        work.findings.headline(
            "No value of the unknown load works: the other loads are already too great."
        )
        return 0.0
    size = largest_passing(excess, work.unit(measure).size)
    if size is None:
        raise Refusal("loads", "The unknown load bends the beam nowhere. Move it off the support.")
    _show(work, worst(size), worst(size * (1 - 1e-6)), size, measure, loads)
    return size


def _show(
    work: Work,
    limit: LimitState,
    nearby: LimitState,
    size: float,
    measure: Measure,
    loads: Iterable[CaseLoad],
) -> None:
    """At the critical point the demand is linear in the load, which gives a line to check by hand."""
    kind = next((name for name, each in MEASURES.items() if each is measure), "q")
    title = lowered(limit.title)
    assert limit.required is not None and nearby.required is not None
    one, unit = work.one(measure), limit.required.unit
    rate = (limit.required.value - nearby.required.value) / (size * 1e-6)
    work.section("Maximum load", concept="design-by-trial")
    work.note(f"As the unknown load grows, {title} is the first check to reach its limit.")
    formula: Expr = Symbol("", size, work.unit(measure))
    remark = ""
    if limit.name == nearby.name and rate > 0 and math.isclose(limit.ratio or 0, 1, rel_tol=1e-7):
        letter = limit.required.name[0]
        each = Symbol(f"{letter}_1", rate * one.value, unit)
        others = limit.available.value - rate * size
        rest = Symbol(
            f"{letter}_0", others if abs(others) > 1e-6 * limit.available.value else 0, unit
        )
        formula = (limit.available - rest) / each * one
        remark = (
            f"At the critical point the other loads give {rest.statement}, and each {one.amount} "
            f"of this one adds {each.statement}."
        )
    found = work.step(kind, formula, measure, "Maximum load", answer="largest_load", remark=remark)
    cases = numbers.listing(
        list(
            dict.fromkeys(
                CASE_NAMES.get(load.case, load.case).lower() for load in loads if load.is_unknown
            )
        )
    )
    work.findings.headline(f"The maximum {cases} load is {found.statement}, limited by {title}.")
