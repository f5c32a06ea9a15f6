"""Section F10: a single angle, bent about an axis parallel to one of its legs."""

from designs.calc.aisc.flexure.basics import (
    ELASTIC,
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
)
from designs.calc.errors import Refusal
from designs.calc.units import MODULUS, MOMENT, STRESS
from designs.calc.working.expressions import Expr, Symbol, literal, minimum, sqrt
from designs.calc.working.work import Work

UNRESTRAINED = literal("0.80")


def classify_leg(common: Common, b: Symbol, t: Symbol) -> Classified:
    return common.classify(
        "leg", common.ratio("λ", b / t, "Leg"), common.root("0.54"), common.root("0.91"), 12
    )


def leg_buckling(common: Common, leg: Classified, Sc: Expr, mode: str = FLANGE) -> list[Strength]:
    if leg.grade is Class.COMPACT:
        return []
    work, Fy, E, title = common.work, common.Fy, common.E, "Leg local buckling"
    modulus = work.step("S_c", Sc, MODULUS, "Section modulus to the toe in compression")
    if leg.grade is Class.NONCOMPACT:
        return [
            common.local(
                mode, Fy * modulus * (2.43 - 1.72 * leg.ratio * sqrt(Fy / E)), "Eq. F10-6", title
            )
        ]
    Fcr = work.step("F_cr", 0.71 * E / leg.ratio**2, STRESS, "Critical stress", "Eq. F10-8")
    return [common.local(mode, Fcr * modulus, "Eq. F10-7", title)]


def from_elastic_buckling(work: Work, My: Symbol, Mcr: Symbol) -> Strength:
    if work.at_most(My, Mcr, "Range", "the buckling is inelastic", "the buckling is elastic"):
        return buckled(
            work, INELASTIC, minimum((1.92 - 1.17 * sqrt(My / Mcr)) * My, 1.5 * My), "Eq. F10-2"
        )
    return buckled(work, ELASTIC, (0.92 - 0.17 * Mcr / My) * Mcr, "Eq. F10-3")


def single(common: Common, axis: str, toe_is_compressed: bool, restrained: bool) -> Bending:
    work, member, Fy, E = common.work, common.member, common.Fy, common.E
    shape = member.shape
    if not restrained and shape["b"] != shape["d"]:
        raise Refusal(
            "shape",
            f"{shape.name} has unequal legs. Unless it is continuously braced, it bends about both its "
            "principal axes (Section H2), which is not covered.",
        )
    upright, level, heel = ("b", "d", "y") if axis == "x" else ("d", "b", "x")
    t, S = member["t"], member[f"S{axis}"]
    leg = classify_leg(common, member[upright if toe_is_compressed else level], t)
    work.section("Yielding and local buckling", "Section F10", concept="plastic-moment")
    work.note(
        f"The toe of the leg in the plane of the load is in {'compression' if toe_is_compressed else 'tension'}."
    )
    My = work.step("M_y", Fy * S, MOMENT, "Yield moment")
    Mp = work.step("M_p", 1.5 * My, MOMENT, "Yielding", "Eq. F10-1")
    Sc = S if toe_is_compressed else member[f"I{axis}"] / member[heel]
    limits = [
        Strength(YIELDING, Mp),
        *leg_buckling(common, leg, Sc if restrained else UNRESTRAINED * Sc),
    ]
    if restrained:
        return Bending("Section F10", Mp, limits)
    b = member["b"]

    def buckling(work: Work, unbraced: Unbraced) -> Strength:
        Lb, Cb, at_peak, _ = unbraced
        factor = minimum(Cb, 1.5) if Cb.value > 1.5 else Cb
        root = sqrt(1 + 0.88 * (Lb * t / b**2) ** 2)
        elastic = (
            0.58 * E * b**4 * t * factor / Lb**2 * (root - 1 if toe_is_compressed else root + 1)
        )
        clause = "Eq. F10-5a" if toe_is_compressed else "Eq. F10-5b"
        remark = (
            "The angle is braced at its maximum moment, which earns the 1.25." if at_peak else ""
        )
        Mcr = work.step(
            "M_cr",
            1.25 * elastic if at_peak else elastic,
            MOMENT,
            "Elastic buckling moment",
            clause,
            remark=remark,
            concept="lateral-torsional-buckling",
        )
        yields_at = (
            My
            if at_peak
            else work.step("M′_y", UNRESTRAINED * My, MOMENT, "Yield moment, free to move sideways")
        )
        return from_elastic_buckling(work, yields_at, Mcr)

    return Bending("Section F10", Mp, limits, buckling=buckling)
