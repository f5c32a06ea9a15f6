"""Table B4.1a and Section E7: slender elements, and the area that they leave effective."""

from collections.abc import Iterator
from typing import NamedTuple

from designs.calc.aisc.flexure.basics import WEB_NOT_KNOWN, Common
from designs.calc.aisc.flexure.i_shapes import flange_restraint
from designs.calc.aisc.materials import table_value
from designs.calc.aisc.plated import cover_slenderness
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.errors import Refusal
from designs.calc.mechanics.assembly import BuiltUp, Part
from designs.calc.mechanics.recognize import Box, Girder, Recognized, Solid, Tee, cover_thickness
from designs.calc.units import AREA, NUMBER, SIZE, STRESS
from designs.calc.working.expressions import Constant, Expr, Symbol, minimum, sqrt, times, total

_LIMITS = {1: "0.56", 3: "0.45", 4: "0.75", 5: "1.49", 6: "1.40", 7: "1.40", 8: "1.49"}
# Table E7.1, by the case of Table B4.1a.
_IMPERFECTION = {5: ("0.18", "1.31"), 7: ("0.18", "1.31"), 8: ("0.18", "1.31"), 6: ("0.20", "1.38")}
_UNSTIFFENED = ("0.22", "1.49")


class Element(NamedTuple):
    name: str
    ratio: Expr
    t: Symbol
    number: int
    case: int  # of Table B4.1a; 9 is a round wall
    web_ratio: Expr | None = None  # for the flange of a built-up I


class Slender(NamedTuple):
    element: Element
    ratio: Symbol
    limit: Symbol


def slender_elements(common: Common, made: Recognized) -> list[Slender]:
    work, found = common.work, []
    alike: dict[tuple[str, float, float], Element] = {}
    for element in _elements(common, made):
        key = element.name, element.ratio.value, element.t.value
        alike[key] = element._replace(
            number=element.number + (alike[key].number if key in alike else 0)
        )
    if common.member.shape.form is Form.UNNAMED:
        work.note("The elements' sizes are not given, so none is taken to be slender.")
        work.findings.leave_unchecked("Local buckling, which needs $b_f$, $t_f$, $d$ and $t_w$.")
    elif not alike:
        work.note("A solid section has no element that can buckle on its own.")
    for element in alike.values():
        title, formula = element.name[0].upper() + element.name[1:], element.ratio
        ratio = formula if isinstance(formula, Symbol) else common.ratio("λ", formula, title)
        limit = work.step(
            "λ_r",
            _limit(common, element),
            NUMBER,
            f"{title}: limit",
            f"Table B4.1a, case {element.case}",
        )
        if not work.at_most(ratio, limit, title, "it is not slender", "it is slender"):
            found.append(Slender(element, ratio, limit))
    return found


def _limit(common: Common, element: Element) -> Expr:
    if element.web_ratio:
        return 0.64 * sqrt(flange_restraint(common.work, element.web_ratio) * common.E / common.Fy)
    return 0.11 * common.E / common.Fy if element.case == 9 else common.root(_LIMITS[element.case])


def effective_area(common: Common, slender: list[Slender], Ag: Symbol, Fcr: Symbol) -> Symbol:
    work, Fy = common.work, common.Fy
    losses: list[Expr] = []
    for element, ratio, limit in slender:
        title = element.name[0].upper() + element.name[1:]
        if element.case == 9:
            if ratio.value >= 0.45 * common.E.value / Fy.value or isinstance(
                common.member.shape, BuiltUp
            ):
                raise Refusal(
                    "shape", f"A round wall with D/t = {ratio.amount} is outside Section E7.2 here."
                )
            formula = minimum((0.038 * common.E / (Fy * ratio) + Constant(2) / 3) * Ag, Ag)
            return work.step("A_e", formula, AREA, "Effective area", "Eq. E7-7", answer="Ae")
        if work.at_most(
            ratio,
            limit * sqrt(Fy / Fcr),
            title,
            "at this stress it is fully effective",
            "part of it buckles",
            "Eq. E7-2",
        ):
            continue
        c1, c2 = (
            work.symbol(name, float(c))
            for name, c in zip(
                ("c_1", "c_2"), _IMPERFECTION.get(element.case, _UNSTIFFENED), strict=True
            )
        )
        b = work.step("b", ratio * element.t, SIZE, "Its width")
        Fel = work.step(
            "F_el",
            (c2 * limit / ratio) ** 2 * Fy,
            STRESS,
            "Its elastic buckling stress",
            "Eq. E7-5",
        )
        be = work.step(
            "b_e",
            minimum(b * (1 - c1 * sqrt(Fel / Fcr)) * sqrt(Fel / Fcr), b),
            SIZE,
            "Its effective width",
            "Eq. E7-3",
        )
        losses.append(-times(element.number, (b - be) * element.t))
    return work.step("A_e", total([Ag, *losses]), AREA, "Effective area", "Section E7", answer="Ae")


def _elements(common: Common, made: Recognized) -> Iterator[Element]:
    work, shape = common.work, common.member.shape

    def plate(name: str, width: float, thickness: float, count: int, case: int) -> Element:
        t = work.symbol("t", thickness, SIZE)
        return Element(name, work.symbol("b", width, SIZE) / t, t, count, case)

    if not isinstance(shape, BuiltUp):
        yield from _of_rolled(common, shape, is_part=False)
    elif isinstance(made, Girder) and not made.rolled:
        web = plate("web", made.web_height, made.web_thickness, 1, 5)
        for flange in (made.top, made.bottom):
            yield plate("flange", flange.width / 2, flange.thickness, 2, 2)._replace(
                web_ratio=web.ratio
            )
        yield web
    elif isinstance(made, Box):
        for name, wall in zip(("flange plate",) * 2 + ("web plate",) * 2, made, strict=True):
            yield plate(name, wall.flat, wall.thickness, 1, 8)
            for outstand in filter(None, wall.outstands):
                yield plate(f"{name}'s overhang", outstand, wall.thickness, 1, 3)
    elif isinstance(made, Tee):
        yield plate("flange", made.flange.width / 2, made.flange.thickness, 2, 1)
        yield plate("stem", made.depth, made.stem_thickness, 1, 4)
    elif not isinstance(made, Solid):
        covered = (
            [f for f in (made.top, made.bottom) if f.cover and not f.cover.shape] if made else []
        )
        for flange in covered:
            t = work.symbol("t", cover_thickness(flange.cover), SIZE)
            yield from (
                Element(name, ratio, t, *((1, 7) if held else (2, 1)))
                for name, ratio, held in cover_slenderness(work, flange)
            )
        for part in shape.assembly.solids:
            if part.shape:
                yield from _of_rolled(common, part.shape, is_part=True)
            elif not made:
                yield from _of_loose_plate(common, part, shape)


def _of_loose_plate(common: Common, part: Part, shape: BuiltUp) -> Iterator[Element]:
    """With its supports unknown, a plate is safe only if it would be with a free edge."""
    work = common.work
    t, b = (
        work.symbol(name, size, SIZE) for name, size in zip("tb", sorted(part.size), strict=True)
    )
    is_whole = len(shape.assembly.solids) == len(shape.assembly.parts)
    if is_whole and b.value / t.value <= common.root("0.45").value:
        yield Element("plate, taken as unsupported on one edge", b / t, t, 1, 3)
    else:
        work.findings.leave_unchecked(
            f"Local buckling of part {part.number}, since how its edges are held is not known."
        )
        work.findings.warn(
            "Not every plate was checked for local buckling, so the strength may be lower than this."
        )
        work.solution.proviso = "That is for what was checked: see the warning."


def _of_rolled(common: Common, shape: Shape, is_part: bool) -> Iterator[Element]:
    one, n = shape.single, shape.pieces

    def value(key: str) -> Symbol:
        return table_value(common.work, one, key, name_shape=is_part or n > 1)

    def element(name: str, ratio: Expr, key: str, count: int, case: int) -> Element:
        return Element(
            f"{one.name} {name}" if is_part else name, ratio, value(key), count * n, case
        )

    match one.form:
        case Form.I | Form.CHANNEL:
            is_I = one.form is Form.I
            yield element("flange", value("bf/2tf" if is_I else "b/t"), "tf", 4 if is_I else 2, 1)
            if "h/tw" in one.values:
                yield element("web", value("h/tw"), "tw", 1, 5)
            else:
                common.work.findings.leave_unchecked(WEB_NOT_KNOWN)
        case Form.TEE:
            yield element("flange", value("bf/2tf"), "tf", 2, 1)
            yield element("stem", value("D/t"), "tw", 1, 4)
        case Form.ANGLE:
            # The outstanding legs of a pair in continuous contact hold each other, as a tee's flange does.
            outstanding = (
                ("d" if shape["d"] >= shape["b"] else "b") if n > 1 and not shape.gap else ""
            )
            for key, name in (("b", "long leg"), ("d", "short leg")):
                name = (
                    "outstanding leg"
                    if key == outstanding
                    else "leg"
                    if one["b"] == one["d"]
                    else name
                )
                yield element(name, value(key) / value("t"), "t", 1, 1 if key == outstanding else 3)
        case Form.BOX:
            for key, name in (("h/tdes", "long wall"), ("b/tdes", "short wall")):
                yield element("wall" if one["Ht"] == one["B"] else name, value(key), "tdes", 2, 6)
        case Form.ROUND:
            yield element("wall", value("D/t"), "tdes", 1, 9)
