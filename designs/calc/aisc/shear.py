"""Chapter G: the shear strength of beams."""

from typing import NamedTuple

from designs.calc.aisc import methods
from designs.calc.aisc.flexure import recognized
from designs.calc.aisc.flexure.basics import Common
from designs.calc.aisc.materials import Member
from designs.calc.aisc.methods import Factors
from designs.calc.aisc.plated import Plated
from designs.calc.catalogue.shapes import ByProperties, Form, Shape
from designs.calc.errors import Missing
from designs.calc.mechanics.recognize import Box, Girder, Solid, Tee
from designs.calc.units import AREA, FORCE, NUMBER, SIZE, STRESS
from designs.calc.working.expressions import (
    Expr,
    Symbol,
    literal,
    maximum,
    minimum,
    sqrt,
    times,
    total,
)
from designs.calc.working.work import Work

FACTORS = Factors(0.90, 1.67)
YIELDING = Factors(1.00, 1.50)


class WebShear(NamedTuple):
    Vn: Symbol
    factors: Factors
    Aw: Symbol
    Cv1: Symbol
    kv: Symbol | None  # None for a rolled web that is too stocky to need it


def shear_yielding(Fy: Symbol, Agv: Expr) -> Expr:
    """Eq. J4-3."""
    return literal("0.60") * Fy * Agv


def can_be_worked(shape: Shape) -> bool:
    return not isinstance(shape, ByProperties) or shape.has("h/tw")


def strength(
    work: Work, member: Member, axis: str, span: Symbol | None, stiffener_spacing: Symbol | None
) -> Symbol:
    work.section("Shear", "Chapter G", concept="shear-and-deflection")
    if stiffener_spacing:
        work.findings.leave_unchecked("The stiffeners themselves.")
    Vn, factors = _nominal(Common(work, member), axis, span, stiffener_spacing)
    return methods.available(work, Vn, factors, answer="shear_strength")


def _nominal(
    common: Common, axis: str, span: Symbol | None, spacing: Symbol | None
) -> tuple[Symbol, Factors]:
    work, member = common.work, common.member
    shape, made = member.shape, recognized(member.shape)

    def size(name: str, value: float) -> Symbol:
        return work.symbol(name, value, SIZE)

    if isinstance(shape, ByProperties) and not can_be_worked(shape):
        lacking = next(key for key in ("d", "tw", "bf", "tf") if not shape.has(key))
        raise Missing(f"properties.{lacking}", "The shear strength needs d, tw, bf and tf.")
    if isinstance(made, Solid) or shape.form is Form.PLATE:
        work.note("Chapter G has no rule for a solid bar, so it is checked for shear yielding.")
        return work.step(
            "V_n", shear_yielding(common.Fy, member["A"]), FORCE, "Nominal strength", "Eq. J4-3"
        ), YIELDING
    if shape.form is Form.ROUND:
        return _round(common, span), FACTORS
    if isinstance(made, Box) or shape.form is Form.BOX:
        if isinstance(made, Box):
            web = made.walls(axis)[1]
            h, t = size("h", web.flat), size("t", web.thickness)
        else:
            t = member["tdes"]
            h = work.step(
                "h", member["Ht" if axis == "x" else "B"] - 3 * t, SIZE, "Flat depth of each web"
            )
        return _by_Cv2(common, 2 * h * t, h / t, "5", "Eq. G4-1"), FACTORS
    if shape.single.form is Form.ANGLE:
        b, t = member["d" if shape.piece or axis == "y" else "b"], member["t"]
        return _by_Cv2(common, times(shape.pieces, b * t), b / t, "1.2", "Eq. G3-1"), FACTORS
    if isinstance(made, Tee) or shape.form is Form.TEE:
        d, tw = (
            member["d"],
            size("t_w", made.stem_thickness) if isinstance(made, Tee) else member["tw"],
        )
        return _by_Cv2(common, d * tw, d / tw, "1.2", "Eq. G3-1"), FACTORS
    if isinstance(made, Girder):
        plated = Plated(member, made)
        if axis == "y":
            flanges = ((plated.bfc, plated.tfc), (plated.bft, plated.tft))
            ratio = maximum(*(b / (2 * t) for b, t in flanges))
            return _by_Cv2(
                common, total(b * t for b, t in flanges), ratio, "1.2", "Eq. G6-1"
            ), FACTORS
        d = size("d", made.rolled["d"]) if made.rolled else member["d"]
        ratio, is_rolled = plated.web_slenderness(), made.rolled is not None
        return of_web(common, d * plated.tw, ratio, plated.tw, is_rolled, spacing)[:2]
    if axis == "y":
        ratio = member["bf/2tf" if shape.form is Form.I else "b/t"]
        return _by_Cv2(common, 2 * member["bf"] * member["tf"], ratio, "1.2", "Eq. G6-1"), FACTORS
    tw = member["tw"]
    area = times(shape.pieces, member["d"] * tw)
    return of_web(common, area, member.piece("h/tw"), tw, shape.form is Form.I, spacing)[:2]


def of_web(
    common: Common, area: Expr, ratio: Symbol, tw: Symbol, is_rolled_I: bool, spacing: Symbol | None
) -> WebShear:
    """Section G2.1, with no tension field."""
    work, kv = common.work, None
    Aw = work.step("A_w", area, AREA, "Web area")
    coefficient: Expr = literal("1.0")
    factors, clause = FACTORS, "Eq. G2-3"
    if is_rolled_I and work.at_most(
        ratio,
        common.root("2.24"),
        "Rolled web",
        "Section G2.1(a) applies",
        "Section G2.1(b) applies",
    ):
        factors, clause = YIELDING, "Eq. G2-2"
    else:
        kv = buckling_coefficient(work, ratio, tw, spacing)
        limit = literal("1.10") * sqrt(kv * common.E / common.Fy)
        if not work.at_most(ratio, limit, "Web", "it yields in shear", "it buckles in shear"):
            coefficient, clause = limit / ratio, "Eq. G2-4"
    Cv1 = work.step("C_v1", coefficient, NUMBER, "Web shear strength coefficient", clause)
    Vn = work.step("V_n", 0.6 * common.Fy * Aw * Cv1, FORCE, "Nominal strength", "Eq. G2-1")
    return WebShear(Vn, factors, Aw, Cv1, kv)


def buckling_coefficient(work: Work, ratio: Symbol, tw: Symbol, spacing: Symbol | None) -> Symbol:
    if spacing:
        aspect = work.step("a/h", spacing / (ratio * tw), NUMBER, "Aspect ratio of a web panel")
        if work.at_most(
            aspect,
            literal("3.0"),
            "Panel",
            "the stiffeners count",
            "they are too far apart to count",
        ):
            return work.step(
                "k_v", 5 + 5 / aspect**2, NUMBER, "Web plate shear buckling coefficient", "Eq. G2-5"
            )
    return work.step(
        "k_v",
        literal("5.34"),
        NUMBER,
        "Web plate shear buckling coefficient, unstiffened",
        "Section G2.1",
    )


def _by_Cv2(common: Common, area: Expr, slenderness: Expr, coefficient: str, clause: str) -> Symbol:
    work = common.work
    Aw = work.step("A_w", area, AREA, "Area that carries the shear")
    ratio = work.step("λ", slenderness, NUMBER, "Its slenderness")
    kv = work.step("k_v", literal(coefficient), NUMBER, "Web plate shear buckling coefficient")
    Cv2 = buckling_share(common, ratio, kv)
    return work.step("V_n", 0.6 * common.Fy * Aw * Cv2, FORCE, "Nominal strength", clause)


def buckling_share(common: Common, ratio: Symbol, kv: Symbol) -> Symbol:
    work, E, Fy = common.work, common.E, common.Fy
    root = sqrt(kv * E / Fy)
    formula: Expr
    if work.at_most(
        ratio, literal("1.10") * root, "Range", "it yields in shear", "it buckles in shear"
    ):
        formula, equation = literal("1.0"), "Eq. G2-9"
    elif work.at_most(
        ratio, 1.37 * root, "Range", "the buckling is inelastic", "the buckling is elastic"
    ):
        formula, equation = literal("1.10") * root / ratio, "Eq. G2-10"
    else:
        formula, equation = 1.51 * kv * E / (ratio**2 * Fy), "Eq. G2-11"
    return work.step("C_v2", formula, NUMBER, "Web shear buckling strength coefficient", equation)


def _round(common: Common, span: Symbol | None) -> Symbol:
    work, member, E = common.work, common.member, common.E
    ratio, yields_at = member["D/t"], 0.6 * common.Fy
    stresses = [
        work.step("F_cr,b", 0.78 * E / ratio**1.5, STRESS, "Buckling of a long tube", "Eq. G5-2b")
    ]
    if span and stresses[0].value < yields_at.value:
        work.findings.assume(
            "The distance from the maximum shear to zero shear is taken as the whole span."
        )
        stress = literal("1.60") * E / (sqrt(span / member["OD"]) * ratio**1.25)
        stresses.append(
            work.step("F_cr,a", stress, STRESS, "Buckling of a short tube", "Eq. G5-2a")
        )
    elif stresses[0].value < yields_at.value:
        work.findings.assume(
            "With no span given, the tube is taken as long, which is on the safe side in shear."
        )
    Fcr = work.step("F_cr", minimum(maximum(*stresses), yields_at), STRESS, "Critical stress")
    return work.step("V_n", Fcr * member["A"] / 2, FORCE, "Nominal strength", "Eq. G5-1")
