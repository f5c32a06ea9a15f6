"""The kind `composite_beam`: its strength, the lightest shape, the fewest studs, or the largest load."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass

from designs.calc.aisc import methods, shear
from designs.calc.aisc.composite import beams, stiffness
from designs.calc.aisc.materials import Member
from designs.calc.catalogue.shapes import Shape
from designs.calc.errors import Missing, Refusal, SecondUnknown
from designs.calc.reading.inputs import Load
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import MOMENT, SIZE, STRESS
from designs.calc.working.expressions import Symbol, total
from designs.calc.working.solution import Given, LimitState
from designs.calc.working.work import Purpose, Work
from designs.kinds.composite_beam import drawings
from designs.kinds.composite_beam.inputs import CompositeBeam
from designs.kinds.composite_beam.section import Composite, Floor, floor_of, sides_of
from designs.kinds.composite_beam.stages import NOT_NEGATIVE, Staged, Stages, stages_of
from designs.kinds.shared import demand, selection, verdict
from designs.kinds.shared.beams import reactions
from designs.kinds.shared.beams.analysis import ROOF_LOADS, Loaded
from designs.kinds.shared.beams.loads import live_pressure
from designs.kinds.shared.beams.unknown import largest_load
from designs.kinds.shared.columns import NEAR_MISS
from designs.kinds.shared.members import given_section


def solve(work: Work, problem: CompositeBeam) -> None:
    _refuse_what_cannot_go_together(problem)
    L = work.givens.typed("L", problem.span, "Span") if problem.span else None
    sides = sides_of(work, problem.slab)
    stages = stages_of(work, problem, L, sides) if L and problem.loads else None
    seeks_moment, moment = demand.unknown_key(problem.moment, "moment"), None
    if problem.moment and not seeks_moment:
        moment = _required_moment(work, problem, problem.moment)
    beam = _Beam(problem, floor_of(work, problem, L, sides), stages, moment)
    count = problem.studs.count if problem.studs else None
    has_unknown_load = bool(seeks_moment or (stages and stages.unknown))
    if has_unknown_load and UNKNOWN in (problem.shape, count):
        raise SecondUnknown("shape" if problem.shape is UNKNOWN else "studs.count")
    if UNKNOWN in (problem.shape, count) and not (stages or moment):
        raise Missing("loads", "Give the loads, or the moment, to design for.")
    given = None if count is UNKNOWN else count
    shape = _select(work, beam, given) if problem.shape is UNKNOWN else given_section(work, problem)
    member, size = Member(work, shape, problem.steel, is_designed=problem.shape is UNKNOWN), 0.0
    if count is UNKNOWN:
        given = _fewest_studs(work, beam, member)
    elif count:
        work.givens.add(Given("Studs in the span", str(count)))
    if stages and stages.unknown:
        size = largest_load(
            work,
            lambda spare, size: beam.states(member.on(spare), given, size),
            stages.unknown,
            stages.loads,
        )
    if problem.half_live:
        demand.refuse_half_live_over_limit(work, live_pressure(problem.loads or [], size))
    _in_full(work, beam, member, given, size, L)


def _refuse_what_cannot_go_together(problem: CompositeBeam) -> None:
    for key in ("parts", "properties"):
        if getattr(problem, key):
            raise Refusal(key, "A composite beam here is a rolled I. Name its shape.")
    ways = {
        "studs.count": problem.studs and problem.studs.count,
        "action": problem.action,
        "sum_Qn": problem.sum_Qn,
    }
    if len(given := [key for key, value in ways.items() if value]) > 1:
        raise Refusal(
            given[1], "Give the number of studs, the degree of action or ΣQn, but only one."
        )
    if problem.loads and problem.moment:
        raise Refusal("moment", "With loads, this is worked out from them. Leave it out.")
    if problem.loads and not problem.span:
        raise Missing("span", "Give the span that these loads are on.")
    if problem.deflection and not problem.loads:
        raise Missing("loads", "Deflection needs the span and its loads.")


def _required_moment(work: Work, problem: CompositeBeam, given: Load) -> Symbol:
    found = demand.both_ways(work, given, problem.half_live, MOMENT, "M", "moment")
    if True in found:
        raise Refusal("moment", f"This moment can be negative. {NOT_NEGATIVE}")
    work.findings.answer("moment", found[False].size)
    demand.answer_combination(work, found[False].combination)
    work.findings.assume("The moment given already includes the beam's own weight.")
    return found[False].size


@dataclass(frozen=True)
class _Beam:
    problem: CompositeBeam
    floor: Floor
    stages: Stages | None
    moment: Symbol | None

    def flexure(
        self, member: Member, count: int | None, size: float
    ) -> tuple[Staged | None, Composite, LimitState]:
        staged = Staged(member, self.problem, self.stages, size) if self.stages else None
        required = staged.moment if staged else self.moment
        section = Composite(member, self.problem, self.floor, count)
        if required:
            member.work.check(section.available, required, "Check")
        return staged, section, LimitState("flexure", "Flexure", section.available, required)

    def states(self, member: Member, count: int | None, size: float = 0) -> Iterator[LimitState]:
        staged, section, state = self.flexure(member, count, size)
        yield state
        if staged:
            yield from staged.construction()
            yield from staged.deflections(section)
            yield staged.shear()


def _select(work: Work, beam: _Beam, count: int | None) -> Shape:
    problem, stages, least = beam.problem, beam.stages, beam.moment
    if stages and stages.final.all_add:
        least = Symbol("M", Loaded(stages.final).max_moment[1].value, work.unit(MOMENT))

    def checks(scratch: Work, shape: Shape) -> Iterator[LimitState]:
        return beam.states(Member(scratch, shape, problem.steel), count)

    def screen(scratch: Work, shape: Shape) -> Iterator[LimitState]:
        """No arm is longer than that from the steel's centroid to the top of the slab."""
        member = Member(scratch, shape, problem.steel)
        bound = (
            member.steel.Fy
            * member["A"]
            * (scratch.symbol("d", shape.depth, SIZE) / 2 + beam.floor.slab.thickness)
        )
        available = Symbol(
            "", methods.factored(scratch, bound, beams.FACTORS).value, scratch.unit(MOMENT)
        )
        yield LimitState("flexure", "Flexure, even with the longest arm", available, least)

    selected = selection.select(work, problem, checks, lambda *_: {}, screen)
    work.section("Choosing a shape", concept="design-by-trial")
    action = (
        ""
        if not (problem.studs and problem.studs.count is UNKNOWN)
        else ", at full composite action"
    )
    work.note(f"The lever arm depends on the shape, so the choice is by trial{action}.")
    selection.show_trials(work, selected, _is_near_miss)
    return selected.shape


def _is_near_miss(trial: selection.Trial) -> bool:
    was_tried = bool(trial.scratch and trial.scratch.solution.sections)
    return was_tried and trial.failed is not None and (trial.failed.ratio or 0) < NEAR_MISS


def _fewest_studs(work: Work, beam: _Beam, member: Member) -> int:
    """Strength and stiffness only grow with the studs, so halving finds it."""
    Qn = beam.floor.Qn
    assert Qn is not None
    full = Composite(member.on(work.scratch()), beam.problem, beam.floor, None).Cf.value / Qn.value
    counts = [
        2 * n
        for n in range(math.ceil(stiffness.LEAST_ACTION * full - 1e-9), math.ceil(full - 1e-9) + 1)
    ]

    def passes(count: int) -> bool:
        return all(state.passes for state in beam.states(member.on(work.scratch()), count))

    place = bisect_left(counts, True, key=passes)
    count = counts[min(place, len(counts) - 1)]
    work.section("Choosing the studs", concept="shear-studs")
    work.note(
        f"{counts[0]} studs give 25% composite action, the least that is advised, and {counts[-1]} give it all."
    )
    if place == len(counts):
        work.findings.headline(
            f"No number of studs is enough. Full composite action, with {count}, is worked."
        )
    else:
        work.note(f"By trial, the fewest that pass every check are {count}.")
        work.findings.headline(f"Use {count} studs in all.")
    return count


def _in_full(
    work: Work, beam: _Beam, member: Member, count: int | None, size: float, L: Symbol | None
) -> None:
    problem = beam.problem
    staged, section, state = beam.flexure(member, count, size)
    work.illustrate(drawings.cross_section(section))
    work.findings.headline(
        f"The flexural strength is {section.available.statement}, at {section.action.value:.0%} composite action."
    )
    if work.purpose is Purpose.PAGE:
        work.add(drawings.stress_blocks(section))
        work.add(drawings.strength_curve(section, state.required))
    section.count_studs(L, staged.final.max_moment[1].at if staged else None)
    states = [state]
    if staged:
        states += [*staged.construction(), staged.shear(), *staged.deflections(section)]
        reactions.lead_on(work, member.shape, staged.final, problem.half_live)
    else:
        states.append(
            LimitState("shear_strength", "Shear", shear.strength(work, member, "x", None, None))
        )
        section.inertia(is_used=False)
        work.findings.leave_unchecked(
            "The steel alone before the concrete hardens, and deflection, which need the loads."
        )
    if problem.moment and beam.moment:
        _service_stresses(work, section, problem.moment)
    elif problem.moment:
        carried = demand.largest_load(
            work, problem.moment, problem.half_live, section.available, MOMENT, "M", "moment"
        )
        verdict.declare(work, carried)
    verdict.judge_each(work, states)


def _service_stresses(work: Work, section: Composite, given: Load) -> None:
    scratch = work.scratch()
    service = demand.list_loads(scratch, given, "M", "moment")
    greatest = {case: max(values, key=lambda each: each.value) for case, values in service.items()}
    roofs = [greatest[case] for case in ROOF_LOADS if case in service]
    loads = [greatest[case] for case in ("D", "L") if case in service]
    if not (loads := loads + sorted(roofs, key=lambda each: each.value)[-1:]):
        return
    work.extra_section("Service stresses", "Commentary I3.2", "composite-beams")
    work.note(
        "These are on the transformed section: the beam is taken as shored, and as fully composite."
    )
    (I, y), depth = section.transformed, section.floor.slab.thickness + section.member["d"]
    M = work.step("M", total(loads), MOMENT, "Service moment")
    work.step(
        "f_s", M * (depth - y) / I, STRESS, "At the bottom of the steel", answer="stress_steel"
    )
    work.step(
        "f_c",
        M * y / (section.n * I),
        STRESS,
        "At the top of the concrete",
        answer="stress_concrete",
    )
