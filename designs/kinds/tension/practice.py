"""Practice problems of the kind `tension`."""

from random import Random

from designs.kinds.shared.practice import ASK, Problem, inches, service_load


def make(random: Random) -> Problem:
    bolt, count = inches(random, "3/4", "7/8"), random.randint(3, 5)
    load, loads = service_load(random, 10, 90)
    shape, steel, on, across, where, grid = random.choice(
        [
            (
                f"PL{random.choice(['3/8', '1/2', '5/8'])}X8",
                "A36",
                "plate",
                2,
                "two lines, 4 in apart,",
                {"gage": "4 in"},
            ),
            (
                random.choice(["L4X4X3/8", "L5X3-1/2X1/2", "L6X4X3/8"]),
                "A36",
                "long leg",
                1,
                "one line in its long leg, 2-1/2 in from the heel,",
                {"gage": "2-1/2 in"},
            ),
            (
                random.choice(["W8X24", "W8X28", "W10X33"]),
                "A992",
                "flanges",
                4,
                "two lines in each flange, 4 in apart,",
                {"gage": "4 in"},
            ),
        ]
    )
    connection = {
        "type": "bolted",
        "bolt": bolt,
        "on": on,
        "holes_across": across,
        "per_line": count,
    }
    return {
        "statement": f"A tension member is one {shape} of {steel} steel, and carries {loads}. Its end has {where} of "
        f"{count} bolts each. The bolts are {bolt}, at 3 in, and the first is 1-1/2 in from the end. {ASK}",
        "shape": shape,
        "steel": steel,
        "load": load,
        "connection": connection | grid | {"pitch": "3 in", "end": "1-1/2 in"},
    }
