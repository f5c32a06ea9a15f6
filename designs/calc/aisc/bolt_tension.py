"""Section J3: bolts in tension, and joints that must not slip."""

from designs.calc.aisc import methods
from designs.calc.aisc.bolts import FACTORS, bolt_shear, planes_counted, shear_stress
from designs.calc.aisc.holes import bolt_section, table_name
from designs.calc.aisc.methods import Factors
from designs.calc.aisc.tension import round_area
from designs.calc.basis import Method
from designs.calc.catalogue.fasteners import BoltChoice, BoltSize
from designs.calc.errors import Refusal
from designs.calc.units import AREA, FORCE, NUMBER, STRESS, convert
from designs.calc.working.expressions import Expr, Precision, Symbol, minimum, product
from designs.calc.working.solution import TOLERANCE, Given, Origin, Reference
from designs.calc.working.work import Work

INTERCEPT = 1.3  # of the line of Eq. J3-3, in shares of either strength
FRICTION = {"A": 0.30, "B": 0.50}
_SLIP_FACTORS = {"oversized": Factors(0.85, 1.76), "long slot": Factors(0.70, 2.14)}
_TABLE = Reference("bolt")


def tension_strength(
    work: Work, choice: BoltChoice, d: Symbol, Fnv: Symbol, shear_on_a_plane: Expr | None
) -> Symbol:
    """Of one bolt. The shear must be no more than the bolt can carry."""
    stress = Fnt = work.symbol("F_nt", choice.grade.Fnt[work.system], STRESS)
    work.givens.add(
        Given(
            "Nominal tensile stress",
            Fnt.amount,
            Fnt.name,
            origin=Origin.LOOKED_UP,
            source="Table J3.2",
            reference=_TABLE,
        )
    )
    Ab = work.step("A_b", round_area(d), AREA, "Area of one bolt")
    if shear_on_a_plane:
        frv = work.step("f_rv", shear_on_a_plane / Ab, STRESS, "Required shear stress")
        stress = work.step(
            "F′_nt",
            minimum(INTERCEPT * Fnt - methods.nominal_needed(work, Fnt, FACTORS, Fnv) * frv, Fnt),
            STRESS,
            "Nominal tensile stress, modified for shear",
            "Eq. J3-3a" if work.method is Method.LRFD else "Eq. J3-3b",
        )
    return work.step(
        work.method.available_name("r_t"),
        methods.factored(work, stress * Ab, FACTORS),
        FORCE,
        "Tensile strength of one bolt",
        "Eq. J3-2" if shear_on_a_plane else "Eq. J3-1",
        answer="bolt_tension",
    )


def with_shear(work: Work, choice: BoltChoice, d: Symbol, shear_on_a_plane: Expr | None) -> Symbol:
    """The same, for any shear. Eq. J3-3 ends where the shear alone breaks the bolt."""
    scratch = work.scratch()
    Fnv = shear_stress(work if shear_on_a_plane else scratch, choice, 0)
    most = bolt_shear(scratch, Fnv, d, 1)
    if shear_on_a_plane and shear_on_a_plane.value > most.value * (1 + TOLERANCE):
        work.note(
            "The shear alone breaks the bolts. It is taken here at the most that they can carry."
        )
        shear_on_a_plane = Symbol(most.name, most.value, most.unit)
    return tension_strength(work, choice, d, Fnv, shear_on_a_plane)


def pretension(work: Work, choice: BoltChoice, size: BoltSize) -> tuple[Symbol, Symbol]:
    """Tb, and Du: how far the mean installed pretension exceeds it."""
    if choice.grade.name not in size.pretension:
        raise Refusal(
            "slip",
            f"Table J3.1 has no pretension for this {choice.grade.name} bolt, so it cannot be slip-critical.",
        )
    tabulated = size.pretension[choice.grade.name] * FORCE.unit(size.system).size
    Tb = work.symbol("T_b", convert(tabulated, FORCE, size.system, work.system), FORCE)
    work.givens.add(
        Given(
            "Minimum bolt pretension",
            Tb.amount,
            Tb.name,
            origin=Origin.LOOKED_UP,
            source=table_name("J3.1", size),
            reference=_TABLE,
        )
    )
    return Tb, work.symbol("D_u", 1.13)


def unclamping(work: Work, tension: Symbol) -> Expr:
    return tension if work.method is Method.LRFD else 1.5 * tension


def clamp_left(work: Work, tension: Symbol, clamp: Expr) -> Symbol:
    return work.step(
        "k_sc",
        1 - unclamping(work, tension) / clamp,
        NUMBER,
        "Reduction for the applied tension",
        "Eq. J3-5a" if work.method is Method.LRFD else "Eq. J3-5b",
    )


def slip_strength(
    work: Work,
    surface: str,
    installed: tuple[Symbol, Symbol],
    planes: int,
    hole_type: str,
    ksc: Symbol | None,
) -> Symbol:
    """Of one bolt."""
    Tb, Du = installed
    mu = Symbol("μ", FRICTION[surface], work.unit(NUMBER), Precision.FACTOR)
    work.givens.add(
        Given(
            f"Class {surface} surfaces",
            mu.amount,
            mu.name,
            origin=Origin.LOOKED_UP,
            source=bolt_section(work, 8),
        )
    )
    work.findings.assume("There is at most one filler between the plies, so $h_f$ = 1.")
    friction = (
        mu * Du * work.symbol("h_f", 1) * Tb * work.symbol("n_s", planes_counted(work, planes))
    )
    rn = work.step("r_n", friction, FORCE, "Nominal slip resistance of one bolt", "Eq. J3-4")
    factors = _SLIP_FACTORS.get(hole_type, Factors(1.00, 1.50))
    return work.step(
        work.method.available_name("r_s"),
        methods.factored(work, product(ksc, rn) if ksc else rn, factors),
        FORCE,
        f"Slip resistance of one bolt, in {hole_type}{'s' if 'slot' in hole_type else ' holes'}",
        answer="slip",
    )
