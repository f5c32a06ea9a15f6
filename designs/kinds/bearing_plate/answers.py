"""What the answers of the kind `bearing_plate` mean."""

from designs.calc.working.meanings import Answers, Meaning
from designs.kinds.shared.plates.inputs import FINAL, MEANINGS

ANSWERS = Answers(
    {
        **MEANINGS,
        "N_required": Meaning("Bearing length that the web needs", "before rounding"),
        "web_yielding": Meaning("Strength in web local yielding"),
        "web_crippling": Meaning("Strength in web local crippling"),
    },
    final=FINAL,
)
