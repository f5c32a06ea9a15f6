"""Practice problems of the kind `weld`."""

from random import Random

from designs.kinds.shared.practice import ASK, Problem, inches, service_load


def make(random: Random) -> Problem:
    size, each, across = (
        inches(random, "3/16", "1/4", "5/16"),
        random.randint(4, 12),
        random.choice([0, 4, 6]),
    )
    load, loads = service_load(random, 10, 60)
    end = f", and {across} in across its end" if across else ""
    return {
        "statement": f"A 1/2 in plate laps onto a 5/8 in gusset, both of A36 steel. It has {size} E70 fillets, {each} in along each side{end}. "
        f"The joint carries {loads}. {ASK}",
        "size": size,
        "electrode": "E70",
        "length": f"{2 * each} in",
        **({"transverse_length": f"{across} in"} if across else {}),
        "base": [{"thickness": "1/2 in", "steel": "A36"}, {"thickness": "5/8 in", "steel": "A36"}],
        "load": load,
    }
