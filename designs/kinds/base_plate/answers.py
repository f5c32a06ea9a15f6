"""What the answers of the kind `base_plate` mean."""

from designs.calc.working.meanings import Answers, Meaning
from designs.kinds.shared.plates.inputs import FINAL, MEANINGS

ANSWERS = Answers(
    {
        **MEANINGS,
        "m": Meaning("Cantilever along the length $m$"),
        "lambda_n": Meaning("Cantilever between the flanges $λn′$"),
    },
    final=FINAL,
)
