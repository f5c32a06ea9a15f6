"""A composite beam's loads, before and after its concrete hardens, and the checks under each."""

from collections.abc import Iterator
from typing import NamedTuple

from designs.calc.aisc import combinations as asce7
from designs.calc.aisc import shear
from designs.calc.aisc.combinations import Combination, Term
from designs.calc.aisc.materials import Member
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.beams import Beam
from designs.calc.units import FORCE, MOMENT, SIZE, SPAN, Measure
from designs.calc.working import markup
from designs.calc.working.expressions import Expr, Symbol, total
from designs.calc.working.solution import Given, LimitState, Origin
from designs.calc.working.work import Purpose, Work
from designs.kinds.composite_beam.inputs import AFTER, BEFORE, CompositeBeam
from designs.kinds.composite_beam.section import Composite
from designs.kinds.shared import demand
from designs.kinds.shared.beams import deflection
from designs.kinds.shared.beams.analysis import Analysis, Loaded, self_weight
from designs.kinds.shared.beams.bending import Bent, Segments
from designs.kinds.shared.beams.drawing import as_given
from designs.kinds.shared.beams.inputs import CONTINUOUS
from designs.kinds.shared.beams.layout import CaseLoad, Layout, Places
from designs.kinds.shared.beams.loads import begin_working, is_pressure, read_loads
from designs.kinds.shared.beams.statics import Statics
from designs.kinds.shared.beams.supports import read_braces, read_supports

NOT_NEGATIVE = "Only positive moment is worked here. Check the steel alone, as a beam."


class Stages(NamedTuple):
    final: Analysis
    bare: Analysis | None  # before the concrete hardens; None if it is shored
    later: Analysis  # what is added afterward
    loads: list[CaseLoad]
    unknown: Measure | None


def stages_of(work: Work, problem: CompositeBeam, L: Symbol, sides: list[Expr]) -> Stages:
    given, places, width = problem.loads or [], Places(work, L.value), None
    if any(map(is_pressure, given)):
        if not sides:
            raise Missing(
                "slab.spacing", "A pressure needs the beams' spacing, their tributary width."
            )
        begin_working(work)
        width = work.step("s_t", total(sides), SPAN, "Tributary width")
    read = read_loads(work, given, places, width)
    before, after = (
        [
            part
            for load, parts in zip(given, read.each, strict=True)
            if load.stage == stage
            for part in parts
        ]
        for stage in (BEFORE, AFTER)
    )
    supports, braces = read_supports(work, None, places), None
    if problem.bracing is not None or not problem.shored:
        braces = read_braces(work, problem.bracing or CONTINUOUS, "bracing", [0.0, L.value], places)
    if problem.bracing is None and not problem.shored:
        work.findings.assume(
            "The deck or the forms brace the beam continuously while the concrete is wet."
        )
    beam, weighs = Beam(supports, places.seen), problem.self_weight is not False
    _state_assumptions(work, problem, before, weighs)

    def analysis(
        loads: list[CaseLoad], weighs: bool, braces: tuple[float, ...] | None = None
    ) -> Analysis:
        return Analysis(work, Layout(beam, loads, braces, braces), weighs, problem.half_live)

    final = analysis([*(load for load in before if load.case == "D"), *after], weighs)
    if not final.layout.loads:
        raise Missing("loads", "Give the loads that it carries once the concrete has hardened.")
    demand.note_load_rules(work, final.cases, problem.half_live)
    bare = analysis(before, weighs, braces) if not problem.shored and (before or weighs) else None
    work.illustrate(as_given(work, final.layout, "Its loads, once the concrete has hardened"))
    if bare and before:
        work.illustrate(as_given(work, bare.layout, "Its loads while the concrete is wet"))
    _refuse_unworkable_limits(problem, final, bare)
    return Stages(final, bare, analysis(after, False), [*before, *after], read.unknown)


def _state_assumptions(
    work: Work, problem: CompositeBeam, before: list[CaseLoad], weighs: bool
) -> None:
    origin = Origin.ASSUMED if problem.self_weight is None else Origin.TYPED
    work.givens.add(Given("Self-weight", "added" if weighs else "left out", origin=origin))
    work.givens.add(Given("Construction", "shored" if problem.shored else "unshored"))
    work.findings.assume("The slab's weight is among the loads given, and is not added.")
    work.findings.leave_unchecked(
        "Creep, shrinkage, camber and vibration; and the web at the supports (Section J10)."
    )
    if any(load.case == "factored" for load in before):
        work.findings.warn(
            "A factored load before the concrete hardens is taken off again afterward, "
            "so the later loads must include all of the dead load."
        )
    if not (before or problem.shored):
        work.findings.warn(
            "No load is marked as acting before the concrete hardens, so the steel beam is not checked under "
            "the wet slab. Mark that load, or say that the beam is shored."
        )


def _refuse_unworkable_limits(
    problem: CompositeBeam, final: Analysis, bare: Analysis | None
) -> None:
    for which, limit in problem.deflection or ():
        if limit and which == "construction" and not bare:
            raise Refusal(
                "deflection.construction", "This is for an unshored beam, under its wet slab."
            )
        if limit and final.is_factored and which not in final.deflections:
            raise Refusal(
                f"deflection.{which}",
                "Deflection is checked under service loads, and these are factored.",
            )


class Staged:
    def __init__(
        self, member: Member, problem: CompositeBeam, stages: Stages, unknown: float
    ) -> None:
        work = self.work = member.work
        self.member, self.problem, self.stages = member, problem, stages
        work.section(
            "Required strength", asce7.clause(work.edition, work.method), concept="lrfd-and-asd"
        )
        self.weight = self_weight(work, member["W"]) if stages.final.weighs else None
        weight = self.weight.value if self.weight else 0
        self.final, self.later = (
            Loaded(stages.final, weight, unknown),
            Loaded(stages.later, 0, unknown),
        )
        self.bare = Loaded(stages.bare, weight, unknown) if stages.bare else None
        if not stages.final.all_add:
            self._refuse_negative_moment()
        combination, peak = self.final.max_moment
        if combination.number:
            work.note(
                f"Once the concrete has hardened, {combination.title.lower()}, {combination.label}, governs."
            )
        demand.answer_combination(work, combination.number)
        statics = Statics(work, self.final, combination, self.weight)
        if not statics.familiar and work.purpose is not Purpose.TRIAL:
            statics.write_reactions()
        title = f"Maximum moment, at {work.amount(peak.at, SPAN)}"
        self.moment = work.step(
            work.method.required_name("M"), statics.size_of(peak), MOMENT, title, answer="moment"
        )

    def _refuse_negative_moment(self) -> None:
        noise = 1e-9 * abs(self.final.max_moment[1].value)
        for each in self.stages.final.combinations:
            if self.final.under(each).moment.peak(-1).value < -noise:
                raise Refusal(
                    "loads",
                    f"Under {markup.plain(each.label)} the moment is negative. {NOT_NEGATIVE}",
                )

    def _statics(self, loaded: Loaded, combination: Combination) -> Statics:
        scratch = self.work.scratch()
        return Statics(scratch, loaded, combination, self.weight)

    def construction(self) -> Iterator[LimitState]:
        work, loaded = self.work, self.bare
        if loaded is None or not loaded.max_moment[1].value:
            return
        segments = Segments(work, self.member, Bent(), loaded, loaded.analysis.layout)
        places = segments.worst_places(work.scratch())
        if segments.compresses_the_bottom():
            work.findings.warn(
                "Before the concrete hardens the bottom flange is in compression, and is taken to be "
                "braced like the top one. If it is not, check the steel alone, as a beam."
            )
            work.solution.proviso = (
                "That is only if the bottom flange is braced too: see the warning."
            )
        start = len(work.solution.sections)
        with work.unanswered("The steel alone"):
            work.section("Loads before the concrete hardens", "Section I3.1b")
            work.note(f"Under {places[0].combination.label}.")
            Statics(work, loaded, places[0].combination, self.weight)
            checked = segments.write(
                places[:1], lambda combination: self._statics(loaded, combination)
            )
        for section in work.solution.sections[start + 1 : -1]:
            section.folded = section.is_essential = True
        assert checked.required is not None
        work.findings.answer("construction_moment", checked.required)
        work.findings.answer("construction_flexure", checked.available)
        yield LimitState(
            "construction_flexure",
            "Flexure of the steel alone",
            checked.available,
            checked.required,
        )

    def shear(self) -> LimitState:
        work = self.work
        loaded = max(
            filter(None, (self.final, self.bare)), key=lambda each: abs(each.max_shear[1].value)
        )
        (combination, peak), available = (
            loaded.max_shear,
            shear.strength(work, self.member, "x", None, None),
        )
        formula = self._statics(loaded, combination).size_of(peak, is_shear=True)
        title, remark = (
            f"Maximum shear, at {work.amount(peak.at, SPAN)}",
            "The steel's web carries it all.",
        )
        required = work.step(
            work.method.required_name("V"), formula, FORCE, title, answer="shear", remark=remark
        )
        work.check(available, required, "Check")
        return LimitState("shear_strength", "Shear", available, required)

    def deflections(self, section: Composite) -> Iterator[LimitState]:
        work, known = self.work, self.stages.final.deflections
        limits = dict(self.problem.deflection or ())
        if work.purpose is Purpose.TRIAL and not any(limits.values()):
            return
        I = section.inertia(is_used=bool(limits.get("live") or limits.get("total")))
        early = None
        for which in ("construction", "live", "total"):
            if (which not in known) if which == "live" else ("total" not in known):
                continue
            if which == "construction" and not self.bare:
                continue
            limit, name = limits.get(which), f"deflection_{which}"
            title = (
                "Deflection before the concrete hardens"
                if which == "construction"
                else f"{which.capitalize()} load deflection"
            )
            work.section(title, "Chapter L", folded=limit is None, concept="shear-and-deflection")
            if which == "construction":
                found = early = self._early(name)
            elif which == "live":
                found = self._deflected(self.later, "live", None, I, name)
            elif early is None:
                found = self._deflected(self.final, "total", self.weight, I, name)
            else:
                later = self._deflected(self.later, "total", None, I, "").named("Δ_2")
                found = work.step(
                    "Δ",
                    early.named("Δ_1") + later,
                    SIZE,
                    "With that of the steel alone",
                    answer=name,
                )
            if limit:
                yield deflection.checked(
                    work, name, found, limit, self.stages.final.layout.beam.length
                )
        if self.stages.final.cases & {"W", "E"}:
            work.findings.assume("Wind and earthquake are left out of the deflections.")

    def _early(self, answer: str) -> Symbol:
        assert self.bare is not None
        dead = Combination(0, (Term((), "D"),))
        found = deflection.Worst(dead, self.bare.under(dead).deflected.peak(), 0)
        return self._worked(self.bare, found, self.weight, self.member["Ix"], answer)

    def _deflected(
        self, loaded: Loaded, which: str, weight: Symbol | None, I: Symbol, answer: str
    ) -> Symbol:
        return self._worked(loaded, deflection.worst(loaded, which, None), weight, I, answer)

    def _worked(
        self, loaded: Loaded, found: deflection.Worst, weight: Symbol | None, I: Symbol, answer: str
    ) -> Symbol:
        if found.peak.value:
            return deflection.deflected(self.work, loaded, found, weight, I, answer)
        return self.work.step(
            "Δ", self.work.symbol("", 0, SIZE), SIZE, "There is no such load", answer=answer
        )
