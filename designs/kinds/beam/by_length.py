"""A beam given by its unbraced length, with its moment and shear if they are known."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from designs.calc.aisc import flexure, methods
from designs.calc.aisc.flexure import Unbraced
from designs.calc.aisc.materials import Member
from designs.calc.catalogue.shapes import Shape
from designs.calc.errors import Missing
from designs.calc.units import FORCE, MOMENT, NUMBER
from designs.calc.working.expressions import Expr, Symbol
from designs.calc.working.solution import LimitState
from designs.calc.working.work import About, Work
from designs.kinds.beam import diagrams
from designs.kinds.beam.bending import Checked, finish, section_strength
from designs.kinds.beam.design import required_modulus
from designs.kinds.beam.inputs import BeamProblem
from designs.kinds.beam.spanning import plastic_limit, shear_strength, skips_shear
from designs.kinds.shared import demand, selection


@dataclass(frozen=True)
class Demands:
    Lb: Symbol
    moments: dict[bool, Symbol | None]  # by whether it is negative
    shear: Symbol | None
    combinations: dict[float, int] = field(default_factory=dict)  # by the size of each moment

    @property
    def max_moment(self) -> Symbol | None:
        return max(
            filter(None, self.moments.values()), key=lambda moment: moment.value, default=None
        )


def demands(work: Work, problem: BeamProblem, Lb: Symbol) -> Demands:
    moments: dict[bool, Symbol | None] = {False: None}
    shear, numbers = None, {}
    if problem.moment and not demand.unknown_key(problem.moment, "moment"):
        found = demand.both_ways(work, problem.moment, problem.half_live, MOMENT, "M", "moment")
        moments = {is_negative: each.size for is_negative, each in found.items()}
        highest_first = sorted(found.values(), key=lambda each: -each.combination)
        numbers = {each.size.value: each.combination for each in highest_first}
    if problem.shear and not demand.unknown_key(problem.shear, "shear"):
        both = demand.both_ways(work, problem.shear, problem.half_live, FORCE, "V", "shear")
        shear = demand.greatest(both).size
        work.findings.answer("shear", shear)
    return Demands(Lb, moments, shear, numbers)


def bend(work: Work, member: Member, problem: BeamProblem, asked: Demands) -> Checked:
    moments = asked.moments
    if flexure.is_the_same_both_ways(member.shape, problem.axis):
        moments = {False: asked.max_moment}
    results = []
    for is_negative, moment in moments.items():
        with work.about(
            About(
                "",
                ("Negative moment" if is_negative else "Positive moment")
                if len(moments) > 1
                else "",
            )
        ):
            section = section_strength(work, member, problem, is_negative, not asked.Lb.value)
            work.section("Flexure", "Chapter F", concept="lateral-torsional-buckling")
            unbraced = None
            if asked.Lb.value and section.buckling:
                unbraced = Unbraced(
                    asked.Lb,
                    work.givens.typed_or(
                        "C_b",
                        problem.Cb,
                        1,
                        NUMBER,
                        "Lateral-torsional buckling modification factor",
                    )
                    if section.uses_Cb
                    else work.symbol("C_b", 1),
                )
            results.append(finish(work, section, unbraced, moment))
    governing = max(results, key=lambda checked: checked.state.ratio or 0)
    if governing.required:
        demand.answer_combination(work, asked.combinations[governing.required.value])
    governing.answer(work)
    return governing


def check_shear(work: Work, member: Member, problem: BeamProblem, asked: Demands) -> LimitState:
    available = shear_strength(work, member, problem)
    if asked.shear:
        work.check(available, asked.shear, "Check")
    return LimitState("shear_strength", "Shear", available, asked.shear)


def in_full(
    work: Work, member: Member, problem: BeamProblem, asked: Demands
) -> tuple[list[LimitState], Checked]:
    checked = bend(work, member, problem, asked)
    if curve := diagrams.strength_curve(work, checked):
        work.add(curve)
    work.findings.leave_unchecked("Deflection, which needs the span and its service loads.")
    if checked.required:
        work.findings.assume("The moment given already includes the beam's own weight.")
    if skips_shear(work, member, problem):
        return [checked.state], checked
    return [checked.state, check_shear(work, member, problem, asked)], checked


def choose_shape(work: Work, problem: BeamProblem, asked: Demands) -> selection.Selection:
    moment = asked.max_moment
    if moment is None:
        raise Missing("moment", "Give the moment to design for.")

    def checks(scratch: Work, shape: Shape) -> Iterator[LimitState]:
        member = Member(scratch, shape, problem.steel)
        yield plastic_limit(scratch, member, problem.axis, moment)
        yield bend(scratch, member, problem, asked).state
        yield check_shear(scratch, member, problem, asked)

    def needs(scratch: Work, Fy: Symbol) -> dict[str, Expr]:
        return {f"Z{problem.axis}": methods.nominal_needed(scratch, moment, flexure.FACTORS, Fy)}

    selected = selection.select(work, problem, checks, needs)
    work.section("Choosing a shape", concept="design-by-trial")
    required_modulus(work, problem, selected.shape, moment)
    selection.show_trials(work, selected)
    return selected
