"""Double angles or an end plate, welded to the beam's web."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from designs.calc.aisc import block_shear, bolts, connecting, manual, spacing
from designs.calc.aisc.holes import deduction
from designs.calc.catalogue.shapes import Shape
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.quantities import Quantity
from designs.calc.units import SIZE
from designs.calc.working.expressions import Expr, Symbol, times
from designs.calc.working.solution import TOLERANCE, LimitState
from designs.calc.working.work import Work
from designs.kinds.shared.connections import must_clear
from designs.kinds.shared.verdict import limit_state
from designs.kinds.shear_connection import beam_end
from designs.kinds.shear_connection.arrangement import Arrangement, weld_sizes
from designs.kinds.shear_connection.beam_end import Bolting, End, Parts, half_deduction, usual
from designs.kinds.shear_connection.checks import Checks
from designs.kinds.shear_connection.figures import EndLayout, Held
from designs.kinds.shear_connection.fit import Fit
from designs.kinds.shear_connection.inputs import BOTH, END_PLATE, ShearConnection
from designs.kinds.shear_connection.rules import refuse_unless_on_the_leg


class Rows(NamedTuple):
    """Of two bolts each, in the support."""

    bolting: Bolting
    pitch: Symbol
    edge: Symbol
    top: Symbol


class WeldedWeb(Arrangement):
    def __init__(self, work: Work, problem: ShearConnection) -> None:
        self.problem, self.is_plate = problem, problem.type == END_PLATE
        self.noun = "plate" if self.is_plate else "angles"
        beam = beam_end.beam_of(work, problem)
        cope = beam_end.cope_of(work, problem.cope, beam.shape)
        thickness = problem.plate.thickness
        is_the_same = (
            isinstance(thickness, Quantity)
            and problem.setback
            and math.isclose(problem.setback.value, thickness.value)
        )
        if self.is_plate and problem.setback and not is_the_same:
            raise Refusal(
                "setback",
                "The beam's end is against the plate, so the setback is the plate's thickness.",
            )
        usual_gap = work.by_system(1 / 2, 12.7).value
        setback = (
            work.symbol("s_b", 0, SIZE)
            if self.is_plate
            else work.givens.typed_or("s_b", problem.setback, usual_gap, SIZE, "Setback")
        )
        self.end = End(problem, beam, cope, setback)
        self.rows: Rows | None = None
        self.length: Symbol | None = None
        self.side: Symbol | None = None
        if problem.welded != BOTH:
            self.rows = self._rows(work)
        elif problem.angles.length:
            self.length = work.givens.typed("L", problem.angles.length, "Length of the angles")
            work.findings.assume(
                "The angles start at the top of the web"
                + (", at the cope." if cope else "'s flat.")
            )
        else:
            raise Missing("angles.length", "With no bolts to set it, give the angles' length.")
        manual.mention_edition(
            work, "An end plate" if self.is_plate else "A weld on the beam's web"
        )

    def _rows(self, work: Work) -> Rows:
        problem, bolting = self.problem, beam_end.bolting_of(work, self.problem)
        piece, breaks = (
            problem.plate if self.is_plate else problem.angles,
            "The holes break through the edge",
        )
        pitch = beam_end.pitch_of(work, bolting)
        edge = usual(
            work, "l_ev", piece.edge_vertical, "Edge, above and below", 1.25, 35, bolting.least_edge
        )
        must_clear(
            work,
            edge.value,
            half_deduction(work, bolting.hole.along),
            "plate.edge_vertical" if self.is_plate else "angles.edge_vertical",
            breaks,
        )
        if self.is_plate:
            self.side = usual(
                work,
                "l_eh",
                problem.plate.edge_horizontal,
                "Edge, beside the bolts",
                1.25,
                35,
                bolting.least_edge,
            )
            must_clear(
                work,
                self.side.value,
                half_deduction(work, bolting.hole.across),
                "plate.edge_horizontal",
                breaks,
            )
        if bolting.given.gage:
            gage = work.givens.typed("g", bolting.given.gage, "Gage")
            must_clear(
                work,
                gage.value,
                self.end.beam.shape["tw"] + bolting.hole.across.value,
                "bolts.gage",
                "The holes run into the web",
            )
        return Rows(
            bolting,
            pitch,
            edge,
            beam_end.top_of(work, bolting, self.end.beam.shape, self.end.cope, edge),
        )

    def gage(self, angles: Shape) -> float:
        typed = self.problem.angles.gage
        return typed.value if typed else spacing.workable_gage(angles["b"], angles.system)

    def end_with(self, parts: Parts) -> End:
        if not self.is_plate:
            return self.end
        return replace(self.end, setback=self.end.beam.work.symbol("t_p", parts.thickness, SIZE))

    def pieces(self, work: Work, count: int) -> Iterator[list[Parts]]:
        weld, tw = self.problem.weld, self.end.beam.shape["tw"]
        if self.is_plate:
            for t in self.thicknesses(work):
                yield [Parts(count, t, w) for w in weld_sizes(work, weld.size, min(t, tw))]
            return
        edge = self.rows.bolting.least_edge if self.rows else 0
        for pair in self.pairs(
            work, lambda pair: pair["b"] >= (self.gage(pair) + edge) * (1 - TOLERANCE)
        ):
            t = pair["t"]
            others = (
                [0.0]
                if self.rows
                else weld_sizes(work, weld.support_size, min(t, self.end.support_thickness), edge=t)
            )
            yield [
                Parts(count, t, w, pair, other)
                for w in weld_sizes(work, weld.size, min(t, tw), edge=t)
                for other in others
            ]

    def drawn(self, parts: Parts) -> EndLayout:
        end = self.end_with(parts)
        depths: tuple[float, ...] = ()
        if rows := self.rows:
            depths = tuple(
                end.top_cope + rows.top.value + n * rows.pitch.value for n in range(parts.bolts)
            )
            top, bottom = depths[0] - rows.edge.value, depths[-1] + rows.edge.value
        else:
            assert self.length is not None
            top = end.top_cope or end.beam.shape["kdes"]
            bottom = top + self.length.value
        held, width = (
            (Held.WELDED_WEB, parts.angles["d"])
            if parts.angles
            else (Held.END_PLATE, parts.thickness)
        )
        hole = rows.bolting.hole.along.value if rows else 0
        return end.elevation(held, top, bottom, width)._replace(
            bolts=depths, hole=hole, is_welded=not rows, thickness=parts.thickness
        )

    def strengths(self, work: Work, parts: Parts) -> Checks:
        drawn, depth = self.drawn(parts), self.end.beam.shape["d"]
        if drawn.plate_bottom > depth:
            raise Refusal(
                "bolts.count" if self.rows else "angles.length",
                f"The {self.noun} would reach {work.measurement(drawn.plate_bottom)} below "
                f"the top of a beam {work.measurement(depth)} deep.",
            )
        key, length = "weld.size", drawn.plate_bottom - drawn.plate_top
        if length < 6 * max(parts.weld, parts.support_weld):
            raise Refusal(key, "The welds are too short for their size (Section J2.2b).")
        if parts.angles:
            must_clear(
                work,
                parts.angles["d"],
                self.end.setback.value + parts.weld,
                "angles.shape",
                "The legs on the web do not reach it",
            )
        if parts.angles and self.rows:
            refuse_unless_on_the_leg(
                work, parts.angles, self.gage(parts.angles), self.rows.bolting.hole, "angles.gage"
            )
        return _Strengths(work, self, parts)

    def rules(self, work: Work, parts: Parts) -> Fit:
        fit = Fit(work, self.end_with(parts), parts, self.drawn(parts), self.noun)
        fit.on_the_web()
        if rows := self.rows:
            *_, d, size, hole = rows.bolting
            side = (
                parts.angles["b"] - self.gage(parts.angles)
                if parts.angles
                else self.side.value
                if self.side
                else 0
            )
            spacing.check_min_spacing(work, rows.pitch.value, d)
            spacing.check_min_edge(work, rows.edge.value, size, hole.kind, is_side=False)
            spacing.check_min_edge(work, round(side, 9), size, hole.kind, is_side=True)
        across = rows.bolting.hole.across.value if rows else 0
        if parts.angles:
            fit.angles_on_the_support(parts.angles, self.gage(parts.angles), across)
        elif rows and self.side and (gage := rows.bolting.given.gage):
            fit.on_the_support(gage.value + 2 * self.side.value, gage.value + across)
        fit.flexible(*((3 / 8, 10) if self.is_plate else (5 / 8, 16)))
        fit.weld(parts.weld, self.end.beam.shape["tw"], not self.is_plate, " on the beam")
        if parts.support_weld:
            fit.weld(parts.support_weld, self.end.support_thickness, True, " on the support")
        return fit


class _Strengths(Checks):
    def __init__(self, work: Work, own: WeldedWeb, parts: Parts) -> None:
        super().__init__(work, own.end_with(parts), parts, own.drawn(parts), own.noun)
        self.own, length = own, own.length
        work.section("Geometry")
        formula = times(parts.bolts - 1, own.rows.pitch) + 2 * own.rows.edge if own.rows else length
        assert formula is not None
        self.L = work.step("L", formula, SIZE, f"Length of the {self.noun}", exact=True)
        self.holes = deduction(work, own.rows.bolting.hole) if own.rows else None
        self.find_depth_at_the_cope()

    def each(self, required: Symbol | None) -> Iterator[LimitState]:
        work, rows, holes, both = self.work, self.own.rows, self.holes, 2 * self.t
        if rows:
            self.open("bolt_group", "Bolt group", "Section J3")
            bearing = bolts.Holes(work, rows.bolting.d, rows.bolting.hole)
            yield limit_state(
                work,
                "bolt_group",
                self.bolts_in_the_support(
                    rows.bolting, bearing, self.noun, rows.pitch, rows.edge, "bolt_group"
                ),
            )
        lost = work.symbol("n", self.parts.bolts) * holes.along if holes else None
        yield from self.in_shear("plate", self.title, self.steel, both, self.L, lost)
        if rows and holes:
            run = rows.edge + times(self.parts.bolts - 1, rows.pitch)
            yield self.block("plate", self.title, self.steel, both, run, holes, self._side)
        yield from self._on_the_beam()
        aside = "" if self.end.cope else "With both flanges on, the web cannot tear across."
        yield from self.in_shear("web", "Beam web", self.beam.steel, self.tw, self.ho, None, aside)
        if self.end.cope and self.parts.angles:
            yield self._web_block(self.parts.angles)
        yield from self.at_the_cope()
        if self.parts.angles and not rows:
            yield from self.welds_on_the_support(self.parts.angles, self.L)

    def _side(self) -> Symbol:
        work, angles = self.work, self.parts.angles
        if angles is None:
            assert self.own.side is not None
            return self.own.side
        gage = work.givens.typed_or(
            "g",
            self.problem.angles.gage,
            self.own.gage(angles),
            SIZE,
            "Gage on the outstanding legs",
        )
        return work.step(
            "l_eh",
            work.symbol("b_o", angles["b"], SIZE) - gage,
            SIZE,
            "Edge distance on the outstanding legs",
            exact=True,
        )

    def _returns(self, angles: Shape) -> Expr:
        return self.work.symbol("b_w", angles["d"], SIZE) - self.end.setback

    def _on_the_beam(self) -> Iterator[LimitState]:
        work, L, angles = self.work, self.L, self.parts.angles
        self.open("weld", "Welds on the beam", "Section J2.4")
        unit = self.fillet(self.parts.weld)
        if angles:
            back = work.step(
                "l_r",
                self._returns(angles),
                SIZE,
                "Returns, along the top and the bottom",
                exact=True,
            ).value
            work.note("Each angle is welded on three sides, and is loaded at the support's face.")
            top = L.value * 1j
            worth = self.by_the_center(
                ((0j, top), (0j, back + 0j), (top, top + back)), work.symbol("", angles["d"], SIZE)
            )
        else:
            worth = work.step(
                "L_e",
                L - 2 * work.symbol("w", self.parts.weld, SIZE),
                SIZE,
                "Each weld stops short of both ends",
            )
        yield self.closed("weld", 2 * unit * worth, "Both sides of the web")
        self.open(name := "web_weld_rupture", "Beam web: rupture beside the welds", "Section J4.2")
        yield limit_state(
            work, name, connecting.in_shear_rupture(work, self.beam.steel, self.tw * worth, name)
        )

    def _web_block(self, angles: Shape) -> LimitState:
        work, name = self.work, "web_block_shear"
        self.open(name, "Beam web: block shear", block_shear.CLAUSE)
        depth = work.symbol("", round(self.drawn.plate_bottom - self.end.top_cope, 9), SIZE)
        run = work.step("l_v", depth, SIZE, "From the cope to the angles' bottom", exact=True)
        return limit_state(
            work,
            name,
            block_shear.block_shear(
                work, self.beam.steel, self.tw * run, None, self.tw * self._returns(angles), name
            ),
        )
