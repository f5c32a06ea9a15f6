"""A hanger's flange, and where its bolts lie in it."""

import math
from typing import NamedTuple

from designs.calc.aisc import prying, spacing
from designs.calc.aisc.holes import listed_size, standard_hole
from designs.calc.aisc.materials import Member, Steel
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.readers import UNKNOWN
from designs.calc.units import SIZE
from designs.calc.working.expressions import Expr, Symbol, minimum
from designs.calc.working.solution import TOLERANCE, Given
from designs.calc.working.work import Work
from designs.kinds.hanger.figures import HangerSection
from designs.kinds.hanger.inputs import Hanger
from designs.kinds.shared.connections import must_clear, plate_steel


class Piece(NamedTuple):
    t: Symbol
    width: Expr
    stem: Expr  # between the two sections at which the flange bends
    steel: Steel
    gap: float | None = None


def piece_of(work: Work, problem: Hanger, chosen: Shape | float) -> Piece:
    """`chosen` is a shape, or the plate's thickness."""
    if not isinstance(chosen, Shape):
        assert problem.plate is not None
        given = problem.plate.thickness
        t = (
            work.symbol("t", chosen, SIZE)
            if given is UNKNOWN
            else work.givens.typed("t", given, "Plate thickness")
        )
        width, stem = (
            work.givens.typed("b_p", problem.plate.width, "Plate width"),
            work.givens.typed("t_s", problem.plate.stem, "Stem thickness"),
        )
        return Piece(t, width, stem, plate_steel(work, problem.steel, chosen, "steel"))
    if chosen.form not in (Form.TEE, Form.DOUBLE_ANGLE):
        key = "among" if problem.shape is UNKNOWN else "shape"
        raise Refusal(
            key, f"A hanger is a tee or a double angle, and {chosen.name} is {chosen.form.value}."
        )
    member = Member(work, chosen, problem.steel, is_designed=problem.shape is UNKNOWN)
    if chosen.form is Form.TEE:
        if problem.gap:
            raise Refusal("gap", "This is the space between two angles. A tee has none.")
        return Piece(member["tf"], member["bf"], member["tw"], member.steel)
    if problem.gap and chosen.gap and not math.isclose(problem.gap.value, chosen.gap, rel_tol=0.06):
        raise Refusal("gap", f"The name {chosen.name} gives another gap.")
    gap = work.givens.typed_or("g_a", problem.gap, chosen.gap, SIZE, "Gap between the angles")
    return Piece(member["t"], 2 * member["b"] + gap, gap + member["t"], member.steel, gap.value)


class Layout:
    def __init__(self, work: Work, problem: Hanger, piece: Piece) -> None:
        self.work, self.problem, self.piece = work, problem, piece
        self.d = work.givens.typed("d", problem.bolt, f"Bolts, {problem.grade.name}")
        self.size = listed_size(work, self.d, "bolt")
        self.hole = standard_hole(work, self.size, problem.hole_type)
        work.givens.add(Given("Rows, of two bolts each", str(problem.rows), "n_r"))
        self.n = work.symbol("n", 2 * problem.rows)
        work.section("Geometry", "Manual Part 9")
        g, width = work.givens.typed("g", problem.gage, "Gage"), piece.width
        if problem.support_width:
            width = minimum(
                width, work.givens.typed("b_s", problem.support_width, "Width of the support")
            )
        hole, clear = (
            self.hole.across.value,
            piece.stem.value + (piece.gap is not None) * piece.t.value,
        )
        must_clear(work, g.value, clear + hole, "gage", "The holes cut into the stem")
        if g.value + hole >= width.value:
            raise Refusal(
                "gage",
                f"The holes run off the edges, which are {work.measurement(width.value)} apart.",
            )
        to = "the stem's face" if piece.gap is None else "the middle of the other leg"
        self.b = work.step("b", (g - piece.stem) / 2, SIZE, f"From the bolt to {to}")
        self.a = work.step("a", (width - g) / 2, SIZE, "From the bolt to the edge")
        self.p = self._tributary()
        must_clear(
            work,
            self.p.value,
            hole,
            "tributary" if problem.tributary else "pitch",
            "The holes leave no flange between them",
        )
        self.flange = prying.Flange(
            work, piece.t, piece.steel.Fu, self.a, self.b, self.p, self.d, self.hole.across
        )

    def on(self, scratch: Work) -> "Layout":
        return Layout(scratch, self.problem, self.piece)

    def _tributary(self) -> Symbol:
        work, problem = self.work, self.problem
        if problem.tributary:
            if problem.pitch or problem.end:
                raise Refusal(
                    "tributary",
                    "This stands in place of the pitch and the end distance. Give one or the other.",
                )
            p = work.givens.typed("p", problem.tributary, "Length of flange for one bolt")
            work.findings.answer("tributary", p)
            if p.value > 3.5 * self.b.value * (1 + TOLERANCE):
                work.object_to(
                    "tributary",
                    f"The Manual counts no more than 3.5b of flange for one bolt, which "
                    f"is {work.amount(3.5 * self.b.value, SIZE)}.",
                )
                work.solution.proviso = "That is for the length of flange given: see the warning."
            return p
        if problem.rows > 1 and not problem.pitch:
            raise Missing("pitch", "Give the pitch, or the length of flange for one bolt.")
        pitch = (
            work.givens.typed("s", problem.pitch, "Pitch")
            if problem.pitch and problem.rows > 1
            else None
        )
        if not (pitch or problem.end):
            raise Missing("end", "Give the distance from the bolts to the hanger's end.")
        end = work.givens.typed_or(
            "l_e",
            problem.end,
            pitch.value / 2 if pitch else 0,
            SIZE,
            "From the last row to the end",
        )
        if pitch:
            must_clear(work, pitch.value, self.hole.across.value, "pitch", "The holes run together")
        must_clear(
            work, end.value, self.hole.across.value / 2, "end", "The holes break through the end"
        )
        return prying.tributary_length(work, self.b, problem.rows, pitch, end)

    def check_spacing(self) -> None:
        work, problem = self.work, self.problem
        work.section("Spacing and edge distances", "Section J3", folded=True, concept="bolts")
        gaps = [
            problem.gage.value,
            *([problem.pitch.value] if problem.pitch and problem.rows > 1 else []),
        ]
        spacing.check_min_spacing(work, min(gaps), self.d)
        spacing.check_min_edge(
            work, round(self.a.value, 9), self.size, self.hole.kind, is_side=True
        )
        if problem.end:
            spacing.check_min_edge(
                work, problem.end.value, self.size, self.hole.kind, is_side=False
            )

    def drawn(self) -> HangerSection:
        piece, held = self.piece, self.problem.support_width
        sizes = (
            piece.width.value,
            piece.t.value,
            piece.stem.value,
            piece.gap,
            self.problem.gage.value,
        )
        return HangerSection(
            "The hanger, from its end",
            self.work.system,
            *sizes,
            held.value if held else 2 * piece.width.value,
        )
