"""The two sides of a bolted joint: what bears on each bolt, and each side's own strength."""

from collections.abc import Iterator
from typing import NamedTuple

from designs.calc.aisc import block_shear, connecting, spacing, tension
from designs.calc.aisc.bolts import Contact, Ply
from designs.calc.aisc.holes import Hole, deduction
from designs.calc.aisc.materials import Member
from designs.calc.catalogue.fasteners import BoltSize
from designs.calc.catalogue.shapes import plate
from designs.calc.errors import Missing
from designs.calc.mechanics.patterns import unfold
from designs.calc.reading.inputs import AnySteel, Inputs, Size
from designs.calc.units import AREA, SIZE
from designs.calc.working.expressions import Symbol, times
from designs.calc.working.solution import LimitState
from designs.calc.working.work import About, Work
from designs.kinds.shared.connections import must_clear, plate_steel
from designs.kinds.shared.verdict import limit_state

NAMES = ("first ply", "second ply")


class PlyInput(Inputs):
    thickness: Size
    steel: AnySteel | None = None
    end: Size | None = None
    width: Size | None = None


class Grid(NamedTuple):
    rows: int
    columns: int
    pitch: float | None
    gage: float | None

    @property
    def length(self) -> float:
        return (self.rows - 1) * (self.pitch or 0)

    def side_edge(self, width: float) -> float:
        return (width - (self.columns - 1) * (self.gage or 0)) / 2


def refuse_impossible(work: Work, plies: list[PlyInput], grid: Grid, hole: Hole) -> None:
    if plies and grid.rows > 1 and grid.pitch is None:
        raise Missing("pitch", "Give the pitch, to check tearout between the holes.")
    if any(ply.width for ply in plies) and grid.columns > 1 and grid.gage is None:
        raise Missing("gage", "Give the gage, to place the bolts across the width.")
    if grid.pitch and grid.rows > 1:
        must_clear(work, grid.pitch, hole.along.value, "pitch", "The holes run together")
    if grid.gage and grid.columns > 1:
        must_clear(work, grid.gage, hole.across.value, "gage", "The holes run together")
    for n, ply in enumerate(plies, 1):
        if ply.end:
            fault = "The holes break through the end"
            must_clear(work, ply.end.value, hole.along.value / 2, f"plies.{n}.end", fault)
        if ply.width:
            taken = (grid.columns - 1) * (grid.gage or 0) + hole.across.value
            taken = max(taken, grid.columns * (hole.across.value + work.by_system(1 / 8, 3).value))
            must_clear(work, ply.width.value, taken, f"plies.{n}.width", "The holes do not fit")


def contacts(work: Work, plies: list[PlyInput], grid: Grid) -> list[tuple[Contact, ...]]:
    """For each bolt. The two plies end at opposite ends of the joint."""
    lines = []
    for n, given in enumerate(plies, 1):
        with work.about(About(f"ply{n}_", f"Ply {n}", is_connecting=True)):
            t = work.givens.typed(f"t_{n}", given.thickness, "Thickness, all its plates together")
            Fu = plate_steel(work, given.steel, t.value, f"plies.{n}.steel").Fu
            end = work.givens.typed("l_end", given.end, "End distance").value if given.end else None
            if end is None:
                work.findings.leave_unchecked(
                    "Tearout at the end, since no end distance was given."
                )
        ply = Ply(NAMES[n - 1], t, Fu)
        line = [Contact(ply, end, True), *[Contact(ply, grid.pitch, False)] * (grid.rows - 1)]
        lines.append(line if n == 1 else line[::-1])
    return list(zip(*lines, strict=True)) * grid.columns


def own_strength(work: Work, n: int, ply: PlyInput, grid: Grid, hole: Hole) -> Iterator[LimitState]:
    with work.about(About(f"ply{n}_", f"Ply {n}", is_connecting=True)):
        if ply.width is None:
            work.findings.leave_unchecked(
                "Yielding, rupture and block shear, since no width was given."
            )
            return
        shape = plate(ply.thickness.value, ply.width.value, work.system)
        member = Member(work, shape, ply.steel, f"plies.{n}.steel")
        width = (grid.columns - 1) * (grid.gage or 0)
        connecting.mention_whitmore(work, ply.width.value, width, grid.length)
        work.section("Tensile yielding", "Section J4.1", concept="yielding-and-rupture")
        Ag = tension.gross_area(work, member)
        yield limit_state(work, "yielding", tension.tensile_yielding(work, member.steel, Ag))

        work.section("Tensile rupture", "Section J4.1", concept="yielding-and-rupture")
        holes = deduction(work, hole)
        net = (member["b"] - times(grid.columns, holes.across)) * member["t"]
        remark = "The whole width is connected, so $U$ = 1."
        Ae = work.step("A_e", net, AREA, "Net area", "Section B4.3b", answer="Ae", remark=remark)
        yield limit_state(work, "rupture", tension.tensile_rupture(work, member.steel, Ae))

        if ply.end is None:
            work.findings.leave_unchecked("Block shear, since no end distance was given.")
            return
        work.section("Block shear", block_shear.CLAUSE, concept="block-shear")
        along = tuple(ply.end.value + row * (grid.pitch or 0) for row in range(grid.rows))
        edge = grid.side_edge(ply.width.value)
        lines = {edge + line * (grid.gage or 0): along for line in range(grid.columns)}
        pattern = unfold(shape, {"plate": lines}, hole.across.value, hole.along.value)
        ways = block_shear.ways_to_tear_out(work, member, pattern, holes)
        strength = block_shear.bolted_block_shear(work, member, pattern, holes, ways)
        yield limit_state(work, "block_shear", strength)


def check_spacing(
    work: Work, plies: list[PlyInput], grid: Grid, size: BoltSize, d: Symbol, hole: Hole
) -> None:
    ways = ((grid.pitch, grid.rows, hole.along), (grid.gage, grid.columns, hole.across))
    gaps = [(gap, width) for gap, count, width in ways if gap and count > 1]
    ends = [ply.end.value for ply in plies if ply.end]
    sides = [grid.side_edge(ply.width.value) for ply in plies if ply.width]
    if not (gaps or ends or sides):
        work.findings.leave_unchecked("Spacing and edge distances, which were not given.")
        return
    work.section("Spacing and edge distances", "Section J3")
    if gaps:
        spacing.check_min_spacing(work, min(gap for gap, _ in gaps), d)
    for gap, width in gaps:
        spacing.check_clear_distance(work, gap, width, d)
    for distances, is_side in ((ends, False), (sides, True)):
        if distances:
            spacing.check_min_edge(work, min(distances), size, hole.kind, is_side)
    for ply in plies:
        t = work.symbol("t", ply.thickness.value, SIZE)
        if grid.pitch and grid.rows > 1:
            spacing.check_max_spacing(work, grid.pitch, t)
        if ply.width:
            spacing.check_max_edge(work, grid.side_edge(ply.width.value), t)
