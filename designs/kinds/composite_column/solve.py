"""The kind `composite_column`: its strength, the lightest shape, or the largest load."""

import math
from collections.abc import Iterator, Mapping
from contextlib import nullcontext
from copy import copy
from dataclasses import replace
from typing import NamedTuple

from designs.calc.aisc import compression as chapter_e
from designs.calc.aisc.composite import columns
from designs.calc.aisc.compression import Supports
from designs.calc.aisc.concrete import GREATEST_FY, Concrete, refuse_if_over
from designs.calc.aisc.materials import Member, elastic_modulus
from designs.calc.catalogue.shapes import Shape
from designs.calc.errors import Missing, Refusal, SecondUnknown
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import FORCE, RIGIDITY, SPAN
from designs.calc.working.expressions import Symbol, maximum
from designs.calc.working.figures import Curve, Graph, Mark
from designs.calc.working.solution import LimitState
from designs.calc.working.work import Purpose, Work
from designs.kinds.composite_column.figures import InConcrete
from designs.kinds.composite_column.inputs import CompositeColumn
from designs.kinds.composite_column.sections import Encased, Filled, section_of
from designs.kinds.shared import demand, selection, verdict
from designs.kinds.shared.column_supports import held
from designs.kinds.shared.columns import NEAR_MISS
from designs.kinds.shared.members import given_section

CURVE_POINTS = 40


class Buckled(NamedTuple):
    Pno: Symbol
    stiffness: Symbol
    Lc: Symbol
    composite: Symbol


def solve(work: Work, problem: CompositeColumn) -> None:
    for key in ("connectors", "connected"):
        if getattr(problem, key):
            raise Refusal(key, "This is not for a composite column.")
    sought = demand.unknown_key(problem.load)
    if problem.shape is UNKNOWN and sought:
        raise SecondUnknown("shape")
    found = _required(work, problem) if problem.load and not sought else {}
    required: Mapping[bool, Symbol | None] = {way: each.size for way, each in found.items()} or {
        problem.tension: None
    }
    supports = held(work, problem).supports if False in required else None
    shape = (
        _select(work, problem, supports, required)
        if problem.shape is UNKNOWN
        else given_section(work, problem)
    )
    member = Member(work, shape, problem.steel, is_designed=problem.shape is UNKNOWN)
    states = list(_states(member, problem, supports, required))
    work.findings.leave_unchecked(
        "The transfer of load between the steel and the concrete (Section I6)."
    )
    worst = max(states, key=lambda state: state.ratio or 0)
    work.findings.answer("available", worst.available)
    verdict.announce(work, states, worst, worst.available)
    if worst.required:
        work.findings.answer("required", worst.required)
        demand.answer_combination(
            work, next(e.combination for e in found.values() if e.size is worst.required)
        )
        verdict.judge(work, worst.available, worst.required)
    elif problem.load:
        verdict.find_largest_load(work, problem.load, problem.half_live, worst.available)


def _required(work: Work, problem: CompositeColumn) -> dict[bool, demand.Required]:
    """By whether it is tension, the problem's own direction first."""
    assert problem.load is not None
    found = demand.both_ways(work, problem.load, problem.half_live, FORCE, "P", "load")
    return {is_negative != problem.tension: each for is_negative, each in found.items()}


def _states(
    member: Member,
    problem: CompositeColumn,
    supports: Supports | None,
    required: Mapping[bool, Symbol | None],
) -> Iterator[LimitState]:
    work, section = member.work, section_of(member, problem)
    concrete = Concrete(work, problem.concrete.fc, problem.concrete.weight)
    refuse_if_over(work, member.steel.Fy, GREATEST_FY, "steel", "steel")
    if work.purpose is Purpose.PAGE:
        _draw(work, section)
    for number, (is_tension, load) in enumerate(required.items()):
        with work.unanswered("Reversed") if number else nullcontext():
            if is_tension:
                work.section("Tension", "Section I2.2c" if section.is_filled else "Section I2.1c")
                available = columns.in_tension(work, member.steel.Fy, section.As, section.bars)
                state = LimitState("composite", "Yielding in tension", available, load)
            else:
                assert supports is not None
                state = _in_compression(section, concrete, supports, load)
            if load:
                work.check(state.available, load, "Check")
        yield replace(state, working=work.solution.sections[-1])


def _in_compression(
    section: Encased | Filled, concrete: Concrete, supports: Supports, load: Symbol | None
) -> LimitState:
    work, member = section.work, section.member
    buckled = _buckle(section, concrete, supports)
    if work.purpose is Purpose.PAGE:
        work.add(_curve(work, buckled))
    with work.aside("The steel alone", "critical-stress"), work.unanswered():
        bare = chapter_e.strength(work, member, supports).available
    work.findings.answer("bare_steel", bare)
    work.section("Available strength", "Section I2.2b" if section.is_filled else "Section I2.1b")
    both, title = (
        maximum(buckled.composite.named(""), bare.named("")),
        "It is no weaker than the steel alone",
    )
    available = work.step(bare.name, both, FORCE, title, answer="available")
    if bare.value > buckled.composite.value:
        return LimitState("bare_steel", "Buckling of the steel alone", available, load)
    return LimitState("composite", "Buckling of the composite section", available, load)


def _buckle(section: Encased | Filled, concrete: Concrete, supports: Supports) -> Buckled:
    work, E = section.work, elastic_modulus(section.work)
    work.section(
        "Compressive strength without length effects",
        "Section I2.2b" if section.is_filled else "Section I2.1b",
    )
    Pno = section.squash_load(concrete.fc)
    work.section("Effective stiffness")
    Ec, share = (
        concrete.modulus(),
        columns.concrete_share(work, section.steel_area, section.Ag, section.is_filled),
    )
    clause = "Eq. I2-12" if section.is_filled else columns.equation(work, 6, 5)

    def about(own: Encased | Filled, axis: str) -> tuple[Symbol, Symbol]:
        steel, Ic = own.inertias(axis)
        EI = own.work.step(
            "EI_eff",
            E * steel + share * Ec * Ic,
            RIGIDITY,
            "Effective stiffness",
            clause,
            answer="EI_eff",
        )
        return EI, columns.elastic_load(own.work, EI, supports.Lc[axis], "Pe")

    trial = copy(section)
    trial.work = work.scratch()
    trial.member = section.member.on(trial.work)
    weaker, other = sorted("yx", key=lambda axis: round(about(trial, axis)[1].value, 6))
    work.section(f"Buckling about ${other}$, which does not govern", folded=True)
    with work.unanswered():
        about(section, other)
    work.section(f"Buckling about ${weaker}$")
    EI, Pe = about(section, weaker)
    return Buckled(Pno, EI, supports.Lc[weaker], columns.in_compression(work, Pno, Pe, "composite"))


def _curve(work: Work, buckled: Buckled) -> Graph:
    scratch, (Pno, EI, Lc, own) = work.scratch(), buckled
    longest = max(1.2 * Lc.value, 5 * math.sqrt(EI.value / Pno.value))

    def point(length: float) -> tuple[float, float]:
        Pe = columns.elastic_load(scratch, EI, scratch.symbol("", length, SPAN), "")
        return length / Lc.unit.size, columns.in_compression(scratch, Pno, Pe).value / own.unit.size

    curve = Curve([point(longest * max(n, 1e-3) / CURVE_POINTS) for n in range(CURVE_POINTS + 1)])
    mark = Mark(*point(Lc.value), f"this column, {own.number()}")
    return Graph(
        "The column curve",
        f"$L_c$, {Lc.unit.printed}",
        f"${own.name}$, {own.unit.printed}",
        [curve],
        [mark],
    )


def _draw(work: Work, section: Encased | Filled) -> None:
    shape = section.member.shape
    if isinstance(section, Encased):
        sizes = section.width.value, section.depth.value
        work.illustrate(
            InConcrete(f"{shape.name}, encased", shape, sizes, section.places, section.bar.value)
        )
    elif shape.is_hollow:
        work.illustrate(InConcrete(f"{shape.name}, filled", shape))


def _select(
    work: Work,
    problem: CompositeColumn,
    supports: Supports | None,
    required: Mapping[bool, Symbol | None],
) -> Shape:
    if not any(required.values()):
        raise Missing("load", "Give the load to design for.")

    def checks(scratch: Work, shape: Shape) -> Iterator[LimitState]:
        return _states(Member(scratch, shape, problem.steel), problem, supports, required)

    selected = selection.select(work, problem, checks, lambda *_: {})
    work.section("Choosing a shape", concept="design-by-trial")
    work.note(
        "The concrete's share depends on the shape, so the choice is by trial, on the weight of the steel."
    )
    selection.show_trials(
        work, selected, lambda trial: bool(trial.failed and (trial.failed.ratio or 0) < NEAR_MISS)
    )
    return selected.shape
