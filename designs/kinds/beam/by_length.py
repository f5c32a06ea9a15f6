"""A beam given by its unbraced length, with its moment and shear if they are known."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache

from designs.calc.aisc import flexure, methods
from designs.calc.aisc.flexure import Unbraced
from designs.calc.aisc.materials import Member
from designs.calc.catalogue.shapes import Shape
from designs.calc.errors import Missing, Refusal
from designs.calc.units import FORCE, MOMENT, NUMBER
from designs.calc.working.expressions import Constant, Expr, Symbol, magnitude
from designs.calc.working.solution import LimitState
from designs.calc.working.work import About, Work
from designs.kinds.beam import biaxial, flange_welds
from designs.kinds.beam.design import required_modulus
from designs.kinds.beam.inputs import BeamProblem
from designs.kinds.beam.spanning import how_bent, plastic_limit, shear_strength, skips_shear
from designs.kinds.beam.stiffening import INTERIOR, PanelForces, Stiffened, is_stiffened
from designs.kinds.shared import combined, demand, selection
from designs.kinds.shared.beams import diagrams
from designs.kinds.shared.beams.bending import Bent, Checked, finish, section_strength
from designs.kinds.shared.combined import Case

MOMENTS = {
    "moment": combined.Effect("M_x", MOMENT, "Moment about $x$"),
    "moment_y": combined.Effect("M_y", MOMENT, "Moment about $y$"),
}


@dataclass(frozen=True)
class Demands:
    Lb: Symbol
    moments: dict[bool, Symbol | None]  # by whether it is negative
    shear: Symbol | None
    combinations: dict[float, int] = field(default_factory=dict)  # by the size of each moment
    together: Sequence[Case] = ()  # where there is a moment about y too

    @property
    def max_moment(self) -> Symbol | None:
        return max(
            filter(None, self.moments.values()), key=lambda moment: moment.value, default=None
        )


def demands(work: Work, problem: BeamProblem, Lb: Symbol) -> Demands:
    moments: dict[bool, Symbol | None] = {False: None}
    shear, numbers, cases = None, {}, []
    if problem.moment_y:
        given = {"moment": problem.moment, "moment_y": problem.moment_y}
        forces = combined.together(work, given, MOMENTS, problem.half_live)
        if forces.unknown:
            raise Refusal(forces.unknown[0], "With moments about both axes, give a value for each.")
        cases = forces.cases()
        greatest = max(abs(case.formulas.get("moment", Constant(0)).value) for case in cases)
        moments = {False: Symbol(work.method.required_name("M"), greatest, work.unit(MOMENT))}
    elif problem.moment and not demand.unknown_key(problem.moment, "moment"):
        found = demand.both_ways(work, problem.moment, problem.half_live, MOMENT, "M", "moment")
        moments = {is_negative: each.size for is_negative, each in found.items()}
        highest_first = sorted(found.values(), key=lambda each: -each.combination)
        numbers = {each.size.value: each.combination for each in highest_first}
    if problem.shear and not demand.unknown_key(problem.shear, "shear"):
        both = demand.both_ways(work, problem.shear, problem.half_live, FORCE, "V", "shear")
        shear = demand.greatest(both).size
        work.findings.answer("shear", shear)
    return Demands(Lb, moments, shear, numbers, cases)


def bend(work: Work, member: Member, problem: BeamProblem, bent: Bent, asked: Demands) -> Checked:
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
            section = section_strength(work, member, bent, is_negative, not asked.Lb.value)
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


def bend_both_ways(
    work: Work, member: Member, problem: BeamProblem, bent: Bent, asked: Demands
) -> tuple[Checked, LimitState]:
    """Under the combination whose interaction is the greatest."""
    scratch = work.scratch()
    trial = member.on(scratch)
    Mcy = biaxial.minor_strength(scratch, trial, problem, asked.Lb.value).value

    @cache
    def Mcx(is_negative: bool) -> float:
        return bend(
            scratch, trial, problem, bent, Demands(asked.Lb, {is_negative: None}, None)
        ).available.value

    def severity(case: Case) -> tuple[float, int]:
        Mx, My = (case.formulas.get(key, Constant(0)).value for key in MOMENTS)
        return round(abs(Mx) / Mcx(Mx < 0) + abs(My) / Mcy, 9), -case.combination.number

    worst, sizes = max(asked.together, key=severity), {}
    work.section("Required moments", concept="lrfd-and-asd")
    work.note(f"Every combination is tried, and the interaction is greatest under {worst.label}.")
    for key, formula in worst.formulas.items():
        name = work.method.required_name("M") + MOMENTS[key].name[-1]
        size = magnitude(formula)
        sizes[key] = work.step(name, size, MOMENT, MOMENTS[key].title, answer=key)
    Mx = sizes.get("moment")
    moments = {worst.formulas.get("moment", Constant(0)).value < 0: Mx}
    numbers = {Mx.value: worst.combination.number} if Mx else {}
    checked = bend(work, member, problem, bent, Demands(asked.Lb, moments, None, numbers))
    strength = biaxial.minor_strength(work, member, problem, asked.Lb.value)
    biaxial.begin(work)
    work.findings.leave_unchecked("Shear along the flanges.")
    return checked, biaxial.interaction(work, checked, sizes["moment_y"], strength)


class ByLength:
    def __init__(self, member: Member, problem: BeamProblem, asked: Demands) -> None:
        self.work, self.member, self.problem, self.asked = member.work, member, problem, asked
        self.web = None
        if is_stiffened(problem, member.shape):
            moment = asked.max_moment if problem.moment else None
            forces = PanelForces(asked.shear, moment.value if moment else None)
            self.web = Stiffened(member, problem, lambda *_: forces, (problem.panel or INTERIOR,))

    def flexure(self) -> tuple[Checked, list[LimitState]]:
        given = self.work, self.member, self.problem, how_bent(self.problem, self.web), self.asked
        if not self.asked.together:
            checked = bend(*given)
            return checked, [checked.state]
        checked, both = bend_both_ways(*given)
        return checked, [checked.state, both]

    def shear(self) -> Iterator[LimitState]:
        work, required = self.work, self.asked.shear
        if self.web:
            yield from self.web.states()
        else:
            available = shear_strength(work, self.member, self.problem)
            if required:
                work.check(available, required, "Check")
            yield LimitState("shear_strength", "Shear", available, required)
        yield from flange_welds.check(work, self.member, self.problem, required)


def in_full(
    work: Work, member: Member, problem: BeamProblem, asked: Demands
) -> tuple[list[LimitState], Checked]:
    beam = ByLength(member, problem, asked)
    checked, states = beam.flexure()
    if not asked.together and (curve := diagrams.strength_curve(work, checked)):
        work.add(curve)
    work.findings.leave_unchecked("Deflection, which needs the span and its service loads.")
    if checked.required:
        work.findings.assume("The moment given already includes the beam's own weight.")
    if skips_shear(work, member, problem):
        return states, checked
    return [*states, *beam.shear()], checked


def choose_shape(work: Work, problem: BeamProblem, asked: Demands) -> selection.Selection:
    moment = asked.max_moment
    if moment is None:
        raise Missing("moment", "Give the moment to design for.")

    def checks(scratch: Work, shape: Shape) -> Iterator[LimitState]:
        member = Member(scratch, shape, problem.steel)
        yield plastic_limit(scratch, member, problem.axis, moment)
        beam = ByLength(member, problem, asked)
        yield from beam.flexure()[1]
        yield from beam.shear()

    def needs(scratch: Work, Fy: Symbol) -> dict[str, Expr]:
        return {f"Z{problem.axis}": methods.nominal_needed(scratch, moment, flexure.FACTORS, Fy)}

    selected = selection.select(work, problem, checks, needs)
    work.section("Choosing a shape", concept="design-by-trial")
    required_modulus(work, problem, selected.shape, moment)
    selection.show_trials(work, selected)
    return selected
