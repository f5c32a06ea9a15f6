"""Ruling a shape out of a search by strengths that it cannot exceed."""

from collections.abc import Iterator

from designs.calc.aisc import compression, flexure, stability
from designs.calc.aisc.compression.twisting import euler
from designs.calc.aisc.materials import Member, elastic_modulus
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.expressions import greatest
from designs.calc.kinds.beam_column.inputs import BeamColumn
from designs.calc.kinds.column_supports import Held
from designs.calc.kinds.combined import Case
from designs.calc.kinds.compression import NEAR_MISS
from designs.calc.kinds.selection import Checks
from designs.calc.solution import LimitState
from designs.calc.units import FORCE, MOMENT, STRESS
from designs.calc.work import Work

TITLE = "Interaction, even at the plastic moment"


def screen(problem: BeamColumn, held: Held, cases: list[Case]) -> Checks:
    """Amplifying only adds to a force, and twisting or local buckling only lowers a strength."""
    first_order = [_least_forces(case) for case in cases]
    # One combination is enough to fail a shape, so only the likeliest is tried.
    forces = max(first_order, key=lambda one: sum(map(abs, one.values())))
    pulls = problem.tension != (forces["axial"] < 0)

    def checks(sheet: Work, shape: Shape) -> Iterator[LimitState]:
        if shape.form is Form.ANGLE:
            return
        sheet.section("")
        member = Member(sheet, shape, problem.steel)
        Fy = stress = member.steel.Fy
        if not pulls:
            ratio = greatest(*(held.supports.Lc[axis] / member[f"r{axis}"] for axis in "xy"))
            Fe = sheet.symbol("F_e", euler(elastic_modulus(sheet), ratio).value, STRESS)
            stress = compression.critical_stress(sheet, Fy, Fe)
        Pc = sheet.factored(stress * member["A"], compression.FACTORS)
        moments = [
            (
                sheet.symbol("M_r", abs(forces[f"M{axis}"]), MOMENT),
                sheet.symbol(
                    "M_c", sheet.factored(Fy * member[f"Z{axis}"], flexure.FACTORS).value, MOMENT
                ),
            )
            for axis in "xy"
            if forces[f"M{axis}"]
        ]
        Pr = sheet.symbol("P_r", abs(forces["axial"]), FORCE)
        used = stability.interaction(sheet, Pr, sheet.symbol("P_c", Pc.value, FORCE), moments)
        if used.value >= NEAR_MISS:  # A nearer miss is shown, so it gets its full trial.
            yield LimitState("interaction", TITLE, sheet.symbol("", 1), used, is_a_limit=True)

    return checks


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
