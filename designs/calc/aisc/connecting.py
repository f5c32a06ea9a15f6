"""Section J4: plates, angles and webs at a connection, in shear and in bending."""

from designs.calc.aisc import compression, methods
from designs.calc.aisc.block_shear import SHEAR
from designs.calc.aisc.compression.torsional import euler
from designs.calc.aisc.materials import Steel, elastic_modulus
from designs.calc.aisc.methods import Factors
from designs.calc.aisc.shear import shear_yielding
from designs.calc.units import ANGLE, AREA, FORCE, MOMENT, SIZE, STRESS
from designs.calc.working.expressions import Constant, Expr, Symbol, apply, minimum
from designs.calc.working.work import Work

SHEAR_YIELDING = Factors(1.00, 1.50)
RUPTURE = Factors(0.75, 2.00)
FLEXURE = Factors(0.90, 1.67)


def in_shear_yielding(work: Work, steel: Steel, area: Expr, answer: str = "") -> Symbol:
    Agv = work.step("A_gv", area, AREA, "Gross area subject to shear")
    Rn = work.step("R_n", shear_yielding(steel.Fy, Agv), FORCE, "Shear yielding", "Eq. J4-3")
    return methods.available(work, Rn, SHEAR_YIELDING, answer=answer)


def shear_rupture(Fu: Symbol, Anv: Expr) -> Expr:
    """Eq. J4-4."""
    return SHEAR * Fu * Anv


def least_in_shear(work: Work, steel: Steel, gross: Expr, net: Expr) -> Expr:
    """Section J4.2: the available strength in yielding or rupture, as one formula."""
    return minimum(
        methods.factored(work, shear_yielding(steel.Fy, gross), SHEAR_YIELDING),
        methods.factored(work, shear_rupture(steel.Fu, net), RUPTURE),
    )


def in_compression(
    work: Work, Fy: Symbol, Ag: Symbol, slenderness: Symbol, answer: str = ""
) -> Symbol:
    """Section J4.4."""
    ways = "it yields without buckling", "Chapter E applies"
    if work.at_most(slenderness, work.symbol("", 25), "Slenderness", *ways, "Section J4.4"):
        stress, clause = Fy, "Eq. J4-6"
    else:
        elastic = euler(elastic_modulus(work), slenderness)
        Fe = work.step("F_e", elastic, STRESS, "Elastic buckling stress", "Eq. E3-4")
        with work.unanswered():
            stress, clause = compression.critical_stress(work, Fy, Fe), "Eq. E3-1"
    Pn = work.step("P_n", stress * Ag, FORCE, "Nominal strength", clause)
    return methods.available(work, Pn, compression.FACTORS, answer=answer)


def in_shear_rupture(work: Work, steel: Steel, area: Expr, answer: str = "") -> Symbol:
    Anv = work.step("A_nv", area, AREA, "Net area subject to shear")
    Rn = work.step("R_n", shear_rupture(steel.Fu, Anv), FORCE, "Shear rupture", "Eq. J4-4")
    return methods.available(work, Rn, RUPTURE, answer=answer)


def beside_welds(work: Work, steel: Steel, area: Expr) -> list[Symbol]:
    """The base metal's strengths in shear."""
    return [each(work, steel, area).named("") for each in (in_shear_yielding, in_shear_rupture)]


def reaction_in_bending(
    work: Work, Mn: Symbol, steel: Steel, Znet: Expr, arm: Symbol, answer: str
) -> Symbol:
    """The reaction that, on this arm, either reaches Mn or ruptures the net section."""
    bending = methods.available(work, Mn, FLEXURE, MOMENT)
    Mr = work.step("M_n,r", steel.Fu * Znet, MOMENT, "Flexural rupture", "Manual Part 9")
    weaker = minimum(bending, methods.available(work, Mr, RUPTURE, MOMENT))
    name = work.method.available_name("R_n")
    return work.step(name, weaker / arm, FORCE, "As a reaction", answer=answer)


def whitmore_spread(work: Work, joint_width: Expr, joint_length: Expr) -> Expr:
    return joint_width + 2 * joint_length * apply("tan", work.symbol("", 30, ANGLE))


def mention_whitmore(
    work: Work, plate_width: float, joint_width: float, joint_length: float
) -> None:
    """A gusset wider than the load can spread over is weaker than its full width says."""
    spread = whitmore_spread(work, Constant(joint_width), Constant(joint_length)).value
    if 0 < spread < plate_width:
        work.findings.warn(
            f"Its full width is counted. Spreading at 30°, the load reaches only "
            f"{work.amount(spread, SIZE)} of it (the Whitmore section), which is checked only if you ask."
        )
