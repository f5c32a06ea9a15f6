"""Sections F2, F3 and F6: doubly symmetric I-shapes and channels."""

from dataclasses import replace
from typing import NamedTuple

from designs.calc.aisc.flexure.basics import (
    FLANGE,
    INELASTIC,
    YIELDING,
    Bending,
    Class,
    Classified,
    Common,
    Strength,
    Unbraced,
    buckled,
    buckling_range,
    capped,
    in_between,
)
from designs.calc.units import MOMENT, NUMBER, SPAN, STRESS
from designs.calc.working.expressions import PI, Expr, Symbol, literal, maximum, minimum, sqrt
from designs.calc.working.work import Work


class Torsion(NamedTuple):
    """The properties that lateral-torsional buckling depends on. `c` is None for an I."""

    r: Symbol
    J: Symbol
    S: Symbol
    ho: Symbol
    c: Symbol | None = None
    numerator: str = "Jc"  # as Eq. F2-6 has it; Eq. F4-8 has J

    def stiffness(self, work: Work) -> Symbol:
        c = self.c or (work.symbol("c", 1) if self.numerator == "Jc" else None)  # Eq. F2-8a
        twist = self.J * c if c else self.J
        name = f"{self.numerator}/({self.S.name} h_o)"
        return work.step(name, twist / (self.S * self.ho), NUMBER, "Torsional stiffness term")

    def limiting_length(self, E: Symbol, FL: Expr, j: Symbol) -> Expr:
        return 1.95 * self.r * (E / FL) * sqrt(j + sqrt(j**2 + 6.76 * (FL / E) ** 2))

    def critical_stress(self, E: Symbol, j: Symbol, unbraced: Unbraced) -> Expr:
        slenderness = unbraced.Lb / self.r
        return unbraced.Cb * PI**2 * E / slenderness**2 * sqrt(1 + 0.078 * j * slenderness**2)


def flange_restraint(work: Work, web_ratio: Expr) -> Symbol:
    kc = minimum(maximum(4 / sqrt(web_ratio), 0.35), 0.76)
    return work.step(
        "k_c", kc, NUMBER, "Coefficient for slender unstiffened elements", "Table B4.1, note a"
    )


def slender_flange(common: Common, flange: Classified, web_ratio: Symbol, S: Symbol) -> Expr:
    return 0.9 * common.E * flange_restraint(common.work, web_ratio) * S / flange.ratio**2


def major_axis(
    common: Common, flange: Classified, web_ratio: Symbol, Zx: Symbol, ry: Symbol, torsion: Torsion
) -> Bending:
    """With a compact web."""
    clause, Mp, limits = without_buckling(common, flange, web_ratio, Zx, torsion.S)
    return with_buckling(common, Bending(clause, Mp, limits), ry, torsion)


def plastic_moment(common: Common, Zx: Symbol) -> Symbol:
    return common.work.step(
        "M_p", common.Fy * Zx, MOMENT, "Plastic moment", "Eq. F2-1", answer="Mp"
    )


def without_buckling(
    common: Common, flange: Classified, web_ratio: Symbol, Zx: Symbol, Sx: Symbol
) -> tuple[str, Symbol, list[Strength]]:
    work, Fy = common.work, common.Fy
    clause = "Section F2" if flange.grade is Class.COMPACT else "Section F3"
    work.section("Yielding and local buckling", clause, concept="plastic-moment")
    Mp = plastic_moment(common, Zx)
    drop = Mp - 0.7 * Fy * Sx
    limits = [Strength(YIELDING, Mp)]
    if flange.grade is Class.NONCOMPACT:
        limits.append(common.local(FLANGE, Mp - drop * flange.share, "Eq. F3-1"))
    elif flange.grade is Class.SLENDER:
        limits.append(
            common.local(FLANGE, slender_flange(common, flange, web_ratio, Sx), "Eq. F3-2")
        )

    return clause, Mp, limits


def length_for_yielding(common: Common, ry: Symbol) -> Symbol:
    common.work.section(
        "Limiting laterally unbraced lengths", "Section F2.2", concept="lateral-torsional-buckling"
    )
    return common.work.step(
        "L_p",
        1.76 * ry * sqrt(common.E / common.Fy),
        SPAN,
        "For the limit state of yielding",
        "Eq. F2-5",
        answer="Lp",
        concept="lateral-torsional-buckling",
    )


def with_buckling(common: Common, section: Bending, ry: Symbol, torsion: Torsion) -> Bending:
    work, Fy, E, Sx, Mp = common.work, common.Fy, common.E, torsion.S, section.Mp
    Lp, drop = length_for_yielding(common, ry), Mp - 0.7 * Fy * Sx
    j = torsion.stiffness(work)
    Lr = work.step(
        "L_r",
        torsion.limiting_length(E, 0.7 * Fy, j),
        SPAN,
        "For inelastic lateral-torsional buckling",
        "Eq. F2-6",
        answer="Lr",
        concept="lateral-torsional-buckling",
    )

    def buckling(work: Work, unbraced: Unbraced) -> Strength | None:
        Lb, Cb, *_ = unbraced
        mode = buckling_range(work, Lb, Lp, Lr)
        if mode is None:
            return None
        if mode == INELASTIC:
            return buckled(work, mode, Cb * (Mp - drop * in_between(Lb, Lp, Lr)), "Eq. F2-2")
        Fcr = work.step(
            "F_cr", torsion.critical_stress(E, j, unbraced), STRESS, "Critical stress", "Eq. F2-4"
        )
        return buckled(work, mode, Fcr * Sx, "Eq. F2-3")

    return replace(section, Lp=Lp, Lr=Lr, buckling=buckling)


def minor_axis(common: Common, ratio: Symbol, Zy: Symbol, Sy: Symbol) -> Bending:
    work, Fy = common.work, common.Fy
    flange = common.classify("flange", ratio, common.root("0.38"), common.root("1.0"), 13)
    work.section("Minor-axis flexure", "Section F6", concept="plastic-moment")
    Mp = capped(work, Fy * Zy, 1.6 * Fy * Sy, "Eq. F6-1")
    limits = [Strength(YIELDING, Mp)]
    if flange.grade is Class.NONCOMPACT:
        limits.append(common.local(FLANGE, Mp - (Mp - 0.7 * Fy * Sy) * flange.share, "Eq. F6-2"))
    elif flange.grade is Class.SLENDER:
        factor = literal(common.equation("0.69", "0.70"))
        Fcr = work.step("F_cr", factor * common.E / ratio**2, STRESS, "Critical stress", "Eq. F6-4")
        limits.append(common.local(FLANGE, Fcr * Sy, "Eq. F6-3"))
    return Bending("Section F6", Mp, limits)
