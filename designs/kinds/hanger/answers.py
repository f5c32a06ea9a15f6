"""What the answers of the kind `hanger` mean."""

from designs.calc.working.meanings import Answers, Meaning, Rounding, unknown
from designs.kinds.shared.answers import MEMBER

ANSWERS = Answers(
    {
        **MEMBER,
        "tributary": Meaning("Length of flange for one bolt $p$"),
        "bolt_tension": Meaning("Tensile strength of one bolt"),
        "bolt_shear": Meaning("Shear strength of one bolt"),
        "t_c": Meaning("Thickness that develops the bolts $t_c$"),
        "Q": Meaning("Reduction for prying action $Q$"),
        "prying": Meaning("Strength of the hanger, with prying action"),
        "t_no_prying": Meaning("Thickness for no prying action"),
        "t_min": Meaning("Least thickness, with prying action"),
        "prying_force": Meaning("Prying force $q$", "on one bolt"),
        "bolt_force": Meaning("Force in one bolt", "with prying action"),
        "thickness": Meaning(
            "Thickness of the plate",
            rounding=Rounding.UP_TO_A_SIZE,
            sought_when=unknown("plate.thickness"),
        ),
    },
    final=("available", "adequate"),
    same_by_either_method=("tributary",),
)
