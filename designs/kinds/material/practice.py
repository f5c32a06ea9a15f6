"""Practice problems of the kind `material`."""

from random import Random

from designs.kinds.shared.practice import Problem


def make(random: Random) -> Problem:
    steel, thickness = (
        random.choice(["A242", "A514", "A588", "A36", "A572 Gr. 50"]),
        random.choice(["1/2", "1", "2", "3"]),
    )
    return {
        "statement": f"Find the yield stress and the tensile strength of a {thickness} in plate of {steel} steel.",
        "shape": f"PL{thickness}X10",
        "steel": steel,
    }
