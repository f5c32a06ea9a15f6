"""Chapter H, Section C2 and Appendices 7 and 8: combined forces and second-order effects."""

import math
from typing import Any

from designs.calc.basis import Method
from designs.calc.mechanics.roots import sign_change
from designs.calc.units import FORCE, NUMBER
from designs.calc.working.expressions import (
    PI,
    Constant,
    Expr,
    Symbol,
    apply,
    literal,
    maximum,
    sqrt,
    total,
)
from designs.calc.working.mistakes import Mistake
from designs.calc.working.work import Work

# Commentary Table C-A-7.1: the theoretical K, and the recommended one. The base is named first, and
# a guided top sways without turning.
END_CONDITIONS = {
    "pinned-pinned": (1.0, 1.0),
    "fixed-pinned": (0.7, 0.8),
    "fixed-fixed": (0.5, 0.65),
    "fixed-guided": (1.0, 1.2),
    "fixed-free": (2.0, 2.1),
    "pinned-guided": (2.0, 2.0),
}

AMPLIFIER_IGNORED = Mistake(
    "amplification_ignored",
    "using the first-order moment",
    "Multiply it by $B_1$, and any part from sway by $B_2$.",
    "beam-columns",
)
WRONG_INTERACTION = Mistake(
    "wrong_interaction_equation",
    "using the wrong one of Eqs. H1-1a and H1-1b",
    "Eq. H1-1a holds where $P_r/P_c$ is 0.2 or more.",
    "beam-columns",
)


DIRECT_STIFFNESS = 0.8  # Section C2.3
NOTIONAL_SHARE, NOTIONAL_WITH_LATERAL = (
    0.002,
    1.7,
)  # Eq. C2-1; and the drift ratio of Section C2.2b(d)


class Unstable(Exception):
    """The load has reached the elastic buckling load, so no multiplier exists."""


def alpha(work: Work) -> Symbol:
    return work.symbol("α", 1.0 if work.method is Method.LRFD else 1.6)


def stiffness_reduction(work: Work, Pr: Symbol, Pns: Expr) -> Symbol:
    share = work.step(
        "αP_r/P_ns",
        alpha(work) * Pr / Pns,
        NUMBER,
        "Share of the cross-section's compressive strength",
    )
    if share.value >= 1:
        raise Unstable(
            f"The load is {share.amount} times the cross-section's compressive strength, so the "
            "member has no stiffness left."
        )
    if work.at_most(
        share, work.symbol("", 0.5), "Range", "the column stays elastic", "part of it has yielded"
    ):
        return work.step("τ_b", literal("1.0"), NUMBER, "Stiffness reduction", "Eq. C2-2a")
    return work.step("τ_b", yielded_stiffness(share), NUMBER, "Stiffness reduction", "Eq. C2-2b")


def yielded_stiffness(share: Any) -> Any:
    """Eq. C2-2b, on a symbol or on an array. It is 1 at a share of one half, where it begins."""
    return 4 * share * (1 - share)


def chart_sides(GA: Expr, GB: Expr, K: Expr, half_turn: Expr, sway: bool) -> tuple[Expr, Expr]:
    """The two sides of the alignment chart's equation. `half_turn` is 180°."""
    u, tan = PI / K, apply("tan", half_turn / K)
    if sway:
        return GA * GB * u**2 - 36, 6 * (GA + GB) * u / tan
    return GA * GB / 4 * u**2 + (GA + GB) / 2 * (1 - u / tan) + 2 * apply(
        "tan", half_turn / (2 * K)
    ) / u, Constant(1)


def chart_K(GA: float, GB: float, sway: bool) -> float:
    def miss(u: float) -> float:
        left, right = chart_sides(
            Constant(GA), Constant(GB), Constant(math.pi / u), Constant(180), sway
        )
        return left.value - right.value

    return math.pi / sign_change(miss, *((0, math.pi) if sway else (math.pi, 2 * math.pi)))


def moment_factor(work: Work, axis: str, end_ratio: Symbol) -> Symbol:
    remark = "The ratio is positive in reverse curvature."
    return work.step(
        f"C_m{axis}",
        0.6 - 0.4 * end_ratio,
        NUMBER,
        "Equivalent uniform moment factor",
        "Eq. A-8-4",
        remark=remark,
    )


def _below_buckling(work: Work, load: Symbol, critical: Symbol, what: str) -> Expr:
    share = alpha(work) * load / critical
    if share.value >= 1 - 1e-9:
        work.at_least(
            alpha(work) * load,
            critical,
            "Stability",
            f"the {what} is unstable",
            f"the {what} is unstable",
        )
        raise Unstable(
            f"The {what} is unstable: $α{load.name}$ = "
            f"{work.amount(share.value * critical.value, FORCE)} reaches {critical.statement}."
        )
    return 1 - share


def member_amplifier(work: Work, axis: str, Cm: Symbol, Pr: Symbol, Pe1: Symbol) -> Symbol:
    formula = maximum(Cm / _below_buckling(work, Pr, Pe1, "member"), 1)
    return work.step(
        f"B_1{axis}",
        formula,
        NUMBER,
        "Multiplier for $P$-$δ$ effects",
        "Eq. A-8-3",
        answer=f"B1{axis}",
    )


def sway_amplifier(work: Work, P: Symbol, Pe: Symbol, mark: str = "") -> Symbol:
    return work.step(
        f"B_2{mark}",
        1 / _below_buckling(work, P, Pe, "story"),
        NUMBER,
        "Multiplier for $P$-$Δ$ effects",
        "Eq. A-8-6",
        answer=f"B2{mark}",
    )


def lifted_by_tension(
    work: Work, Cb: Symbol, Pr: Symbol, E: Symbol, Iy: Symbol, Lb: Symbol
) -> Symbol:
    Pey = work.step(
        "P_ey", PI**2 * E * Iy / Lb**2, FORCE, "Elastic buckling load about $y$", "Eq. H1-2"
    )
    return work.step(
        "C′_b",
        Cb * sqrt(1 + alpha(work) * Pr / Pey),
        NUMBER,
        "Increased for axial tension",
        "Section H1.2",
    )


def interaction(work: Work, Pr: Symbol, Pc: Symbol, moments: list[tuple[Symbol, Symbol]]) -> Symbol:
    """`moments` has the required and the available moment about each axis."""
    axial = work.step("P_r/P_c", Pr / Pc, NUMBER, "Axial demand/capacity ratio")
    bending = total(Mr / Mc for Mr, Mc in moments)
    is_heavy = work.at_least(
        axial, work.symbol("", 0.2), "Range", "Eq. H1-1a applies", "Eq. H1-1b applies"
    )
    if is_heavy != work.student.errs(WRONG_INTERACTION):
        formula, clause = Pr / Pc + Constant(8) / 9 * bending, "Eq. H1-1a"
    else:
        formula, clause = total([Pr / (2 * Pc), *(Mr / Mc for Mr, Mc in moments)]), "Eq. H1-1b"
    return work.step("ratio", formula, NUMBER, "Interaction", clause, answer="interaction")
