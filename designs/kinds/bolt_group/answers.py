"""What the answers of the kind `bolt_group` mean."""

from designs.calc.working.meanings import Answers, Meaning
from designs.kinds.shared.answers import ECCENTRIC

ANSWERS = Answers(
    {
        **ECCENTRIC,
        "shear_force": Meaning("Shear in one bolt"),
        "tension_force": Meaning("Tension in the top bolt"),
        "bolt_tension": Meaning("Tensile strength of one bolt", "reduced for its shear"),
        "block_depth": Meaning("Depth of the compression block"),
        "Ix": Meaning("Moment of inertia of the bolts and the block"),
        "C": Meaning("Coefficient $C$"),
        "C_elastic": Meaning("$C$, by the elastic method"),
        "bolt_shear": Meaning("Shear strength of one bolt"),
    },
    final=("C", "elastic_force", "tension_force", "available"),
    same_by_either_method=("C", "C_elastic", "block_depth", "Ix"),
)
