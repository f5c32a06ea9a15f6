"""What the answers of the kind `compression` mean."""

from designs.calc.working.meanings import Answers, Meaning
from designs.kinds.shared.answers import MEMBER

ANSWERS = Answers(
    {
        **MEMBER,
        "slenderness": Meaning("Slenderness ratio $L_c/r$"),
        "Fe": Meaning("Elastic buckling stress $F_e$"),
        "Fcr": Meaning("Critical stress $F_cr$"),
        "Ae": Meaning("Effective area $A_e$"),
        "nominal": Meaning("Nominal strength $P_n$"),
        "euler_load": Meaning("Elastic buckling load $P_e$"),
        "range": Meaning(
            "Is the buckling elastic or inelastic?",
            options={"elastic": "elastic", "inelastic": "inelastic"},
        ),
        "K{}": Meaning("Effective length factor $K_{}$"),
        **{
            f"buckling_{axis}": Meaning(f"Flexural buckling strength about ${axis}$")
            for axis in "xyz"
        },
        "torsional": Meaning("Torsional buckling strength"),
        "flexural_torsional": Meaning("Flexural-torsional buckling strength"),
    },
    final=("available", "adequate"),
    same_by_either_method=("slenderness", "Fe", "Fcr", "Ae", "euler_load", "range"),
)
