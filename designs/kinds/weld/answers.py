"""What the answers of the kind `weld` mean."""

from designs.calc.working.meanings import Answers, Meaning, Rounding, unknown
from designs.kinds.shared.answers import CHECK

ANSWERS = Answers(
    {
        **CHECK,
        "weld_per_length": Meaning("Weld strength per unit length"),
        "weld_strength": Meaning("Weld metal strength"),
        "plug_strength": Meaning("Strength of the plugs and slots"),
        "slot_length": Meaning(
            "Slot length",
            "over its ends",
            Rounding.UP_TO_A_SIZE,
            sought_when=unknown("slots.length"),
        ),
        "base_metal": Meaning("Base metal strength"),
        "minimum_size": Meaning("Minimum weld size"),
        "maximum_size": Meaning("Maximum weld size"),
        "size": Meaning("Weld size", rounding=Rounding.UP_TO_A_SIZE, sought_when=unknown("size")),
        "length": Meaning(
            "Weld length",
            "all lines together",
            Rounding.UP_TO_A_LENGTH,
            sought_when=unknown("length"),
        ),
    },
    final=("available", "adequate"),
    same_by_either_method=("minimum_size", "maximum_size", "size", "length", "slot_length"),
)
