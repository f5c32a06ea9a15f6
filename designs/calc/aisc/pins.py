"""Section D5: pin-connected plates."""

from dataclasses import dataclass

from designs.calc.aisc import methods
from designs.calc.aisc.materials import Member
from designs.calc.aisc.tension import RUPTURE
from designs.calc.basis import Edition
from designs.calc.errors import Refusal
from designs.calc.units import AREA, FORCE, NUMBER, SIZE
from designs.calc.working.expressions import Expr, Symbol, literal, minimum
from designs.calc.working.work import Work


@dataclass(frozen=True)
class Pin:
    d: Symbol
    dh: Symbol
    a: Symbol  # from the hole's edge to the plate's end


def effective_width(work: Work, plate: Member, pin: Pin) -> Symbol:
    width = minimum(2 * plate["t"] + work.by_system(0.63, 16), (plate["b"] - pin.dh) / 2)
    return work.step("b_e", width, SIZE, "Effective width beside the hole", "Section D5.1")


def tensile_rupture(work: Work, plate: Member, be: Symbol) -> Symbol:
    Pn = work.step(
        "P_n", plate.steel.Fu * (2 * plate["t"] * be), FORCE, "Nominal strength", "Eq. D5-1"
    )
    return methods.available(work, Pn, RUPTURE, answer="rupture")


def shear_rupture(work: Work, plate: Member, pin: Pin) -> Symbol:
    Asf = work.step(
        "A_sf", 2 * plate["t"] * (pin.a + pin.d / 2), AREA, "Area on the two shear paths"
    )
    factor: Expr = literal("0.6")
    if work.edition is Edition.AISC_22:
        factor *= _clearance_factor(work, pin)
    Pn = work.step("P_n", factor * plate.steel.Fu * Asf, FORCE, "Nominal strength", "Eq. D5-2")
    return methods.available(work, Pn, RUPTURE, answer="pin_shear")


def _clearance_factor(work: Work, pin: Pin) -> Symbol:
    clearance, most = pin.dh - pin.d, work.by_system(1 / 16, 2)
    if clearance.value > most.value * (1 + 1e-9):
        raise Refusal(
            "connection.hole",
            f"Section D5.1 of 360-22 covers holes up to {work.measurement(most.value)} larger than the pin.",
        )
    tight = work.at_most(
        clearance, work.by_system(1 / 32, 1), "Clearance", "the pin is tight", "the pin is loose"
    )
    return work.step(
        "C_r", literal("1.0" if tight else "0.95"), NUMBER, "Clearance factor", "Section D5.1"
    )


def bearing(work: Work, plate: Member, pin: Pin) -> Symbol:
    Apb = work.step("A_pb", pin.d * plate["t"], AREA, "Projected bearing area")
    Rn = work.step("R_n", 1.8 * plate.steel.Fy * Apb, FORCE, "Nominal strength", "Eq. J7-1")
    return methods.available(work, Rn, RUPTURE, answer="pin_bearing")


def proportions(work: Work, plate: Member, pin: Pin, be: Symbol) -> None:
    if not work.check(plate["b"], 2 * be + pin.d, "Width at the hole"):
        work.findings.warn("The plate is narrower at the hole than Section D5.2 allows.")
    if not work.check(pin.a, 1.33 * be, "Length beyond the hole"):
        work.findings.warn("The plate ends nearer the hole than Section D5.2 allows.")
    work.findings.assume(
        "The hole is midway between the plate's edges, and the pin need not turn under load."
    )
