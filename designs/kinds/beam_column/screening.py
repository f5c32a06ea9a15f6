"""Ruling a shape out of a search by strengths that it cannot exceed."""

from collections.abc import Iterator

from designs.calc.aisc import compression, flexure, methods, stability
from designs.calc.aisc.materials import Member
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.units import FORCE, MOMENT
from designs.calc.working.expressions import Expr, Symbol
from designs.calc.working.solution import LimitState
from designs.calc.working.work import Work
from designs.kinds.beam_column.forces import Case
from designs.kinds.beam_column.inputs import BeamColumn
from designs.kinds.shared.column_supports import Held
from designs.kinds.shared.columns import NEAR_MISS

TITLE = "Interaction, even at the plastic moment"


class Screen:
    """For one combination, by its first-order forces: amplifying only adds to them."""

    def __init__(self, work: Work, problem: BeamColumn, held: Held, case: Case) -> None:
        self.steel, self.supports = problem.steel, held.supports
        forces = _least_forces(case)
        self.pushes = forces["axial"] * (-1 if problem.tension else 1) > 0
        self.Pr = work.symbol("P_r", abs(forces["axial"]), FORCE)
        self.moments = {
            f"Z{axis}": work.symbol("M_r", abs(forces[f"M{axis}"]), MOMENT)
            for axis in "xy"
            if forces[f"M{axis}"]
        }

    def needs(self, scratch: Work, Fy: Symbol) -> dict[str, Expr]:
        return {"A": methods.nominal_needed(scratch, self.Pr, compression.FACTORS, Fy)} | {
            key: methods.nominal_needed(scratch, Mr, flexure.FACTORS, Fy)
            for key, Mr in self.moments.items()
        }

    def checks(self, scratch: Work, shape: Shape) -> Iterator[LimitState]:
        if shape.form is Form.ANGLE:
            return
        scratch.section("")
        member = Member(scratch, shape, self.steel)
        Fy = member.steel.Fy
        if self.pushes:
            Pc = compression.flexural_bound(scratch, member, self.supports)
        else:
            Pc = scratch.symbol(
                "P_c", methods.factored(scratch, Fy * member["A"], compression.FACTORS).value, FORCE
            )
        moments = [
            (
                Mr,
                scratch.symbol(
                    "M_c",
                    methods.factored(scratch, Fy * member[key], flexure.FACTORS).value,
                    MOMENT,
                ),
            )
            for key, Mr in self.moments.items()
        ]
        used = stability.interaction(scratch, self.Pr, Pc, moments)
        if used.value >= NEAR_MISS:  # A nearer miss is shown, so it gets its full trial.
            yield LimitState("interaction", TITLE, scratch.symbol("", 1), used, is_a_limit=True)


def heaviest_first(cases: list[Case]) -> list[Case]:
    """A rough order, so that a trial usually fails at its first combination."""
    return sorted(cases, key=lambda case: -sum(map(abs, _least_forces(case).values())))


def _least_forces(case: Case) -> dict[str, float]:
    """Where sway opposes a force, amplifying could cancel it, so it counts for nothing."""
    forces = {}
    for key in ("axial", "Mx", "My"):
        own, sway = (
            formula.value if (formula := case.formulas.get(name)) else 0.0
            for name in (key, f"{key}_sway")
        )
        forces[key] = own + sway if own * sway >= 0 else 0.0
    return forces
