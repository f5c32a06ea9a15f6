"""Practice problems of the kind `shear_connection`."""

from random import Random

from designs.kinds.shared.practice import Problem, service_load, spelled


def make(random: Random) -> Problem:
    shape, count = random.choice(
        [("W16X31", 3), ("W16X40", 4), ("W18X35", 4), ("W18X50", 4), ("W21X44", 5)]
    )
    (thickness, size), length = (
        random.choice([("1/4", "3/16"), ("5/16", "1/4"), ("3/8", "1/4")]),
        random.randint(4, 7),
    )
    load, loads = service_load(random, 5, 25)
    return {
        "statement": f"A {shape} of A992 steel, coped as drawn, hangs on a {thickness} in single plate of A36 steel, with {spelled(count)} 3/4 in A325-N bolts "
        f"and {size} in E70 fillets. Its reaction is {loads}. Find the connection's available "
        "strength, and say whether it is adequate.",
        "beam": {"shape": shape, "steel": "A992"},
        "cope": {"depth": "1-1/2 in", "length": f"{length} in"},
        "bolts": {"diameter": "3/4 in", "grade": "A325-N", "count": count},
        "plate": {"thickness": f"{thickness} in", "steel": "A36"},
        "weld": {"size": f"{size} in", "electrode": "E70"},
        "load": load,
    }
