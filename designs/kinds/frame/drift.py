"""Story drift under service loads, against its limit."""

from designs.calc.aisc.combinations import symbol_of
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.stiffness import Response
from designs.calc.units import SIZE, SPAN
from designs.calc.working.expressions import Symbol
from designs.calc.working.solution import Given, LimitState, Table
from designs.calc.working.work import Work
from designs.kinds.frame.analysis import Analysis
from designs.kinds.frame.inputs import Drift
from designs.kinds.shared import verdict


def factors_of(work: Work, analysis: Analysis, given: Drift) -> dict[str, float]:
    if not analysis.stories:
        raise Refusal(
            "drift.limit",
            "A story is the vertical members between two levels, and this frame has none.",
        )
    for case in (case for case in given.under or () if case not in analysis.by_case):
        raise Refusal(f"drift.under.{case}", f"No load is of the case {case}.")
    if given.under:
        return {case: factor.value for case, factor in given.under.items()}
    lateral = [
        case for case, loads in analysis.by_case.items() if analysis.lumped(loads)[:, 0].any()
    ]
    if len(lateral) != 1:
        raise Missing("drift.under", "Say which loads the drift is under, each with its factor.")
    work.findings.assume("The drift is under the lateral load in full, and alone.")
    return {lateral[0]: 1}


def check(work: Work, analysis: Analysis, given: Drift, factors: dict[str, float]) -> None:
    loads = " + ".join(
        f"{factor:g}${symbol_of(case)}$"
        if case != "factored"
        else f"{factor:g} times the loads given"
        for case, factor in factors.items()
    )
    work.givens.add(Given("Drift limit", f"$h$/{given.limit.value:g}, under {loads}"))
    work.section("Drift under service loads", "Chapter L", concept="shear-and-deflection")
    work.note(f"This is a first-order analysis under {loads}, at the members' full stiffness.")
    drifts = analysis.drift_sizes(
        Response(analysis.mesh, analysis.loads(factors), analysis.nominal)
    )
    worst = int((drifts / analysis.heights).argmax())
    if len(drifts) > 1:
        rows = [
            [
                " to ".join(work.measurement(level, SPAN) for level in story[:2]),
                work.amount(drift, SIZE),
                work.amount(height / given.limit.value, SIZE),
            ]
            for story, drift, height in zip(analysis.stories, drifts, analysis.heights, strict=True)
        ]
        work.add(Table("", ["Story", "Drift", "Limit"], rows, worst))
    work.findings.answer("drift_service", Symbol("Δ", float(drifts.max()), work.unit(SIZE)))
    height, drift = (
        work.symbol("h", float(analysis.heights[worst]), SPAN),
        Symbol("Δ", float(drifts[worst]), work.unit(SIZE)),
    )
    limit = work.step("Δ_max", height / given.limit.value, SIZE, "Limit")
    work.check(limit, drift, "Check")
    state = LimitState(
        "drift_service", "Story drift", limit, drift, True, work.solution.sections[-1]
    )
    work.solution.limit_states, work.solution.governing = [state], state
    work.findings.answer("ratio", state.ratio or 0)
    work.findings.headline(
        f"The service drift, {drift.amount}, is {'within' if state.passes else 'over'} its limit of {limit.amount}."
    )
    verdict.declare(work, state.passes)
    work.solution.proviso = "The members' strengths are not checked."
