"""Manual Part 9: the bending strength of a coped beam end."""

from designs.calc.aisc.flexure import bars
from designs.calc.aisc.flexure.basics import Common, Unbraced
from designs.calc.aisc.materials import Member
from designs.calc.units import AREA, INERTIA, MODULUS, MOMENT, NUMBER, SIZE, STRESS
from designs.calc.working.expressions import Symbol, apply, maximum, minimum, sqrt
from designs.calc.working.work import Work


def top_coped(work: Work, beam: Member, ho: Symbol, c: Symbol) -> tuple[Symbol, Symbol]:
    """The nominal moment, and the plastic modulus, of the tee that is left."""
    common, d = Common(work, beam), beam["d"]
    Fy, E = common.Fy, common.E

    def manual(in_15th: str, in_16th: str) -> str:
        return f"Manual Eq. {common.equation(in_15th, in_16th)}"

    Snet, Znet = _tee_moduli(work, beam, ho)
    adjustment = 2 * c / d if c.value <= d.value else minimum(1 + c / d, 3)
    f = work.step(
        "f", adjustment, NUMBER, "Adjustment for the cope's length", manual("9-14", "9-20")
    )
    coefficient = 2.2 * (ho / c) ** 1.65 if c.value <= ho.value else 2.2 * ho / c
    k = work.step("k", coefficient, NUMBER, "Plate buckling coefficient", manual("9-13", "9-19"))
    k1 = work.step("k_1", maximum(f * k, 1.61), NUMBER, "Modified", manual("9-10", "9-14"))
    ratio = work.step("λ", ho / beam["tw"], NUMBER, "Web slenderness", manual("9-11", "9-17"))
    limit = work.step("λ_p", 0.475 * sqrt(k1 * E / Fy), NUMBER, "Limit", manual("9-12", "9-18"))
    Mp = work.step("M_p", Fy * Znet, MOMENT, "Plastic moment")
    if work.at_most(ratio, limit, "Web", "it yields without buckling", "it buckles"):
        return Mp.named("M_n"), Znet
    if work.at_most(ratio, 2 * limit, "Range", "the buckling is inelastic", "it is elastic"):
        My = work.step("M_y", Fy * Snet, MOMENT, "Yield moment")
        strength = Mp - (Mp - My) * (ratio / limit - 1)
    else:
        strength = work.step("F_cr", 0.903 * E * k1 / ratio**2, STRESS, "Critical stress") * Snet
    return work.step("M_n", strength, MOMENT, "Web local buckling", "Manual Part 9"), Znet


def _tee_moduli(work: Work, beam: Member, ho: Symbol) -> tuple[Symbol, Symbol]:
    bf, tf, tw = beam["bf"], beam["tf"], beam["tw"]
    work.findings.assume("The section at the cope is taken as two rectangles, without the fillets.")
    h = work.step("h_s", ho - tf, SIZE, "Depth of the stem that is left")
    Af = work.step("A_f", bf * tf, AREA, "Area of the flange")
    As = work.step("A_s", h * tw, AREA, "Area of the stem")
    ys = work.step("y_s", tf + h / 2, SIZE, "The stem's center, above the bottom")
    y = work.step("y_c", (Af * (tf / 2) + As * ys) / (Af + As), SIZE, "Centroid, above the bottom")
    flange, stem = Af * (tf**2 / 12 + (y - tf / 2) ** 2), As * (h**2 / 12 + (ys - y) ** 2)
    I = work.step("I_net", flange + stem, INERTIA, "Moment of inertia")
    Snet = work.step("S_net", I / (ho - y), MODULUS, "Elastic section modulus, at the cut edge")
    title = "Plastic neutral axis, above the bottom"
    if Af.value >= As.value:
        yp = work.step("y_p", (Af + As) / (2 * bf), SIZE, title)
        plastic = bf * (yp**2 + (tf - yp) ** 2) / 2 + As * (ys - yp)
    else:
        yp = work.step("y_p", ho - (Af + As) / (2 * tw), SIZE, title)
        plastic = tw * ((ho - yp) ** 2 + (yp - tf) ** 2) / 2 + Af * (yp - tf / 2)
    return Snet, work.step("Z_net", plastic, MODULUS, "Plastic section modulus")


def doubly_coped(
    work: Work, beam: Member, ho: Symbol, c: Symbol, top_depth: Symbol
) -> tuple[Symbol, Symbol]:
    """What is left of the web is a rectangular bar, unbraced for the length of the cope."""
    d = beam["d"]
    gradient = maximum((3 + apply("ln", c / d)) * (1 - top_depth / d), 1.84)
    Cb = work.step(
        "C_b",
        gradient,
        NUMBER,
        "Lateral-torsional buckling modification factor",
        "Manual Part 9",
        concept="moment-gradient",
    )
    bending, Z = bars.rectangle(Common(work, beam), beam["tw"], ho)
    buckled = bending.buckling and bending.buckling(work, Unbraced(c, Cb))
    strength = minimum(bending.Mp, buckled.Mn) if buckled else bending.Mp
    return work.step("M_n", strength, MOMENT, "Nominal moment", "Section F11"), Z
