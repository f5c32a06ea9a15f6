"""What the answers of the kind `bolt_group` mean."""

from designs.calc.working.meanings import Answers, Meaning
from designs.kinds.shared.answers import ECCENTRIC

ANSWERS = Answers(
    {
        **ECCENTRIC,
        "C": Meaning("Coefficient $C$"),
        "C_elastic": Meaning("$C$, by the elastic method"),
        "bolt_shear": Meaning("Shear strength of one bolt"),
    },
    final=("C", "elastic_force", "available"),
    same_by_either_method=("C", "C_elastic"),
)
