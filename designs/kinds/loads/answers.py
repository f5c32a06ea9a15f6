"""What the answers of the kind `loads` mean."""

from designs.calc.working.meanings import Answers, Meaning

ANSWERS = Answers(
    {
        "maximum": Meaning("Maximum factored load"),
        "minimum": Meaning("Minimum factored load"),
        "total": Meaning("Load over the tributary area"),
    },
    final=("maximum", "total"),
)
