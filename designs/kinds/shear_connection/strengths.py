"""Each way in which a connection can fail, where its bolts go through the beam's web."""

from collections.abc import Iterator
from copy import copy

from designs.calc.aisc import bolts, connecting, manual, methods
from designs.calc.aisc.bolts import Ply
from designs.calc.aisc.flexure import bars
from designs.calc.aisc.flexure.basics import Common, Unbraced
from designs.calc.aisc.holes import deduction
from designs.calc.units import ANGLE, FORCE, MODULUS, MOMENT, SIZE
from designs.calc.working.expressions import Expr, Symbol, minimum, sqrt, times
from designs.calc.working.solution import Heading, LimitState
from designs.calc.working.work import Work
from designs.kinds.shared.bolt_coefficient import coefficient
from designs.kinds.shared.eccentric import Line
from designs.kinds.shared.verdict import limit_state
from designs.kinds.shear_connection.beam_end import Parts
from designs.kinds.shear_connection.checks import Checks
from designs.kinds.shear_connection.layout import Layout

EXTENDED_CB = 1.84


def places(layout: Layout, count: int) -> tuple[complex, ...]:
    """Of the bolts, from their centroid."""
    xs = (-layout.gage.value / 2, layout.gage.value / 2) if layout.gage else (0,)
    return tuple(
        complex(x, ((count - 1) / 2 - n) * layout.pitch.value) for x in xs for n in range(count)
    )


class Strengths(Checks):
    def __init__(self, work: Work, layout: Layout, parts: Parts) -> None:
        super().__init__(
            work, layout, parts, layout.drawn(parts), "plate" if layout.is_plate else "angles"
        )
        self.layout, self.n = layout, work.symbol("n", parts.bolts)
        self.both = times(1 if layout.is_plate else 2, self.t)
        work.section("Geometry")
        self.span = times(parts.bolts - 1, layout.pitch)
        self.L = work.step(
            "L", self.span + 2 * layout.edge, SIZE, f"Length of the {self.noun}", exact=True
        )
        self.holes = deduction(work, layout.bolting.hole)
        self.find_depth_at_the_cope()
        self.e = self._eccentricity()

    def _eccentricity(self) -> Symbol | None:
        work, layout, clause = self.work, self.layout, "Manual Part 10"
        e: Expr = layout.a
        if layout.is_extended:
            manual.mention_edition(work, "The extended plate")
            work.findings.assume(
                "Each hole bears and tears toward the top or the bottom, as under the reaction alone."
            )
            work.findings.leave_unchecked(
                "The plate's twist, and the moment that it puts into the support."
            )
            e = layout.a + layout.gage / 2 if layout.gage else layout.a
        elif layout.is_plate:
            whole = self.parts.bolts > 5 and layout.bolting.hole.kind == "standard"
            e, clause = (layout.a if whole else layout.a / 2), "Manual Table 10-9"
        elif layout.a.value <= work.by_system(3, 76.2).value:
            work.note("The gage is 3 in (76 mm) or less, so eccentricity is neglected.", clause)
            return None
        return work.step("e", e, SIZE, "Eccentricity of the load on the bolts", clause, exact=True)

    def each(self, required: Symbol | None) -> Iterator[LimitState]:
        yield self._bolts()
        yield from self._plate()
        yield from self._web()
        if self.layout.is_plate:
            self.open("weld", "Weld", "Section J2.4")
            yield self.closed(
                "weld", 2 * self.fillet(self.parts.weld) * self.L, "A fillet on each face"
            )
            yield from self.support_rupture(2 * self.L)
        elif self.parts.angles and self.problem.welded:
            yield from self.welds_on_the_support(self.parts.angles, self.L)

    def _bolts(self) -> LimitState:
        work, layout, bolting = self.work, self.layout, self.layout.bolting
        self.open("bolt_group", "Bolt group", "Section J3")
        Fnv = self.shear_stress(bolting, self.both, self.tw)
        holes = bolts.Holes(work, bolting.d, bolting.hole)
        if bolting.hole.kind != "standard":
            work.findings.assume("The web has the same holes as the plate or angles.")
        # The bolts push up on the web, and down on what carries it.
        web = self.line(
            Ply("web", self.tw, self.web_Fu), layout.pitch, layout.top if layout.cope else None
        )
        piece = self.line(Ply(self.noun, self.both, self.Fu), layout.pitch, layout.edge)[::-1]
        shear = bolts.bolt_shear(work, Fnv, bolting.d, 1 if layout.is_plate else 2)
        strength: Expr = bolts.bolt_by_bolt(
            work, shear, holes, list(zip(web, piece, strict=True)) * layout.columns
        )
        title = "Allowing for the eccentricity" if self.e else "The bolts in the web"
        if self.e:
            line = Line(self.e, work.symbol("", 0, SIZE), work.symbol("", 0, ANGLE))
            work.add(Heading("The eccentricity, by the instantaneous center", "Manual Part 7"))
            strength = (
                coefficient(work, line, places(layout, self.parts.bolts), "C")
                / times(layout.columns, self.n)
                * strength
            )
        if not (layout.is_plate or self.problem.welded):
            work.add(Heading("The legs on the support", ""))
            both_legs = self.bolts_in_the_support(
                bolting, holes, "outstanding legs", layout.pitch, layout.edge
            )
            in_web = strength.named("") if isinstance(strength, Symbol) else strength
            strength, title = minimum(in_web, both_legs.named("")), "The weaker set of bolts"
        name = work.method.available_name("R_n,b")
        return limit_state(
            work, "bolt_group", work.step(name, strength, FORCE, title, answer="bolt_group")
        )

    def _side(self) -> Symbol:
        """The angles' two pairs of legs differ only in this, so the smaller governs the block."""
        work, layout, angles = self.work, self.layout, self.parts.angles
        on_web = work.symbol("l_eh", layout.side(self.parts), SIZE)
        if angles is None or self.problem.welded:
            return on_web
        typed = layout.problem.angles.outstanding_gage
        gage = work.givens.typed_or(
            "g_o", typed, layout.outstanding_gage(angles), SIZE, "Gage on the outstanding legs"
        )
        if typed is None:
            work.findings.assume(
                "The outstanding legs have the workable gage of Manual Table 1-7A."
            )
        title = "Edge distance on the outstanding legs"
        outstanding = work.step(
            "l_eh,o", work.symbol("b_o", angles["b"], SIZE) - gage, SIZE, title, exact=True
        )
        legs = "outstanding legs" if outstanding.value < on_web.value else "legs on the web"
        formula = minimum(on_web.named("l_eh,b"), outstanding)
        return work.step("l_eh", formula, SIZE, f"The smaller edge, on the {legs}", exact=True)

    def _plate(self) -> Iterator[LimitState]:
        work, layout, steel = self.work, self.layout, self.steel
        in_shear = []
        for state in self.in_shear(
            "plate", self.title, steel, self.both, self.L, self.n * self.holes.along
        ):
            in_shear.append(state.available)
            yield state
        yield self.block(
            "plate",
            self.title,
            steel,
            self.both,
            layout.edge + self.span,
            self.holes,
            self._side,
            layout.gage,
        )
        aside = "" if self.e else "With the eccentricity neglected, there is no moment to resist."
        self.open("plate_flexure", f"{self.title}: flexure", "Section J4.5", aside)
        Mn, Z = self._bent_as_a_bar() if layout.is_extended else self._plastic()
        de, count = self.holes.along, self.parts.bolts
        lost = de * times(count**2 // 4, layout.pitch)
        if count % 2:  # The middle hole straddles the axis.
            lost += de**2 / 4
        Znet = work.step("Z_net", Z - self.both * lost, MODULUS, "Less the holes' first moment")
        arm = self.e if self.e and not layout.is_extended else layout.a
        bending = connecting.reaction_in_bending(work, Mn, steel, Znet, arm, "plate_flexure")
        if self.e:
            yield limit_state(work, "plate_flexure", bending)
        if layout.is_extended:
            self.open("plate_interaction", "Plate: shear with flexure", "Manual Part 10")
            Mc = methods.available(work, Mn, connecting.FLEXURE, MOMENT).named("M_c")
            formula = 1 / sqrt(1 / in_shear[0].named("V_c") ** 2 + (arm / Mc) ** 2)
            yield self.closed(
                "plate_interaction",
                formula,
                "Reaction at which the two shares' squares add up to 1",
                manual.equation(work, "10-8"),
            )

    def _plastic(self) -> tuple[Symbol, Symbol]:
        Z = self.work.step("Z", self.both * self.L**2 / 4, MODULUS, "Plastic section modulus")
        return self.work.step("M_n", self.steel.Fy * Z, MOMENT, "Plastic moment"), Z

    def _bent_as_a_bar(self) -> tuple[Symbol, Symbol]:
        work, bar = self.work, copy(self.beam)
        bar.steel = self.steel
        with work.unanswered():
            bending, Z = bars.rectangle(Common(work, bar), self.t, self.L)
            unbraced = Unbraced(self.layout.a.named("L_b"), work.symbol("C_b", EXTENDED_CB))
            buckled = bending.buckling and bending.buckling(work, unbraced)
        return work.step(
            "M_n",
            minimum(bending.Mp, buckled.Mn) if buckled else bending.Mp,
            MOMENT,
            "Nominal moment",
            "Section F11",
        ), Z

    def _web(self) -> Iterator[LimitState]:
        layout, steel = self.layout, self.beam.steel
        aside = "" if layout.cope else "With both flanges on, the web cannot tear along the holes."
        yield from self.in_shear(
            "web", "Beam web", steel, self.tw, self.ho, self.n * self.holes.along, aside
        )
        if layout.cope:
            yield self.block(
                "web",
                "Beam web",
                steel,
                self.tw,
                layout.top + self.span,
                self.holes,
                lambda: layout.end,
                layout.gage,
            )
            self.work.findings.assume(
                "The beam is cut to its full length: nothing is taken off the end distance."
            )
        yield from self.at_the_cope()
