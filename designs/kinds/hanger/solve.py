"""The kind `hanger`: its strength with prying action, its least thickness, or its largest load."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from designs.calc.aisc import bolt_tension, bolts, manual, spacing
from designs.calc.aisc import combinations as asce7
from designs.calc.catalogue.shapes import Shape
from designs.calc.errors import Missing, Refusal, SecondUnknown
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import FORCE, SIZE
from designs.calc.working.expressions import Symbol
from designs.calc.working.solution import TOLERANCE, LimitState
from designs.calc.working.work import Work
from designs.kinds.hanger.figures import FlangeBody
from designs.kinds.hanger.inputs import Hanger
from designs.kinds.hanger.layout import Layout, piece_of
from designs.kinds.shared import combined, connections, demand, selection, verdict

EFFECTS = {
    "load": combined.Effect("P", FORCE, "Tension"),
    "shear": combined.Effect("V", FORCE, "Shear"),
}
MOST_THICKNESSES = 64


class Forces(NamedTuple):
    tension: Symbol | None
    shear: Symbol | None = None
    case: combined.Case | None = None


class Pried(NamedTuple):
    state: LimitState
    B: Symbol
    tc: Symbol


def solve(work: Work, problem: Hanger) -> None:
    seeks_load = _refuse_unless_one_unknown(problem)
    asked = _demands(work, problem, seeks_load)
    chosen = _chosen(work, problem, asked)
    layout = Layout(work, problem, piece_of(work, problem, chosen))
    work.illustrate(layout.drawn())
    layout.check_spacing()
    worst = _worst(layout, asked)
    if worst.case and worst.case.combination.number:
        _show_demands(work, worst.case)
    sheared = _in_shear(layout, asked)
    pried = _in_tension(layout, worst)
    if worst.tension:
        _least_thickness(layout, asked, worst, pried.B)
    _prying_force(layout, pried, worst.tension)
    work.findings.leave_unchecked(
        "The stem in tension, and the support's own flange, which may pry too."
    )
    if worst.tension and not sheared:
        work.section("Demand and capacity", concept="lrfd-and-asd")
    available = verdict.available_strength(work, [pried.state], FORCE, "R")
    if worst.tension:
        work.findings.answer("required", worst.tension)
    if sheared:
        verdict.judge_each(work, [pried.state, sheared])
    elif worst.tension:
        verdict.judge(work, available, worst.tension)
    elif problem.load:
        verdict.find_largest_load(work, problem.load, problem.half_live, available)
    if (least := work.solution.answers.get("t_min")) and least.symbol:
        work.findings.headline(f"The flange must be at least {least.symbol.amount} thick.")


def _refuse_unless_one_unknown(problem: Hanger) -> bool:
    for key in ("parts", "properties"):
        if getattr(problem, key):
            raise Refusal(key, "A hanger is a tee, a double angle or a plate.")
    if problem.shape and problem.plate:
        raise Refusal("plate", "Give a shape or a plate, but not both.")
    if not (problem.shape or problem.plate):
        raise Missing("shape", "Name the tee or the angles, or give a plate.")
    if problem.among and problem.shape is not UNKNOWN:
        raise Refusal("among", 'This is for choosing a shape, and goes with shape = "?".')
    if problem.plate and problem.gap:
        raise Refusal("gap", "This is the space between two angles. A plate has none.")
    is_design = UNKNOWN in (problem.shape, problem.plate and problem.plate.thickness)
    seeks_load = demand.unknown_key(problem.load)
    if demand.unknown_key(problem.shear, "shear") or (seeks_load and problem.shear):
        raise Refusal("shear", "With shear, neither load can be the unknown.")
    if is_design and seeks_load:
        raise SecondUnknown("shape" if problem.shape else "plate.thickness")
    if (is_design or problem.shear) and not problem.load:
        raise Missing("load", "Give the tension on the hanger.")
    return bool(seeks_load)


def _demands(work: Work, problem: Hanger, seeks_load: bool) -> list[Forces]:
    if not problem.load or seeks_load:
        return [Forces(None)]
    if not problem.shear:
        return [
            Forces(
                demand.required_strength(
                    work, problem.load, problem.half_live, FORCE, "P", "compression"
                )
            )
        ]
    found = []
    for case in combined.together(
        work, {"load": problem.load, "shear": problem.shear}, EFFECTS, problem.half_live
    ).cases():
        sizes = max(case.formulas["load"].value, 0), abs(case.formulas["shear"].value)
        P, V = (
            Symbol(work.method.required_name(letter), size, work.unit(FORCE)) if size else None
            for letter, size in zip("PV", sizes, strict=True)
        )
        found.append(Forces(P, V, case))
    if not any(each.tension for each in found):
        raise Refusal("load", "No combination of these loads pulls on the hanger.")
    return sorted(found, key=lambda each: each.case.combination.number if each.case else 0)


def _worst(layout: Layout, asked: list[Forces]) -> Forces:
    spare = layout.on(layout.work.scratch())
    return max(asked, key=lambda each: round(_in_tension(spare, each).state.ratio or 0, 9))


def _show_demands(work: Work, case: combined.Case) -> None:
    work.section(
        "Required strengths", asce7.clause(work.edition, work.method), concept="lrfd-and-asd"
    )
    work.note(f"Of all the combinations, {case.label} is the worst for prying action.")
    demand.answer_combination(work, case.combination.number)
    for key, (letter, measure, title) in EFFECTS.items():
        work.step(work.method.required_name(letter), case.formulas[key], measure, title)


def _in_shear(layout: Layout, asked: list[Forces]) -> LimitState | None:
    work, grade = layout.work, layout.problem.grade
    V = max((each.shear for each in asked if each.shear), key=lambda each: each.value, default=None)
    if V is None:
        return None
    work.section("Bolt shear", "Section J3", concept="bolts")
    each = bolts.bolt_shear(work, bolts.shear_stress(work, grade, 0), layout.d, 1, "bolt_shear")
    whole = work.step(work.method.available_name("V_n"), layout.n * each, FORCE, "All the bolts")
    bolts.leave_slip_unchecked(work, grade)
    work.findings.leave_unchecked("Bearing, tearout and block shear under the shear.")
    return verdict.check_each(work, [verdict.limit_state(work, "bolt_shear", whole)], V)[0]


def _bolt_strength(layout: Layout, forces: Forces) -> Symbol:
    shear = forces.shear / layout.n if forces.shear else None
    return bolt_tension.with_shear(layout.work, layout.problem.grade, layout.d, shear).named("B")


def _in_tension(layout: Layout, forces: Forces) -> Pried:
    work = layout.work
    work.section("Bolt tension", "Section J3", concept="bolts")
    B = _bolt_strength(layout, forces)
    work.section("Tension, with prying action", "Manual Part 9")
    Q, tc = layout.flange.share(B)
    name, clause = work.method.available_name("R_n"), manual.equation(work, "9-40")
    whole = work.step(name, layout.n * Q * B, FORCE, "All the bolts", clause, answer="prying")
    return Pried(
        verdict.check_each(work, [verdict.limit_state(work, "prying", whole)], forces.tension)[0],
        B,
        tc,
    )


def _least_thickness(layout: Layout, asked: list[Forces], worst: Forces, B: Symbol) -> None:
    """More shear leaves the bolts less to pry with, so another combination may need the thicker flange."""
    work, pulled = layout.work, [each for each in asked if each.tension]

    def needed(layout: Layout, forces: Forces, B: Symbol | None = None) -> Symbol | None:
        assert forces.tension is not None
        with layout.work.unanswered():
            B = B or _bolt_strength(layout, forces)
        return layout.flange.least_thickness(
            layout.work.step("T", forces.tension / layout.n, FORCE, "Load on one bolt"), B
        )

    spare = layout.on(work.scratch())
    thickest = max(
        [worst, *pulled],
        key=lambda each: round(t.value, 9) if (t := needed(spare, each)) else math.inf,
    )
    work.section("Required thickness", "Manual Part 9")
    if thickest is not worst and thickest.case:
        work.note(f"For this, the worst is {thickest.case.label}.")
    needed(layout, thickest, B if thickest is worst else None)
    most = max((each.tension for each in pulled if each.tension), key=lambda each: each.value)
    if thickest.tension and most.value > thickest.tension.value:
        layout.flange.without_prying(
            work.step("T", most / layout.n, FORCE, "The greatest load on one bolt")
        )


def _prying_force(layout: Layout, pried: Pried, tension: Symbol | None) -> None:
    work, labels, pries = layout.work, ["", ""], True
    if tension:
        work.section("Prying force")
        T = work.step("T", tension / layout.n, FORCE, "Load on one bolt")
        q = layout.flange.prying_force(T, pried.B, pried.tc)
        labels, pries = (
            [f" = {each.amount}" if each else "" for each in (T, q)],
            not q or q.value > 0,
        )
    work.add(
        FlangeBody(
            "Half of the flange, at one bolt",
            work.system,
            layout.a.value,
            layout.b.value,
            labels[0],
            labels[1],
            pries,
        )
    )


def _chosen(work: Work, problem: Hanger, asked: list[Forces]) -> Shape | float:
    def checks(scratch: Work, chosen: Shape | float) -> Iterator[LimitState]:
        layout = Layout(scratch, problem, piece_of(scratch, problem, chosen))
        if isinstance(chosen, Shape):
            edge = spacing.least_edge(scratch, layout.size, layout.hole.kind, is_side=True).value
            if (layout.piece.width.value - problem.gage.value) / 2 < edge * (1 - TOLERANCE):
                raise Refusal("gage", "Its flange is too narrow for the bolts' edge distance.")
        yield from (_in_tension(layout, each).state for each in asked)
        yield from filter(None, [_in_shear(layout, asked)])

    if isinstance(problem.shape, Shape):
        return problem.shape
    if problem.plate is None:
        selected = selection.select(work, problem, checks, lambda *_: {})
        work.section("Choosing a shape", concept="design-by-trial")
        work.note(
            "The arms depend on the shape, so the choice is by trial, for prying action alone."
        )
        selection.show_trials(work, selected, lambda _: False)
        return selected.shape
    if problem.plate.thickness is not UNKNOWN:
        return problem.plate.thickness.value
    step = work.by_system(1 / 16, 2).value
    t, works = connections.first_that_works(
        (n * step for n in range(3, MOST_THICKNESSES + 1)),
        lambda t: max(state.ratio or 0 for state in checks(work.scratch(), t)),
    )
    work.findings.answer("thickness", work.symbol("", t, SIZE))
    work.findings.headline(
        f"Use a plate {work.measurement(t)} thick."
        if works
        else "No plate is thick enough: the bolts are too weak."
    )
    return t
