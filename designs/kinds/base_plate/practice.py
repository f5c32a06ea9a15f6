"""Practice problems of the kind `base_plate`."""

from random import Random

from designs.kinds.shared.practice import COLUMNS, Problem, service_load


def make(random: Random) -> Problem:
    shape, strength, (load, loads) = (
        random.choice(COLUMNS),
        random.choice([3, 4]),
        service_load(random, 80, 200),
    )
    pier = random.choice([24, 28, 30])
    return {
        "statement": f"A {shape} column carries {loads}. It stands on a square concrete pier, {pier} in on a side, whose f′c is {strength} ksi. Design a base plate of A36 steel.",
        "shape": shape,
        "load": load,
        "concrete": {"fc": f"{strength} ksi"},
        "support": {"N": f"{pier} in", "B": f"{pier} in"},
        "plate": {"steel": "A36"},
    }
