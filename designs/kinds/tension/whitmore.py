"""The Whitmore section: the width of a gusset that the load has spread to, at the joint's end."""

from collections.abc import Iterator
from typing import NamedTuple

from designs.calc.aisc import connecting
from designs.calc.aisc import tension as chapter_d
from designs.calc.aisc.materials import Member
from designs.calc.catalogue.shapes import Form
from designs.calc.errors import Missing, Refusal
from designs.calc.units import AREA, NUMBER, SIZE
from designs.calc.working.expressions import Expr, minimum, sqrt
from designs.calc.working.solution import LimitState
from designs.calc.working.work import About, Work
from designs.kinds.shared.verdict import limit_state
from designs.kinds.tension import steps
from designs.kinds.tension.figures import WhitmoreSpread
from designs.kinds.tension.inputs import Whitmore

BUCKLING = "whitmore_buckling"
KEY = "attached.whitmore"


class Joint(NamedTuple):
    width: float  # over the outer bolt lines or welds
    length: float
    holes: Expr | None  # the width that one row takes out
    gussets: int


def limit_states(
    work: Work, given: Whitmore, gusset: Member, has_width: bool, joint: Joint
) -> Iterator[LimitState]:
    if gusset.shape.form is not Form.PLATE:
        raise Refusal(
            KEY,
            f"The Whitmore section is in a gusset plate, and {gusset.shape.name} is {gusset.shape.form.value}.",
        )
    if given.K and not given.length:
        raise Missing(f"{KEY}.length", "Give the gusset's unbraced length.")
    with work.about(About("whitmore_", "Whitmore section", is_connecting=True)):
        work.section("Tensile yielding", "Section J4.1(a)", concept="whitmore-section")
        w, l = work.symbol("w", joint.width, SIZE), work.symbol("l", joint.length, SIZE)
        spread, t, steel = connecting.whitmore_spread(work, w, l), gusset["t"], gusset.steel
        if not has_width:
            work.findings.assume("The gusset is at least as wide as the load spreads.")
        lw = work.step(
            "l_w",
            minimum(spread, gusset["b"]) if has_width else spread,
            SIZE,
            "Width",
            "Manual Part 9",
            answer="width",
        )
        if lw.value <= (joint.holes.value if joint.holes else 0):
            raise Refusal(KEY, "This joint is too short for the load to spread.")
        work.add(
            WhitmoreSpread(
                "The Whitmore section",
                work.system,
                w.value,
                l.value,
                spread.value,
                lw.value,
                bool(joint.holes),
            )
        )
        Ag = work.step("A_g", lw * t, AREA, "Gross area")
        yield steps.all_of(
            work,
            joint.gussets,
            limit_state(work, "yielding", chapter_d.tensile_yielding(work, steel, Ag)),
        )
        work.section("Tensile rupture", "Section J4.1(b)", concept="whitmore-section")
        Ae = work.step("A_e", (lw - joint.holes) * t if joint.holes else Ag, AREA, "Net area")
        yield steps.all_of(
            work,
            joint.gussets,
            limit_state(work, "rupture", chapter_d.tensile_rupture(work, steel, Ae)),
        )
        if not given.length:
            return
        work.section("Buckling, if the load reverses", "Section J4.4", concept="whitmore-section")
        K = work.givens.typed_or("K", given.K, 1.2, NUMBER, "Effective length factor")
        L, r = (
            work.givens.typed("L", given.length, "Unbraced length"),
            work.step("r", t / sqrt(12), SIZE, "Radius of gyration"),
        )
        slenderness = work.step("L_c/r", K * L / r, NUMBER, "Slenderness", answer="slenderness")
        available = connecting.in_compression(work, steel.Fy, Ag, slenderness, "buckling")
        yield steps.all_of(work, joint.gussets, limit_state(work, "buckling", available))
