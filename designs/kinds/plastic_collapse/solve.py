"""The kind `plastic_collapse`: the plastic moment that loads need, or the load that a moment carries."""

from collections.abc import Iterator

from designs.calc import numbers
from designs.calc.aisc import flexure, methods
from designs.calc.aisc.flexure.basics import Class, Common
from designs.calc.aisc.flexure.i_shapes import plastic_moment
from designs.calc.aisc.materials import Member, steel_for
from designs.calc.aisc.webs import has_one_web
from designs.calc.basis import Method, System
from designs.calc.catalogue.shapes import Shape
from designs.calc.errors import Missing, Refusal, SecondUnknown
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import MODULUS, MOMENT, NUMBER, STRESS, Measure
from designs.calc.working.expressions import Expr, Symbol
from designs.calc.working.solution import TOLERANCE, LimitState
from designs.calc.working.work import Work
from designs.kinds.plastic_collapse import virtual_work
from designs.kinds.plastic_collapse.inputs import PlasticCollapse
from designs.kinds.plastic_collapse.structure import Structure
from designs.kinds.shared import selection, verdict
from designs.kinds.shared.beams.unknown import largest_load
from designs.kinds.shared.members import given_section

GREATEST_FY = {System.US: 65, System.SI: 450}


def solve(work: Work, problem: PlasticCollapse) -> None:
    if work.method is Method.ASD and not work.student.mistakes:
        raise Refusal("method", "Appendix 1 allows plastic analysis only with LRFD.")
    structure, size = Structure(work, problem), 0.0
    unknown = structure.analysis.layout.unknown
    if unknown and problem.shape is UNKNOWN:
        raise SecondUnknown("shape")
    if problem.Mp and (problem.shape or problem.parts or problem.properties):
        raise Refusal("Mp", "Give the plastic moment or a shape, but not both.")
    available = None if problem.shape is UNKNOWN else _given_strength(work, problem)
    if unknown and available is None:
        raise Missing("Mp", "To find a load, give the plastic moment or a shape.")
    if unknown and available:
        size = _largest_load(work, structure, available, unknown)
    required = virtual_work.write(work, structure, size)
    work.findings.assume("The members' own weight is among the loads given, and is not added.")
    work.findings.assume(
        "Each load acts just where it is given. Live load on an overhang or "
        "another span can help, so try leaving it off too."
    )
    work.findings.leave_unchecked(
        "The bracing near each hinge (Appendix 1.3), shear, and deflection."
    )
    if problem.portal:
        work.findings.warn(
            "This is simple plastic theory. It leaves out the axial forces and second-order effects, "
            "which Appendix 1 requires in a frame."
        )
    if problem.shape is UNKNOWN:
        available = _strength(
            Member(work, _select(work, problem, required), problem.steel, is_designed=True)
        )
    if available:
        work.section("Demand and capacity")
        work.check(available, required, "Check")
        work.findings.answer("available", available)
        factor = work.step(
            "λ",
            available / required,
            NUMBER,
            "Factor on the combined loads at collapse",
            answer="load_factor",
        )
        work.findings.headline(
            f"It collapses at {numbers.ratio(factor.value)} times the combined loads."
        )
        verdict.judge_each(
            work,
            [
                LimitState(
                    "Mp_required",
                    "Plastic collapse",
                    available,
                    required,
                    working=work.solution.sections[-1],
                )
            ],
        )


def _given_strength(work: Work, problem: PlasticCollapse) -> Symbol | None:
    if problem.Mp:
        work.findings.assume(
            "The plastic moment is used as it is given, with no resistance factor."
        )
        return work.givens.typed("M_p", problem.Mp, "Plastic moment")
    if problem.shape or problem.parts or problem.properties:
        return _strength(Member(work, given_section(work, problem), problem.steel))
    return None


def _strength(member: Member) -> Symbol:
    work, shape = member.work, member.shape
    if not (has_one_web(shape) and flexure.is_doubly_symmetric(shape)):
        raise Refusal(
            "shape",
            "Plastic analysis here is for a doubly symmetric I. For another section, give Mp.",
        )
    if member.steel.Fy.value > GREATEST_FY[work.system] * (1 + TOLERANCE):
        most = work.measurement(GREATEST_FY[work.system], STRESS)
        raise Refusal("steel", f"Appendix 1.3 allows hinges only in steel of up to {most}.")
    scratch = work.scratch()
    if flexure.bending(scratch, member.on(scratch), "x").grade is not Class.COMPACT:
        raise Refusal(
            "shape", f"{shape.name} is not compact, so a hinge in it could not turn (Appendix 1.3)."
        )
    work.section("The section's strength", "Appendix 1.3", concept="plastic-moment")
    work.note("Its flange and web are compact, so a hinge can turn.")
    with work.unanswered():
        Mp = plastic_moment(Common(work, member), member["Zx"])
    return methods.available(work, Mp, flexure.FACTORS, MOMENT, answer="available")


def _largest_load(work: Work, structure: Structure, available: Symbol, measure: Measure) -> float:
    def states(scratch: Work, size: float) -> Iterator[LimitState]:
        found = structure.governing(size)
        yield LimitState(
            "Mp",
            "Plastic collapse",
            available,
            Symbol("M", found.mechanism.Mp if found else 0, available.unit),
        )

    return largest_load(work, states, measure, structure.analysis.layout.loads)


def _select(work: Work, problem: PlasticCollapse, required: Symbol) -> Shape:
    def checks(scratch: Work, shape: Shape) -> Iterator[LimitState]:
        yield LimitState(
            "Mp", "Plastic moment", _strength(Member(scratch, shape, problem.steel)), required
        )

    def needs(scratch: Work, Fy: Symbol) -> dict[str, Expr]:
        return {"Zx": methods.nominal_needed(scratch, required, flexure.FACTORS, Fy)}

    selected = selection.select(work, problem, checks, needs)
    work.section("Choosing a shape", concept="design-by-trial")
    Fy = steel_for(work.scratch(), problem.steel, selected.shape).Fy
    work.step("Z_x,req", needs(work, Fy)["Zx"], MODULUS, "Required plastic section modulus")
    selection.show_trials(work, selected)
    return selected.shape
