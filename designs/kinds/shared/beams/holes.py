"""Bolt holes across a beam's tension flange."""

from designs.calc.aisc import holes
from designs.calc.aisc.flexure import recognized
from designs.calc.aisc.flexure.basics import Strength
from designs.calc.aisc.flexure.holes import rupture
from designs.calc.aisc.materials import Member
from designs.calc.aisc.plated import Plated
from designs.calc.catalogue.shapes import Form
from designs.calc.errors import Missing, Refusal
from designs.calc.mechanics.recognize import Girder
from designs.calc.working.expressions import Symbol, times
from designs.calc.working.solution import Given
from designs.calc.working.work import Work
from designs.kinds.shared.beams.inputs import FlangeHoles


def flange_rupture(
    work: Work, member: Member, given: FlangeHoles, axis: str, is_negative: bool
) -> Strength | None:
    work.section("Holes in the tension flange", "Section F13.1", concept="yielding-and-rupture")
    bf, tf = _tension_flange(member, axis, is_negative)
    taken = times(given.count, _width(work, given))
    if taken.value >= bf.value:
        raise Refusal("holes.count", f"These holes take the whole flange, {bf.amount} wide.")
    work.givens.add(Given("Holes across the tension flange", str(given.count)))
    work.findings.assume("The holes are at the maximum moment, and the other flange's are filled.")
    return rupture(work, member, bf, tf, taken)


def _tension_flange(member: Member, axis: str, is_negative: bool) -> tuple[Symbol, Symbol]:
    made = recognized(member.shape)
    if axis == "x" and isinstance(made, Girder) and not made.has_covers:
        plated = Plated(member, made, is_negative)
        return plated.bft, plated.tft
    if axis == "x" and member.shape.form in (Form.I, Form.CHANNEL):
        return member["bf"], member["tf"]
    raise Refusal("holes", "This is for an I or a channel bent about x, with no cover plates.")


def _width(work: Work, given: FlangeHoles) -> Symbol:
    if given.hole_width:
        return work.givens.typed("d_e", given.hole_width, "Width deducted for a hole")
    if given.bolt is None:
        raise Missing("holes.bolt", "Give the bolts' diameter, or the width to deduct for a hole.")
    size = holes.listed_size(work, work.givens.typed("d_b", given.bolt, "Bolts"), "holes.bolt")
    return holes.deduction(work, holes.standard_hole(work, size, "standard")).across
