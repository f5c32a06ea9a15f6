"""A beam check of 40 steps, as efficalc reports it: the yardstick for a solution's speed."""

from collections.abc import Mapping
from math import pi
from typing import Any

from efficalc import Calculation, Comparison, Heading, Input, Title, brackets, minimum, sqrt
from efficalc.report_builder import ReportBuilder

STEPS = 40
PROPERTIES = "d bf tf tw kdes Ix Iy Sx Zx ry J Cw W"


def report(values: Mapping[str, float]) -> str:
    """`values` holds the shape's PROPERTIES, and L, wD and wL in feet and kips."""
    return str(ReportBuilder(lambda: _beam_check(values)).get_html_as_str())


def _beam_check(values: Mapping[str, float]) -> None:
    steps = []

    def step(name: str, formula: Any, unit: str, description: str) -> Any:
        steps.append(Calculation(name, formula, unit, description))
        return steps[-1]

    Title("A simple beam, braced at its third points")
    d, bf, tf, tw, k, Ix, Iy, Sx, Zx, ry, J, Cw, W, L, wD, wL = (
        Input(name, values[name], "", "Given") for name in [*PROPERTIES.split(), "L", "wD", "wL"]
    )
    Fy, E = Input("F_y", 50, "ksi", "Yield stress"), Input("E", 29000, "ksi", "Modulus")
    Heading("Loads")
    own = step("w_{sw}", W / 1000, "kip/ft", "Own weight")
    dead = step("w_d", wD + own, "kip/ft", "Dead load")
    w1 = step("w_1", 1.4 * dead, "kip/ft", "Combination 1")
    wu = step("w_u", 1.2 * dead + 1.6 * wL, "kip/ft", "Combination 2")
    Comparison(wu, ">=", w1)
    R = step("R", wu * L / 2, "kip", "Reaction")
    Mu = step("M_u", wu * L**2 / 8, "kip-ft", "Maximum moment")
    Heading("Slenderness")
    flange = step(r"\lambda_f", bf / (2 * tf), "", "Flange")
    Comparison(flange, "<=", step(r"\lambda_{pf}", 0.38 * sqrt(E / Fy), "", "Compact limit"))
    step(r"\lambda_{rf}", 1.0 * sqrt(E / Fy), "", "Noncompact limit")
    h = step("h", d - 2 * k, "in", "Clear depth")
    web = step(r"\lambda_w", h / tw, "", "Web")
    Comparison(web, "<=", step(r"\lambda_{pw}", 3.76 * sqrt(E / Fy), "", "Compact limit"))
    step(r"\lambda_{rw}", 5.70 * sqrt(E / Fy), "", "Noncompact limit")
    Heading("Flexure")
    Mp = step("M_p", Fy * Zx / 12, "kip-ft", "Plastic moment")
    Mr = step("M_r", 0.7 * Fy * Sx / 12, "kip-ft", "Moment at first yield")
    Lb = step("L_b", L / 3, "ft", "Unbraced length")
    moments = []
    for quarter, name in enumerate("ABC", 1):
        x = step(f"x_{name}", Lb + quarter * Lb / 4, "ft", "Quarter point")
        moments.append(step(f"M_{name}", R * x - wu * x**2 / 2, "kip-ft", "Its moment"))
    MA, MB, MC = moments
    Cb = step("C_b", 12.5 * Mu / (2.5 * Mu + 3 * MA + 4 * MB + 3 * MC), "", "Gradient")
    ho = step("h_o", d - tf, "in", "Between flanges")
    rts = step("r_{ts}", sqrt(sqrt(Iy * Cw) / Sx), "in", "Effective radius")
    torsion = step("j", J / (Sx * ho), "", "Torsion term")
    Lp = step("L_p", 1.76 * ry * sqrt(E / Fy) / 12, "ft", "Plastic limit")
    root = sqrt(torsion + sqrt(torsion**2 + 6.76 * brackets(0.7 * Fy / E) ** 2))
    Lr = step("L_r", 1.95 * rts * E / (0.7 * Fy) * root / 12, "ft", "Inelastic limit")
    loss = brackets(Mp - Mr) * brackets((Lb - Lp) / (Lr - Lp))
    inelastic = step("M_i", Cb * brackets(Mp - loss), "kip-ft", "Inelastic buckling")
    slender = step("s", 12 * Lb / rts, "", "Slenderness")
    stress = Cb * pi**2 * E / slender**2 * sqrt(1 + 0.078 * torsion * slender**2)
    Fcr = step("F_{cr}", stress, "ksi", "Elastic buckling")
    Mn = step("M_n", minimum(Mp, inelastic, Fcr * Sx / 12), "kip-ft", "Nominal strength")
    Comparison(step(r"\phi M_n", 0.9 * Mn, "kip-ft", "Design strength"), ">=", Mu)
    Heading("Shear")
    Comparison(web, "<=", step(r"\lambda_v", 2.24 * sqrt(E / Fy), "", "Yielding limit"))
    Aw = step("A_w", d * tw, "in^2", "Web area")
    Vn = step("V_n", 0.6 * Fy * Aw, "kip", "Nominal strength")
    Comparison(step(r"\phi V_n", 1.0 * Vn, "kip", "Design strength"), ">=", R)
    Heading("Deflection")
    live = step(r"\Delta_L", 5 * wL * L**4 * 1728 / (384 * E * Ix), "in", "Live load")
    Comparison(live, "<=", step(r"\Delta_{max}", 12 * L / 360, "in", "Limit"))
    step(r"\Delta", 5 * brackets(dead + wL) * L**4 * 1728 / (384 * E * Ix), "in", "Total load")
    assert len(steps) == STEPS, len(steps)
