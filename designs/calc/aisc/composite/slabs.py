"""Section I3: the slab that acts with a beam."""

from typing import NamedTuple

from designs.calc.errors import Refusal
from designs.calc.units import SIZE
from designs.calc.working.expressions import Expr, Symbol, minimum, total
from designs.calc.working.mistakes import Mistake
from designs.calc.working.solution import TOLERANCE
from designs.calc.working.work import Work

PERPENDICULAR, PARALLEL = "perpendicular", "parallel"

WHOLE_SPACING = Mistake(
    "spacing_for_width",
    "taking the whole beam spacing as the slab's effective width",
    "Each side counts for no more than an eighth of the span.",
    "composite-beams",
)
RIBS_COUNTED = Mistake(
    "ribs_counted",
    "counting the concrete in the deck's ribs",
    "Where the ribs cross the beam, only the concrete above them counts.",
    "composite-beams",
)


class Deck(NamedTuple):
    ribs: str
    height: Symbol
    rib_width: Symbol
    rib_spacing: Symbol | None


class Layer(NamedTuple):
    """Of concrete that counts."""

    width: Symbol
    thickness: Symbol


class Slab(NamedTuple):
    thickness: Symbol  # with any ribs
    layers: list[Layer]  # from the top down
    deck: Deck | None


def effective_width(work: Work, L: Symbol, sides: list[Expr]) -> Symbol:
    """`sides` are how far the slab reaches each way: half a spacing, or to its edge."""
    if any(side.value > L.value / 8 for side in sides) and work.student.errs(WHOLE_SPACING):
        formula = total(sides)
    elif sides[0] is sides[1]:
        formula = 2 * minimum(L / 8, sides[0])
    else:
        formula = total(minimum(L / 8, side) for side in sides)
    return work.step("b", formula, SIZE, "Effective width", "Section I3.1a", answer="b_eff")


def slab(work: Work, t: Symbol, b: Symbol, deck: Deck | None) -> Slab:
    if deck is None:
        return Slab(t, [Layer(b, t)], None)
    _refuse_unless_covered(work, t, deck)
    above = t if work.student.errs(RIBS_COUNTED) else t - deck.height
    layers = [
        Layer(
            b, work.step("t_c", above, SIZE, "Concrete above the deck", "Section I3.2c", exact=True)
        )
    ]
    if deck.ribs == PARALLEL and deck.rib_spacing:
        ribs = work.step(
            "b_r", b * deck.rib_width / deck.rib_spacing, SIZE, "Width of the ribs within it"
        )
        layers.append(Layer(ribs, deck.height))
    elif deck.ribs == PARALLEL:
        work.findings.assume("With no rib spacing given, the concrete in the ribs is left out.")
    return Slab(t, layers, deck)


def _refuse_unless_covered(work: Work, t: Symbol, deck: Deck) -> None:
    def least(inches: float, millimeters: float) -> float:
        return work.by_system(inches, min(millimeters, 25.4 * inches)).value * (1 - TOLERANCE)

    highest, two = work.by_system(3, 76.2).value, work.measurement(least(2, 50) / (1 - TOLERANCE))
    if deck.height.value > highest * (1 + TOLERANCE):
        raise Refusal("deck.height", "Section I3.2c covers ribs no higher than 3 in (75 mm).")
    if deck.rib_width.value < least(2, 50):
        raise Refusal("deck.rib_width", f"Section I3.2c covers ribs at least {two} wide.")
    if t.value - deck.height.value < least(2, 50):
        raise Refusal(
            "slab.thickness",
            f"Section I3.2c needs {two} of slab above the deck. This thickness includes the ribs.",
        )
    if deck.rib_spacing and deck.rib_spacing.value < deck.rib_width.value:
        raise Refusal("deck.rib_spacing", "The ribs cannot be closer together than they are wide.")
