"""The kind `beam_column`: axial force with bending about one axis or both."""

from collections.abc import Iterator
from dataclasses import dataclass

from designs.calc import numbers
from designs.calc.aisc.materials import Member
from designs.calc.aisc.stability import Unstable
from designs.calc.aisc.tension import RECOMMENDED_SLENDERNESS
from designs.calc.catalogue.shapes import Shape
from designs.calc.errors import Missing, Refusal, SecondUnknown
from designs.calc.mechanics.roots import largest_passing
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import NUMBER
from designs.calc.working import markup
from designs.calc.working.expressions import Symbol
from designs.calc.working.figures import Curve, Graph, Mark
from designs.calc.working.solution import LimitState, Table
from designs.calc.working.work import Work
from designs.kinds.beam_column import gradient
from designs.kinds.beam_column.checking import Checker, Result
from designs.kinds.beam_column.forces import Case, Loading, loading_of
from designs.kinds.beam_column.inputs import BeamColumn
from designs.kinds.beam_column.screening import Screen, heaviest_first
from designs.kinds.beam_column.sway import sway_factors
from designs.kinds.shared import by_the_tables, demand, selection, verdict
from designs.kinds.shared.beams.layout import MEASURES
from designs.kinds.shared.column_supports import Held, held
from designs.kinds.shared.columns import NEAR_MISS, slenderness_limit, warn_if_slender
from designs.kinds.shared.combined import Forces
from designs.kinds.shared.members import given_section, show_section


def solve(work: Work, problem: BeamColumn) -> None:
    if problem.connected:
        raise Refusal("connected", "This is for a single angle under axial load alone.")
    if problem.direct_analysis and not any(map(problem.is_first_order, "xy")):
        raise Missing("amplify", "The direct analysis method changes only B1. Ask for that too.")
    supports = held(work, problem, draw=not problem.tension)
    gradient.refuse_unless_workable(work, problem, supports)
    forces = loading_of(work, problem, supports)
    work.findings.leave_unchecked("Shear, deflection, and the member's connections.")
    try:
        frame = _Frame(
            problem, supports, sway_factors(work, problem), _only_pulls(problem, forces.given)
        )
        shape = (
            _select(work, frame, forces)
            if problem.shape is UNKNOWN
            else given_section(work, problem)
        )
        member = Member(work, shape, problem.steel, is_designed=problem.shape is UNKNOWN)
        show_section(work, member.shape)
        if forces.is_loaded:
            _check(
                work,
                frame,
                member,
                forces.cases(_largest_load(work, frame, member, forces) if forces.unknown else 0),
            )
        else:
            _strengths_only(work, frame.checker(work, member))
    except Unstable as instability:
        work.findings.headline(str(instability))
        work.findings.warn(
            "This is instability: no multiplier exists, so there is no interaction value. Use a stiffer member."
        )
        work.findings.answer("governs", "instability")
        verdict.declare(work, False)


@dataclass(frozen=True)
class _Frame:
    problem: BeamColumn
    supports: Held
    B2: dict[str, Symbol]
    only_pulls: bool

    def checker(self, work: Work, member: Member) -> Checker:
        return Checker(work, member.on(work), self.problem, self.supports, self.B2, self.only_pulls)


def _only_pulls(problem: BeamColumn, forces: Forces) -> bool:
    """Whether it is a tension member even under a combination that has no axial force."""
    sign = -1 if problem.tension else 1
    pushes = [
        sign * load.value
        for key in ("axial", "axial_sway")
        for loads in forces.known.get(key, {}).values()
        for load in loads
        if load.value
    ]
    if forces.unknown and forces.unknown[0].startswith("axial"):
        pushes.append(sign)
    return max(pushes, default=sign) < 0


def _state(work: Work, result: Result) -> LimitState:
    return LimitState(
        "interaction", "Interaction", work.symbol("", 1), result.ratio, is_a_limit=True
    )


def _check(work: Work, frame: _Frame, member: Member, cases: list[Case]) -> None:
    trial, checker, results = frame.checker(work.scratch(), member), frame.checker(work, member), []
    for case in cases:
        try:
            results.append(trial.check(case))
        except Unstable:
            checker.check(case)
    worst = max(results, key=lambda r: (round(r.ratio.value, 9), -r.case.combination.number))
    if len(results) > 1:
        work.section("Each combination as a whole")
        work.note("Every other was worked too, also with loads not acting, and none is worse.")
        results = [result for result in results if result.case.is_usual or result is worst]
        heads = ["Combination", "$P_r$", *(f"$M_r{axis}$" for axis in worst.moments), "Interaction"]
        rows = [
            [
                r.case.label,
                r.Pr.amount,
                *(Mr.amount for Mr, _ in r.moments.values()),
                r.ratio.amount,
            ]
            for r in results
        ]
        work.add(Table("", heads, rows, results.index(worst)))
    demand.answer_combination(work, worst.case.combination.number)
    result = checker.check(worst.case)
    work.add(_diagram(result))
    if column := checker.column or trial.column:
        warn_if_slender(work, column)
    elif not (slender := _tension_slenderness(work, frame, member.shape)).passes:
        assert slender.required is not None
        work.findings.warn_of_slenderness(
            f"The slenderness, {slender.required.amount}, is over the {RECOMMENDED_SLENDERNESS} "
            "that Section D1 recommends."
        )
    state = _state(work, result)
    parts = [LimitState("Pc", "Axial force alone", result.Pc, result.Pr)]
    parts += [
        LimitState(f"Mc{axis}", f"Flexure about ${axis}$ alone", Mc, Mr)
        for axis, (Mr, Mc) in result.moments.items()
    ]
    work.solution.limit_states, work.solution.governing = (
        [*(part for part in parts if part.ratio), state],
        state,
    )
    used = result.ratio.number(numbers.figures_to_tell_apart(result.ratio.value, 1))
    work.findings.headline(
        f"It is {'adequate' if state.passes else 'not adequate'}: the interaction is {used}, under {result.case.label}."
    )
    work.findings.answer("ratio", result.ratio)
    work.findings.answer("governs", "interaction")
    verdict.declare(work, state.passes and work.solution.adequate is not False)
    if checker.column:
        by_the_tables.combined(work, member, frame.supports.supports, checker.column, checker.beam)


def _tension_slenderness(work: Work, frame: _Frame, shape: Shape) -> LimitState:
    ratios = [frame.supports.longest(a) / shape[f"r{a}"] for a in "xy" if f"r{a}" in shape.values]
    ratio = Symbol("L/r", max(ratios, default=0), work.unit(NUMBER))
    limit = work.symbol("", RECOMMENDED_SLENDERNESS)
    return LimitState("slenderness", "Slenderness", limit, ratio, is_a_limit=True)


def _strengths_only(work: Work, checker: Checker) -> None:
    found = {
        "Pc": checker.axial_strength(checker.problem.tension).named("P_c"),
        "Mcx": checker.moment_strength("x", False, None).named("M_cx"),
    }
    try:
        found["Mcy"] = checker.moment_strength("y", False, None).named("M_cy")
    except Refusal as refusal:
        work.findings.leave_unchecked(refusal.message)
    for name, strength in found.items():
        work.findings.answer(name, strength)
    work.findings.headline(
        f"With no forces given, its strengths are {numbers.listing([s.statement for s in found.values()])}."
    )


def _diagram(result: Result) -> Graph:
    x, y = result.point
    limit = Curve([(0, 1), (0.9, 0.2), (1, 0)])
    x_title = " + ".join(f"$M_r{axis}/M_c{axis}$" for axis in result.moments) or "$M_r/M_c$"
    return Graph(
        "A point inside the line is adequate",
        x_title,
        "$P_r/P_c$",
        [limit],
        [Mark(x, y, f"this member, {result.ratio.amount}")],
    )


def _select(work: Work, frame: _Frame, forces: Loading) -> Shape:
    if forces.unknown:
        raise SecondUnknown("shape")
    if not forces.is_loaded:
        raise Missing("axial", "Give the forces to design for.")
    problem, cases = frame.problem, heaviest_first(forces.cases())

    def checks(scratch: Work, shape: Shape) -> Iterator[LimitState]:
        checker = frame.checker(scratch, Member(scratch, shape, problem.steel))
        try:
            for case in cases:
                yield _state(scratch, checker.check(case))
        except Unstable as instability:
            raise Refusal("axial", markup.plain(str(instability))) from instability
        if checker.column:
            yield slenderness_limit(scratch, checker.column)
        else:
            yield _tension_slenderness(scratch, frame, shape)

    screen = Screen(work, problem, frame.supports, cases[0])
    selected = selection.select(work, problem, checks, screen.needs, screen.checks)
    work.section("Choosing a shape", concept="design-by-trial")
    work.note(
        "The strengths and the multipliers all depend on the shape, so the choice is by trial."
    )
    selection.show_trials(
        work,
        selected,
        lambda trial: trial.failed is not None and (trial.failed.ratio or 0) < NEAR_MISS,
    )
    if not selected.works:
        verdict.declare(work, False)
    return selected.shape


def _largest_load(work: Work, frame: _Frame, member: Member, forces: Loading) -> float:
    measure, checker = forces.unknown, frame.checker(work.scratch(), member)
    assert measure is not None

    def excess(size: float) -> float:
        try:
            return max(checker.check(case).ratio.value for case in forces.cases(size)) - 1
        except Unstable:
            return 1.0

    if excess(0) > 0:
        work.findings.headline(
            "No value of the unknown load works: the other forces are already too great."
        )
        return 0
    size = largest_passing(excess, work.unit(measure).size)
    if size is None:
        raise Refusal(
            "loads", "The unknown load bends the member nowhere. Move it off the support."
        )
    work.section("Maximum load", concept="design-by-trial")
    title = "By trial, the value that brings the interaction to 1"
    found = work.step(
        next(letter for letter, each in MEASURES.items() if each is measure),
        Symbol("", size, work.unit(measure)),
        measure,
        title,
        answer="largest_load",
    )
    work.findings.headline(f"The maximum value of the unknown load is {found.amount}.")
    return size
