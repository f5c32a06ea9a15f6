"""A beam given by its span and loads: every check, in the order that a search wants or a reader does."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from designs.calc import numbers
from designs.calc.aisc import combinations as asce7
from designs.calc.aisc import flexure, methods, shear
from designs.calc.aisc.combinations import Combination
from designs.calc.aisc.materials import Member, elastic_modulus
from designs.calc.errors import Refusal
from designs.calc.mechanics.beams import Diagram
from designs.calc.reading.quantities import Quantity
from designs.calc.units import FORCE, LINE_LOAD, MOMENT, SPAN
from designs.calc.working.expressions import Operation, Symbol, total
from designs.calc.working.solution import LimitState, Table
from designs.calc.working.work import Purpose, Work
from designs.kinds.beam import biaxial, flange_welds, paneling
from designs.kinds.beam.biaxial import Sideways
from designs.kinds.beam.inputs import BeamProblem
from designs.kinds.beam.stiffening import END, INTERIOR, Stiffened, is_stiffened
from designs.kinds.shared import demand
from designs.kinds.shared.beams import deflection, diagrams
from designs.kinds.shared.beams.analysis import Analysis, Loaded, self_weight
from designs.kinds.shared.beams.bending import Bent, Checked, Place, Segments
from designs.kinds.shared.beams.statics import Statics


def plastic_limit(work: Work, member: Member, axis: str, required: Symbol) -> LimitState:
    """No shape is stronger than its plastic moment, which rules most out of a search at once."""
    work.section("Plastic moment", "Chapter F")
    Mp = work.step("M_p", member.steel.Fy * member[f"Z{axis}"], MOMENT, "Plastic moment")
    return LimitState(
        "flexure", "Plastic moment", methods.available(work, Mp, flexure.FACTORS, MOMENT), required
    )


def skips_shear(work: Work, member: Member, problem: BeamProblem) -> bool:
    if shear.can_be_worked(member.shape) or problem.shear:
        return False
    work.findings.leave_unchecked("Shear, which needs $d$, $t_w$, $b_f$ and $t_f$.")
    return True


def shear_strength(work: Work, member: Member, problem: BeamProblem) -> Symbol:
    span, spacing = problem.span, problem.stiffener_spacing
    L = work.symbol("L", span.value, SPAN) if span else None
    a = (
        work.givens.typed("a", spacing, "Stiffener spacing")
        if isinstance(spacing, Quantity)
        else None
    )
    return shear.strength(work, member, problem.axis, L, a)


def how_bent(problem: BeamProblem, web: Stiffened | None) -> Bent:
    spacing = problem.stiffener_spacing
    given = spacing.value if isinstance(spacing, Quantity) else None
    return problem.bent(web.widest if web else given)


def warn_of_bottom_flange(work: Work, ratio_without: float | None) -> None:
    without = (
        f" Braced at the supports only, its flexural ratio is {numbers.ratio(ratio_without)}."
        if ratio_without
        else ""
    )
    work.findings.warn(
        "The bottom flange is in compression, and the continuous bracing is taken to hold it too. "
        f"A slab or deck braces only the top flange.{without} If so, give the bottom flange's own bracing."
    )
    if not ratio_without or ratio_without > 1:
        work.solution.proviso = "That is only if the bottom flange is braced too: see the warning."


@dataclass
class Spanning:
    work: Work
    member: Member
    problem: BeamProblem
    analysis: Analysis
    sideways: Sideways | None = None
    unknown: float = 0.0

    def __post_init__(self) -> None:
        work = self.work
        work.section(
            "Loads",
            asce7.clause(work.edition, work.method) if not self.analysis.is_factored else "",
            concept="lrfd-and-asd",
        )
        self.weight = self_weight(work, self.member["W"]) if self.analysis.weighs else None
        member, problem, self.across = self.member, self.problem, None
        if self.sideways:
            along = None
            if self.weight and (slope := self.sideways.slope):
                self.weight, along = biaxial.components(
                    work, self.weight, slope, LINE_LOAD, "Self-weight"
                )
            self.across = biaxial.Across(
                member, problem, self.sideways.analysis, along, self.unknown
            )
        self.loaded = Loaded(self.analysis, self.weight.value if self.weight else 0, self.unknown)
        self._statics = cache(lambda combination: self._worked_on(work.scratch(), combination))
        self.web = None
        if is_stiffened(problem, member.shape):
            forces = paneling.forces_in(work, self.loaded, self._statics)
            self.web = Stiffened(member, problem, forces, (END, INTERIOR))
        if problem.end_post and paneling.has_inner_ends(self.analysis.layout.beam):
            work.findings.warn(
                "The end post is taken to stand beside every support, hinge and free end, since each has an end panel."
            )
            work.solution.proviso = "That is only if every end panel has the post: see the warning."
        self.bent = how_bent(problem, self.web)
        self.mode = ""  # of the flexure, once that is worked

    def _segments(self) -> Segments:
        segments = Segments(self.work, self.member, self.bent, self.loaded, self.analysis.layout)
        return replace(segments, added=self.across.ratio) if self.across else segments

    def cheapest_first(self) -> Iterator[LimitState]:
        work, moment = self.work, abs(self.loaded.max_moment[1].value)
        if self.member.shape.listed_as:
            yield plastic_limit(
                work,
                self.member,
                self.problem.axis,
                Symbol(work.method.required_name("M"), moment, work.unit(MOMENT)),
            )
        yield from self._deflections()
        if moment:
            segments = self._segments()
            governing = segments.worst_places(work.scratch())[0]
            checked = segments.write([governing], self._statics)
            self.mode = checked.strength.mode
            yield checked.state
            if self.across:
                yield from self.across.states(checked, governing.combination)
        yield from self._shear(None)

    def in_full(self) -> tuple[list[LimitState], Checked]:
        work, loaded = self.work, self.loaded
        if not loaded.max_moment[1].value:
            fix = (
                "For bending about y alone, make that the axis."
                if self.across
                else "Move them off the supports."
            )
            raise Refusal(
                "loads", f"These loads bend the beam nowhere{' about x' * bool(self.across)}. {fix}"
            )
        segments = self._segments()
        places = segments.worst_places(work.scratch())
        combination = places[0].combination
        if len(self.analysis.combinations) > 1:
            work.add(self._combinations(combination))
        demand.answer_combination(work, self._lowest_number(places[0]))
        if combination.number:
            work.note(
                f"{combination.title}, {combination.label}, governs the flexure, and is the one worked."
            )
        self._mind_bottom_flange(segments)
        statics = Statics(work, loaded, combination, self.weight)
        self._answer_uniform_load(statics)
        work.section("Reactions and diagrams", concept="equilibrium")
        statics.write_reactions()
        self._answer_reactions(statics)
        figure_goes = work.solution.sections[-1].blocks
        checked = segments.write(places, self._statics)
        figure_goes.append(
            diagrams.diagrams(
                work,
                self.analysis.layout,
                statics,
                places[0],
                bool(checked.unbraced and isinstance(checked.unbraced.Cb.source, Operation)),
                self._deflected(),
            )
        )
        if curve := diagrams.strength_curve(work, checked):
            work.add(curve)
        work.findings.answer(
            "moment_max", Symbol("", abs(loaded.max_moment[1].value), work.unit(MOMENT))
        )
        both = list(self.across.states(checked, combination)) if self.across else []
        return [checked.state, *both, *self._shear(combination), *self._deflections()], checked

    def _lowest_number(self, place: Place) -> int:
        """A load that bends the beam nowhere lets a later combination tie with an earlier."""
        sign, under = -1 if place.is_negative else 1, self.loaded.under
        return (
            min(
                each.number
                for each in (place.combination, *self.analysis.every_combination)
                if each.number <= place.combination.number
                and math.isclose(
                    under(each).moment.peak(sign, *place.segment[:2]).value, place.peak.value
                )
            )
            if self.analysis.has_an_idle_load and not self.across
            else place.combination.number
        )

    def _answer_uniform_load(self, statics: Statics) -> None:
        """Under a pattern, that is the load on a span that has its live load."""
        layout, everywhere = self.analysis.layout, self.analysis.own_weight[:3]
        loads = [load for case, load, _ in layout.loads if case != asce7.SERVICE_LIVE]
        if statics.loads and all(
            load[:3] == everywhere and load.size == load.end_size for load in loads
        ):
            sizes = list({each[:3] == everywhere: each.size for each in statics.loads}.values())
            added = self.work.computed(sizes[0].name, total(sizes), LINE_LOAD)
            self.work.findings.answer("w", added if len(sizes) > 1 else sizes[0])

    def _answer_reactions(self, statics: Statics) -> None:
        work, rows = self.work, []
        for n, worked in enumerate(statics.reactions):
            each = {c: self.loaded.under(c).reactions[n] for c in self.analysis.combinations}
            combination = max(each, key=each.__getitem__)
            greatest = Symbol(worked.name, each[combination], worked.unit)
            work.findings.answer(f"reaction_{n + 1}", greatest)
            if not math.isclose(greatest.value, worked.value, rel_tol=1e-9, abs_tol=1e-9):
                rows.append([f"${worked.name}$", greatest.amount, combination.label])
        if rows:
            heads = ["Reaction", "Maximum", "Under"]
            work.add(Table("Reactions that another combination makes greater", heads, rows))

    def _mind_bottom_flange(self, segments: Segments) -> None:
        """A slab or deck braces the top flange alone, so this assumption must not pass unseen."""
        layout = self.analysis.layout
        bare = replace(layout, bottom_braces=tuple(sorted(s.at for s in layout.beam.supports)))
        if self.problem.bottom_bracing is not None or bare == layout:
            return
        if not segments.compresses_the_bottom() or self.problem.axis == "y":
            return
        self.work.findings.assume("The bottom flange is braced wherever the top one is.")
        if layout.bottom_braces is not None:
            return
        scratch = self.work.scratch()
        try:
            without = Segments(scratch, self.member.on(scratch), self.bent, self.loaded, bare)
            without = replace(without, added=segments.added)
            worst = without.worst_places(scratch)[:1]
            ratio = without.write(worst, self._statics).state.ratio
            if ratio and self.across:
                ratio += self.across.ratio(worst[0].combination)
        except Refusal:
            ratio = None
        else:
            if not any(section.buckling for section in without.sections.values()):
                return
        warn_of_bottom_flange(self.work, ratio)

    def _worked_on(self, scratch: Work, combination: Combination) -> Statics:
        return Statics(scratch, self.loaded, combination, self.weight)

    def _worth_listing(self) -> list[Combination]:
        """Of the many patterns, those that give the greatest of something."""
        every, under = self.analysis.combinations, self.loaded.under
        if not any(combination.live_spans for combination in every):
            return every

        def greatest(sign: int, span: tuple[float, float]) -> Combination:
            return max(every, key=lambda c: sign * under(c).moment.peak(sign, *span).value)

        spans = self.analysis.layout.beam.spans
        worst = {greatest(sign, span) for sign in (1, -1) for span in spans}
        return [c for c in every if c in worst or c == self.loaded.max_shear[0]]

    def _combinations(self, governing: Combination) -> Table:
        rows, listed = [], list(dict.fromkeys([*self._worth_listing(), governing]))
        for combination in listed:
            response = self.loaded.under(combination)
            moments = (max(sign * response.moment.peak(sign).value, 0) for sign in (1, -1))
            shear_size = self.work.amount(abs(response.shear.peak().value), FORCE)
            rows.append(
                [
                    combination.label,
                    *(self.work.amount(M, MOMENT) if M else "none" for M in moments),
                    shear_size,
                ]
            )
        heads = ["Combination", "Positive moment", "Negative moment", "Shear"]
        return Table(
            "The maximum under each combination that could govern",
            heads,
            rows,
            listed.index(governing),
        )

    def _shear(self, worked: Combination | None) -> Iterator[LimitState]:
        work, name = self.work, self.work.method.required_name("V")
        if self.web:
            yield from self.web.states()
            if work.purpose is Purpose.PAGE:
                section = next(iter(self.web.worked.values())).state.working
                assert section is not None
                section.blocks.insert(0, paneling.elevation(work, self.loaded, self.web))
        else:
            yield from self._unstiffened(worked)
        greatest = Symbol(name, abs(self.loaded.max_shear[1].value), work.unit(FORCE))
        yield from flange_welds.check(work, self.member, self.problem, greatest)

    def _unstiffened(self, worked: Combination | None) -> Iterator[LimitState]:
        work, (combination, peak) = self.work, self.loaded.max_shear
        if skips_shear(work, self.member, self.problem):
            work.findings.answer("shear", Symbol("", abs(peak.value), work.unit(FORCE)))
            return
        available = shear_strength(work, self.member, self.problem)
        is_another = combination != worked and len(self.analysis.combinations) > 1
        remark = f"Under {combination.label}." if is_another else ""
        formula = self._statics(combination).size_of(peak, is_shear=True)
        title = f"Maximum shear, at {work.amount(peak.at, SPAN)}"
        required = work.step(
            work.method.required_name("V"), formula, FORCE, title, answer="shear", remark=remark
        )
        work.check(available, required, "Check")
        yield LimitState("shear_strength", "Shear", available, required)

    def _deflections(self) -> Iterator[LimitState]:
        problem = self.problem
        yield from deflection.limit_states(
            self.work, self.member, self.loaded, self.weight, problem.axis, problem.deflection
        )

    def _deflected(self) -> tuple[str, Diagram, float] | None:
        known = (
            self.analysis.deflections if f"I{self.problem.axis}" in self.member.shape.values else ()
        )
        found = deflection.worst(self.loaded, known[-1], None) if known else None
        if found is None or not found.peak.value:
            return None
        scratch = self.work.scratch()
        I = deflection.stiffness(
            scratch,
            self.member.on(scratch),
            self.problem.axis,
            self.analysis.layout.top_braces is None,
        )
        return (
            found.combination.label,
            self.loaded.under(found.combination).deflected,
            elastic_modulus(scratch).value * I.value,
        )
