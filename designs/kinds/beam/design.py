"""A spanning beam's unknown: its shape, or the largest load that it carries."""

import math
from collections.abc import Iterator

from designs.calc import numbers
from designs.calc.aisc import flexure, methods
from designs.calc.aisc.materials import Member, elastic_modulus, steel_for
from designs.calc.catalogue.shapes import Shape
from designs.calc.errors import Refusal
from designs.calc.mechanics.roots import largest_passing
from designs.calc.reading.inputs import CASE_NAMES
from designs.calc.units import DEFLECTION_EI, INERTIA, MODULUS, MOMENT, SIZE, Measure
from designs.calc.working.expressions import Expr, Symbol
from designs.calc.working.markup import lowered
from designs.calc.working.solution import LimitState
from designs.calc.working.work import Work
from designs.kinds.beam import deflection
from designs.kinds.beam.inputs import BeamProblem
from designs.kinds.beam.spanning import Spanning
from designs.kinds.shared import selection
from designs.kinds.shared.beams.analysis import Analysis, Loaded
from designs.kinds.shared.beams.layout import MEASURES


def required_modulus(work: Work, problem: BeamProblem, shape: Shape, moment: Symbol) -> Symbol:
    Fy = steel_for(work.scratch(), problem.steel, shape).Fy
    formula = methods.nominal_needed(work, moment, flexure.FACTORS, Fy)
    return work.step(
        f"Z_{problem.axis},req",
        formula,
        MODULUS,
        "Required plastic section modulus, if nothing buckles",
        answer=f"required_Z{problem.axis}",
    )


def choose_shape(work: Work, problem: BeamProblem, analysis: Analysis) -> selection.Selection:
    def checks_under(loads: Analysis) -> selection.Checks:
        def checks(scratch: Work, shape: Shape) -> Iterator[LimitState]:
            return Spanning(
                scratch, Member(scratch, shape, problem.steel), problem, loads
            ).cheapest_first()

        return checks

    weightless = Loaded(analysis)
    combination, peak = weightless.max_moment
    least_moment = Symbol(work.method.required_name("M"), abs(peak.value), work.unit(MOMENT))

    def needs(scratch: Work, Fy: Symbol) -> dict[str, Expr]:
        if analysis.weighs and not analysis.all_add:
            return {}  # On an overhang, or beside an uplift, the beam's weight can help.
        scratch.section("")
        Z = methods.nominal_needed(scratch, least_moment, flexure.FACTORS, Fy)
        return {f"Z{problem.axis}": Z, **_inertia_needed(scratch, problem, weightless)}

    selected = selection.select(work, problem, checks_under(analysis), needs)
    work.section("Choosing a shape", concept="design-by-trial")
    title = (
        "Maximum moment"
        + (f", under {combination.label}" if combination.number else "")
        + (", before the beam's weight" if analysis.weighs else "")
    )
    moment = work.step(least_moment.name, least_moment.named(""), MOMENT, title)
    Z = required_modulus(work, problem, selected.shape, moment)
    needed = {f"Z{problem.axis}": Z, **_inertia_needed(work, problem, weightless)}
    if analysis.weighs and selected.works:
        without = checks_under(Analysis(work, analysis.layout, False, problem.half_live))
        close = (trial.shape for trial in selected.rejected if _has(trial.shape, needed))
        if lighter := next(
            (shape for shape in close if selection.attempt(work, shape, without).passes), None
        ):
            work.findings.warn(
                f"The beam's own weight changes the choice: without it, {lighter.name} would do."
            )
    selection.show_trials(work, selected, lambda trial: _has(trial.shape, needed))
    return selected


def _inertia_needed(work: Work, problem: BeamProblem, weightless: Loaded) -> dict[str, Symbol]:
    found_for_each = []
    for which, limit in deflection.limits_of(problem.deflection).items():
        if limit and (found := deflection.worst(weightless, which, limit)).peak.value:
            deflected = work.step(
                "EIΔ",
                Symbol("", abs(found.peak.value), work.unit(DEFLECTION_EI)),
                DEFLECTION_EI,
                f"Under the {which} service load",
            )
            most = work.step(
                "Δ_max", deflection.allowed(work, limit, found.span), SIZE, "Its limit"
            )
            I = work.step(
                f"I_{problem.axis},req",
                deflected / (elastic_modulus(work) * most),
                INERTIA,
                "Required moment of inertia",
            )
            found_for_each.append(I)
    if not found_for_each:
        return {}
    greatest = max(found_for_each, key=lambda I: I.value)
    work.findings.answer(f"required_I{problem.axis}", greatest)
    return {f"I{problem.axis}": greatest}


def _has(shape: Shape, needed: dict[str, Symbol]) -> bool:
    return all(shape[key] >= least.value for key, least in needed.items())


def largest_load(work: Work, member: Member, problem: BeamProblem, analysis: Analysis) -> float:
    """The size of the unknown load at which the first check is just met; zero if none passes."""

    def worst(size: float) -> LimitState:
        scratch = work.scratch()
        states = Spanning(scratch, member.on(scratch), problem, analysis, size).cheapest_first()
        unloaded = LimitState("flexure", "Flexure", scratch.symbol("", 1))
        return max(states, key=lambda state: state.ratio or 0, default=unloaded)

    def excess(size: float) -> float:
        return (worst(size).ratio or 0) - 1

    measure = analysis.layout.unknown
    assert measure is not None
    if excess(0) > 0:
        work.findings.headline(
            "No value of the unknown load works: the other loads are already too great."
        )
        return 0.0
    size = largest_passing(excess, work.unit(measure).size)
    if size is None:
        raise Refusal("loads", "The unknown load bends the beam nowhere. Move it off the support.")
    _show(work, worst(size), worst(size * (1 - 1e-6)), size, measure, analysis)
    return size


def _show(
    work: Work,
    limit: LimitState,
    nearby: LimitState,
    size: float,
    measure: Measure,
    analysis: Analysis,
) -> None:
    """At the critical point the demand is linear in the load, which gives a line to check by hand."""
    kind = next((name for name, each in MEASURES.items() if each is measure), "q")
    title = lowered("Flexure" if limit.name == "flexure" else limit.title)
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
                CASE_NAMES.get(load.case, load.case).lower()
                for load in analysis.layout.loads
                if load.is_unknown
            )
        )
    )
    work.findings.headline(f"The maximum {cases} load is {found.statement}, limited by {title}.")
