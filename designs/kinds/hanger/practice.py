"""Practice problems of the kind `hanger`."""

from random import Random

from designs.kinds.shared.practice import Problem, inches, service_load


def make(random: Random) -> Problem:
    shape, bolt = (
        random.choice(["WT8X22.5", "WT8X25", "WT9X30", "WT10.5X31", "WT12X38"]),
        inches(random, "3/4", "7/8"),
    )
    pitch, (load, loads) = inches(random, 3, 4), service_load(random, 10, 30)
    return {
        "statement": f"A {shape} of A992 steel hangs from four {bolt} A325-N bolts, in two rows {pitch} apart. The gage is 4 in, and the end distance 2 in. It carries {loads}. Find its strength with prying action, and say whether it is adequate.",
        "shape": shape,
        "steel": "A992",
        "bolt": bolt,
        "grade": "A325-N",
        "rows": 2,
        "pitch": pitch,
        "gage": "4 in",
        "end": "2 in",
        "load": load,
    }
