"""Section I2: encased and filled members under axial force."""

from typing import NamedTuple

from designs.calc.aisc import methods
from designs.calc.aisc.concrete import BLOCK
from designs.calc.aisc.flexure.basics import Common
from designs.calc.aisc.methods import Factors
from designs.calc.basis import Edition
from designs.calc.errors import Refusal
from designs.calc.units import FORCE, NUMBER, STRESS
from designs.calc.working.expressions import PI, Expr, Symbol, literal, minimum
from designs.calc.working.work import Work

COMPRESSION, TENSION = Factors(0.75, 2.00), Factors(0.90, 1.67)
COMPACT, NONCOMPACT, SLENDER = "compact", "noncompact", "slender"


class Bars(NamedTuple):
    area: Symbol
    Fy: Symbol


def equation(work: Work, in_16: int, in_22: int) -> str:
    return f"Eq. I2-{in_16 if work.edition is Edition.AISC_16 else in_22}"


def encased_squash_load(
    work: Work, Fy: Symbol, As: Symbol, bars: Bars, fc: Symbol, Ac: Symbol
) -> Symbol:
    formula = Fy * As + bars.Fy * bars.area + BLOCK * fc * Ac
    return work.step(
        "P_no",
        formula,
        FORCE,
        "Compressive strength without length effects",
        equation(work, 4, 7),
        answer="Pno",
    )


def concrete_share(work: Work, steel: Expr, Ag: Symbol, is_filled: bool) -> Symbol:
    title = "Share of the concrete's stiffness that counts"
    if is_filled:
        return work.step("C_3", minimum(0.45 + 3 * (steel / Ag), 0.9), NUMBER, title, "Eq. I2-13")
    return work.step(
        "C_1", minimum(0.25 + 3 * (steel / Ag), 0.7), NUMBER, title, equation(work, 7, 6)
    )


def filled_squash_load(
    common: Common, As: Symbol, ratio: Symbol, is_round: bool, fc: Symbol, Ac: Symbol
) -> Symbol:
    work, Fy, E, clause = common.work, common.Fy, common.E, "Table I1.1a"
    compact, slender, most = (
        [literal(each) * E / Fy for each in ("0.15", "0.19", "0.31")]
        if is_round
        else [common.root(each) for each in ("2.26", "3.00", "5.00")]
    )
    plastic = Fy * As + (literal("0.95") if is_round else BLOCK) * fc * Ac
    low = work.step("λ_p", compact, NUMBER, "Compact limit", clause)
    if work.at_most(ratio, low, "Wall", "it is compact", "it is not compact"):
        wall, formula, clause = COMPACT, plastic, "Eq. I2-9b"
    elif work.at_most(
        ratio,
        high := work.step("λ_r", slender, NUMBER, "Noncompact limit", clause),
        "Wall",
        "it is noncompact",
        "it is slender",
    ):
        Pp = work.step("P_p", plastic, FORCE, "Were it compact", "Eq. I2-9b")
        Py = work.step(
            "P_y", Fy * As + 0.7 * fc * Ac, FORCE, "When the steel first yields", "Eq. I2-9d"
        )
        wall, formula, clause = (
            NONCOMPACT,
            Pp - (Pp - Py) * ((ratio - low) / (high - low)) ** 2,
            "Eq. I2-9c",
        )
    elif work.check(most, ratio, "Maximum slenderness of the wall", clause):
        stress = 0.72 * Fy / (ratio * Fy / E) ** 0.2 if is_round else 9 * E / ratio**2
        name = common.equation("F_cr", "F_n")
        Fn = work.step(
            name,
            stress,
            STRESS,
            "The wall's buckling stress",
            "Eq. I2-11" if is_round else "Eq. I2-10",
        )
        wall, formula, clause = SLENDER, Fn * As + 0.7 * fc * Ac, "Eq. I2-9e"
    else:
        raise Refusal(
            "shape",
            f"The wall's slenderness is {ratio.amount}, past the {most.value:.0f} that {clause} allows.",
        )
    work.findings.answer("wall", wall)
    return work.step(
        "P_no", formula, FORCE, "Compressive strength without length effects", clause, answer="Pno"
    )


def elastic_load(work: Work, stiffness: Symbol, Lc: Symbol, answer: str) -> Symbol:
    return work.step(
        "P_e",
        PI**2 * stiffness / Lc**2,
        FORCE,
        "Elastic buckling load",
        equation(work, 5, 4),
        answer=answer,
    )


def in_compression(work: Work, Pno: Symbol, Pe: Symbol, answer: str = "") -> Symbol:
    if work.at_most(
        Pno / Pe,
        work.symbol("", 2.25),
        "Range",
        "the buckling is inelastic",
        "the buckling is elastic",
    ):
        formula, clause = Pno * 0.658 ** (Pno / Pe), "Eq. I2-2"
    else:
        formula, clause = 0.877 * Pe, "Eq. I2-3"
    Pn = work.step("P_n", formula, FORCE, "Nominal strength", clause, answer="nominal")
    return methods.available(work, Pn, COMPRESSION, answer=answer)


def in_tension(work: Work, Fy: Symbol, As: Symbol, bars: Bars | None) -> Symbol:
    formula, clause = (
        (Fy * As + bars.Fy * bars.area, "Eq. I2-8") if bars else (Fy * As, "Eq. I2-14")
    )
    Pn = work.step(
        "P_n", formula, FORCE, "Nominal strength, of the steel alone", clause, answer="nominal"
    )
    return methods.available(work, Pn, TENSION, answer="composite")
