"""Gathering limit states into the answer."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace

from designs.calc import numbers
from designs.calc.aisc import methods
from designs.calc.basis import Method
from designs.calc.reading.inputs import Load
from designs.calc.units import FORCE, NUMBER, Measure
from designs.calc.working.expressions import Symbol, minimum
from designs.calc.working.markup import lowered
from designs.calc.working.mistakes import STATE_MISSED
from designs.calc.working.solution import LimitState
from designs.calc.working.work import Work
from designs.kinds.shared import demand


def limit_state(work: Work, name: str, available: Symbol) -> LimitState:
    """The limit state that the current section has just worked."""
    section = work.solution.sections[-1]
    return LimitState(work.part.prefix + name, section.title, available, working=section)


def check_each(
    work: Work,
    states: Iterable[LimitState],
    required: Symbol | None,
    counts: Callable[[str], bool] = lambda _: True,
) -> list[LimitState]:
    """Close each limit state's section with its check, or fold it away where it does not count."""
    counted = []
    for state in states:
        if not counts(state.name):
            section = work.solution.sections[-1]
            section.folded, section.title = True, f"{section.title} (not counted)"
            work.solution.not_checked.append(
                f"{state.title}: worked, but the problem leaves it out."
            )
            continue
        if required:
            work.check(state.available, required, "Check")
        counted.append(replace(state, required=required))
    return counted


def available_strength(
    work: Work, states: list[LimitState], measure: Measure, letter: str
) -> Symbol:
    """The least of strengths that all resist the same load."""
    ranked = sorted(states, key=lambda state: state.available.value)
    states = (
        work.student.errs_with(STATE_MISSED, [ranked[n:] for n in range(1, min(len(ranked), 3))])
        or states
    )
    governing, name = (
        min(states, key=lambda state: state.available.value),
        work.method.available_name(f"{letter}_n"),
    )
    if len(states) > 1:
        work.section("Available strength", concept=methods.CONCEPT)
        formula = minimum(*(state.available.named("") for state in states))
        available = work.step(
            name, formula, measure, "The lowest of the limit states", answer="available"
        )
    else:
        available = governing.available.named(name)
        work.findings.answer("available", available)
    announce(work, states, governing, available)
    return available


def announce(
    work: Work, states: list[LimitState], governing: LimitState, available: Symbol
) -> None:
    work.solution.limit_states, work.solution.governing = states, governing
    work.findings.answer("governs", governing.name)
    strength = "design strength" if work.method is Method.LRFD else "allowable strength"
    work.findings.headline(
        f"The {strength} is {available.statement}, governed by {lowered(governing.title)}."
    )


def find_largest_load(
    work: Work,
    load: Load,
    half_live: bool,
    available: Symbol,
    key: str = "load",
    either_way: bool = False,
) -> None:
    """For a force. Its finding goes at the head of the answer."""
    declare(
        work, demand.largest_load(work, load, half_live, available, FORCE, "P", key, either_way)
    )
    work.solution.headline.insert(0, work.solution.headline.pop())


def judge(work: Work, available: Symbol, required: Symbol, slender: bool = False) -> None:
    """`slender` fails a chosen shape that is strong enough but over the recommended slenderness."""
    ratio = work.step(
        "ratio", required / available, NUMBER, "Demand/capacity ratio", answer="ratio"
    )
    passes = LimitState("", "", available, required).passes
    figures = numbers.figures_to_tell_apart(
        required.value / required.unit.size, available.value / available.unit.size
    )
    demand = f"${required.name}$ = {numbers.with_unit(required.number(figures), required.unit)}"
    used = numbers.ratio(ratio.value)
    finding = (
        "not adequate"
        if not passes
        else "too slender, though strong enough"
        if slender
        else "adequate"
    )
    work.findings.headline(f"It is {finding} for {demand} (ratio {used}).")
    declare(work, passes and not slender)


def declare(work: Work, adequate: bool) -> None:
    work.solution.adequate = adequate
    work.findings.answer("adequate", adequate)


def judge_each(work: Work, states: list[LimitState]) -> None:
    """Where each limit state resists a demand of its own, the greatest ratio governs."""
    work.solution.limit_states = states
    loaded = [state for state in states if state.required]
    if not loaded:
        return
    governing = work.solution.governing = max(loaded, key=lambda state: state.ratio or 0)
    assert governing.required is not None
    ratio = governing.ratio or 0
    used = numbers.ratio(ratio)
    if math.isfinite(ratio):
        work.findings.answer("ratio", ratio)
    work.findings.answer("governs", governing.name)
    finding = "adequate. The closest check is" if governing.passes else "not adequate. It fails in"
    is_a_ratio = governing.is_a_limit and governing.available.value == 1
    demand = "" if is_a_ratio else f", with {governing.required.statement}"
    work.findings.headline(f"It is {finding} {lowered(governing.title)}{demand} (ratio {used}).")
    declare(work, governing.passes)
