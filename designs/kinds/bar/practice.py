"""Practice problems of the kind `bar`."""

from random import Random

from designs.kinds.shared.practice import Problem, inches


def make(random: Random) -> Problem:
    diameter, length, force = (
        inches(random, "3/4", "7/8", 1, "1-1/4"),
        random.randrange(8, 31, 2),
        random.randint(4, 15),
    )
    return {
        "statement": f"An A36 rod, {diameter} across and {length} ft long, is pulled by {force} kips. Find its stress and elongation, and the load that would yield it.",
        "diameter": diameter,
        "length": f"{length} ft",
        "force": f"{force} kips",
        "steel": "A36",
    }
