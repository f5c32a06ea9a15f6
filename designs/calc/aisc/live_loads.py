"""ASCE 7, Sections 4.7 and 4.8: the reduction of floor and roof live loads."""

from typing import NamedTuple

from designs.calc.basis import System
from designs.calc.units import FLOOR_AREA, NUMBER, PRESSURE
from designs.calc.working.expressions import Symbol, maximum, minimum, sqrt
from designs.calc.working.mistakes import Mistake
from designs.calc.working.solution import TOLERANCE
from designs.calc.working.work import Work


class Constants(NamedTuple):
    """In psf and square feet, or in kPa and square meters."""

    factor: float
    least_area: float
    heavy: float
    roof_slope: float
    least_roof: float
    ordinary_roof: float


CONSTANTS = {
    System.US: Constants(15, 400, 100, 0.001, 12, 20),
    System.SI: Constants(4.57, 37.16, 4.79, 0.011, 0.58, 0.96),
}
ROUNDED = 1.05  # Metric books take an ordinary roof's 0.96 kPa as 1.

KLL_IGNORED = Mistake(
    "KLL_ignored",
    "using the tributary area in place of the influence area",
    "Multiply it by $K_LL$: 2 for a beam or a girder, and 4 for a column.",
    "tributary-areas",
)


def reduced(
    work: Work, Lo: Symbol, KLL: Symbol, AT: Symbol, floors: int, answer: str = ""
) -> Symbol:
    constants, title = CONSTANTS[work.system], "Reduced live load"
    area = AT if work.student.errs(KLL_IGNORED) else KLL * AT
    influence = work.step("K_LL A_T", area, FLOOR_AREA, "Influence area")
    least = work.symbol("", constants.least_area * influence.unit.size, FLOOR_AREA)
    is_heavy = Lo.value > constants.heavy * Lo.unit.size * (
        1.003 if work.system is System.SI else 1 + TOLERANCE
    )  # Metric books write 4.8 kPa.
    if is_heavy:
        rule = (
            "may be reduced by no more than 20%" if floors > 1 else "is not reduced for one floor"
        )
        work.note(
            f"A live load over {work.measurement(constants.heavy * Lo.unit.size, PRESSURE)} {rule}."
        )
    if (is_heavy and floors == 1) or not work.at_least(
        influence, least, "Area", "the load may be reduced", "it may not"
    ):
        return work.step("L", Lo, PRESSURE, "Live load", answer=answer)
    share = 0.25 + constants.factor / sqrt(work.bare(influence))
    floor = 0.8 if is_heavy else 0.5 if floors == 1 else 0.4
    return work.step(
        "L", Lo * maximum(share, floor), PRESSURE, title, "ASCE 7 Eq. 4.7-1", answer=answer
    )


def reduced_on_roof(work: Work, Lo: Symbol, AT: Symbol, answer: str = "") -> Symbol:
    constants, one = CONSTANTS[work.system], Lo.unit.size
    if not constants.least_roof * one < Lo.value <= constants.ordinary_roof * one * ROUNDED:
        work.note(
            "ASCE 7 Eq. 4.8-1 is for an ordinary roof's live load, 20 psf (0.96 kPa). This one is not reduced."
        )
        return work.step("L_r", Lo, PRESSURE, "Roof live load", answer=answer)
    work.findings.assume("The roof is flat, so $R_2$ is 1.")
    share = minimum(maximum(1.2 - constants.roof_slope * work.bare(AT), 0.6), 1)
    R1 = work.step("R_1", share, NUMBER, "Reduction for the roof's area")
    formula = maximum(Lo * R1, work.symbol("", constants.least_roof * one, PRESSURE))
    return work.step(
        "L_r", formula, PRESSURE, "Reduced roof live load", "ASCE 7 Eq. 4.8-1", answer=answer
    )
