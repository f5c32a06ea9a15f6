"""Practice problems of the kind `composite_column`."""

from random import Random

from designs.kinds.shared.practice import ASK, Problem, service_load


def make(random: Random) -> Problem:
    shape = random.choice(["HSS6X6X3/8", "HSS8X8X3/8", "HSS8X6X1/2", "HSS10X6X3/8", "HSS10X10X3/8"])
    length, strength, (load, loads) = (
        random.randrange(10, 21, 2),
        random.choice([4, 5, 6]),
        service_load(random, 40, 200),
    )
    return {
        "statement": f"A column is an {shape} of A500 Gr. C steel, filled with concrete whose f′c is {strength} ksi. It is {length} ft long, "
        f"is pinned at both ends, and carries {loads}. {ASK}",
        "shape": shape,
        "steel": "A500 Gr. C",
        "concrete": {"fc": f"{strength} ksi"},
        "length": f"{length} ft",
        "load": load,
    }
