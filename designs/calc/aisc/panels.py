"""Sections G2.2 to G2.4: a stiffened web's panels, and its transverse stiffeners."""

import math
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from designs.calc.aisc import methods, shear, stability
from designs.calc.aisc.flexure.basics import Common
from designs.calc.aisc.materials import elastic_modulus
from designs.calc.aisc.webs import IShape
from designs.calc.basis import Edition
from designs.calc.errors import Refusal
from designs.calc.units import FORCE, INERTIA, MODULUS, MOMENT, NUMBER, SIZE, STRESS
from designs.calc.working.expressions import Constant, Expr, Symbol, maximum, minimum, sqrt, total
from designs.calc.working.solution import TOLERANCE
from designs.calc.working.work import Work

WIDEST_ASPECT = 3


class EndPost(NamedTuple):
    """Each of a pair of bearing stiffeners, and how far the web runs on from their inner face."""

    width: Symbol
    thickness: Symbol
    overhang: Symbol
    moment: Symbol | None  # the greatest in the panel


class Panel:
    """Its strength, without a tension field and then with any that it can count on."""

    def __init__(
        self, web: IShape, a: Symbol | None, field: EndPost | bool = False, answer: str = ""
    ) -> None:
        self.web, self.a, self.work = web, a, web.work
        self.common = Common(self.work, web.member)
        self.plain = shear.of_web(
            self.common, web.d * web.tw, web.slenderness, web.tw, not web.plated, a
        )
        Vn, self.has_field = self.plain.Vn, False
        if field and a and (stronger := self._with_tension_field(a, field)):
            self.has_field = stronger.value > Vn.value
            both = maximum(Vn.named(""), stronger.named(""))
            Vn = self.work.step("V_n", both, FORCE, "The greater of the two", "Section G2.2")
        self.available = methods.available(self.work, Vn, self.plain.factors, answer=answer)

    @cached_property
    def Cv2(self) -> Symbol:
        web = self.web
        kv = self.plain.kv or shear.buckling_coefficient(self.work, web.slenderness, web.tw, self.a)
        return shear.buckling_share(self.common, web.slenderness, kv)

    def _with_tension_field(self, a: Symbol, field: EndPost | bool) -> Symbol | None:
        work, aspect = self.work, a / self.web.h
        if self.plain.Cv1.value == 1:
            work.note("The web yields before it buckles, so no tension field forms.")
            return None
        if aspect.value > WIDEST_ASPECT * (1 + TOLERANCE):
            work.note(f"With $a/h$ over {WIDEST_ASPECT}, no tension field is counted.")
            return None
        if isinstance(field, EndPost) and not self._can_anchor(field):
            return None
        ratio, Cv2 = work.computed("a/h", aspect), self.Cv2
        diagonal, clause = sqrt(1 + ratio**2), "Eq. G2-7"
        if not isinstance(field, EndPost) and not self._has_full_flanges():
            diagonal, clause = ratio + diagonal, "Eq. G2-8"
        added = (1 - Cv2) / (1.15 * diagonal)
        if isinstance(field, EndPost):
            added, clause = self._end_reduction(field) * added, "Eq. G2-12"
        formula = 0.6 * self.common.Fy * self.plain.Aw * (Cv2 + added)
        title = "With tension field action"
        return work.step("V_n", formula, FORCE, title, clause, concept="tension-field")

    def _has_full_flanges(self) -> bool:
        work, web = self.work, self.web
        areas = total(bf * tf for bf, tf in web.flanges)
        ways = "the flanges can anchor a full tension field", "the field is reduced"
        return work.at_most(
            2 * self.plain.Aw / areas, work.symbol("", 2.5), "By area", *ways
        ) and work.at_most(
            web.h / minimum(*(bf for bf, _ in web.flanges)), work.symbol("", 6), "By width", *ways
        )

    def _can_anchor(self, post: EndPost) -> bool:
        work, member = self.work, self.web.member
        top, bottom = (bf.value * tf.value for bf, tf in self.web.flanges)
        if not math.isclose(top, bottom):
            raise Refusal(
                "end_post", "Section G2.3 gives a strength only for flanges of equal area."
            )
        if post.moment is None:
            work.findings.warn(
                "Section G2.3 holds only while the flange's stress in the end panel is at most "
                "0.35$F_y$. No moment is given, so that is not checked."
            )
            return True
        alpha = stability.alpha(work)
        stress = work.step(
            "f_t", alpha * post.moment / member["Sx"], STRESS, "Flange stress in the panel"
        )
        ways = "the end post can anchor a tension field", "no tension field is counted"
        return work.at_most(stress, 0.35 * self.common.Fy, "Flange", *ways, "Section G2.3")

    def _end_reduction(self, post: EndPost) -> Symbol:
        work, web, Fy, Cv2 = self.work, self.web, self.common.Fy, self.Cv2
        tw, (bf, tf) = web.tw, min(web.flanges, key=lambda flange: flange.tf.value)
        depth = 35 * tw * (0.8 - Cv2) ** 2 if Cv2.value <= 0.8 else Constant(0)
        clause = "Eq. G2-14" if Cv2.value <= 0.8 else "Eq. G2-15"
        de = work.step("d_e", depth, SIZE, "Web that acts with the flange", clause)
        reach = minimum(post.overhang, 0.84 * tw * sqrt(self.common.E / Fy))
        e = work.step("e", reach, SIZE, "Web that acts beyond the stiffeners' inner face")
        work.findings.assume(
            "The end post is of the girder's steel, and $M_pst$ is about the axis normal to the web."
        )
        t = post.thickness.value
        layers = {
            "f": ([(bf.value, tf.value), (tw.value, de.value)], "The flange, with $d_e$ of web"),
            "st": (
                [
                    (tw.value, de.value),
                    (2 * post.width.value + tw.value, t),
                    (tw.value, max(e.value - t, 0)),
                ],
                "The stiffeners, with $d_e$ and $e$ of web",
            ),
        }
        Mpf, Mpst = (
            work.step(
                f"M_p{mark}",
                Fy * Symbol("Z", plastic_modulus(stack), work.unit(MODULUS)),
                MOMENT,
                title,
            )
            for mark, (stack, title) in layers.items()
        )
        Mpm = work.step("M_pm", minimum(Mpf, Mpst), MOMENT, "The smaller")
        formula = 2.8 * (sqrt(Mpf + Mpm) + sqrt(Mpst + Mpm)) / (web.h * sqrt(Fy * tw * (1 - Cv2)))
        title = "Share of the field that the end can anchor"
        return work.step("β_v", minimum(formula, 1), NUMBER, title, "Eq. G2-13", answer="beta_v")

    def shear_ratio(self, Vr: Symbol) -> Symbol:
        """How far the shear lies from the web's buckling strength to its full strength."""
        work, Vc1 = self.work, self.available.named("V_c1")
        buckling = methods.factored(
            work, 0.6 * self.common.Fy * self.plain.Aw * self.Cv2, shear.FACTORS
        )
        Vc2 = work.step("V_c2", buckling, FORCE, "Available strength at buckling")
        share: Expr = Constant(int(Vr.value > Vc2.value))
        if Vc1.value > Vc2.value * (1 + TOLERANCE):
            share = maximum((Vr.named("V_r") - Vc2) / (Vc1 - Vc2), 0)
        return work.step("ρ_w", share, NUMBER, "Shear ratio")


def plastic_modulus(layers: list[tuple[float, float]]) -> float:
    """Of rectangles in a stack, each given by its width and thickness."""
    half, below, modulus = sum(b * t for b, t in layers) / 2, 0.0, 0.0
    level = 0.0
    for b, t in layers:
        under = min(max((half - below) / b, 0), t)  # how much of it lies under the neutral axis
        modulus += b * ((t - under) * (level + (t + under) / 2) - under * (level + under / 2))
        below, level = below + b * t, level + t
    return modulus


def stiffener_clause(work: Work, number_in_22: int) -> str:
    """360-22 put the four equations of end panels in front of those of stiffeners."""
    return f"Eq. G2-{number_in_22 - 4 * (work.edition is Edition.AISC_16)}"


def stiffener_inertia(web: IShape, b: Symbol, t: Symbol, is_a_pair: bool) -> Symbol:
    formula = t * (2 * b + web.tw) ** 3 / 12 if is_a_pair else t * b**3 / 3
    title = "The pair, about the web's center" if is_a_pair else "About the face of the web"
    return web.work.step("I_st", formula, INERTIA, title, answer="Ist")


def required_inertia(web: IShape, Fyst: Symbol, spacings: Iterable[Symbol], rho: Symbol) -> Symbol:
    work, Fy, E, h = web.work, web.member.steel.Fy, elastic_modulus(web.work), web.h
    steels = work.step("ρ_st", maximum(Fy / Fyst, 1), NUMBER, "Ratio of the yield stresses")
    formula = h**4 * steels**1.3 / 40 * (Fy / E) ** 1.5
    full = work.step("I_st1", formula, INERTIA, "For the full strength", stiffener_clause(work, 18))
    needed = []
    for a in spacings:
        formula = maximum(2.5 / (a / h) ** 2 - 2, 0.5) * minimum(a, h) * web.tw**3
        title = f"For the buckling strength, with {a.statement}"
        least = work.step("I_st2", formula, INERTIA, title, stiffener_clause(work, 19))
        needed.append(least + (full - least) * rho)
    greatest, clause = max(needed, key=lambda each: each.value), stiffener_clause(work, 17)
    return work.step("I_st,req", greatest, INERTIA, "Required", clause, answer="Ist_required")
