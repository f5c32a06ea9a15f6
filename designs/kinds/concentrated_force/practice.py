"""Practice problems of the kind `concentrated_force`."""

from random import Random

from designs.kinds.shared.practice import BEAMS, Problem, service_load


def make(random: Random) -> Problem:
    shape, bearing, (load, loads) = (
        random.choice(BEAMS),
        random.randint(3, 8),
        service_load(random, 10, 60),
    )
    at_end = random.random() < 0.5
    where = "as a reaction at its end" if at_end else "on its top flange, far from its ends"
    return {
        "statement": f"A {shape} of A992 steel takes {loads} {where}. The bearing length is {bearing} in. Check web local yielding and web local crippling.",
        "shape": shape,
        "steel": "A992",
        "load": load,
        "bearing": f"{bearing} in",
        **({"from_end": "0 in"} if at_end else {}),
    }
