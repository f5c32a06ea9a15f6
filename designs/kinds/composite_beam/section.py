"""A beam with its slab and studs: the force that passes between them, and the strength that follows."""

import math
from functools import cached_property
from typing import NamedTuple

from designs.calc import numbers
from designs.calc.aisc import flexure, methods
from designs.calc.aisc.composite import beams, slabs, stiffness, studs
from designs.calc.aisc.composite.slabs import Deck, Slab
from designs.calc.aisc.composite.studs import Studs
from designs.calc.aisc.concrete import GREATEST_FY, Concrete, refuse_if_over
from designs.calc.aisc.flexure.basics import Common
from designs.calc.aisc.materials import Member, elastic_modulus
from designs.calc.basis import System
from designs.calc.catalogue.shapes import Form
from designs.calc.errors import Missing, Refusal
from designs.calc.units import FORCE, MOMENT, NUMBER, STRESS
from designs.calc.working.expressions import Expr, Symbol, maximum, minimum, times, total
from designs.calc.working.solution import TOLERANCE, Given, Origin
from designs.calc.working.work import Purpose, Work
from designs.kinds.composite_beam.inputs import EQUIVALENT, CompositeBeam, DeckInput, SlabInput

USUAL_STUD_FU = {System.US: 65, System.SI: 450}


class Floor(NamedTuple):
    """What the beam acts with, which is the same for any shape."""

    fc: Symbol
    Ec: Symbol
    slab: Slab
    studs: Studs | None
    Qn: Symbol | None


def sides_of(work: Work, given: SlabInput) -> list[Expr]:
    """How far the slab that it carries reaches each way; empty if the problem does not say."""
    if not given.spacing:
        if given.edge:
            raise Missing("slab.spacing", "Give the spacing of the beams on the other side.")
        return []
    if given.edge and len(given.spacing) > 1:
        raise Refusal(
            "slab.edge", "The edge takes the place of one side. Give one spacing with it."
        )
    names = ["s"] if len(given.spacing) == 1 else ["s_1", "s_2"]
    halves = [
        work.givens.typed(n, each, "Beam spacing") / 2
        for n, each in zip(names, given.spacing, strict=True)
    ]
    edge = (
        [work.givens.typed("e", given.edge, "From the beam's center to the slab's edge")]
        if given.edge
        else []
    )
    return [*halves, *edge, *halves][:2]


def floor_of(work: Work, problem: CompositeBeam, L: Symbol | None, sides: list[Expr]) -> Floor:
    work.section("The slab", "Section I3.1")
    concrete, deck = (
        Concrete(work, problem.concrete.fc, problem.concrete.weight),
        _deck(work, problem.deck),
    )
    t = work.givens.typed(
        "t", problem.slab.thickness, "Slab thickness" + ", with its ribs" * bool(deck)
    )
    if problem.slab.width:
        b = work.givens.typed("b", problem.slab.width, "Effective width")
        work.findings.answer("b_eff", b)
        if L and b.value > L.value / 4 * (1 + TOLERANCE):
            work.findings.warn(
                "The width given is over a quarter of the span, which is all that Section I3.1a counts."
            )
        if sides and b.value > total(sides).value * (1 + TOLERANCE):
            work.findings.warn(
                "The width given reaches past halfway to the next beam, which is all that Section I3.1a counts."
            )
            work.solution.proviso = "That is for the width given: see the warning."
    elif not sides:
        raise Missing("slab.spacing", "Give the beams' spacing, or the slab's effective width.")
    elif L is None:
        raise Missing("span", "The slab's effective width depends on the span.")
    else:
        b = slabs.effective_width(work, L, sides)
    slab, Ec = slabs.slab(work, t, b, deck), concrete.modulus()
    if (given := problem.studs) is None:
        return Floor(concrete.fc, Ec, slab, None, None)
    work.section("Strength of a steel headed stud anchor", "Section I8.2a", concept="shear-studs")
    anchors = Studs(
        work.givens.typed("d_sa", given.diameter, "Stud diameter"),
        work.givens.typed_or(
            "F_u", given.Fu, USUAL_STUD_FU[work.system], STRESS, "Studs' tensile strength"
        ),
        given.per_rib,
        given.position == "strong",
    )
    if deck and deck.ribs == slabs.PERPENDICULAR:
        work.givens.add(
            Given("Studs in a rib", f"{given.per_rib}, in the {given.position} position")
        )
    return Floor(
        concrete.fc, Ec, slab, anchors, studs.strength(work, anchors, concrete.fc, Ec, deck)
    )


def _deck(work: Work, given: DeckInput | None) -> Deck | None:
    if given is None:
        return None
    work.givens.add(Given("Deck's ribs", f"{given.ribs} to the beam"))
    return Deck(
        given.ribs,
        work.givens.typed("h_r", given.height, "Rib height"),
        work.givens.typed("w_r", given.rib_width, "Average rib width"),
        work.givens.typed("s_r", given.rib_spacing, "Rib spacing") if given.rib_spacing else None,
    )


class Composite:
    def __init__(
        self, member: Member, problem: CompositeBeam, floor: Floor, count: int | None
    ) -> None:
        """`count` is of the studs in the span, where that sets the force."""
        work = self.work = member.work
        self.member, self.problem, self.floor, self.count = member, problem, floor, count
        if member.shape.form is not Form.I or not member.shape.listed_as:
            raise Refusal("shape", "A composite beam here is a rolled I: a W, M, S or HP.")
        work.section("Compression in the slab", "Section I3.2d")
        common = Common(work, member)
        refuse_if_over(work, common.Fy, GREATEST_FY, "steel", "steel")
        beams.refuse_unless_plastic(common)
        self.Cf = beams.full_force(work, member, floor.fc, floor.slab)
        self.C = work.step("C", self._force(), FORCE, "Compression in the slab", answer="C")
        self.action = work.step(
            "C/C_f", self.C / self.Cf, NUMBER, "Degree of composite action", answer="action"
        )
        work.section("Flexure", "Section I3.2a")
        self.plastic, self.available = self.strength_with(member, self.C)

    def _force(self) -> Expr:
        work, problem, Qn = self.work, self.problem, self.floor.Qn
        if self.count and Qn:
            title = "The studs between the maximum moment and a support"
            studs = work.step(
                "ΣQ_n", work.symbol("n", self.count // 2) * Qn, FORCE, title, "Eq. I3-1c"
            )
            return minimum(self.Cf, studs)
        if problem.sum_Qn:
            return minimum(
                self.Cf,
                work.givens.typed("ΣQ_n", problem.sum_Qn, "Strength of the studs in half the span"),
            )
        share = problem.action.value if problem.action else 1
        origin = Origin.TYPED if problem.action else Origin.ASSUMED
        work.givens.add(
            Given(
                "Composite action",
                "full" if share == 1 else f"{numbers.plain(100 * share)}%",
                origin=origin,
            )
        )
        return times(share, self.Cf)

    def strength_with(self, member: Member, C: Symbol) -> tuple[beams.Plastic, Symbol]:
        work = member.work
        plastic = beams.nominal(work, member, self.floor.fc, self.floor.slab, C)
        Mn = plastic.Mn
        # The rectangles put the fillets at mid-depth, so a very small force seems to weaken the beam.
        if Mn.value < member.steel.Fy.value * member.shape["Zx"]:
            scratch = work.scratch()
            alone = flexure.nominal(
                scratch, flexure.bending(scratch, member.on(scratch), "x"), None
            ).Mn
            both = maximum(Mn.named(""), alone.named(""))
            Mn = work.step(
                "M_n", both, MOMENT, "It is no weaker than the steel alone", answer="nominal"
            )
        return plastic, methods.available(work, Mn, beams.FACTORS, MOMENT, answer="flexure")

    def count_studs(self, L: Symbol | None, peak_at: float | None) -> None:
        work, (*_, slab, anchors, Qn), count = self.work, self.floor, self.count
        if self.action.value < stiffness.LEAST_ACTION * (1 - TOLERANCE):
            work.findings.warn(
                "The composite action is under 25%, the least that the Commentary advises."
            )
        if L:
            studs.mind_ductility(work, L, self.action.value, self.C)
        if not (anchors and Qn):
            work.findings.leave_unchecked(
                "The studs, which must carry $C$ each side of the maximum moment."
            )
            return
        work.section("Number of studs", "Section I8.2c", concept="shear-studs")
        if count is None:
            needed = work.step("n", self.C / Qn, NUMBER, "On each side of the maximum moment")
            count = 2 * math.ceil(needed.value - 1e-9)
            work.findings.before_rounding("studs", lambda: 2 * needed.value)
            work.findings.headline(f"It needs {count} studs in all.")
        work.note(
            f"There are {count} in the span, {count // 2} on each side of the maximum moment."
        )
        work.findings.answer("studs", count)
        studs.mind_size(work, anchors, slab, self.member["tf"])
        if L:
            left = L.value / 2 if peak_at is None else peak_at
            lengths = sorted({round(left, 6), round(L.value - left, 6)})
            sides = [Symbol("l", length, L.unit) for length in lengths]
            studs.mind_spacing(work, anchors, slab, sides, count // 2)
        work.findings.leave_unchecked(
            "The studs' length and cover, and their number near point loads (Section I8.2c)."
        )

    def lower_bound(self) -> Symbol:
        return stiffness.lower_bound(self.work, self.member, self.plastic)

    @cached_property
    def n(self) -> Symbol:
        work, given = self.work, self.problem.concrete.n
        if given:
            return work.givens.typed("n", given, "Modular ratio")
        return work.step("n", elastic_modulus(work) / self.floor.Ec, NUMBER, "Modular ratio")

    @cached_property
    def transformed(self) -> stiffness.Transformed:
        return stiffness.transformed(self.work, self.member, self.floor.slab, self.n)

    def equivalent(self) -> Symbol | None:
        return stiffness.equivalent(self.work, self.member, self.transformed.I, self.C, self.Cf)

    def inertia(self, is_used: bool) -> Symbol:
        """The one that the problem chooses. The other is worked too, as an extra."""
        work, clause = self.work, "Commentary I3.2"
        first, other = self.lower_bound, self.equivalent
        ways = [other, first] if self.problem.inertia == EQUIVALENT else [first, other]
        work.section(
            "Moment of inertia", clause, folded=not is_used, concept="shear-and-deflection"
        )
        if (chosen := ways[0]()) is None:
            raise Refusal(
                "inertia", "The equivalent moment of inertia holds only from 25% composite action."
            )
        if work.purpose is not Purpose.TRIAL:
            work.extra_section("The other moment of inertia", clause, "shear-and-deflection")
            ways[1]()
        return chosen
