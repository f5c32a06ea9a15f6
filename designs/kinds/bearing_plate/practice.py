"""Practice problems of the kind `bearing_plate`."""

from random import Random

from designs.kinds.shared.practice import BEAMS, Problem, service_load


def make(random: Random) -> Problem:
    shape, strength, (load, loads) = (
        random.choice(BEAMS),
        random.choice([3, 4]),
        service_load(random, 10, 35),
    )
    return {
        "statement": f"A {shape} of A992 steel has an end reaction of {loads}. It rests on a concrete wall whose f′c is {strength} ksi. "
        "Design a bearing plate of A36 steel, taking it to cover the whole support.",
        "shape": shape,
        "steel": "A992",
        "load": load,
        "concrete": {"fc": f"{strength} ksi"},
        "plate": {"steel": "A36"},
    }
