"""Where everything is when the bolts go through the beam's web, with usual values for what was not given."""

from dataclasses import dataclass

from designs.calc.aisc.spacing import workable_gage
from designs.calc.catalogue.shapes import Shape
from designs.calc.errors import Missing, Refusal
from designs.calc.units import SIZE
from designs.calc.working.expressions import Symbol
from designs.calc.working.solution import TOLERANCE
from designs.calc.working.work import Work
from designs.kinds.shared.connections import must_clear
from designs.kinds.shear_connection import beam_end
from designs.kinds.shear_connection.beam_end import Bolting, End, Parts, half_deduction, usual
from designs.kinds.shear_connection.figures import EndLayout, Held
from designs.kinds.shear_connection.inputs import ANGLES, EXTENDED, ShearConnection


@dataclass(frozen=True)
class Layout(End):
    bolting: Bolting
    a: Symbol  # from the support's face to the first bolt line
    end: Symbol
    top: Symbol
    pitch: Symbol
    edge: Symbol  # of the plate or angles, above and below the bolts
    plate_side: Symbol | None
    gage: Symbol | None  # to a second line

    @property
    def is_plate(self) -> bool:
        return self.problem.type != ANGLES

    @property
    def is_extended(self) -> bool:
        return self.problem.type == EXTENDED

    @property
    def columns(self) -> int:
        return 2 if self.gage else 1

    @property
    def first_bolt(self) -> float:
        """Its depth below the top of the beam."""
        return self.top.value + self.top_cope

    def last_bolt(self, count: int) -> float:
        return self.first_bolt + (count - 1) * self.pitch.value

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
        edge, gage = self.edge.value, self.gage.value if self.gage else 0
        plate = (
            self.first_bolt - edge,
            self.last_bolt(parts.bolts) + edge,
            self.a.value + gage + self.side(parts),
        )
        return self.elevation(Held.BOLTED_WEB, *plate)._replace(
            setback=self.a.value - self.end.value,
            bolt_line=self.a.value,
            bolts=tuple(self.last_bolt(n + 1) for n in range(parts.bolts)),
            hole=self.bolting.hole.along.value,
            is_welded=self.is_plate or bool(self.problem.welded),
            gage=gage,
        )


def lay_out(work: Work, problem: ShearConnection) -> Layout:
    beam, bolting = beam_end.beam_of(work, problem), beam_end.bolting_of(work, problem)
    cope = beam_end.cope_of(work, problem.cope, beam.shape)
    bolts, d, is_plate = bolting.given, bolting.d.value, problem.type != ANGLES
    piece = problem.plate if is_plate else problem.angles
    given_a = problem.plate.a if is_plate else problem.angles.gage
    gap = (
        max(given_a.value - bolts.end.value, 0)
        if given_a and bolts.end
        else work.by_system(1 / 2, 12.7).value
    )
    if problem.type == EXTENDED and not (given_a or problem.setback):
        raise Missing("plate.a", "Give the distance from the support to the first line of bolts.")
    if problem.type == EXTENDED and given_a and not bolts.end:
        gap = max(given_a.value - 2 * d, 0)
    setback = work.givens.typed_or("s_b", problem.setback, gap, SIZE, "Setback")
    label = "Weld line to bolt line" if is_plate else "Gage, from the heel"
    if bolts.end:
        a = work.givens.typed_or("a", given_a, setback.value + bolts.end.value, SIZE, label)
    elif is_plate:
        a = usual(work, "a", given_a, label, 3, 75, setback.value + 2 * d)
    else:
        a = usual(work, "a", given_a, label, 2.25, 60, setback.value + bolting.least_edge)
    end = work.givens.typed_or(
        "l_eh,w", bolts.end, a.value - setback.value, SIZE, "Beam's end to bolt line"
    )
    pitch = beam_end.pitch_of(work, bolting)
    edge = usual(
        work, "l_ev", piece.edge_vertical, "Edge, above and below", 1.25, 35, bolting.least_edge
    )
    top = beam_end.top_of(work, bolting, beam.shape, cope, edge)
    side = (
        usual(work, "l_eh", problem.plate.edge_horizontal, "Edge, beside the bolts", 0, 0, 2 * d)
        if is_plate
        else None
    )
    if bolts.gage and bolts.columns != 2:
        work.findings.warn("The gage is not used, since there is one column of bolts.")
    gage = (
        usual(work, "g", bolts.gage, "Gage, between the two columns", 3, 75, 8 / 3 * d)
        if bolts.columns == 2
        else None
    )
    layout = Layout(problem, beam, cope, setback, bolting, a, end, top, pitch, edge, side, gage)
    _refuse_impossible(work, layout)
    return layout


def _refuse_impossible(work: Work, layout: Layout) -> None:
    hole = layout.bolting.hole
    along, across = half_deduction(work, hole.along), half_deduction(work, hole.across)
    piece, breaks = "plate" if layout.is_plate else "angles", "The holes break through the edge"
    a_key = "plate.a" if layout.is_plate else "angles.gage"
    must_clear(work, layout.edge.value, along, f"{piece}.edge_vertical", breaks)
    if layout.gage:
        must_clear(work, layout.gage.value, 2 * across, "bolts.gage", "The holes run together")
    if layout.bolting.given.end:
        must_clear(work, layout.end.value, across, "bolts.end", breaks)
    if layout.is_extended or not layout.bolting.given.end:
        must_clear(
            work, layout.a.value, layout.setback.value + across, a_key, "The holes miss the beam"
        )
    if layout.plate_side:
        must_clear(work, layout.plate_side.value, across, "plate.edge_horizontal", breaks)
    if layout.cope:
        must_clear(work, layout.top.value, along, "bolts.top", breaks)
    else:
        must_clear(
            work,
            layout.top.value,
            layout.beam.shape["tf"] + along,
            "bolts.top",
            "The first hole cuts the flange",
        )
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
