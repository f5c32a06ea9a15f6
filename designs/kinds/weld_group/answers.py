"""What the answers of the kind `weld_group` mean."""

from designs.calc.working.meanings import Answers, Meaning, Rounding, unknown
from designs.kinds.shared.answers import ECCENTRIC

ANSWERS = Answers(
    {
        **ECCENTRIC,
        "x_bar": Meaning("Centroid $x̄$", "from the origin of the welds' coordinates"),
        "y_bar": Meaning("Centroid $ȳ$", "from the origin of the welds' coordinates"),
        "J": Meaning("Polar moment of inertia $J$", "for a unit throat"),
        "Ix": Meaning("Moment of inertia $I_x$", "for a unit throat"),
        "bending_force": Meaning("Force from bending", "at the worst point"),
        "weld": Meaning("Weld metal strength"),
        "size": Meaning("Weld size", rounding=Rounding.UP_TO_A_SIZE, sought_when=unknown("size")),
    },
    final=("available", "adequate"),
    same_by_either_method=("x_bar", "y_bar", "J", "Ix", "size"),
)
