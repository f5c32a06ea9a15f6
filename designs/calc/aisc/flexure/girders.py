"""Sections F4 and F5: I-shapes that are singly symmetric, or whose webs are not compact."""

from collections.abc import Iterator
from dataclasses import dataclass

from designs.calc.aisc.flexure import i_shapes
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
from designs.calc.aisc.flexure.i_shapes import Torsion
from designs.calc.aisc.plated import Plated, cover_slenderness
from designs.calc.errors import Refusal
from designs.calc.mechanics.recognize import Girder
from designs.calc.units import INERTIA, MOMENT, NUMBER, SIZE, SPAN, STRESS
from designs.calc.working.expressions import PI, Expr, Symbol, literal, maximum, minimum, sqrt
from designs.calc.working.work import Work


def bend(
    common: Common, girder: Girder, is_negative: bool, stiffener_spacing: Symbol | None
) -> Bending:
    work, member = common.work, common.member
    plated = Plated(member, girder, is_negative)
    g = _Girder(common, plated, *plated.moduli())
    web_ratio = plated.web_slenderness()
    web = g.classify_web(web_ratio)
    flange, FL = g.classify_flange(web, web_ratio)
    for cover in _noncompact_covers(common, plated):
        if flange.grade is Class.COMPACT or (
            flange.grade is Class.NONCOMPACT and cover.share.value > flange.share.value
        ):
            work.findings.assume(
                "The noncompact cover lowers the strength as a noncompact flange would."
            )
            flange = cover
    if web.grade is Class.COMPACT and girder.is_symmetric:
        Iy, ho = member["Iy"], plated.flange_spacing()
        rts = work.step(
            "r_ts", sqrt(Iy * ho / (2 * g.Sxc)), SIZE, "Effective radius of gyration", "Eq. F2-7"
        )
        torsion = Torsion(rts, plated.torsional_constant(), g.Sxc, ho)
        return i_shapes.major_axis(common, flange, web_ratio, member["Zx"], member["ry"], torsion)
    share = work.step(
        "I_yc/I_y",
        plated.flange_inertia() / member["Iy"],
        NUMBER,
        "The compression flange's share of $I_y$",
    )
    if not 0.1 <= share.value <= 0.9:
        raise Refusal(
            "parts",
            f"The compression flange has {share.amount} of Iy, and Section F13.2 allows only 0.1 to 0.9.",
        )
    if web.grade is not Class.SLENDER:
        return g.with_stocky_web(web, flange, web_ratio, FL, share)
    _refuse_unless_web_is_allowed(common, plated, web_ratio, stiffener_spacing)
    return g.with_slender_web(web, flange, web_ratio)


def slender_web_factor(common: Common, aw: Symbol, ratio: Symbol) -> Symbol:
    formula = minimum(1 - aw / (1200 + 300 * aw) * (ratio - common.root("5.7")), 1)
    return common.work.step(
        "R_pg", formula, NUMBER, "Bending strength reduction factor", "Eq. F5-6"
    )


@dataclass
class _Girder:
    common: Common
    plated: Plated
    Sxc: Symbol
    Sxt: Symbol

    def classify_web(self, ratio: Symbol) -> Classified:
        common, plated = self.common, self.plated
        slender = common.root("5.70")
        if plated.girder.is_symmetric:
            return common.classify("web", ratio, common.root("3.76"), slender, 15)
        hc, hp = plated.hc, plated.plastic_web_depth()
        own = common.ratio("h_c/t_w", hc / plated.tw, "Web")
        shape_factor = common.member["Zx"] / minimum(self.Sxc, self.Sxt)
        # With the plastic axis in the compression flange, none of the web is left to buckle.
        compact = (
            minimum(
                hc / hp * sqrt(common.E / common.Fy) / (0.54 * shape_factor - 0.09) ** 2, slender
            )
            if hp.value > 0
            else slender
        )
        return common.classify("web", own, compact, slender, 16)

    def classify_flange(self, web: Classified, web_ratio: Symbol) -> tuple[Classified, Symbol]:
        common, plated, work, Fy = self.common, self.plated, self.common.work, self.common.Fy
        ratio = common.ratio("λ_f", plated.bfc / (2 * plated.tfc), "Flange")
        stress: Expr = 0.7 * Fy
        clause = "Eq. F4-6a"
        if web.grade is not Class.SLENDER and self.Sxt.value < 0.7 * self.Sxc.value:
            stress, clause = maximum(Fy * self.Sxt / self.Sxc, 0.5 * Fy), "Eq. F4-6b"
        FL = work.step("F_L", stress, STRESS, "Stress at which yielding begins", clause)
        if plated.girder.rolled:
            return common.classify("flange", ratio, common.root("0.38"), common.root("1.0"), 10), FL
        slender = 0.95 * sqrt(i_shapes.flange_restraint(work, web_ratio) * common.E / FL)
        return common.classify("flange", ratio, common.root("0.38"), slender, 11), FL

    def _limiting_length(self, rt: Symbol) -> Symbol:
        common = self.common
        return common.work.step(
            "L_p",
            1.1 * rt * sqrt(common.E / common.Fy),
            SPAN,
            "For the limit state of yielding",
            "Eq. F4-7",
            concept="lateral-torsional-buckling",
        )

    def with_stocky_web(
        self, web: Classified, flange: Classified, web_ratio: Symbol, FL: Symbol, share: Symbol
    ) -> Bending:
        common, work, Fy, E, Sxc = (
            self.common,
            self.common.work,
            self.common.Fy,
            self.common.E,
            self.Sxc,
        )
        work.section("Yielding and local buckling", "Section F4", concept="plastic-moment")
        Mp = capped(
            work, Fy * common.member["Zx"], 1.6 * Fy * minimum(Sxc, self.Sxt), "Section F4.2"
        )
        small = work.at_most(
            share,
            literal("0.23"),
            "Compression flange",
            "the web is not counted on",
            "the web can yield too",
        )

        def yielding(side: str, name: str, S: Symbol, equations: tuple[str, ...]) -> Symbol:
            My = work.step(f"M_y{side}", Fy * S, MOMENT, f"Yield moment of the {name} flange")
            factor: Expr
            if small:
                factor, clause = literal("1.0"), equations[2]
            elif web.grade is Class.COMPACT:
                factor, clause = Mp / My, equations[0]
            else:
                factor, clause = minimum(Mp / My - (Mp / My - 1) * web.share, Mp / My), equations[1]
            R = work.step(
                f"R_p{side}", factor, NUMBER, "Web plastification factor", f"Eq. F4-{clause}"
            )
            return work.step(
                f"M_n{side}",
                R * My,
                MOMENT,
                f"{name.capitalize()} flange yielding",
                f"Eq. F4-{equations[3]}",
            )

        Mnc = yielding("c", "compression", Sxc, ("9a", "9b", "10", "1"))
        drop, limits = Mnc - FL * Sxc, [Strength(YIELDING, Mnc)]
        if self.Sxt.value < Sxc.value:
            limits.append(
                Strength(YIELDING, yielding("t", "tension", self.Sxt, ("16a", "16b", "17", "15")))
            )
        if flange.grade is Class.NONCOMPACT:
            limits.append(common.local(FLANGE, Mnc - drop * flange.share, "Eq. F4-13"))
        elif flange.grade is Class.SLENDER:
            limits.append(
                common.local(
                    FLANGE, i_shapes.slender_flange(common, flange, web_ratio, Sxc), "Eq. F4-14"
                )
            )

        work.section(
            "Limiting laterally unbraced lengths",
            "Section F4.2",
            concept="lateral-torsional-buckling",
        )
        rt, _ = self.plated.flange_radius()
        J = work.symbol("J", 0, INERTIA) if small else self.plated.torsional_constant()
        torsion = Torsion(rt, J, Sxc, self.plated.flange_spacing(), numerator="J")
        Lp, j = self._limiting_length(rt), torsion.stiffness(work)
        Lr = work.step(
            "L_r",
            torsion.limiting_length(E, FL, j),
            SPAN,
            "For inelastic lateral-torsional buckling",
            "Eq. F4-8",
            concept="lateral-torsional-buckling",
        )

        def buckling(work: Work, unbraced: Unbraced) -> Strength | None:
            Lb, Cb, *_ = unbraced
            mode = buckling_range(work, Lb, Lp, Lr)
            if mode is None:
                return None
            if mode == INELASTIC:
                return buckled(work, mode, Cb * (Mnc - drop * in_between(Lb, Lp, Lr)), "Eq. F4-2")
            Fcr = work.step(
                "F_cr",
                torsion.critical_stress(E, j, unbraced),
                STRESS,
                "Critical stress",
                "Eq. F4-5",
            )
            return buckled(work, mode, Fcr * Sxc, "Eq. F4-3")

        return Bending("Section F4", Mp, limits, Lp, Lr, buckling)

    def with_slender_web(self, web: Classified, flange: Classified, web_ratio: Symbol) -> Bending:
        common, work, Fy, E, Sxc = (
            self.common,
            self.common.work,
            self.common.Fy,
            self.common.E,
            self.Sxc,
        )
        work.section("Yielding and local buckling", "Section F5", concept="plastic-moment")
        Mp = work.step(
            "M_p",
            Fy * common.member["Zx"],
            MOMENT,
            "Plastic moment, which a slender web cannot reach",
        )
        rt, aw = self.plated.flange_radius()
        if aw.value > 10:
            raise Refusal(
                "parts",
                f"The web has {aw.amount} times the compression flange's area, and Section F13.2 allows 10.",
            )
        Rpg = slender_web_factor(common, aw, web.ratio)
        limits = [
            Strength(
                YIELDING,
                work.step(
                    "M_nc", Rpg * Fy * Sxc, MOMENT, "Compression flange yielding", "Eq. F5-1"
                ),
            )
        ]
        if self.Sxt.value < Sxc.value:
            limits.append(
                Strength(
                    YIELDING,
                    work.step(
                        "M_nt", Fy * self.Sxt, MOMENT, "Tension flange yielding", "Eq. F5-10"
                    ),
                )
            )
        if flange.grade is not Class.COMPACT:
            stress, clause = Fy - 0.3 * Fy * flange.share, "Eq. F5-8"
            if flange.grade is Class.SLENDER:
                stress, clause = (
                    0.9 * E * i_shapes.flange_restraint(work, web_ratio) / flange.ratio**2,
                    "Eq. F5-9",
                )
            Fcr = work.step("F_cr", stress, STRESS, "The flange's critical stress", clause)
            limits.append(common.local(FLANGE, Rpg * Fcr * Sxc, "Eq. F5-7"))

        work.section(
            "Limiting laterally unbraced lengths",
            "Section F5.2",
            concept="lateral-torsional-buckling",
        )
        Lp = self._limiting_length(rt)
        Lr = work.step(
            "L_r",
            PI * rt * sqrt(E / (0.7 * Fy)),
            SPAN,
            "For inelastic lateral-torsional buckling",
            "Eq. F5-5",
            concept="lateral-torsional-buckling",
        )

        def buckling(work: Work, unbraced: Unbraced) -> Strength | None:
            Lb, Cb, *_ = unbraced
            mode = buckling_range(work, Lb, Lp, Lr)
            if mode is None:
                return None
            stress, clause = Cb * PI**2 * E / (Lb / rt) ** 2, "Eq. F5-4"
            if mode == INELASTIC:
                stress, clause = Cb * (Fy - 0.3 * Fy * in_between(Lb, Lp, Lr)), "Eq. F5-3"
            Fcr = work.step("F_cr", minimum(stress, Fy), STRESS, "Critical stress", clause)
            return buckled(work, mode, Rpg * Fcr * Sxc, "Eq. F5-2")

        return Bending("Section F5", Mp, limits, Lp, Lr, buckling)


def _noncompact_covers(common: Common, plated: Plated) -> Iterator[Classified]:
    for name, formula, stiffened in cover_slenderness(common.work, plated.compressed):
        compact, slender, case = ("1.12", "1.40", 18) if stiffened else ("0.38", "1.0", 10)
        ratio = common.ratio("λ_c", formula, name.capitalize())
        cover = common.classify(name, ratio, common.root(compact), common.root(slender), case)
        if cover.grade is Class.SLENDER:
            raise Refusal(
                "parts",
                f"The {name} is slender, and Chapter F has no strength for that. Make it thicker.",
            )
        if cover.grade is Class.NONCOMPACT:
            yield cover


def greatest_slenderness(common: Common, h: Symbol, spacing: Symbol | None) -> Expr:
    """Of a web, by Section F13.2."""
    if spacing and spacing.value <= 1.5 * h.value:
        return common.root("12.0")
    return (
        _thinnest(common.E, common.Fy) if spacing else unstiffened_slenderness(common.E, common.Fy)
    )


def unstiffened_slenderness(E: Symbol, Fy: Symbol) -> Expr:
    return minimum(_thinnest(E, Fy), 260)


def _thinnest(E: Symbol, Fy: Symbol) -> Expr:
    return literal("0.40") * E / Fy


def _refuse_unless_web_is_allowed(
    common: Common, plated: Plated, ratio: Symbol, spacing: Symbol | None
) -> None:
    limit = greatest_slenderness(common, plated.h, spacing)
    if not common.work.check(limit, ratio, "Maximum web slenderness", "Section F13.2"):
        raise Refusal(
            "parts",
            f"The web's h/tw is {ratio.amount}, past the {limit.value:.0f} that Section F13.2 allows.",
        )
