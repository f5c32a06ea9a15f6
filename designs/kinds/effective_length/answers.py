"""What the answers of the kind `effective_length` mean."""

from designs.calc.working.meanings import Answers, Meaning
from designs.kinds.shared.answers import CHECK

ANSWERS = Answers(
    {
        "required": CHECK["required"],
        "combination": CHECK["combination"],
        "tau_b": Meaning("Stiffness reduction $τ_b$"),
        "G_top": Meaning("$G$ at the top"),
        "G_bottom": Meaning("$G$ at the bottom"),
        "K": Meaning("Effective length factor $K$"),
    },
    final=("K",),
    same_by_either_method=("G_top", "G_bottom", "K"),
)
