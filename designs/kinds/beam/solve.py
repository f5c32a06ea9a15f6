"""The kind `beam`: from a span and its loads, or from a moment, to a strength or the lightest shape."""

from collections.abc import Iterator
from dataclasses import replace

from designs.calc.aisc.materials import Member
from designs.calc.errors import Missing, Refusal, SecondUnknown
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import FORCE, MOMENT, SPAN
from designs.calc.working.solution import Given, LimitState, Origin
from designs.calc.working.work import Work
from designs.kinds.beam import biaxial, by_length, covers, design, proportioning
from designs.kinds.beam.answers import MODES
from designs.kinds.beam.biaxial import Sideways
from designs.kinds.beam.inputs import BeamProblem
from designs.kinds.beam.layout import lay_out
from designs.kinds.beam.spanning import Spanning, warn_of_bottom_flange
from designs.kinds.shared import by_the_tables, demand, verdict
from designs.kinds.shared.beams import deflection, reactions
from designs.kinds.shared.beams.analysis import Analysis
from designs.kinds.shared.beams.bending import Checked
from designs.kinds.shared.beams.drawing import as_given
from designs.kinds.shared.beams.layout import CaseLoad
from designs.kinds.shared.beams.loads import live_pressure
from designs.kinds.shared.beams.unknown import largest_load
from designs.kinds.shared.members import given_section, show_section
from designs.kinds.shared.selection import Selection

SPAN_KEYS = (
    *("supports", "bracing", "bottom_bracing", "loads", "deflection", "spacing", "slab", "pattern"),
    *("end_spacing", "hinges", "slope", "sag_rods", "proportion", "cover_plates"),
)


def solve(work: Work, problem: BeamProblem) -> None:
    if problem.axis == "y" or problem.flipped:
        work.givens.add(
            Given(
                "Bending",
                f"about the {problem.axis} axis"
                + (", with the shape upside down" if problem.flipped else ""),
            )
        )
    biaxial.refuse_unless_workable(problem)
    if problem.span:
        _with_span(work, problem, problem.span)
    elif problem.Lb and not (extra := [key for key in SPAN_KEYS if getattr(problem, key)]):
        asked = by_length.demands(
            work, problem, work.givens.typed("L_b", problem.Lb, "Unbraced length")
        )
        _with_length(work, problem, asked)
    elif problem.Lb:
        raise Refusal(extra[0], "This goes with a span. Give that too.")
    elif problem.moment or problem.moment_y or problem.shear:
        raise Missing("Lb", "Give the unbraced length: 0 if the beam is continuously braced.")
    else:
        raise Missing("span", "Give the span, or the unbraced length.")
    work.findings.leave_unchecked(
        "The web under concentrated loads and at the supports (Section J10)."
    )


def _member(work: Work, problem: BeamProblem, selected: Selection | None) -> Member:
    member = Member(
        work,
        selected.shape if selected else given_section(work, problem),
        problem.steel,
        is_designed=bool(selected),
    )
    show_section(work, member.shape)
    return member


def _with_span(work: Work, problem: BeamProblem, span: Quantity) -> None:
    for key in ("moment", "moment_y", "shear", "panel"):
        if getattr(problem, key):
            raise Refusal(key, "With a span, this is worked out from the loads. Leave it out.")
    layout, about_y = lay_out(work, problem, work.givens.typed("L", span, "Length").value)
    work.illustrate(as_given(work, layout))
    if not (layout.loads or about_y):
        is_negative = len(layout.beam.supports) == 1
        longest = max(
            (
                s.given_length or s.end - s.start
                for s in layout.segments(is_negative)
                if not s.is_braced_throughout
            ),
            default=0,
        )
        if problem.Lb is None:
            work.givens.add(
                Given("Longest unbraced length", work.measurement(longest, SPAN), "L_b")
            )
        needs_loads = (
            "deflection",
            "slope",
            "proportion",
            "cover_plates",
            "end_spacing",
            "end_post",
            "tension_field",
        )
        if _unknowns(problem) or any(getattr(problem, key) for key in needs_loads):
            raise Missing("loads", "Give the loads.")
        if is_negative and problem.bottom_bracing is None and layout.top_braces is None:
            warn_of_bottom_flange(work, None)
        _with_length(
            work,
            problem,
            by_length.Demands(work.symbol("L_b", longest, SPAN), {is_negative: None}, None),
        )
        return
    weighs, sideways, loads = _weighs(work, problem), None, [*layout.loads, *about_y]
    if problem.is_biaxial:
        layout, sideways = biaxial.split(work, problem, layout, about_y, weighs)
    analysis = Analysis(work, layout, weighs, problem.half_live)
    _state_assumptions(work, problem, analysis)
    _refuse_two_unknowns(["loads"] * bool(layout.unknown) + _unknowns(problem))
    _check_span(work, problem, analysis, sideways, loads)


def _unknowns(problem: BeamProblem) -> list[str]:
    """The spacings count as one, and so does a girder with them."""
    spacings = [
        key for key in ("end_spacing", "stiffener_spacing") if getattr(problem, key) is UNKNOWN
    ]
    keys = ["proportion"] if problem.proportion else spacings[:1]
    return (
        keys
        + ["cover_plates"] * bool(problem.cover_plates)
        + ["shape"] * (problem.shape is UNKNOWN)
    )


def _refuse_two_unknowns(keys: list[str]) -> None:
    if len(keys) > 1:
        raise SecondUnknown(keys[-1])


def _check_span(
    work: Work,
    problem: BeamProblem,
    analysis: Analysis,
    sideways: Sideways | None,
    loads: list[CaseLoad],
) -> None:
    selected = covered = None
    if problem.proportion:
        problem = proportioning.propose(work, problem, problem.proportion, analysis)
    elif problem.cover_plates and (
        covered := covers.design(work, problem, problem.cover_plates, analysis)
    ):
        problem = covered.problem
    elif problem.shape is UNKNOWN:
        selected = design.choose_shape(work, problem, analysis, sideways)
    givens, stated = work.solution.givens, len(work.solution.givens)
    member, size = _member(work, problem, selected), 0.0
    if problem.proportion or covered:
        work.solution.is_design = True
        givens[stated:] = [
            g if g.source else replace(g, origin=Origin.DESIGNED) for g in givens[stated:]
        ]

    def states(scratch: Work, size: float) -> Iterator[LimitState]:
        return Spanning(
            scratch, member.on(scratch), problem, analysis, sideways, size
        ).cheapest_first()

    if measure := analysis.layout.unknown:
        size = largest_load(work, states, measure, loads)
    if problem.half_live:
        demand.refuse_half_live_over_limit(work, live_pressure(problem.loads or [], size))
    beam = Spanning(work, member, problem, analysis, sideways, size)
    found = beam.in_full()
    if covered:
        covers.cut_off(work, covered, beam.loaded)
    _conclude(work, member, *found)
    if problem.axis == "x" and not sideways:
        reactions.lead_on(work, member.shape, beam.loaded, problem.half_live)


def _weighs(work: Work, problem: BeamProblem) -> bool:
    if problem.self_weight is None and problem.properties and not dict(problem.properties)["A"]:
        work.findings.warn("The beam's own weight is left out, since its area is not given.")
        return False
    return problem.self_weight is not False


def _state_assumptions(work: Work, problem: BeamProblem, analysis: Analysis) -> None:
    beam = analysis.layout.beam
    demand.note_load_rules(work, analysis.cases, problem.half_live)
    work.givens.add(
        Given(
            "Self-weight",
            "added" if analysis.weighs else "left out",
            origin=Origin.ASSUMED if problem.self_weight is None else Origin.TYPED,
        )
    )
    if analysis.is_factored:
        for which, limit in deflection.limits_of(problem.deflection).items():
            if limit and which not in analysis.deflections:
                raise Refusal(
                    "deflection.total" if analysis.deflections else "deflection",
                    "Deflection is checked under service loads, and these loads are already "
                    "factored. For the live deflection, add a load of the case “service live”.",
                )
        sort = "The total load deflection" if analysis.deflections else "Deflection"
        work.findings.leave_unchecked(f"{sort}, which needs the service loads.")
        if analysis.weighs:
            work.findings.assume(
                "The beam's own weight is added to the factored loads as dead load."
            )
    if len(beam.spans) > 1 and problem.pattern:
        work.findings.assume(
            "The live load is tried on every set of spans and overhangs, numbered from the left."
        )
    elif len(beam.spans) > 1:
        work.findings.assume(
            "Each load acts just where it is given: the live load is not moved from span to span."
        )
    if beam.redundants:
        work.findings.assume("The moments are elastic, and are not redistributed.")

    if any(load.kind == "M" for _, load, _ in analysis.layout.loads):
        work.findings.assume("An applied moment is positive clockwise.")


def _with_length(work: Work, problem: BeamProblem, asked: by_length.Demands) -> None:
    unknowns = [
        key for key in ("moment", "shear") if demand.unknown_key(getattr(problem, key), key)
    ]
    _refuse_two_unknowns(_unknowns(problem) + unknowns)
    if "shear" in unknowns and (problem.stiffeners or problem.flange_weld or problem.end_post):
        raise Refusal(
            "shear", "With stiffeners, welds or an end post to check, give the shear a value."
        )
    if "moment" in unknowns and problem.end_post:
        raise Refusal(
            "moment", "The end panel's strength depends on the moment, so give it a value."
        )
    selected = by_length.choose_shape(work, problem, asked) if problem.shape is UNKNOWN else None
    member = _member(work, problem, selected)
    states, checked = by_length.in_full(work, member, problem, asked)
    carried = True
    for key in unknowns:
        state, measure, letter = (
            (states[0], MOMENT, "M") if key == "moment" else (states[-1], FORCE, "V")
        )
        carried = demand.largest_load(
            work, getattr(problem, key), problem.half_live, state.available, measure, letter, key
        )
    _conclude(work, member, states, checked)
    if unknowns:
        verdict.declare(work, carried and work.solution.adequate is not False)


def _conclude(work: Work, member: Member, states: list[LimitState], checked: Checked) -> None:
    work.findings.headline(
        f"The flexural strength is {checked.available.statement}, governed by {MODES[checked.strength.mode]}."
    )
    verdict.judge_each(work, states)
    by_the_tables.beam(work, member, checked.section, checked.unbraced, checked.required)
