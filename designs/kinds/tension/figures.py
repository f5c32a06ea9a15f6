"""What the figures of the kind `tension` show, in base units."""

from dataclasses import dataclass

from designs.calc.basis import System
from designs.calc.working.solution import Figure, Shows


@dataclass(frozen=True)
class WeldedEnd(Figure):
    system: System
    width: float
    length: float
    transverse: bool
    between_welds: float
    gusset_width: float | None = None
    shade_block: bool = False
    size: float = 0  # of the fillets, where it is known
    toe_length: float | None = None  # where the welds are balanced, and `length` is the heel's


@dataclass(frozen=True)
class WhitmoreSpread(Figure):
    shows = Shows.RESULTS
    system: System
    joint_width: float
    length: float
    spread: float
    width: float  # that counts
    is_bolted: bool


@dataclass(frozen=True)
class SlottedEnd(Figure):
    system: System
    height: float  # in the gusset's plane
    breadth: float
    length: float
    gusset_thickness: float | None  # None for a plate on each side


@dataclass(frozen=True)
class PinnedEnd(Figure):
    system: System
    width: float
    pin: float
    hole: float
    end: float
