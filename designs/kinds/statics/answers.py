"""What the answers of the kind `statics` mean."""

from designs.calc.working.meanings import Answers, Meaning

ANSWERS = Answers(
    {
        "force_{}": Meaning("Force in {}", "tension positive", is_signed=True),
        "length_{}": Meaning("Length of {}"),
        "Rx_{}": Meaning("Reaction at {}", "to the right", is_signed=True),
        "Ry_{}": Meaning("Reaction at {}", "upward", is_signed=True),
        "M_{}": Meaning("Moment at {}", "counterclockwise", is_signed=True),
    },
    final=("force_{}",),
    same_by_either_method=("length_{}",),
)
