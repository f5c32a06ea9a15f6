"""Concrete: its strength and stiffness (Section I1.3), and its bearing strength (Section J8)."""

from collections.abc import Mapping

from designs.calc import numbers
from designs.calc.aisc import methods
from designs.calc.aisc.methods import Factors
from designs.calc.basis import System
from designs.calc.errors import Refusal
from designs.calc.reading.quantities import Quantity
from designs.calc.units import FORCE, GRAVITY, STRESS, UNIT_WEIGHT, convert
from designs.calc.working.expressions import Expr, Symbol, literal, minimum, product, sqrt
from designs.calc.working.solution import Given, Origin
from designs.calc.working.work import Work

BEARING = Factors(0.65, 2.31)
BLOCK = literal("0.85")  # of f′c, in a stress block or in bearing
# By system, in pcf and ksi or in kg/m³ and MPa.
USUAL_DENSITY = {System.US: 145, System.SI: 2320}
DENSITIES = {System.US: (90, 155), System.SI: (1440, 2500)}
LIGHTWEIGHT_UNDER = {System.US: 135, System.SI: 2160}
STRENGTHS = {System.US: (3, 6, 10), System.SI: (21, 41, 69)}  # least; most if lightweight; most
GREATEST_FY = {System.US: 75, System.SI: 525}
GREATEST_BAR_FY = {System.US: 80, System.SI: 550}


def _stresses(work: Work, by_system: Mapping[System, float]) -> list[float]:
    """A limit as each system states it, since the metric one is rounded."""
    return [convert(size, STRESS, system, work.system) for system, size in by_system.items()]


def refuse_if_over(
    work: Work, stress: Symbol, limit: Mapping[System, float], key: str, what: str
) -> None:
    if stress.value > max(_stresses(work, limit)) * (1 + 1e-3):
        most = work.measurement(limit[work.system], STRESS)
        raise Refusal(
            key, f"Section I1.3 counts {what} only up to {most}, and this is {stress.amount}."
        )


def strength(work: Work, fc: Quantity) -> Symbol:
    if not 1 <= convert(fc.value, STRESS, work.system, System.US) <= 20:
        typed = work.measurement(fc.value, STRESS)
        raise Refusal(
            "concrete.fc", f"{typed} is no concrete's strength. Give its unit, as in 4,000 psi."
        )
    return work.givens.typed("f′_c", fc, "Concrete's strength")


class Concrete:
    """As Chapter I allows it."""

    def __init__(self, work: Work, fc: Quantity, weight: Quantity | None) -> None:
        self.work, self.fc, system = work, strength(work, fc), work.system
        is_us = system is System.US
        one = work.unit(UNIT_WEIGHT).size if is_us else float(GRAVITY) / 1e9
        self.density = round(weight.value / one, 6) if weight else USUAL_DENSITY[system]
        unit = "pcf" if is_us else "kg/m³"
        origin = Origin.TYPED if weight else Origin.ASSUMED
        work.givens.add(
            Given("Concrete's weight", f"{numbers.plain(self.density)} {unit}", "w_c", origin)
        )
        low, high = DENSITIES[system]
        if not low <= self.density <= high:
            raise Refusal(
                "concrete.weight", f"The formula for Ec holds from {low} to {high:,} {unit}."
            )
        least, light, most = ({each: STRENGTHS[each][n] for each in System} for n in range(3))
        if self.fc.value < min(_stresses(work, least)) * (1 - 1e-3):
            lowest = work.measurement(least[system], STRESS)
            raise Refusal("concrete.fc", f"Section I1.3 needs concrete of at least {lowest}.")
        if self.density < LIGHTWEIGHT_UNDER[system]:
            refuse_if_over(work, self.fc, light, "concrete.fc", "lightweight concrete")
        refuse_if_over(work, self.fc, most, "concrete.fc", "concrete")

    def modulus(self) -> Symbol:
        work = self.work
        formula = work.symbol("w_c", self.density) ** 1.5 * sqrt(work.symbol("f′_c", self.fc.value))
        formula = formula if work.system is System.US else product(0.043, formula)
        return work.step(
            "E_c", formula, STRESS, "Modulus of elasticity of the concrete", "Section I2.1b"
        )


def bearing(work: Work, fc: Symbol, A1: Expr, confinement: Expr | None) -> Symbol:
    """`confinement` is √(A2/A1), or None on the whole of a support."""
    formula, clause = BLOCK * fc * A1, "Eq. J8-1"
    if confinement:
        formula, clause = formula * minimum(confinement, 2), "Eq. J8-2"
    Pp = work.step("P_p", formula, FORCE, "Nominal bearing strength", clause)
    return methods.available(work, Pp, BEARING, answer="concrete_bearing")
