"""What the answers of the kind `frame` mean."""

from designs.calc.working.meanings import Answers, Meaning
from designs.kinds.shared.answers import OF_A_STRUCTURE

ANSWERS = Answers(
    {
        **OF_A_STRUCTURE,
        "dx_{}": Meaning("Displacement of {}", "to the right", is_signed=True),
        "dy_{}": Meaning("Displacement of {}", "upward", is_signed=True),
        "moment_{}": Meaning("Maximum moment in {}"),
        "shear_{}": Meaning("Maximum shear in {}"),
        "deflection_{}": Meaning("Deflection of {}", "from its chord"),
        "tau_b_{}": Meaning("Stiffness reduction $τ_b$ of {}"),
        "drift": Meaning("Maximum story drift"),
        "amplification": Meaning("Second-order drift over first-order drift"),
        "notional": Meaning("Total notional load"),
        "drift_service": Meaning("Maximum story drift under service loads"),
        "ratio": Meaning("Drift over its limit"),
        "adequate": Meaning("Is the drift within its limit?"),
        "stable": Meaning("Is the frame stable?"),
    },
    final=("Rx_{}", "M_{}", "drift", "adequate", "stable"),
    same_by_either_method=("length_{}", "drift_service"),
)
