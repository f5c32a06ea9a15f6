"""Section F13.1: holes in the tension flange."""

from designs.calc.aisc.flexure.basics import Strength
from designs.calc.aisc.materials import Member
from designs.calc.units import AREA, FORCE, MOMENT
from designs.calc.working.expressions import Expr, Symbol
from designs.calc.working.work import Work

RUPTURE = "flange_rupture"


def rupture(work: Work, member: Member, bf: Symbol, tf: Symbol, holes: Expr) -> Strength | None:
    """`holes` is the width that they take out. None where the flange yields before it breaks."""
    Fy, Fu, clause = member.steel.Fy, member.steel.Fu, "Section F13.1"
    Afg = work.step("A_fg", bf * tf, AREA, "Gross area of the tension flange")
    Afn = work.step("A_fn", Afg - holes * tf, AREA, "Its net area", answer="Afn")
    is_ductile = work.at_most(
        Fy / Fu, work.symbol("", 0.8), "The steel", "$Y_t$ is 1.0", "$Y_t$ is 1.1", clause
    )
    Yt = work.symbol("Y_t", 1.0 if is_ductile else 1.1)
    breaks = work.step("F_u A_fn", Fu * Afn, FORCE, "Force that ruptures the flange")
    if work.at_least(
        breaks, Yt * Fy * Afg, "The flange", "the holes do not weaken it", "it can rupture", clause
    ):
        return None
    Mn = work.step("M_n,r", Fu * Afn / Afg * member["Sx"], MOMENT, "Flange rupture", "Eq. F13-1")
    return Strength(RUPTURE, Mn)
