"""Section I3.2a and its Commentary: a composite beam's strength in positive moment."""

from typing import NamedTuple

from designs.calc.aisc.composite.slabs import Slab
from designs.calc.aisc.concrete import BLOCK
from designs.calc.aisc.flexure.basics import Common
from designs.calc.aisc.materials import Member
from designs.calc.aisc.methods import Factors
from designs.calc.errors import Refusal
from designs.calc.units import AREA, FORCE, MOMENT, SIZE
from designs.calc.working.expressions import Symbol, minimum, total
from designs.calc.working.work import Work

FACTORS = Factors(0.90, 1.67)
SLAB, FLANGE, WEB = "slab", "flange", "web"


class Plastic(NamedTuple):
    """The plastic distribution of stress. Heights are from the top of the steel."""

    C: Symbol
    a: Symbol
    d1: Symbol
    pna: str
    pna_depth: float
    d2: float
    Mn: Symbol


def refuse_unless_plastic(common: Common) -> None:
    work, ratio, limit = common.work, common.member["h/tw"], common.root("3.76")
    if not work.at_most(
        ratio, limit, "Web", "the section can become plastic", "it cannot", "Section I3.2a"
    ):
        raise Refusal("shape", "The web is too slender for the plastic strength of Section I3.2a.")


def full_force(work: Work, member: Member, fc: Symbol, slab: Slab) -> Symbol:
    Ac = work.step("A_c", total(b * t for b, t in slab.layers), AREA, "Area of the concrete")
    crushing = work.step("C_c", BLOCK * fc * Ac, FORCE, "Force that crushes it", "Eq. I3-1a")
    yielding = work.step(
        "P_y",
        member.steel.Fy * member["A"].named("A_s"),
        FORCE,
        "Force that yields the steel",
        "Eq. I3-1b",
    )
    return work.step("C_f", minimum(crushing, yielding), FORCE, "For full composite action")


def nominal(work: Work, member: Member, fc: Symbol, slab: Slab, C: Symbol) -> Plastic:
    a, d1 = _block(work, fc, slab, C)
    Fy, As, d = member.steel.Fy, member["A"].named("A_s"), member["d"]
    Py, clause = work.computed("P_y", Fy * As, FORCE), "Eq. C-I3-10"
    ways = "the plastic neutral axis is in the slab", "some of the steel is in compression"
    if work.at_least(C, Py, "The slab's force", *ways):
        pna, depth, d2, formula = SLAB, work.symbol("", 0, SIZE), 0.0, C * (d1 + d / 2)
    else:
        pna, depth, arm = _compressed_steel(work, member, As, C)
        d2, formula = arm.value, C * (d1 + arm) + Py * (d / 2 - arm)
    work.findings.answer("pna", pna)
    work.findings.answer("pna_depth", depth)
    Mn = work.step("M_n", formula, MOMENT, "Nominal strength", clause, answer="nominal")
    return Plastic(C, a, d1, pna, depth.value, d2, Mn)


def _block(work: Work, fc: Symbol, slab: Slab, C: Symbol) -> tuple[Symbol, Symbol]:
    (b, tc), *ribs = slab.layers
    title, arm, t = "Depth of the stress block", "From the top of the steel to $C$", slab.thickness
    above = BLOCK * fc * b * tc
    if not ribs or work.at_most(
        C, above, "The block", "it lies above the deck", "it reaches into the ribs"
    ):
        a = work.step("a", C / (BLOCK * fc * b), SIZE, title, "Eq. C-I3-9", answer="a")
        return a, work.step("d_1", t - a / 2, SIZE, arm)
    C1 = work.step("C_1", above, FORCE, "Its part above the deck")
    a = work.step("a", tc + (C - C1) / (BLOCK * fc * ribs[0].width), SIZE, title, answer="a")
    return a, work.step("d_1", t - (C1 * tc + (C - C1) * (tc + a)) / (2 * C), SIZE, arm)


def _compressed_steel(
    work: Work, member: Member, As: Symbol, C: Symbol
) -> tuple[str, Symbol, Symbol]:
    bf, tf = member["bf"], member["tf"]
    work.findings.assume(
        "The flange and the web are taken as rectangles, with the table's area for the whole."
    )
    Asc = work.step("A_sc", (As - C / member.steel.Fy) / 2, AREA, "Steel in compression")
    title, arm = (
        "Depth of the plastic neutral axis into the steel",
        "Down to the centroid of that steel",
    )
    if work.at_most(
        Asc, bf * tf, "That area", "the axis is in the flange", "the axis is in the web"
    ):
        y = work.step("y_p", Asc / bf, SIZE, title, answer="pna_depth")
        return FLANGE, y, work.step("d_2", y / 2, SIZE, arm)
    y = work.step("y_p", tf + (Asc - bf * tf) / member["tw"], SIZE, title, answer="pna_depth")
    return (
        WEB,
        y,
        work.step("d_2", (bf * tf**2 + member["tw"] * (y**2 - tf**2)) / (2 * Asc), SIZE, arm),
    )
