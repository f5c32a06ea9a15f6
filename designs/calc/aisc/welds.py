"""Section J2: fillet welds."""

from collections.abc import Iterator
from itertools import count

from designs.calc.aisc import methods
from designs.calc.aisc.methods import Factors
from designs.calc.basis import Edition, System
from designs.calc.catalogue.fasteners import Electrode
from designs.calc.units import ANGLE, FORCE, NUMBER, PER_LENGTH, SIZE, STRESS
from designs.calc.working.expressions import Expr, Symbol, apply, literal, maximum
from designs.calc.working.mistakes import Mistake
from designs.calc.working.solution import Given, Origin, Reference
from designs.calc.working.work import Work

FACTORS = Factors(0.75, 2.00)
THROAT = 0.707  # of a fillet's size
WITH_TRANSVERSE = (0.85, 1.5)  # Eq. J2-6: on the longitudinal welds, and on the transverse one
SHORTEST, FULL_STRENGTH, LONGEST = 4, 100, 300  # lengths, in weld sizes
# Table J2.4: the minimum size, by the thickness that the thinner part does not exceed.
_LEAST = {
    System.US: ((1 / 4, 1 / 8), (1 / 2, 3 / 16), (3 / 4, 1 / 4), (float("inf"), 5 / 16)),
    System.SI: ((6.35, 3), (13, 5), (19.05, 6), (float("inf"), 8)),
}

LEG_FOR_THROAT = Mistake(
    "leg_for_throat",
    "using the weld's leg as its throat",
    "A fillet breaks across its throat, 0.707 of its size.",
    "fillet-welds",
)
DIRECTION_IGNORED = Mistake(
    "direction_ignored",
    "ignoring the load's direction",
    "That is safe, but a fillet loaded across its axis is stronger, by Eq. J2-5.",
    "fillet-welds",
)


def electrode_strength(work: Work, electrode: Electrode | None) -> Symbol:
    chosen = electrode or work.catalogue.fasteners.electrode("E70")
    FEXX = work.symbol("F_EXX", chosen.FEXX[work.system], STRESS)
    label = f"Electrode {chosen.name}"
    work.givens.add(
        Given(
            label,
            FEXX.amount,
            FEXX.name,
            origin=Origin.ASSUMED if not electrode else Origin.TYPED,
            reference=Reference("bolt"),
        )
    )
    return FEXX


def nominal_stress(work: Work, FEXX: Symbol) -> Symbol:
    return work.step(
        "F_nw", literal("0.60") * FEXX, STRESS, "Nominal stress of the weld metal", "Table J2.5"
    )


def per_length(work: Work, FEXX: Symbol, w: Symbol, answer: str = "") -> Symbol:
    """The available strength of a unit length, loaded along its axis."""
    Fnw = nominal_stress(work, FEXX)
    throat = work.step(
        "t_e",
        w if work.student.errs(LEG_FOR_THROAT) else THROAT * w,
        SIZE,
        "Effective throat",
        "Section J2.2a",
    )
    return work.step(
        work.method.available_name("r_w"),
        methods.factored(work, Fnw * throat, FACTORS),
        PER_LENGTH,
        "Strength of a unit length",
        "Eq. J2-3" if work.edition is Edition.AISC_16 else "Eq. J2-4",
        answer=answer,
    )


def direction_factor(angle: Expr) -> Expr:
    """Eq. J2-5, with the angle between the force and the weld's axis."""
    return 1 + literal("0.50") * apply("sin", angle) ** 1.5


def effective_length(work: Work, l: Symbol, w: Symbol, end_loaded: bool) -> Symbol:
    """The length that counts at the full size, allowing for a line that is very short or long."""
    clause = "Section J2.2b"
    if l.value < SHORTEST * w.value * (1 - 1e-9):
        work.at_least(
            l, SHORTEST * w, "Short weld", "", "its size counts as a quarter of its length"
        )
        work.findings.warn(
            f"A weld should be at least {SHORTEST} times as long as its size ({clause})."
        )
        share = work.step("k", l / (SHORTEST * w), NUMBER, "Share of the size that counts", clause)
        return work.step("l_e", share * l, SIZE, "Length of full-size weld that is as strong")
    if not end_loaded or work.at_most(
        l, FULL_STRENGTH * w, "Each line", "all of it counts", "it is a long weld", clause
    ):
        return l
    if l.value > LONGEST * w.value:
        work.at_most(l, LONGEST * w, "Very long weld", "", "more length adds nothing")
        return work.step("l_e", 180 * w, SIZE, "Effective length", clause)
    beta = work.step("β", 1.2 - 0.002 * (l / w), NUMBER, "Reduction for length", "Eq. J2-1")
    return work.step("l_e", beta * l, SIZE, "Effective length")


def combined(work: Work, along: Symbol, across: Symbol) -> Expr:
    """Longitudinal with transverse welds. `across` is without the increase for direction."""
    in_16, name = work.edition is Edition.AISC_16, work.method.available_name
    plain = work.step(
        name("R_n1"), along + across, FORCE, "Sum of the two", "Eq. J2-6a" if in_16 else "Eq. J2-4"
    )
    weighted = work.step(
        name("R_n2"),
        WITH_TRANSVERSE[0] * along + WITH_TRANSVERSE[1] * across,
        FORCE,
        "At rupture of the transverse weld",
        "Eq. J2-6b" if in_16 else "Eq. J2-6",
        remark="It is stronger but less ductile, and goes before the others reach their peak.",
    )
    return plain if work.student.errs(DIRECTION_IGNORED) else maximum(plain, weighted)


def increase_for(work: Work, angle: Symbol) -> Symbol:
    work.findings.assume("The welds are not at the end of a rectangular tube in tension.")
    if work.student.errs(DIRECTION_IGNORED):
        angle = work.symbol("θ", 0, ANGLE)
    return work.step(
        "k_ds", direction_factor(angle), NUMBER, "Directional strength increase", "Eq. J2-5"
    )


def together(work: Work, along: Expr | None, across: Expr | None) -> Expr:
    """Longitudinal welds, transverse ones, or both. `across` is without the increase for direction."""
    name = work.method.available_name
    if along and across:
        return combined(
            work,
            work.step(name("R_nwl"), along, FORCE, "Longitudinal welds"),
            work.step(name("R_nwt"), across, FORCE, "Transverse weld, with no increase"),
        )
    if across:
        return across * increase_for(work, work.symbol("θ", 90, ANGLE))
    assert along is not None
    return along


def check_size(
    work: Work, w: Symbol, thinner: float, edge: Symbol | None, answer: str = ""
) -> bool:
    """`edge` is the thickness of the part whose edge the weld runs along, if it runs along one."""
    low = minimum_size(work, thinner, answer)
    high = maximum_size(work, edge) if edge else None
    if not (is_allowed := work.check(w, low, "Large enough")):
        work.findings.warn(f"The weld is under the {work.measurement(low.value)} of Table J2.4.")
    if high and not work.check(high, w, "Small enough"):
        work.findings.warn(
            f"The weld is over the {work.measurement(high.value)} that this edge can take."
        )
        return False
    return is_allowed


def min_size(system: System, thinner: float = 0) -> float:
    return next(size for limit, size in _LEAST[system] if thinner <= limit * (1 + 1e-9))


def minimum_size(work: Work, thinner: float, answer: str = "") -> Symbol:
    size = work.symbol("", min_size(work.system, thinner), SIZE)
    title = f"Minimum size, the thinner part being {work.measurement(thinner)}"
    return work.step("w_min", size, SIZE, title, "Table J2.4", answer=answer, exact=True)


def maximum_size(work: Work, t: Symbol) -> Symbol:
    thin = t.value < work.by_system(1 / 4, 6).value * (1 - 1e-9)
    size = t if thin else t - work.by_system(1 / 16, 2)
    title = "Maximum size along an edge"
    return work.step("w_max", size, SIZE, title, "Section J2.2b", answer="maximum_size", exact=True)


def standard_sizes(work: Work, least: float = 0) -> Iterator[float]:
    """Sixteenths, or whole millimeters, rising without end."""
    step = work.by_system(1 / 16, 1).value
    least = max(least, min_size(work.system))
    return (n * step for n in count(-int(-least * (1 - 1e-9) // step)))
