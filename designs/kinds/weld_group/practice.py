"""Practice problems of the kind `weld_group`."""

from random import Random

from designs.kinds.shared.practice import Problem, inches, service_load


def make(random: Random) -> Problem:
    h, b, size = (
        random.randrange(8, 17, 2),
        random.randint(3, 7),
        inches(random, "1/4", "5/16", "3/8"),
    )
    at, (load, loads) = b + random.randint(4, 9), service_load(random, 5, 40)
    return {
        "statement": f"A bracket has {size} E70 fillets: {h} in down one side, and {b} in along its top and its bottom. It carries {loads}, "
        f"downward, {at} in from the upright weld. Find its strength by the elastic method, and "
        "by the instantaneous center.",
        "segments": [
            [f"{size} in" for size in line] for line in ([0, 0, 0, h], [0, h, b, h], [0, 0, b, 0])
        ],
        "size": size,
        "electrode": "E70",
        "at": f"{at} in",
        "load": load,
    }
