"""A concrete slab, as a dead load."""

from dataclasses import dataclass
from typing import Annotated

from designs.calc.basis import System
from designs.calc.reading.inputs import Inputs, Size
from designs.calc.reading.quantities import Quantity, read_number_and_unit
from designs.calc.reading.readers import Amount, Context
from designs.calc.units import PRESSURE, UNIT_WEIGHT, Measure
from designs.calc.working.expressions import Symbol
from designs.calc.working.work import Work
from designs.forms.builder import Form

CONCRETE = {System.US: 150, System.SI: 23.6}  # pcf and kN/m³


@dataclass(frozen=True)
class UnitWeight(Amount):
    """In SI, a bare 24 is in kN/m³ and a bare 2,400 in kg/m³."""

    measure: Measure = UNIT_WEIGHT

    def read(self, raw: object, context: Context) -> Quantity:
        weight, typed = super().read(raw, context), read_number_and_unit(raw)
        is_a_mass = context.system is System.SI and not typed.dimension and typed.number > 200
        return super().read(f"{raw} kg/m^3", context) if is_a_mass else weight


class Slab(Inputs):
    thickness: Size
    weight: Annotated[Quantity, UnitWeight()] | None = None


def slab_weight(work: Work, slab: Slab) -> Symbol:
    usual = CONCRETE[work.system] * work.unit(UNIT_WEIGHT).size
    weight = work.givens.typed_or("γ", slab.weight, usual, UNIT_WEIGHT, "Slab's unit weight")
    thickness = work.givens.typed("t_slab", slab.thickness, "Slab thickness")
    return work.step("q_slab", weight * thickness, PRESSURE, "Weight of the slab")


def ask_slab(form: Form) -> None:
    if form.text("slab.thickness", "Slab thickness, if any") or form.has("slab.weight"):
        usual = "150 pcf" if form.context.system is System.US else "23.6 kN/m³"
        form.text("slab.weight", "The slab's unit weight", placeholder=usual)
