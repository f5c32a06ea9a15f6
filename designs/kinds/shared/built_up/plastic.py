"""The plastic neutral axis and the plastic modulus of an assembly."""

import math

from designs.calc.aisc.materials import table_value
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.mechanics.assembly import Part
from designs.calc.mechanics.outlines import SLOPED_FLANGES
from designs.calc.mechanics.plastic import Profile, corner_levels
from designs.calc.units import AREA, MODULUS, SIZE
from designs.calc.working.expressions import Expr, Symbol, times, total
from designs.calc.working.work import Work
from designs.kinds.shared.built_up.elastic import Bending, Own

_SYMMETRIC_ABOUT = {
    "x": (Form.I, Form.CHANNEL, Form.DOUBLE_CHANNEL, Form.BOX, Form.ROUND),
    "y": (Form.I, Form.TEE, Form.DOUBLE_ANGLE, Form.DOUBLE_CHANNEL, Form.BOX, Form.ROUND),
}


def plastic_modulus(
    work: Work, owns: list[Own], A: Symbol, about: Bending
) -> tuple[Symbol, Symbol]:
    """The plastic axis's level, and Z."""
    is_x = about.axis == "x"
    work.section(
        f"Plastic section modulus about {about.axis}", folded=not is_x, concept="plastic-moment"
    )
    level = _neutral_axis(work, [own.part for own in owns], A, about)
    terms = [contribution(work, own, about.origin + level.value, is_x).named("") for own in owns]
    return level, work.step(
        f"Z_{about.axis}", total(terms), MODULUS, "Plastic section modulus", answer=f"Z{about.axis}"
    )


def _neutral_axis(work: Work, parts: list[Part], A: Symbol, about: Bending) -> Symbol:
    is_x = about.axis == "x"
    turn, across, side = (0, "y", "below") if is_x else (90, "x", "to the left of")
    profile = Profile(parts, turn)
    level, tiny = profile.halving_level(), 1e-7 * about.depth.value
    width = profile.width(level)

    def found(formula: Expr, remark: str) -> Symbol:
        title = f"Plastic neutral axis, from the {'lowest' if is_x else 'leftmost'} fiber"
        return work.step(
            f"{across}_p", formula, SIZE, title, answer=f"{across}_plastic", remark=remark
        )

    if abs(level - about.origin - about.centroid.value) < tiny:
        return found(about.centroid, "The centroid's axis already halves the area.")
    # From a level where the area to one side is plain to see, the rest is a strip of one width.
    starts = [getattr(part, across) for part in parts if part.shape]
    starts += sorted({y for part in parts for y in corner_levels(part.bare, turn)})
    for start in starts if width > tiny else []:
        between = profile.under(level).area - profile.under(start).area
        if math.isclose(between, width * (level - start), rel_tol=1e-6, abs_tol=1e-9 * A.value):
            y0 = work.symbol(f"{across}_0", round(start - about.origin, 9), SIZE)
            A0 = Symbol("A_0", round(profile.under(start).area, 9), work.unit(AREA))
            b = work.symbol("b", float(f"{width:.7g}"), SIZE)
            remark = (
                f"It halves the area. There is {A0.statement} {side} {y0.statement}, and from "
                f"there the steel is {b.statement} across."
            )
            return found(y0 + (A / 2 - A0) / b, remark)
    value = Symbol("", level - about.origin, work.unit(SIZE))
    return found(
        value, f"Found by trial, so that {work.amount(A.value / 2, AREA)} lies on each side."
    )


def contribution(work: Work, own: Own, level: float, is_x: bool) -> Symbol:
    """The moment of the part's area about the axis, counting both sides as positive."""
    part, turn = own.part, 0 if is_x else 90
    profile = Profile([part], turn)
    offset, tiny = abs(level - (part.y if is_x else part.x)), 1e-7 * (profile.high - profile.low)
    e = Symbol("e", offset if offset > tiny else 0, work.unit(SIZE))

    def found(formula: Expr, how: str, remark: str = "") -> Symbol:
        signed = -formula if part.is_void and formula.value > 0 else formula
        return work.step(
            f"Z_{part.number}", signed, MODULUS, f"Part {part.number}, {how}", remark=remark
        )

    if not profile.low + tiny < level < profile.high - tiny:
        return found(own.A * e, "all on one side, its centroid $e$ from the axis")
    if part.shape is None and not (part.is_round or part.turn):
        b = work.symbol("b", part.size[0 if is_x else 1], SIZE)
        h1, h2 = (
            Symbol(f"h_{n}", abs(level - end), work.unit(SIZE))
            for n, end in ((1, profile.low), (2, profile.high))
        )
        return found(b * (h1**2 + h2**2) / 2, "cut into depths $h_1$ and $h_2$")
    Z = None
    if part.shape and part.quarter_turns is not None:
        axis = "x" if is_x == (part.quarter_turns % 2 == 0) else "y"
        if by_hand := _by_hand(work, part.shape, axis, e):
            return found(*by_hand)
        Z = part.shape[f"Z{axis}"]
    sides = profile.over(level), profile.under(level)
    correction = _to_match_table(profile, Z, abs(sides[0].area / profile.area)) if Z else 1
    terms = [
        Symbol(f"A_{name}", abs(side.area), work.unit(AREA))
        * Symbol(f"e_{name}", side.moment / side.area * correction, work.unit(SIZE))
        for name, side in zip("ab", sides, strict=True)
    ]
    return found(
        total(terms),
        "cut in two",
        "The area of each side, and the distance to its centroid, come from the part's outline.",
    )


def _by_hand(work: Work, shape: Shape, axis: str, e: Symbol) -> tuple[Expr, str] | None:
    """The cuts through a rolled shape that its table values answer exactly."""

    def value(key: str) -> Symbol:
        return table_value(work, shape, key, name_shape=True)

    if shape.form not in _SYMMETRIC_ABOUT[axis]:
        return None
    if not e.value:
        return value(f"Z{axis}"), "cut through its middle"
    if axis != "x" or shape.is_hollow:
        return None
    if e.value <= shape["d"] / 2 - shape["kdes"]:
        return value("Zx") + times(
            shape.pieces, value("tw") * e**2
        ), "cut in the web, $e$ from its middle"
    if e.value >= shape["d"] / 2 - shape["tf"] and shape.single.family not in SLOPED_FLANGES:
        strip = times(shape.pieces, value("bf") * (value("d") / 2 - e) ** 2)
        return value("A") * e + strip, "cut in a flange, $e$ from its middle"
    return None


def _to_match_table(profile: Profile, Z: float, share: float) -> float:
    """Brings the outline's Z to the table's on the shape's own plastic axis, fading to the edges."""
    own_level = profile.halving_level()
    by_outline = abs(profile.over(own_level).moment + profile.under(own_level).moment)
    return 1 + (Z / by_outline - 1) * (1 - abs(2 * share - 1))
