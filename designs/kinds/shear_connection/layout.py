"""Where everything is at the beam's end, with usual values for what was not given."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from designs.calc.aisc.holes import Hole, damage_allowance, listed_size, standard_hole
from designs.calc.aisc.materials import Member
from designs.calc.aisc.spacing import workable_gage
from designs.calc.catalogue.fasteners import BoltChoice, BoltSize
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.errors import Refusal
from designs.calc.reading.quantities import Quantity
from designs.calc.units import SIZE, convert
from designs.calc.working.expressions import Symbol
from designs.calc.working.solution import TOLERANCE, Given, Origin
from designs.calc.working.work import About, Work
from designs.kinds.shared.connections import must_clear
from designs.kinds.shear_connection.figures import EndLayout, Girder
from designs.kinds.shear_connection.inputs import PLATE, ShearConnection


class Parts(NamedTuple):
    """What a design chooses."""

    bolts: int
    thickness: float
    weld: float = 0
    angles: Shape | None = None


class Coped(NamedTuple):
    depth: Symbol
    length: Symbol
    bottom: Symbol | None


@dataclass(frozen=True)
class Layout:
    problem: ShearConnection
    beam: Member
    grade: BoltChoice
    d: Symbol
    size: BoltSize
    hole: Hole
    cope: Coped | None
    setback: Symbol
    a: Symbol  # from the support's face to the bolt line
    end: Symbol
    top: Symbol
    pitch: Symbol
    edge: Symbol  # of the plate or angles, above and below the bolts
    plate_side: Symbol | None

    @property
    def is_plate(self) -> bool:
        return self.problem.type == PLATE

    @property
    def first_bolt(self) -> float:
        """Its depth below the top of the beam."""
        return self.top.value + (self.cope.depth.value if self.cope else 0)

    @property
    def bottom_cope(self) -> float:
        return self.cope.bottom.value if self.cope and self.cope.bottom else 0

    def last_bolt(self, count: int) -> float:
        return self.first_bolt + (count - 1) * self.pitch.value

    def length(self, count: int) -> float:
        return (count - 1) * self.pitch.value + 2 * self.edge.value

    def web_below(self, count: int) -> float:
        """From the last bolt down to the bottom flange, or to the cope there."""
        shape = self.beam.shape
        return shape["d"] - (self.bottom_cope or shape["tf"]) - self.last_bolt(count)

    def side(self, parts: Parts) -> float:
        """From the bolt line to the free edge of the plate or angles."""
        if parts.angles:
            return parts.angles["d"] - self.a.value
        assert self.plate_side is not None
        return self.plate_side.value

    def outstanding_gage(self, angles: Shape) -> float:
        typed = self.problem.angles.outstanding_gage
        return typed.value if typed else workable_gage(angles["b"], angles.system)

    def drawn(self, parts: Parts) -> EndLayout:
        shape, cope = self.beam.shape, self.cope
        return EndLayout(
            shape["d"],
            shape["tf"],
            self.a.value - self.end.value,
            cope.length.value if cope else 0,
            cope.depth.value if cope else 0,
            self.bottom_cope,
            self.a.value,
            tuple(self.last_bolt(n + 1) for n in range(parts.bolts)),
            self.hole.along.value,
            self.first_bolt - self.edge.value,
            self.last_bolt(parts.bolts) + self.edge.value,
            self.a.value + self.side(parts),
            self.is_plate,
            self._girder(),
        )

    def _girder(self) -> Girder | None:
        """A cope is there to clear a girder's flange, so one is drawn even where none is named."""
        support, cope, beam = self.problem.support, self.cope, self.beam.shape
        if cope is None or (support and support.on != "web"):
            return None
        if support:
            shape = support.shape
            overhang = (shape["bf"] - shape["tw"]) / (2 if shape.form is Form.I else 1)
            return Girder(shape["d"], overhang, shape["tf"], True)
        clear = min(
            cope.depth.value, self.first_bolt - self.edge.value, self.bottom_cope or math.inf
        )
        depth = beam["d"] * (1 if self.bottom_cope else 1.2)
        return Girder(depth, cope.length.value, min(1.3 * beam["tf"], 0.7 * abs(clear)), False)


def lay_out(work: Work, problem: ShearConnection) -> Layout:
    _refuse_misplaced(problem)
    with work.about(About("beam_", "Beam")):
        beam = Member(work, problem.beam.shape, problem.beam.steel, "beam.steel")
    bolts, is_plate = problem.bolts, problem.type == PLATE
    grade = bolts.grade or work.catalogue.fasteners.grade("A325-N", work.edition)
    work.givens.add(
        Given("Bolts", grade.name, origin=Origin.ASSUMED if bolts.grade is None else Origin.TYPED)
    )
    d = work.givens.typed("d", bolts.diameter, "Bolt diameter")
    size = listed_size(work, d, "bolts.diameter")
    hole = standard_hole(work, size, _hole_type(problem))
    cope = _cope(work, problem, beam.shape)

    def usual(name: str, given: Quantity | None, label: str, *lengths: float) -> Symbol:
        step = work.by_system(1 / 4, 5).value
        rounded = math.ceil(max(lengths) / step - TOLERANCE) * step
        return work.givens.typed_or(name, given, rounded, SIZE, label)

    def inches(us: float, si: float) -> float:
        return work.by_system(us, si).value

    least_edge = convert(size.least_edge, SIZE, size.system, work.system)
    piece = problem.plate if is_plate else problem.angles
    given_a = problem.plate.a if is_plate else problem.angles.gage
    gap = max(given_a.value - bolts.end.value, 0) if given_a and bolts.end else inches(1 / 2, 12.7)
    setback = work.givens.typed_or("s_b", problem.setback, gap, SIZE, "Setback")
    label = "Weld line to bolt line" if is_plate else "Gage, from the heel"
    if bolts.end:
        a = work.givens.typed_or("a", given_a, setback.value + bolts.end.value, SIZE, label)
    else:
        clear = 2 * d.value if is_plate else least_edge
        a = usual(
            "a",
            given_a,
            label,
            inches(3, 75) if is_plate else inches(2.25, 60),
            setback.value + clear,
        )
    end = work.givens.typed_or(
        "l_eh,w", bolts.end, a.value - setback.value, SIZE, "Beam's end to bolt line"
    )
    pitch = usual("s", bolts.pitch, "Pitch", inches(3, 75), 8 / 3 * d.value)
    edge = usual("l_ev", piece.edge_vertical, "Edge, above and below", inches(1.25, 35), least_edge)
    if cope:
        top = usual("l_ev,w", bolts.top, "Cope to first bolt", inches(1.5, 40), edge.value)
    else:
        flat = beam.shape["kdes"] + edge.value
        top = usual("l_top", bolts.top, "Beam's top to first bolt", inches(3, 75), flat)
    side = None
    if is_plate:
        side = usual("l_eh", problem.plate.edge_horizontal, "Edge, beside the bolts", 2 * d.value)
    layout = Layout(
        problem, beam, grade, d, size, hole, cope, setback, a, end, top, pitch, edge, side
    )
    _refuse_impossible(work, layout)
    return layout


def _refuse_misplaced(problem: ShearConnection) -> None:
    for key in ("angles",) if problem.type == PLATE else ("plate", "weld"):
        if getattr(problem, key).model_fields_set:
            raise Refusal(
                key,
                f"A {problem.type} connection has no {key}. Change the type, or leave this out.",
            )
    for key, given in (("beam", problem.beam), ("support", problem.support)):
        if given and given.shape.form not in (Form.I, Form.CHANNEL):
            raise Refusal(f"{key}.shape", f"The {key} must be an I-shape or a channel.")
    angles = problem.angles.shape
    if angles and angles.form is not Form.DOUBLE_ANGLE:
        raise Refusal("angles.shape", "Name the pair, such as 2L4X3-1/2X1/4SLBB.")


def _hole_type(problem: ShearConnection) -> str:
    kind = problem.bolts.hole_type or problem.hole_type
    if kind == "oversized" or (kind == "long slot" and problem.type == PLATE):
        reason = (
            "Oversized holes need a slip-critical joint, which is not covered here."
            if kind == "oversized"
            else "A conventional single plate has standard holes or short slots."
        )
        raise Refusal("bolts.hole_type" if problem.bolts.hole_type else "hole_type", reason)
    return kind


def _cope(work: Work, problem: ShearConnection, shape: Shape) -> Coped | None:
    given = problem.cope
    if given is None:
        return None
    depth, length = (
        work.givens.typed("d_c", given.depth, "Cope depth"),
        work.givens.typed("c", given.length, "Cope length"),
    )
    bottom = None
    if given.bottom_depth and given.bottom_depth.value:
        bottom = work.givens.typed("d_cb", given.bottom_depth, "Bottom cope depth")
    for key, cut in (("depth", depth), ("bottom_depth", bottom)):
        if cut:
            must_clear(
                work, cut.value, shape["tf"], f"cope.{key}", "The cope must remove the flange"
            )
        if cut and cut.value > shape["d"] / 2:
            raise Refusal(
                f"cope.{key}", "The Manual's method is for copes up to half the beam's depth."
            )
    if length.value > 2 * shape["d"]:
        raise Refusal(
            "cope.length",
            "The Manual's method is for copes up to twice as long as the beam is deep.",
        )
    return Coped(depth, length, bottom)


def half_deduction(work: Work, width: Symbol) -> float:
    return (width.value + damage_allowance(work).value) / 2


def _refuse_impossible(work: Work, layout: Layout) -> None:
    along, across = (
        half_deduction(work, layout.hole.along),
        half_deduction(work, layout.hole.across),
    )
    piece, breaks = "plate" if layout.is_plate else "angles", "The holes break through the edge"
    a_key = "plate.a" if layout.is_plate else "angles.gage"
    must_clear(work, layout.pitch.value, 2 * along, "bolts.pitch", "The holes run together")
    must_clear(work, layout.edge.value, along, f"{piece}.edge_vertical", breaks)
    if layout.problem.bolts.end:
        must_clear(work, layout.end.value, across, "bolts.end", breaks)
    else:
        must_clear(
            work, layout.a.value, layout.setback.value + across, a_key, "The holes miss the beam"
        )
    if layout.plate_side:
        must_clear(work, layout.plate_side.value, across, "plate.edge_horizontal", breaks)
    if layout.cope:
        must_clear(work, layout.top.value, along, "bolts.top", breaks)
    else:
        flange = layout.beam.shape["tf"] + along
        must_clear(work, layout.top.value, flange, "bolts.top", "The first hole cuts the flange")
    if layout.end.value > layout.a.value * (1 + TOLERANCE):
        raise Refusal(
            "bolts.end",
            f"The beam would run into the support: the bolts are only {work.measurement(layout.a.value)} from it.",
        )
    reach = layout.setback.value + layout.end.value
    if abs(reach - layout.a.value) > work.by_system(1 / 32, 1).value:
        work.findings.warn(
            f"The setback and the beam's end distance add up to {work.measurement(reach)}, but the "
            f"bolt line is {work.measurement(layout.a.value)} from the support. Each is used as given."
        )
