"""The keys that bearing plates and base plates share, and what their answers mean."""

from typing import Annotated

from designs.calc.reading.inputs import (
    AnySteel,
    ForceLoad,
    Inputs,
    NamedShape,
    Problem,
    Size,
    SizeOrUnknown,
    YesNo,
)
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import UNKNOWN, Bounded, is_unknown
from designs.calc.working.meanings import Meaning, Rounding
from designs.kinds.shared.answers import CHECK
from designs.kinds.shared.concrete import ConcreteInput


class PlateInput(Inputs):
    N: SizeOrUnknown = UNKNOWN
    B: SizeOrUnknown = UNKNOWN
    thickness: SizeOrUnknown = UNKNOWN
    steel: AnySteel | None = None


class SupportSize(Inputs):
    N: Size
    B: Size


class PlateProblem(Problem):
    shape: NamedShape
    steel: AnySteel | None = None
    load: ForceLoad
    half_live: YesNo = False
    concrete: ConcreteInput
    plate: PlateInput = PlateInput()
    A2_over_A1: Annotated[Quantity, Bounded(least=1, most=10_000)] | None = None
    support: SupportSize | None = None


def _size(name: str, key: str, rounding: Rounding) -> Meaning:
    return Meaning(name, "", rounding, lambda typed_at: is_unknown(typed_at(f"plate.{key}") or "?"))


MEANINGS = {
    **{name: CHECK[name] for name in ("required", "ratio", "adequate", "governs", "combination")},
    "A1_required": Meaning("Required area of the plate $A_1$"),
    "N": _size("Length of the plate $N$", "N", Rounding.UP_TO_A_LENGTH),
    "B": _size("Width of the plate $B$", "B", Rounding.UP_TO_A_LENGTH),
    "concrete_bearing": Meaning("Available bearing strength of the concrete"),
    "n": Meaning("Cantilever across the width $n$"),
    "t_required": Meaning("Required thickness of the plate", "before rounding"),
    "thickness": _size("Thickness of the plate", "thickness", Rounding.UP_TO_A_SIZE),
}
FINAL = ("concrete_bearing", "t_required", "adequate")
