"""Chapter D: the strength of members in tension."""

from designs.calc.aisc import methods
from designs.calc.aisc.materials import Member, Steel
from designs.calc.aisc.methods import Factors
from designs.calc.catalogue.shapes import ByProperties, Form
from designs.calc.units import AREA, FORCE, NUMBER, SIZE, STRESS
from designs.calc.working.expressions import PI, Expr, Symbol, literal, minimum, sqrt
from designs.calc.working.work import Work

YIELDING = Factors(0.90, 1.67)
RUPTURE = Factors(0.75, 2.00)
RECOMMENDED_SLENDERNESS = 300
THREADED_SHARE = literal("0.75")


def gross_area(work: Work, member: Member) -> Symbol:
    if member.shape.form is Form.PLATE:
        area = member["b"] * member["t"]
        return work.step("A_g", area, AREA, "Gross area", "Section B4.3a", answer="Ag")
    work.findings.answer("Ag", member["A"])
    return member["A"]


def round_area(d: Expr) -> Expr:
    return PI * d**2 / 4


def tensile_yielding(work: Work, steel: Steel, Ag: Symbol) -> Symbol:
    Pn = work.step(
        "P_n",
        steel.Fy * Ag,
        FORCE,
        "Nominal strength",
        "Eq. J4-1" if work.part.is_connecting else "Eq. D2-1",
    )
    return methods.available(work, Pn, YIELDING, answer="yielding")


def effective_area(work: Work, An: Symbol, U: Symbol) -> Symbol:
    return work.step("A_e", U * An, AREA, "Effective net area", "Eq. D3-1", answer="Ae")


def tensile_rupture(work: Work, steel: Steel, Ae: Symbol) -> Symbol:
    Pn = work.step(
        "P_n",
        steel.Fu * Ae,
        FORCE,
        "Nominal strength",
        "Eq. J4-2" if work.part.is_connecting else "Eq. D2-2",
    )
    return methods.available(work, Pn, RUPTURE, answer="rupture")


def threaded_rupture(work: Work, steel: Steel, Ab: Symbol) -> Symbol:
    stress = "Tensile stress, allowing for the threads"
    Fnt = work.step("F_nt", THREADED_SHARE * steel.Fu, STRESS, stress, "Table J3.2")
    Rn = work.step("P_n", Fnt * Ab, FORCE, "Nominal strength", "Eq. J3-1")
    return methods.available(work, Rn, RUPTURE, answer="rupture")


def min_radius(work: Work, member: Member) -> Symbol:
    shape = member.shape
    if shape.form is Form.PLATE:
        return work.step("r", member["t"] / sqrt(12), SIZE, "Minimum radius of gyration")
    if isinstance(shape, ByProperties):
        work.findings.assume("The least radius of gyration is among those given.")
        radii = [member[key] for key in ("rx", "ry") if shape.has(key)] or [member["ry"]]
        return min(radii, key=lambda radius: radius.value)
    if shape.form in (Form.ANGLE, Form.BUILT_UP):
        return member["rz"]
    if shape.piece or shape.form is Form.TEE:
        return work.step(
            "r", minimum(member["rx"], member["ry"]), SIZE, "Minimum radius of gyration"
        )
    return member["ry"]


def slenderness(work: Work, member: Member, L: Symbol) -> Symbol:
    r = min_radius(work, member)
    return work.step(
        f"L/{r.name}", work.span_as_used(L) / r, NUMBER, "Slenderness ratio", answer="slenderness"
    )
