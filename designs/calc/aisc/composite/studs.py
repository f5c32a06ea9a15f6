"""Section I8.2: steel headed stud anchors in a composite beam."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from designs.calc import numbers
from designs.calc.aisc.composite.slabs import PARALLEL, PERPENDICULAR, Deck, Slab
from designs.calc.aisc.tension import round_area
from designs.calc.units import AREA, FORCE, NUMBER, SIZE
from designs.calc.working.expressions import Expr, Symbol, literal, minimum, sqrt
from designs.calc.working.mistakes import Mistake
from designs.calc.working.solution import TOLERANCE
from designs.calc.working.work import Work

FACTORS_IGNORED = Mistake(
    "stud_factors_ignored",
    "leaving out $R_g$ and $R_p$",
    "They reduce the stud's own strength, and $R_p$ applies even in a solid slab.",
    "shear-studs",
)


USUAL_RIBS = (12, 300)  # their spacing, in inches and in millimeters


class Studs(NamedTuple):
    diameter: Symbol
    Fu: Symbol
    per_rib: int
    is_strong: bool


def strength(work: Work, studs: Studs, fc: Symbol, Ec: Symbol, deck: Deck | None) -> Symbol:
    Asa = work.step("A_sa", round_area(studs.diameter), AREA, "Area of a stud")
    factors = _factors(studs, deck)
    if work.student.errs(FACTORS_IGNORED):
        factors = (1, 1)
    Rg, Rp = (
        work.step(name, literal(f"{value:.2f}"), NUMBER, title, "Section I8.2a")
        for name, value, title in zip(
            ("R_g", "R_p"), factors, ("Group effect", "Position effect"), strict=True
        )
    )
    crushing = work.step(
        "Q_n,c", 0.5 * Asa * sqrt(fc * Ec), FORCE, "As the concrete limits it", "Eq. I8-1"
    )
    shearing = work.step(
        "Q_n,s", Rg * Rp * Asa * studs.Fu, FORCE, "As the stud limits it", "Eq. I8-1"
    )
    return work.step("Q_n", minimum(crushing, shearing), FORCE, "Strength of one stud", answer="Qn")


def _factors(studs: Studs, deck: Deck | None) -> tuple[float, float]:
    if deck is None:
        return 1, 0.75
    if deck.ribs == PARALLEL:
        return 1 if deck.rib_width.value >= 1.5 * deck.height.value * (
            1 - TOLERANCE
        ) else 0.85, 0.75
    return {1: 1, 2: 0.85}.get(studs.per_rib, 0.7), 0.75 if studs.is_strong else 0.6


def mind_size(work: Work, studs: Studs, slab: Slab, tf: Symbol) -> None:
    d = studs.diameter.value
    largest = work.by_system(0.75, 19.05) if slab.deck else work.by_system(1, 25.4)
    if d > largest.value * (1 + TOLERANCE):
        work.findings.warn(
            f"Section I8.1 allows studs of no more than {work.measurement(largest.value)} here."
        )
    if d > 2.5 * tf.value * (1 + TOLERANCE):
        work.findings.warn(
            "The studs are over 2.5 times as thick as the flange, so they must stand right over the web (Section I8.1)."
        )


def mind_spacing(work: Work, studs: Studs, slab: Slab, sides: Sequence[Symbol], count: int) -> None:
    """`sides` run from the maximum moment to each support, and `count` studs stand on each."""
    rows, shorter, longer = math.ceil(count / studs.per_rib), sides[0], sides[-1]
    title = f"Spacing of {numbers.counted(rows, 'row')}" + ", on the shorter side" * (
        len(sides) > 1
    )
    s = work.step("s", shorter / work.symbol("", rows), SIZE, title)
    across = slab.deck if slab.deck and slab.deck.ribs == PERPENDICULAR else None
    least, most = (
        (4 if across else 6) * studs.diameter,
        minimum(8 * slab.thickness, work.by_system(36, 900)),
    )
    fault = ""
    if s.value < least.value * (1 - TOLERANCE):
        fault = (
            f"The studs are {s.amount} apart, under the least spacing of {work.amount(least.value, SIZE)} "
            "(Section I8.2d). Put more in each row."
        )
    elif across and across.rib_spacing and s.value < across.rib_spacing.value * (1 - TOLERANCE):
        fault = (
            "There are too few ribs for these studs. Put more in each rib, which weakens each one."
        )
    elif across and not across.rib_spacing and s.value < work.by_system(*USUAL_RIBS).value:
        work.findings.warn(
            f"The rows are {s.amount} apart, closer than most decks' ribs. Give the rib spacing, to see if they fit."
        )
    elif (
        slab.deck
        and not across
        and slab.deck.rib_width.value < _rib_for(work, studs).value * (1 - TOLERANCE)
    ):
        fault = (
            f"A rib must be {work.amount(_rib_for(work, studs).value, SIZE)} wide "
            f"to hold these studs abreast (Section I3.2c)."
        )
    if fault:
        work.findings.warn(fault)
        work.solution.proviso = "That counts studs that do not fit: see the warning."
    if longer.value / rows > most.value * (1 + TOLERANCE):
        needed = sum(math.ceil(side.value / most.value - TOLERANCE) for side in (shorter, longer))
        work.findings.warn(
            f"The studs are {work.amount(longer.value / rows, SIZE)} apart, over the greatest spacing of "
            f"{work.amount(most.value, SIZE)} (Section I8.2d). That calls for at least {needed} rows."
        )
        work.solution.proviso = (
            work.solution.proviso
            or "That is for strength. Their spacing calls for more studs: see the warning."
        )


def _rib_for(work: Work, studs: Studs) -> Expr:
    return work.by_system(2, 50) + 4 * (studs.per_rib - 1) * studs.diameter


def mind_ductility(work: Work, L: Symbol, action: float, C: Symbol) -> None:
    short, enough = work.by_system(360, 9144).value, work.by_system(16 / 12, 233).value
    if (
        L.value > short * (1 + TOLERANCE)
        and action < 0.5 - TOLERANCE
        and 2 * C.value / L.value < enough
    ):
        work.findings.warn(
            "The studs' ductility must be shown by analysis (Commentary I3.2d): the span is over 30 ft (9.1 m), "
            "the action is under 50%, and they give under 16 kips for each foot (233 kN/m)."
        )
