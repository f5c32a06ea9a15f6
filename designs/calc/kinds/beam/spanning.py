"""A beam given by its span and loads: every check, in the order that a search wants or a reader does."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from designs.calc.aisc import combinations as asce7
from designs.calc.aisc import flexure, shear
from designs.calc.aisc.combinations import Combination
from designs.calc.aisc.materials import Member, elastic_modulus
from designs.calc.errors import Refusal
from designs.calc.expressions import Symbol
from designs.calc.kinds.beam import deflection, pictures
from designs.calc.kinds.beam.analysis import Analysis, Loaded, self_weight
from designs.calc.kinds.beam.bending import Checked, Place, Segments
from designs.calc.kinds.beam.inputs import BeamProblem
from designs.calc.kinds.beam.statics import Statics
from designs.calc.mechanics.beams import Diagram
from designs.calc.solution import LimitState, Table
from designs.calc.units import FORCE, MOMENT, SPAN
from designs.calc.work import Work


def plastic_limit(work: Work, member: Member, axis: str, required: Symbol) -> LimitState:
    """No shape is stronger than its plastic moment, which rules most out of a search at once."""
    work.section("Plastic moment", "Chapter F")
    Mp = work.step("M_p", member.steel.Fy * member[f"Z{axis}"], MOMENT, "Plastic moment")
    return LimitState(
        "flexure", "Plastic moment", work.available(Mp, flexure.FACTORS, MOMENT), required
    )


def shear_strength(work: Work, member: Member, problem: BeamProblem) -> Symbol:
    span, spacing = problem.span, problem.stiffener_spacing
    L = work.symbol("L", span.value, SPAN) if span else None
    a = work.given("a", spacing, "Stiffener spacing") if spacing else None
    return shear.strength(work, member, problem.axis, L, a)


@dataclass
class Spanning:
    work: Work
    member: Member
    problem: BeamProblem
    analysis: Analysis
    unknown: float = 0.0

    def __post_init__(self) -> None:
        work = self.work
        work.section(
            "Loads", asce7.clause(work.edition, work.method) * (not self.analysis.is_factored)
        )
        self.weight = self_weight(work, self.member["W"]) if self.analysis.weighs else None
        self.loaded = Loaded(self.analysis, self.weight.value if self.weight else 0, self.unknown)
        self.governing: Place | None = None
        self._statics = cache(lambda combination: self._worked_on(work.scratch(), combination))

    def cheapest_first(self) -> Iterator[LimitState]:
        work, moment = self.work, abs(self.loaded.greatest_moment[1].value)
        if self.member.shape.listed_as:
            yield plastic_limit(
                work,
                self.member,
                self.problem.axis,
                Symbol(work.required_name("M"), moment, work.unit(MOMENT)),
            )
        yield from self._deflections()
        if moment:
            segments = Segments(work, self.member, self.problem, self.loaded)
            self.governing = segments.worst_places(work.scratch())[0]
            yield segments.write([self.governing], self._statics).state
        yield self._shear(None)

    def in_full(self) -> tuple[list[LimitState], Checked]:
        work, loaded = self.work, self.loaded
        if not loaded.greatest_moment[1].value:
            raise Refusal("loads", "These loads bend the beam nowhere. Move them off the supports.")
        segments = Segments(work, self.member, self.problem, loaded)
        places = segments.worst_places(work.scratch())
        combination = places[0].combination
        if len(self.analysis.combinations) > 1:
            work.add(self._combinations(combination))
        if combination.number:
            work.note(
                f"{combination.title}, {combination.label}, governs the flexure, and is the one worked."
            )
        statics = Statics(work, loaded, combination, self.weight)
        work.section("Reactions and diagrams")
        statics.write_reactions()
        figure_goes = work.solution.sections[-1].blocks
        checked = segments.write(places, self._statics)
        figure_goes.append(
            pictures.diagrams(
                work,
                self.analysis.layout,
                statics,
                places[0],
                bool(checked.unbraced),
                self._deflected(),
            )
        )
        if curve := pictures.strength_curve(work, checked):
            work.add(curve)
        work.answer(
            "moment_max", Symbol("", abs(loaded.greatest_moment[1].value), work.unit(MOMENT))
        )
        return [checked.state, self._shear(combination), *self._deflections()], checked

    def _worked_on(self, sheet: Work, combination: Combination) -> Statics:
        sheet.section("")
        return Statics(sheet, self.loaded, combination, self.weight)

    def _combinations(self, governing: Combination) -> Table:
        rows = []
        for combination in self.analysis.combinations:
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
        heads = ["Combination", "Sagging moment", "Hogging moment", "Shear"]
        return Table(
            "The greatest under each combination that could govern",
            heads,
            rows,
            self.analysis.combinations.index(governing),
        )

    def _shear(self, worked: Combination | None) -> LimitState:
        work, (combination, peak) = self.work, self.loaded.greatest_shear
        available = shear_strength(work, self.member, self.problem)
        remark = f"Under {combination.label}." * (
            combination is not worked and bool(combination.number)
        )
        formula = self._statics(combination).size_of(peak, is_shear=True)
        title = f"Greatest shear, at {work.amount(peak.at, SPAN)}"
        required = work.step(
            work.required_name("V"), formula, FORCE, title, answer="shear", remark=remark
        )
        work.check(available, required, "Check")
        return LimitState("shear_strength", "Shear", available, required)

    def _deflections(self) -> Iterator[LimitState]:
        if not self.analysis.is_factored:
            problem = self.problem
            yield from deflection.limit_states(
                self.work, self.member, self.loaded, self.weight, problem.axis, problem.deflection
            )

    def _deflected(self) -> tuple[str, Diagram, float] | None:
        found = None if self.analysis.is_factored else deflection.worst(self.loaded, "total", None)
        if found is None or not found.peak.value:
            return None
        sheet = self.work.scratch()
        sheet.section("")
        I = deflection.stiffness(
            sheet, self.member.on(sheet), self.problem.axis, self.analysis.layout.top_braces is None
        )
        return (
            found.combination.label,
            self.loaded.under(found.combination).sag,
            elastic_modulus(sheet).value * I.value,
        )
