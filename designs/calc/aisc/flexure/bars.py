"""Section F11: rectangular bars and rounds."""

from designs.calc.aisc.flexure.basics import (
    ELASTIC,
    INELASTIC,
    YIELDING,
    Bending,
    Common,
    Strength,
    Unbraced,
    buckled,
    capped,
)
from designs.calc.units import MODULUS, NUMBER, STRESS
from designs.calc.working.expressions import PI, Symbol, literal
from designs.calc.working.work import Work


def rectangular(common: Common, t: Symbol, d: Symbol) -> Bending:
    common.work.section("Yielding and local buckling", "Section F11", concept="plastic-moment")
    return rectangle(common, t, d)[0]


def rectangle(common: Common, t: Symbol, d: Symbol) -> tuple[Bending, Symbol]:
    """With its plastic modulus. `d` is the depth in the plane of bending."""
    work, Fy, E = common.work, common.Fy, common.E
    Z = work.step("Z", t * d**2 / 4, MODULUS, "Plastic section modulus")
    S = work.step("S", t * d**2 / 6, MODULUS, "Elastic section modulus")
    Mp = capped(work, Fy * Z, literal(common.equation("1.6", "1.5")) * Fy * S, "Eq. F11-1")

    def buckling(work: Work, unbraced: Unbraced) -> Strength | None:
        Lb, Cb, *_ = unbraced
        z = work.step("λ", Lb * d / t**2, NUMBER, "Slenderness")
        if work.at_most(
            z,
            0.08 * E / Fy,
            "Unbraced length",
            "lateral-torsional buckling does not apply",
            "lateral-torsional buckling applies",
        ):
            return None
        if work.at_most(
            z, 1.9 * E / Fy, "Range", "the buckling is inelastic", "the buckling is elastic"
        ):
            formula = Cb * (1.52 - 0.274 * z * (Fy / E)) * Fy * S
            return buckled(work, INELASTIC, formula, common.equation("Eq. F11-2", "Eq. F11-3"))
        Fcr = work.step(
            "F_cr",
            1.9 * E * Cb / z,
            STRESS,
            "Critical stress",
            common.equation("Eq. F11-4", "Eq. F11-5"),
        )
        return buckled(work, ELASTIC, Fcr * S, common.equation("Eq. F11-3", "Eq. F11-4"))

    return Bending(
        "Section F11",
        Mp,
        [Strength(YIELDING, Mp)],
        buckling=buckling if d.value > t.value else None,
    ), Z


def circular(common: Common, d: Symbol) -> Bending:
    work, Fy = common.work, common.Fy
    work.section("Yielding and local buckling", "Section F11", concept="plastic-moment")
    Z = work.step("Z", d**3 / 6, MODULUS, "Plastic section modulus")
    S = work.step("S", PI * d**3 / 32, MODULUS, "Elastic section modulus")
    Mp = capped(work, Fy * Z, 1.6 * Fy * S, common.equation("Eq. F11-1", "Eq. F11-2"))
    return Bending("Section F11", Mp, [Strength(YIELDING, Mp)])
