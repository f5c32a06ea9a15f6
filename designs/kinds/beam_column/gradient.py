"""Cb for a beam-column that is braced only at its ends."""

from designs.calc.aisc import flexure
from designs.calc.aisc.flexure import QUARTERS
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.beams import Peak
from designs.calc.units import MOMENT, NUMBER
from designs.calc.working.expressions import Symbol
from designs.calc.working.work import Work
from designs.kinds.beam_column.inputs import FROM_END_MOMENTS, BeamColumn
from designs.kinds.shared.beams.statics import Statics
from designs.kinds.shared.column_supports import Held


def unbraced_length(problem: BeamColumn, held: Held) -> float:
    return problem.Lb.value if problem.Lb else held.longest("y")


def refuse_unless_workable(work: Work, problem: BeamColumn, held: Held) -> None:
    if problem.Cb != FROM_END_MOMENTS:
        return
    if problem.ex or problem.loads_about("x"):
        raise Refusal("Cb", "This is for end moments that are given, as Mx.")
    if not (problem.amplify and problem.amplify.M1_over_M2x):
        raise Missing("amplify.M1_over_M2x", "Cb from the end moments needs their ratio.")
    if not held.is_whole(unbraced_length(problem, held)):
        raise Refusal(
            "Cb", "The end moments give Cb only where there is no brace between the ends."
        )
    if problem.Mx_sway:
        work.findings.warn("$C_b$ is from the ratio given, which leaves out the moment from sway.")


def from_end_moments(work: Work, problem: BeamColumn) -> Symbol:
    assert problem.amplify and problem.amplify.M1_over_M2x
    ratio = work.givens.typed("M_1/M_2", problem.amplify.M1_over_M2x, "End moments about x")
    quarters = (
        work.step(f"{name}/M_2", abs(1 - share * (1 + ratio)), NUMBER, f"At {where}")
        for name, share, where in QUARTERS
    )
    return flexure.moment_gradient(work, work.symbol("M_max/M_2", 1), *quarters)


def from_loads(work: Work, statics: Statics) -> Symbol:
    diagram = statics.response.moment
    largest = work.step("M_max", statics.size_of(diagram.peak()), MOMENT, "Maximum moment")
    quarters = []
    for name, share, where in QUARTERS:
        x = share * statics.beam.length
        sides = (Peak(diagram.at(x, after), x, after) for after in (True, False))
        peak = max(sides, key=lambda side: abs(side.value))
        quarters.append(work.step(name, statics.size_of(peak), MOMENT, f"At {where}"))
    return flexure.moment_gradient(work, largest, *quarters)
