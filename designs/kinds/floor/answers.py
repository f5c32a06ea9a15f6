"""What the answers of the kind `floor` mean."""

from designs.calc.working.meanings import Answers, Meaning

_MEMBERS = ("beam", "girder")

ANSWERS = Answers(
    {
        **{
            f"{each}_live": Meaning(f"Live load pressure for the {each}")
            for each in (*_MEMBERS, "column")
        },
        "roof_live": Meaning("Roof live load pressure"),
        "beam_D": Meaning("Dead load on a beam"),
        "beam_L": Meaning("Live load on a beam"),
        "beam_w": Meaning("Combined load on a beam"),
        "girder_D": Meaning("Dead load on a girder", "at each beam"),
        "girder_L": Meaning("Live load on a girder", "at each beam"),
        "girder_P": Meaning("Combined load on a girder", "at each beam"),
        **{f"{each}_moment": Meaning(f"Maximum moment in a {each}") for each in _MEMBERS},
        "beam_reaction": Meaning("End reaction of a beam"),
        "girder_reaction": Meaning(
            "End reaction of a girder", "without the beams on the column lines"
        ),
        "column_D": Meaning("Dead load on the column", "at its base"),
        "column_L": Meaning("Live load on the column", "at its base"),
        "column_load": Meaning("Combined load on the column", "at its base"),
        "column_{}": Meaning("Combined load in story {}", "counted from the top", is_aside=True),
    },
    final=("beam_moment", "girder_moment", "column_load"),
    same_by_either_method=(
        *(f"{each}_{case}" for each in (*_MEMBERS, "column") for case in ("live", "D", "L")),
        "roof_live",
    ),
)
