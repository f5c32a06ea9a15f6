"""Section F9: tees and double angles, loaded in their plane of symmetry."""

from designs.calc.aisc.flexure import angles
from designs.calc.aisc.flexure.basics import (
    ELASTIC,
    FLANGE,
    INELASTIC,
    WEB,
    YIELDING,
    Bending,
    Class,
    Common,
    Strength,
    Unbraced,
    buckled,
    buckling_range,
    capped,
    in_between,
)
from designs.calc.aisc.materials import Member
from designs.calc.mechanics.recognize import Tee
from designs.calc.units import INERTIA, MODULUS, MOMENT, NUMBER, SIZE, SPAN, STRESS
from designs.calc.working.expressions import Expr, Symbol, minimum, sqrt
from designs.calc.working.work import Work


def torsional_constant(member: Member, tee: Tee | None) -> Symbol:
    work = member.work
    if tee:
        sizes = (*tee.flange[:2], tee.depth - tee.flange.thickness, tee.stem_thickness)
        bf, tf, h, tw = (
            work.symbol(name, size, SIZE)
            for name, size in zip(("b_f", "t_f", "h", "t_w"), sizes, strict=True)
        )
        return work.step("J", (bf * tf**3 + h * tw**3) / 3, INERTIA, "Torsional constant")
    if member.shape.piece:
        return work.step(
            "J", 2 * member.piece("J").named("J_1"), INERTIA, "Torsional constant of the pair"
        )
    return member["J"]


def flange_to_centroid(member: Member, tee: Tee | None) -> Symbol:
    y = member["y"]
    return Symbol("ȳ", tee.depth - y.value, y.unit) if tee and tee.flange_on_top else y


def plate_ratios(common: Common, tee: Tee) -> tuple[Expr, Expr]:
    """Of the flange, and of the stem."""
    size = common.work.symbol
    flange = size("b_f", tee.flange.width, SIZE) / (2 * size("t_f", tee.flange.thickness, SIZE))
    return flange, size("d", tee.depth, SIZE) / size("t_w", tee.stem_thickness, SIZE)


def bend(common: Common, stem_is_in_tension: bool, tee: Tee | None) -> Bending:
    work, member, Fy, E = common.work, common.member, common.Fy, common.E
    is_pair, Sx, d, Iy = bool(member.shape.piece), member["Sx"], member["d"], member["Iy"]
    if is_pair:
        element = angles.classify_leg(
            common, member["b" if stem_is_in_tension else "d"], member["t"]
        )
    elif stem_is_in_tension:
        ratio = (
            common.ratio("λ_f", plate_ratios(common, tee)[0], "Flange") if tee else member["bf/2tf"]
        )
        element = common.classify("flange", ratio, common.root("0.38"), common.root("1.0"), 10)
    else:
        ratio = common.ratio("λ_w", plate_ratios(common, tee)[1], "Stem") if tee else member["D/t"]
        element = common.classify("stem", ratio, common.root("0.84"), common.root("1.52"), 14)

    work.section("Yielding and local buckling", "Section F9", concept="plastic-moment")
    work.note(
        f"The {'back-to-back legs are' if is_pair else 'stem is'} in "
        f"{'tension' if stem_is_in_tension else 'compression'}."
    )
    My = work.step("M_y", Fy * Sx, MOMENT, "Yield moment", "Eq. F9-3")
    if stem_is_in_tension:
        Mp = capped(work, Fy * member["Zx"], 1.6 * My, "Eq. F9-2")
    else:
        Mp = work.step(
            "M_p",
            1.5 * My if is_pair else My,
            MOMENT,
            "Yielding",
            "Eq. F9-5" if is_pair else "Eq. F9-4",
        )
    limits = [Strength(YIELDING, Mp)]
    if element.grade is not Class.COMPACT:
        to_flange = member["Ix"] / flange_to_centroid(member, tee)
        if is_pair:
            limits += angles.leg_buckling(
                common, element, *((to_flange, FLANGE) if stem_is_in_tension else (Sx, WEB))
            )
        elif stem_is_in_tension:
            Sxc = work.step("S_xc", to_flange, MODULUS, "Section modulus to the flange")
            if element.grade is Class.NONCOMPACT:
                limits.append(
                    common.local(
                        FLANGE,
                        minimum(Mp - (Mp - 0.7 * Fy * Sxc) * element.share, 1.6 * My),
                        "Eq. F9-14",
                    )
                )
            else:
                limits.append(common.local(FLANGE, 0.7 * E * Sxc / element.ratio**2, "Eq. F9-15"))
        else:
            stress, clause = (1.43 - 0.515 * element.ratio * sqrt(Fy / E)) * Fy, "Eq. F9-18"
            if element.grade is Class.SLENDER:
                stress, clause = 1.52 * E / element.ratio**2, "Eq. F9-19"
            Fcr = work.step("F_cr", stress, STRESS, "The stem's critical stress", clause)
            limits.append(common.local(WEB, Fcr * Sx, "Eq. F9-16", "Stem local buckling"))

    J = torsional_constant(member, tee)

    def elastic(work: Work, Lb: Symbol, pulled: bool) -> Symbol:
        size = 2.3 * (d / Lb) * sqrt(Iy / J)
        B = work.step(
            "B",
            size if pulled else -size,
            NUMBER,
            "Effect of the stem",
            "Eq. F9-11" if pulled else "Eq. F9-12",
        )
        return work.step(
            "M_cr",
            1.95 * E / Lb * sqrt(Iy * J) * (B + sqrt(1 + B**2)),
            MOMENT,
            "Elastic buckling moment",
            "Eq. F9-10",
            concept="lateral-torsional-buckling",
        )

    def stem_in_compression(work: Work, unbraced: Unbraced) -> Strength:
        Mcr = elastic(work, unbraced.Lb, pulled=False)
        return (
            angles.from_elastic_buckling(work, My, Mcr)
            if is_pair
            else buckled(work, ELASTIC, Mcr, "Eq. F9-13")
        )

    if not stem_is_in_tension:
        return Bending("Section F9", Mp, limits, buckling=stem_in_compression, uses_Cb=False)
    work.section(
        "Limiting laterally unbraced lengths", "Section F9.2", concept="lateral-torsional-buckling"
    )
    Lp = work.step(
        "L_p",
        1.76 * member["ry"] * sqrt(E / Fy),
        SPAN,
        "For the limit state of yielding",
        "Eq. F9-8",
        concept="lateral-torsional-buckling",
    )
    length = 1.95 * (E / Fy) * (sqrt(Iy * J) / Sx) * sqrt(2.36 * (Fy / E) * (d * Sx / J) + 1)
    Lr = work.step(
        "L_r",
        length,
        SPAN,
        "For inelastic lateral-torsional buckling",
        "Eq. F9-9",
        concept="lateral-torsional-buckling",
    )

    def stem_in_tension(work: Work, unbraced: Unbraced) -> Strength | None:
        if unbraced.reverses:
            work.note(
                "The stem is in compression elsewhere between these braces.", "Section F9.2(b)"
            )
            compressed = stem_in_compression(work, unbraced)
            return (
                compressed if is_pair or compressed.Mn.value <= My.value else Strength(YIELDING, My)
            )
        mode = buckling_range(work, unbraced.Lb, Lp, Lr)
        if mode is None:
            return None
        if mode == INELASTIC:
            return buckled(work, mode, Mp - (Mp - My) * in_between(unbraced.Lb, Lp, Lr), "Eq. F9-6")
        return buckled(work, mode, elastic(work, unbraced.Lb, pulled=True), "Eq. F9-7")

    return Bending("Section F9", Mp, limits, Lp, Lr, stem_in_tension, uses_Cb=False)
