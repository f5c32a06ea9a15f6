"""A spanning beam's unknown: its shape, or the largest load that it carries."""

from collections.abc import Iterator

from designs.calc.aisc import flexure, methods
from designs.calc.aisc.materials import Member, elastic_modulus, steel_for
from designs.calc.catalogue.shapes import Shape
from designs.calc.units import DEFLECTION_EI, INERTIA, MODULUS, MOMENT, SIZE
from designs.calc.working.expressions import Expr, Symbol
from designs.calc.working.solution import LimitState
from designs.calc.working.work import Work
from designs.kinds.beam.biaxial import Sideways
from designs.kinds.beam.inputs import BeamProblem
from designs.kinds.beam.spanning import Spanning
from designs.kinds.shared import selection
from designs.kinds.shared.beams import deflection
from designs.kinds.shared.beams.analysis import Analysis, Loaded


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


def choose_shape(
    work: Work, problem: BeamProblem, analysis: Analysis, sideways: Sideways | None
) -> selection.Selection:
    def checks_under(loads: Analysis) -> selection.Checks:
        def checks(scratch: Work, shape: Shape) -> Iterator[LimitState]:
            return Spanning(
                scratch, Member(scratch, shape, problem.steel), problem, loads, sideways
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
