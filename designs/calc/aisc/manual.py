"""What the Manual's design tables print, worked from the provisions."""

from collections.abc import Callable
from typing import NamedTuple

from designs.calc.aisc import compression, flexure, methods
from designs.calc.aisc.compression.torsional import euler
from designs.calc.aisc.flexure.basics import Bending, Unbraced
from designs.calc.aisc.materials import Member, elastic_modulus
from designs.calc.aisc.tension import RECOMMENDED_SLENDERNESS
from designs.calc.basis import Edition, System
from designs.calc.catalogue.shapes import Form, Shape
from designs.calc.units import SPAN, STRESS
from designs.calc.working.expressions import Constant, Symbol
from designs.calc.working.work import Work

BEAM_FORMS = (Form.I, Form.CHANNEL)
COLUMN_FORMS = (Form.I, Form.BOX, Form.ROUND)
# In feet and in meters.
_LENGTHS = {
    System.US: (0, *range(6, 20), *range(20, 41, 2)),
    System.SI: (0, *(n / 2 for n in range(3, 16)), *range(8, 13)),
}


class BeamRow(NamedTuple):
    """Available values, in base units. Local buckling lowers Mp, and lengthens Lp to match."""

    Mp: float
    Mr: float
    BF: float
    Lp: float
    Lr: float


def lengths(work: Work) -> list[float]:
    """Those that the tables have a row for."""
    return [length * work.unit(SPAN).size for length in _LENGTHS[work.system]]


def flexural_strength(work: Work, section: Bending, Lb: float, Cb: float = 1) -> float:
    unbraced = Unbraced(work.symbol("L_b", Lb, SPAN), work.symbol("C_b", Cb))
    Mn = flexure.nominal(work, section, unbraced).Mn
    return methods.factored(work, Mn, flexure.FACTORS).value


def beam_row(work: Work, section: Bending) -> BeamRow | None:
    """None where a slender flange leaves no range of inelastic buckling."""
    if not (section.buckling and section.Lp and section.Lr):
        return None
    Lp, Lr = section.Lp.value, section.Lr.value
    Mp, Mr = (flexural_strength(work, section, Lb) for Lb in (0, Lr))
    if Mr >= Mp:
        return None
    BF = (methods.factored(work, section.Mp, flexure.FACTORS).value - Mr) / (Lr - Lp)
    return BeamRow(Mp, Mr, BF, Lr - (Mp - Mr) / BF, Lr)


def compressive_strengths(work: Work, member: Member) -> Callable[[float], float | None]:
    """By the effective length about y. Past the advised slenderness the tables have no entry."""
    at_slenderness = compression.by_slenderness(work, member)

    def at(Lc: float) -> float | None:
        ratio = Lc / member.shape["ry"]
        return at_slenderness(ratio).value if ratio <= RECOMMENDED_SLENDERNESS else None

    return at


def available_stress(work: Work, Fy: Symbol, slenderness: float) -> float:
    Fe = work.symbol("F_e", euler(elastic_modulus(work), Constant(slenderness)).value, STRESS)
    Fcr = compression.critical_stress(work, Fy, Fe)
    return methods.factored(work, Fcr, compression.FACTORS).value


def column_table(shape: Shape) -> str:
    if shape.form is Form.I:
        return "Table 4-2" if shape.family == "HP" else "Table 4-1a"
    if shape.form is Form.BOX:
        return "Table 4-4" if shape["Ht"] == shape["B"] else "Table 4-3"
    return "Table 4-6" if shape.family == "PIPE" else "Table 4-5"


def equation(work: Work, number: str) -> str:
    """Its number is known only for the 16th edition. For the 15th, this names the part."""
    if work.edition is Edition.AISC_22:
        return f"Manual Eq. {number}"
    return f"Manual Part {number.partition('-')[0]}"


def mention_edition(work: Work, what: str) -> None:
    if work.edition is Edition.AISC_16:
        work.findings.assume(
            f"{what} follows the 16th-edition Manual's examples, and could not be checked against the 15th edition."
        )
