"""The bolts through a flange plate and the beam's flange, and what can tear around them."""

import math

from designs.calc.aisc import block_shear, bolts, spacing
from designs.calc.aisc import tension as chapter_d
from designs.calc.aisc.bolts import Contact, Ply
from designs.calc.aisc.holes import (
    Deduction,
    damage_allowance,
    listed_size,
    standard_hole,
)
from designs.calc.aisc.materials import Member, Steel
from designs.calc.errors import Refusal
from designs.calc.units import AREA, SIZE
from designs.calc.working.expressions import Expr, Symbol, times
from designs.calc.working.solution import LimitState, Table
from designs.calc.working.work import About, Work
from designs.kinds.moment_connection.figures import Tear, TornPlate
from designs.kinds.moment_connection.inputs import BoltsInput
from designs.kinds.moment_connection.plates import Plate
from designs.kinds.shared.connections import grade_or_usual, must_clear
from designs.kinds.shared.rounding import up_to
from designs.kinds.shared.verdict import limit_state


class Bolting:
    def __init__(self, work: Work, given: BoltsInput, plate: Plate, beam: Member) -> None:
        self.plate, self.beam = plate, beam
        self.grade = grade_or_usual(work, given.grade)
        self.d = work.givens.typed("d_b", given.diameter, "Bolt diameter")
        if given.hole_type == "oversized":
            raise Refusal(
                "bolts.hole_type",
                "Oversized holes need a slip-critical joint, which is not covered here.",
            )
        self.size = listed_size(work, self.d, "bolts.diameter")
        self.hole = standard_hole(work, self.size, given.hole_type)
        step = work.by_system(1 / 2, 10).value
        usual_pitch, usual_end = (up_to(times * self.d.value, step) for times in (3.4, 1.7))
        self.pitch = work.givens.typed_or("s", given.pitch, usual_pitch, SIZE, "Pitch")
        self.gage = work.givens.typed("g", given.gage, "Gage")
        self.beam_end = work.givens.typed_or(
            "l_e,f", given.end, usual_end, SIZE, "Beam's end to the first bolts"
        )
        self.plate_end = work.givens.typed_or(
            "l_e,p", plate.given.end, usual_end, SIZE, "Last bolts to the plate's end"
        )
        self._refuse_impossible(work)

    def _refuse_impossible(self, work: Work) -> None:
        along, across = (
            size.value + damage_allowance(work).value
            for size in (self.hole.along, self.hole.across)
        )
        must_clear(work, self.pitch.value, along, "bolts.pitch", "The holes run together")
        must_clear(
            work,
            self.gage.value,
            across + self.beam.shape["tw"],
            "bolts.gage",
            "The holes cut into the web",
        )
        for end, key in ((self.beam_end, "bolts.end"), (self.plate_end, "plate.end")):
            must_clear(work, end.value, along / 2, key, "The holes break through the end")
        must_clear(
            work,
            self.plate.b.value,
            self.gage.value + across,
            "plate.width",
            "The holes run off the plate",
        )
        if self.gage.value + across >= self.beam.shape["bf"]:
            raise Refusal(
                "bolts.gage",
                f"The holes run off the beam's flange, which is {self.beam['bf'].amount} wide.",
            )

    def places(self, rows: int, setback: float) -> tuple[float, ...]:
        return tuple(setback + self.beam_end.value + n * self.pitch.value for n in range(rows))

    def of_the_bolts(self, work: Work, rows: int) -> LimitState:
        beam, plate = self.beam, self.plate
        work.section("Bolts", "Section J3", concept="bolts")
        grip = bolts.Grip(plate.t + beam["tf"], self.d, True, "bolts.grade")
        Fnv = bolts.shear_stress(work, self.grade, (rows - 1) * self.pitch.value, lambda: grip)
        bolts.leave_slip_unchecked(work, self.grade)
        lines = [
            [Contact(ply, end.value, True), *[Contact(ply, self.pitch.value, False)] * (rows - 1)]
            for ply, end in (
                (Ply("flange", beam["tf"], beam.steel.Fu), self.beam_end),
                (Ply("plate", plate.t, plate.steel.Fu), self.plate_end),
            )
        ]
        shear, holes = bolts.bolt_shear(work, Fnv, self.d, 1), bolts.Holes(work, self.d, self.hole)
        every_bolt = list(zip(lines[0], reversed(lines[1]), strict=True)) * 2
        return limit_state(
            work, "bolts", bolts.bolt_by_bolt(work, shear, holes, every_bolt, "bolts")
        )

    def rupture(self, work: Work, rows: int, holes: Deduction) -> LimitState:
        plate = self.plate
        with work.about(About("plate_", "Top plate", is_connecting=True)):
            work.section("Tensile rupture", "Section J4.1(b)", concept="yielding-and-rupture")
            work.add(TornPlate(Tear.ACROSS.value, Tear.ACROSS, rows))
            Ae = work.step(
                "A_e",
                (plate.b - 2 * holes.across) * plate.t,
                AREA,
                "Net area, all of which is effective",
            )
            return limit_state(work, "rupture", chapter_d.tensile_rupture(work, plate.steel, Ae))

    def in_the_flange(self, work: Work, rows: int, holes: Deduction) -> LimitState:
        work.section("Beam flange: block shear", block_shear.CLAUSE, concept="block-shear")
        beam = self.beam
        return self._block(
            work,
            "flange_block_shear",
            beam.steel,
            beam["tf"],
            self._ways(beam["bf"], holes)[:1],
            self.beam_end,
            rows,
            holes,
        )

    def in_the_plate(self, work: Work, rows: int, holes: Deduction) -> LimitState:
        work.section("Top plate: block shear", block_shear.CLAUSE, concept="block-shear")
        plate = self.plate
        return self._block(
            work,
            "plate_block_shear",
            plate.steel,
            plate.t,
            self._ways(plate.b, holes),
            self.plate_end,
            rows,
            holes,
        )

    def _ways(self, width: Symbol, holes: Deduction) -> list[tuple[Tear, int, Expr]]:
        """Each with its number of shear planes, and the net length that is in tension."""
        g, de = self.gage, holes.across
        return [
            (Tear.OUTER, 2, width - g - de),
            (Tear.INNER, 2, g - de),
            (Tear.L_SHAPED, 1, (width + g) / 2 - 1.5 * de),
        ]

    def _block(
        self,
        work: Work,
        name: str,
        steel: Steel,
        t: Symbol,
        ways: list[tuple[Tear, int, Expr]],
        end: Symbol,
        rows: int,
        holes: Deduction,
    ) -> LimitState:
        run = work.step(
            "l_v",
            end + times(rows - 1, self.pitch) if rows > 1 else end,
            SIZE,
            "Length in shear",
            exact=True,
        )

        def worked(work: Work, way: tuple[Tear, int, Expr]) -> Symbol:
            _, planes, across = way
            net = run - times(rows - 0.5, holes.along)
            return block_shear.block_shear(
                work, steel, times(planes, run * t), times(planes, net * t), across * t, name
            )

        scratch = work.scratch()
        ranked = sorted(
            ((worked(scratch, way), way) for way in ways), key=lambda each: each[0].value
        )
        tear = ranked[0][1][0]
        work.add(TornPlate(tear.value, tear, rows))
        available = worked(work, ranked[0][1])
        if len(ranked) > 1:
            table = [[way[0].value, strength.amount] for strength, way in ranked]
            work.add(Table("Each path", ["Path", "Strength"], table, marked=0, is_detail=True))
        return limit_state(work, name, available)

    def check_spacing(self, work: Work, rows: int) -> None:
        work.section("Spacing and edge distances", "Section J3", folded=True, concept="bolts")
        spacing.check_min_spacing(
            work, min(self.gage.value, self.pitch.value if rows > 1 else math.inf), self.d
        )
        edge = round((min(self.plate.b.value, self.beam.shape["bf"]) - self.gage.value) / 2, 9)
        spacing.check_min_edge(work, edge, self.size, self.hole.kind, is_side=True)
        spacing.check_min_edge(
            work,
            min(self.beam_end.value, self.plate_end.value),
            self.size,
            self.hole.kind,
            is_side=False,
        )
