"""What the answers of the kind `plastic_collapse` mean."""

from designs.calc.working.meanings import Answers, Meaning
from designs.kinds.shared.answers import MEMBER

BEAM, SWAY, COMBINED = "beam", "sway", "combined"

ANSWERS = Answers(
    {
        **{name: each for name, each in MEMBER.items() if "nominal" not in name},
        "Mp_required": Meaning("Required plastic moment"),
        "mechanism": Meaning(
            "Which mechanism governs?", options={each: each for each in (BEAM, SWAY, COMBINED)}
        ),
        "hinge_at": Meaning("Place of the positive-moment hinge", "from the left end"),
        "load_factor": Meaning("Factor on the combined loads at collapse"),
    },
    final=("Mp_required", "adequate"),
)
