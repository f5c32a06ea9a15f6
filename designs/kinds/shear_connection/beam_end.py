"""What every arrangement has: the beam with its copes, the parts that a design chooses, and perhaps bolts."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from designs.calc.aisc.holes import Hole, damage_allowance, listed_size, standard_hole
from designs.calc.aisc.materials import Member
from designs.calc.catalogue.fasteners import BoltChoice, BoltSize
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.errors import Missing, Refusal
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.schema import NEEDED
from designs.calc.units import SIZE
from designs.calc.working.expressions import Symbol
from designs.calc.working.work import About, Work
from designs.kinds.shared.connections import grade_or_usual, must_clear
from designs.kinds.shared.rounding import up_to
from designs.kinds.shear_connection.figures import EndLayout, Girder, Held
from designs.kinds.shear_connection.inputs import (
    ANGLES,
    PLATE,
    SEAT,
    BoltsInput,
    Cope,
    ShearConnection,
    keys_used,
)


class Parts(NamedTuple):
    """What a design chooses."""

    bolts: int
    thickness: float
    weld: float = 0
    angles: Shape | None = None
    support_weld: float = 0


class Coped(NamedTuple):
    depth: Symbol
    length: Symbol
    bottom: Symbol | None


class Bolting(NamedTuple):
    given: BoltsInput
    grade: BoltChoice
    d: Symbol
    size: BoltSize
    hole: Hole

    @property
    def least_edge(self) -> float:
        return self.size.least_edge * self.d.value / self.size.diameter


@dataclass(frozen=True)
class End:
    problem: ShearConnection
    beam: Member
    cope: Coped | None
    setback: Symbol

    @property
    def top_cope(self) -> float:
        return self.cope.depth.value if self.cope else 0

    @property
    def bottom_cope(self) -> float:
        return self.cope.bottom.value if self.cope and self.cope.bottom else 0

    @property
    def support_thickness(self) -> float:
        support = self.problem.support
        return support.shape["tw" if support.on == "web" else "tf"] if support else math.inf

    def elevation(self, held: Held, top: float, bottom: float, width: float) -> EndLayout:
        """With a plate or angle between these depths, and no bolts as yet."""
        shape, length = self.beam.shape, self.cope.length.value if self.cope else 0
        beam = shape["d"], shape["tf"], self.setback.value, length, self.top_cope, self.bottom_cope
        return EndLayout(*beam, 0, (), 0, top, bottom, width, False, self._girder(top), held)

    def _girder(self, top: float) -> Girder | None:
        """A cope is there to clear a girder's flange, so one is drawn even where none is named."""
        support, cope, beam = self.problem.support, self.cope, self.beam.shape
        if cope is None or (support and support.on != "web"):
            return None
        if support:
            shape = support.shape
            overhang = (shape["bf"] - shape["tw"]) / (2 if shape.form is Form.I else 1)
            return Girder(shape["d"], overhang, shape["tf"], True)
        clear = min(cope.depth.value, top, self.bottom_cope or math.inf)
        depth = beam["d"] * (1 if self.bottom_cope else 1.2)
        return Girder(depth, cope.length.value, min(1.3 * beam["tf"], 0.7 * abs(clear)), False)


def used_by(problem: ShearConnection) -> set[str]:
    return keys_used(problem.type, problem.welded, bool(problem.bolts))


def refuse_misplaced(problem: ShearConnection) -> None:
    if problem.welded and problem.type != ANGLES:
        raise Refusal(
            "welded",
            "This says which legs of double angles are welded. Change the type, or leave it out.",
        )
    used, noun = (
        used_by(problem),
        f"{'An' if problem.type[0] == 'e' else 'A'} {problem.type} connection",
    )
    if problem.type == SEAT and problem.bolts and problem.weld.size:
        raise Refusal("weld", "A seat is welded or bolted, but not both.")
    if problem.type == SEAT and problem.cope:
        raise Refusal("cope", "A seated beam is worked here with no cope.")
    for table in ("bolts", "plate", "angles", "seat", "weld"):
        given = getattr(problem, table)
        for key in sorted(given.model_fields_set) if given else ():
            if not any(each.startswith(f"{table}.") for each in used):
                raise Refusal(
                    table, f"{noun} like this has no {table}. Change the type, or leave this out."
                )
            if f"{table}.{key}" not in used:
                raise Refusal(
                    f"{table}.{key}", f"{noun} like this has no use for it. Leave it out."
                )
    for key, member in (("beam", problem.beam), ("support", problem.support)):
        if member and member.shape.form not in (Form.I, Form.CHANNEL):
            raise Refusal(f"{key}.shape", f"The {key} must be an I-shape or a channel.")
    if (angles := problem.angles.shape) and angles.form is not Form.DOUBLE_ANGLE:
        raise Refusal("angles.shape", "Name the pair, such as 2L4X3-1/2X1/4SLBB.")
    if problem.bolts and problem.bolts.count == 1 and problem.type != SEAT:
        raise Refusal("bolts.count", "This needs a whole number from 2 to 14.")


def beam_of(work: Work, problem: ShearConnection) -> Member:
    with work.about(About("beam_", "Beam")):
        return Member(work, problem.beam.shape, problem.beam.steel, "beam.steel")


def bolting_of(work: Work, problem: ShearConnection) -> Bolting:
    if (bolts := problem.bolts) is None:
        raise Missing("bolts", NEEDED)
    grade = grade_or_usual(work, bolts.grade)
    d = work.givens.typed("d", bolts.diameter, "Bolt diameter")
    size, kind = listed_size(work, d, "bolts.diameter"), bolts.hole_type or problem.hole_type
    if kind == "oversized" or (kind == "long slot" and problem.type == PLATE):
        reason = (
            "Oversized holes need a slip-critical joint, which is not covered here."
            if kind == "oversized"
            else "A conventional single plate has standard holes or short slots."
        )
        raise Refusal("bolts.hole_type" if bolts.hole_type else "hole_type", reason)
    return Bolting(bolts, grade, d, size, standard_hole(work, size, kind))


def usual(
    work: Work,
    name: str,
    given: Quantity | None,
    label: str,
    inches: float,
    millimeters: float,
    *least: float,
) -> Symbol:
    step = work.by_system(1 / 4, 5).value
    length = max([work.by_system(inches, millimeters).value, *least])
    return work.givens.typed_or(name, given, up_to(length, step), SIZE, label)


def pitch_of(work: Work, bolting: Bolting) -> Symbol:
    pitch = usual(work, "s", bolting.given.pitch, "Pitch", 3, 75, 8 / 3 * bolting.d.value)
    must_clear(
        work,
        pitch.value,
        2 * half_deduction(work, bolting.hole.along),
        "bolts.pitch",
        "The holes run together",
    )
    return pitch


def top_of(work: Work, bolting: Bolting, shape: Shape, cope: Coped | None, edge: Symbol) -> Symbol:
    if cope:
        return usual(work, "l_ev,w", bolting.given.top, "Cope to first bolt", 1.5, 40, edge.value)
    return usual(
        work,
        "l_top",
        bolting.given.top,
        "Beam's top to first bolt",
        3,
        75,
        shape["kdes"] + edge.value,
    )


def half_deduction(work: Work, width: Symbol) -> float:
    return (width.value + damage_allowance(work).value) / 2


def cope_of(work: Work, given: Cope | None, shape: Shape) -> Coped | None:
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
