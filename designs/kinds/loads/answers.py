"""What the answers of the kind `loads` mean."""

from designs.calc.working.meanings import Answers, Meaning
from designs.kinds.shared.answers import CHECK

ANSWERS = Answers(
    {
        "maximum": Meaning("Maximum factored load"),
        "minimum": Meaning("Minimum factored load"),
        "total": Meaning("Load over the tributary area"),
        "combination": CHECK["combination"],
        "required_nominal": CHECK["required_nominal"],
    },
    final=("maximum", "required_nominal", "total"),
)
