"""Sections F7 and F8: rectangular tubes and boxes, and round tubes."""

from typing import NamedTuple

from designs.calc.aisc.flexure.basics import (
    FLANGE,
    INELASTIC,
    WEB,
    YIELDING,
    Bending,
    Class,
    Classified,
    Common,
    Strength,
    Unbraced,
    buckled,
    buckling_range,
    in_between,
)
from designs.calc.aisc.flexure.girders import slender_web_factor
from designs.calc.basis import Edition
from designs.calc.errors import Refusal
from designs.calc.mechanics.recognize import Box
from designs.calc.units import AREA, INERTIA, MODULUS, MOMENT, NUMBER, SIZE, SPAN, STRESS
from designs.calc.working.expressions import Expr, Symbol, literal, minimum, sqrt
from designs.calc.working.work import Work


class _Wall(NamedTuple):
    ratio: Symbol
    t: Symbol

    @property
    def flat(self) -> Expr:
        return self.ratio * self.t


def box_torsional_constant(work: Work, box: Box) -> Symbol:
    tf, tw = (
        work.symbol("t_f", box.top.thickness, SIZE),
        work.symbol("t_w", box.left.thickness, SIZE),
    )
    b, h = (
        work.symbol("b_m", box.top.flat + tw.value, SIZE),
        work.symbol("h_m", box.left.flat + tf.value, SIZE),
    )
    return work.step(
        "J",
        2 * (b * h) ** 2 / (b / tf + h / tw),
        INERTIA,
        "Torsional constant, on the walls' center lines",
    )


def rectangular(common: Common, axis: str, box: Box | None) -> Bending:
    work, member, Fy, E = common.work, common.member, common.Fy, common.E
    flange_wall, web_wall, depths = _walls(common, axis, box)
    flange = common.classify(
        "flange",
        flange_wall.ratio,
        common.root("1.12"),
        common.root("1.49" if box else "1.40"),
        21 if box else 17,
    )
    web = common.classify("web", web_wall.ratio, common.root("2.42"), common.root("5.70"), 19)
    work.section("Yielding and local buckling", "Section F7", concept="plastic-moment")
    S, is_16 = member[f"S{axis}"], work.edition is Edition.AISC_16
    Mp = work.step("M_p", Fy * member[f"Z{axis}"], MOMENT, "Plastic moment", "Eq. F7-1")

    def noncompact(element: Classified, slope: float, offset: str) -> Expr:
        share = slope * element.ratio * sqrt(Fy / E) - literal(offset) if is_16 else element.share
        return Mp - (Mp - Fy * S) * share

    limits = [Strength(YIELDING, Mp)]
    if flange.grade is Class.NONCOMPACT:
        limits.append(common.local(FLANGE, noncompact(flange, 3.57, "4.0"), "Eq. F7-2"))
    elif flange.grade is Class.SLENDER:
        limits.append(
            common.local(
                FLANGE,
                Fy * _effective_modulus(common, axis, flange_wall, depths, bool(box)),
                "Eq. F7-3",
            )
        )
    if web.grade is Class.NONCOMPACT:
        limits.append(common.local(WEB, noncompact(web, 0.305, "0.738"), "Eq. F7-6"))
    elif web.grade is Class.SLENDER:
        if flange.grade is Class.SLENDER and not is_16:
            raise Refusal(
                "parts",
                "Section F7 of 360-22 has no strength for a box whose webs and flanges are both slender.",
            )
        aw = work.step(
            "a_w",
            minimum(2 * web_wall.flat * web_wall.t / (flange_wall.flat * flange_wall.t), 10),
            NUMBER,
            "Web area over flange area",
        )
        stress = minimum(Fy, 0.9 * E * literal("4.0") / flange.ratio**2) if is_16 else Fy
        limits.append(
            common.local(
                WEB, slender_web_factor(common, aw, web.ratio) * stress * S, "Section F7.3"
            )
        )

    other = "y" if axis == "x" else "x"
    if member.shape[f"I{axis}"] <= member.shape[f"I{other}"] * (1 + 1e-9):
        return Bending("Section F7", Mp, limits)
    work.section(
        "Limiting laterally unbraced lengths", "Section F7.4", concept="lateral-torsional-buckling"
    )
    r, stiffness = (
        member[f"r{other}"],
        sqrt((box_torsional_constant(work, box) if box else member["J"]) * member["A"]),
    )
    Lp = work.step(
        "L_p",
        0.13 * E * r * stiffness / Mp,
        SPAN,
        "For the limit state of yielding",
        common.equation("Eq. F7-12", ""),
        concept="lateral-torsional-buckling",
    )
    Lr = work.step(
        "L_r",
        2 * E * r * stiffness / (0.7 * Fy * S),
        SPAN,
        "For inelastic lateral-torsional buckling",
        common.equation("Eq. F7-13", ""),
        concept="lateral-torsional-buckling",
    )

    def buckling(work: Work, unbraced: Unbraced) -> Strength | None:
        Lb, Cb, *_ = unbraced
        mode = buckling_range(work, Lb, Lp, Lr)
        if mode is None:
            return None
        if mode == INELASTIC:
            formula = Cb * (Mp - (Mp - 0.7 * Fy * S) * in_between(Lb, Lp, Lr))
            return buckled(work, mode, formula, common.equation("Eq. F7-10", "Section F7.4"))
        return buckled(
            work,
            mode,
            2 * E * Cb * stiffness / (Lb / r),
            common.equation("Eq. F7-11", "Section F7.4"),
        )

    return Bending("Section F7", Mp, limits, Lp, Lr, buckling)


def _walls(
    common: Common, axis: str, box: Box | None
) -> tuple[_Wall, _Wall, tuple[Symbol, Symbol]]:
    """The flange and the web; and the depth over the flanges, and over all."""
    work, member = common.work, common.member
    if box is None:
        short, long = (_Wall(member[key], member["tdes"]) for key in ("b/tdes", "h/tdes"))
        depth = member["Ht" if axis == "x" else "B"]
        return (short, long, (depth, depth)) if axis == "x" else (long, short, (depth, depth))
    flange, web = box.walls(axis)
    if any(
        wall.outstands[0] / wall.thickness > common.root("0.38").value for wall in (flange, web)
    ):
        raise Refusal(
            "parts",
            "The plates run too far past the box's corners to be compact, and Section F7 has no strength for that.",
        )
    walls = []
    for letter, name, wall in (("b", "Flange", flange), ("h", "Web", web)):
        t = work.symbol("t", wall.thickness, SIZE)
        walls.append(
            _Wall(common.ratio(f"{letter}/t", work.symbol(letter, wall.flat, SIZE) / t, name), t)
        )
    over_flanges = work.symbol("H", web.flat + 2 * flange.thickness, SIZE)
    depth = over_flanges
    if web.outstands[0]:
        depth = work.symbol("d", over_flanges.value + sum(web.outstands), SIZE)
    return walls[0], walls[1], (over_flanges, depth)


def _effective_modulus(
    common: Common, axis: str, flange: _Wall, depths: tuple[Symbol, Symbol], is_box: bool
) -> Symbol:
    """The buckled middle of the compression flange is taken out, which moves the neutral axis."""
    work, member, t, root = common.work, common.member, flange.t, sqrt(common.E / common.Fy)
    b = work.step("b_flat", flange.flat, SIZE, "Flat width of the flange")
    factor, clause = (0.34, "Eq. F7-5") if is_box else (0.38, "Eq. F7-4")
    be = work.step(
        "b_e",
        minimum(1.92 * t * root * (1 - factor / flange.ratio * root), b),
        SIZE,
        "Effective width",
        clause,
    )
    lost = work.step("A_x", (b - be) * t, AREA, "Area lost")
    over_flanges, depth = depths
    arm, left = (over_flanges - t) / 2, member["A"] - lost
    e = work.step("e", lost * arm / left, SIZE, "Shift of the neutral axis")
    Ie = work.step(
        "I_e",
        member[f"I{axis}"] - lost * arm**2 - left * e**2,
        INERTIA,
        "Effective moment of inertia",
    )
    return work.step("S_e", Ie / (depth / 2 + e), MODULUS, "Effective section modulus")


def circular(common: Common) -> Bending:
    work, member, Fy, E = common.work, common.member, common.Fy, common.E
    ratio = member["D/t"]
    if ratio.value >= 0.45 * E.value / Fy.value:
        raise Refusal(
            "shape", f"D/t is {ratio.amount}, and Section F8 applies only below 0.45E/Fy."
        )
    wall = common.classify("wall", ratio, 0.07 * E / Fy, 0.31 * E / Fy, 20)
    work.section("Yielding and local buckling", "Section F8", concept="plastic-moment")
    Mp = work.step("M_p", Fy * member["Zx"], MOMENT, "Plastic moment", "Eq. F8-1")
    limits = [Strength(YIELDING, Mp)]
    if wall.grade is Class.NONCOMPACT:
        limits.append(
            common.local(
                FLANGE, (0.021 * E / ratio + Fy) * member["Sx"], "Eq. F8-2", "Local buckling"
            )
        )
    elif wall.grade is Class.SLENDER:
        Fcr = work.step("F_cr", 0.33 * E / ratio, STRESS, "Critical stress", "Eq. F8-4")
        limits.append(common.local(FLANGE, Fcr * member["Sx"], "Eq. F8-3", "Local buckling"))
    return Bending("Section F8", Mp, limits)
