"""The keys of concrete, and the questions about it."""

from typing import Annotated

from designs.calc.basis import System
from designs.calc.reading.inputs import Inputs
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Bounded
from designs.calc.units import STRESS
from designs.forms.builder import Form
from designs.kinds.shared.slabs import UnitWeight


class ConcreteInput(Inputs):
    fc: Annotated[Quantity, Amount(STRESS)]
    weight: Annotated[Quantity, UnitWeight()] | None = None
    n: Annotated[Quantity, Bounded(least=3, most=40)] | None = None


def ask_concrete(form: Form, with_weight: bool = True) -> None:
    is_us = form.context.system is System.US
    form.fix("concrete", {})
    form.text("concrete.fc", "Concrete's $f′_c$")
    if with_weight:
        form.text(
            "concrete.weight", "Its unit weight", placeholder="145 pcf" if is_us else "2,320 kg/m³"
        )
