"""The kind `frame`: a plane frame or truss, determinate or not, to first or second order."""

from collections import defaultdict

import numpy as np

from designs.calc import numbers
from designs.calc.aisc.materials import elastic_modulus
from designs.calc.errors import Refusal
from designs.calc.mechanics.structure import Structure
from designs.calc.reading.inputs import CASE_NAMES
from designs.calc.units import FORCE, MOMENT, SIZE
from designs.calc.working.expressions import Symbol
from designs.calc.working.solution import Figure, Given
from designs.calc.working.work import Purpose, Work
from designs.kinds.frame import diagrams, drift, onward, results, working
from designs.kinds.frame.analysis import Analysis, Run, Unstable
from designs.kinds.frame.figures import Skeleton
from designs.kinds.frame.inputs import DIRECT, FIRST_ORDER, SECOND_ORDER, Frame
from designs.kinds.frame.results import Forces
from designs.kinds.frame.sections import sections_of
from designs.kinds.shared.structures.figures import Framework
from designs.kinds.shared.structures.inputs import list_supports, refuse_lone_joints, structure_of
from designs.kinds.shared.structures.loading import Loading

MOST_DRAWN_WITH_LOADS = 12  # joints
METHODS = {
    FIRST_ORDER: (
        "First-order analysis",
        "",
        "Equilibrium is written on the frame as it stands before it deflects.",
    ),
    SECOND_ORDER: (
        "Second-order analysis",
        "Section C2.1",
        "Equilibrium is written on the deflected frame, at the members' full stiffness.",
    ),
    DIRECT: (
        "Direct analysis method",
        "Chapter C",
        "Equilibrium is written on the deflected frame, with its stiffness reduced. "
        "The members can then be checked with $K$ = 1.",
    ),
}


def solve(work: Work, problem: Frame) -> None:
    structure = structure_of(problem)
    work.illustrate(_figure(work, structure, None))
    refuse_lone_joints(structure)
    sections = sections_of(work, problem, structure)
    loading = Loading(work, structure, problem.loads, problem.half_live)
    work.solution.figures[-1] = _figure(work, structure, loading)
    list_supports(work, structure)
    analysis = Analysis(work, problem, loading, sections, elastic_modulus(work))
    if (loose := analysis.mesh.loose_joints()) is not None:
        joints = f"Joint{'s' * (len(loose) > 1)} {numbers.listing(loose[:12])}" if loose else "It"
        raise Refusal(
            "supports" if analysis.mesh.is_held.sum() < 3 else "members",
            f"The structure is a mechanism. {joints} can move without straining any member.",
        )
    service = drift.factors_of(work, analysis, problem.drift) if problem.drift else None
    _name_the_method(work, analysis)
    try:
        runs = analysis.runs()
    except Unstable as unstable:
        _report_instability(work, unstable)
        return
    forces = [results.forces_of(analysis, run.final) for run in runs]
    results.answer_all(work, analysis, runs, forces)
    _show(work, analysis, runs, forces)
    if problem.drift and service:
        drift.check(work, analysis, problem.drift, service)
    if work.purpose in (Purpose.PAGE, Purpose.WITHOUT_FIGURES):
        onward.lead_on(work, analysis, forces)


def _figure(work: Work, structure: Structure, loading: Loading | None) -> Figure:
    if len(structure.nodes) <= MOST_DRAWN_WITH_LOADS:
        caption, labels = (
            ("The frame and its loads", loading.labels()) if loading else ("The frame", ((), ()))
        )
        return Framework(caption, work.system, structure, tuple(structure.nodes), *labels, True)
    alike: dict[tuple[str, str], list[str]] = defaultdict(list)
    for site, by_case in loading.given.at.items() if loading else ():
        assert loading is not None
        senses = {"": "Downward", "x": "To the right", "y": "Upward", "m": "Counterclockwise"}
        for case, size in by_case.items():
            label = f"{CASE_NAMES.get(case, 'Factored')} load, {senses[site.axis].lower()}"
            alike[label, work.amount(loading.given.sign[site] * size.value, site.measure)].append(
                site.name
            )
    for (label, size_text), names in alike.items():
        work.givens.add(Given(label, f"{size_text} on {numbers.listing(names)}"))
    return Skeleton("The frame", work.system, structure)


def _name_the_method(work: Work, analysis: Analysis) -> None:
    problem, findings = analysis.problem, work.findings
    title, clause, what = METHODS[problem.analysis]
    work.section(title, clause)
    work.note(f"The frame is solved by the stiffness method. {what}")
    findings.assume(
        "The members are elastic, and deform axially and in bending, but not in shear. Their own weight is not added."
    )
    findings.leave_unchecked("The members' strengths, and buckling out of the frame's plane.")
    if problem.analysis == FIRST_ORDER:
        findings.leave_unchecked("Second-order effects, and the frame's stability.")
        return
    work.note(
        "Each member is an exact beam-column, so both $P$-$Δ$ and $P$-$δ$ are included. The "
        "analysis is repeated until the axial forces settle."
    )
    if analysis.alpha != 1:
        work.note(
            f"In ASD the loads are multiplied by $α$ = {analysis.alpha}, and the results are divided by it again.",
            "Section C2.1",
        )
    if not all(strut.is_beam for strut in analysis.structure.struts):
        findings.leave_unchecked("Buckling of each bar between its own ends.")
    if problem.analysis == DIRECT and not problem.has_notional_loads:
        findings.warn(
            "With no notional loads, the joints' places must include the frame's imperfections (Section C2.2a)."
        )


def _report_instability(work: Work, unstable: Unstable) -> None:
    cause = (
        f"{unstable.member} reaches its cross-section's compressive strength"
        if unstable.member
        else "it reaches its elastic buckling load"
    )
    finding = f"The frame is unstable: under {unstable.combination.label}, {cause}."
    work.note(finding)
    work.findings.headline(finding)
    work.findings.answer("stable", False)
    work.solution.adequate = False


def _show(work: Work, analysis: Analysis, runs: list[Run], forces: list[Forces]) -> None:
    problem, bends = analysis.problem, any(each.moment.any() for each in forces)
    peaks = [each.moment.max() if bends else np.abs(each.axial).max() for each in forces]
    shown = next(n for n, peak in enumerate(peaks) if peak >= max(peaks) * (1 - 1e-9))
    run, struts = runs[shown], analysis.structure.struts
    if problem.analysis == DIRECT:
        working.stiffnesses(work, analysis, runs)
    if problem.has_notional_loads:
        working.notional_loads(work, analysis, runs)
    elif problem.analysis != FIRST_ORDER:
        work.findings.answer("notional", work.symbol("", 0, FORCE))
    if len(runs) > 1:
        working.combinations(work, analysis, runs, forces, shown)
    sizes, (what, measure) = (
        np.abs(forces[shown].moment if bends else forces[shown].axial),
        ("moment", MOMENT) if bends else ("axial force", FORCE),
    )
    names = [
        strut.name
        for strut, size in zip(struts, sizes, strict=True)
        if size >= peaks[shown] * (1 - 1e-9)
    ]
    work.findings.headline(
        f"The maximum {what} is {work.amount(peaks[shown], measure)}, "
        f"in {numbers.listing(names[:4])}, under {run.label}."
    )
    work.section("The frame under its worst loads")
    work.note(
        f"The greatest {what} is under {run.label}, so that is drawn, tabulated and checked here."
    )
    if work.purpose is Purpose.PAGE:
        diagrams.draw_all(work, analysis, run)
    if work.purpose is not Purpose.CHECK:
        working.end_forces(work, analysis, run, forces[shown])
        working.equilibrium(work, analysis, run)
        working.greatest_forces(work, analysis, runs, forces)
    if analysis.stories:
        drifted = max(float(analysis.drift_sizes(each.final).max()) for each in runs)
        most = Symbol("Δ", drifted / analysis.alpha, work.unit(SIZE))
        work.findings.answer("drift", most)
        work.findings.headline(
            f"The maximum story drift is {most.amount}, under the combinations for strength."
        )
    if problem.analysis != FIRST_ORDER:
        work.findings.answer("stable", True)
        if any(each.ratios.max(initial=0) > 0 for each in runs):
            working.against_B2(work, analysis, runs)
