"""Practice problems of the kind `beam_column`."""

from random import Random

from designs.kinds.shared.practice import COLUMNS, Problem, service_load


def make(random: Random) -> Problem:
    shape, length, ratio = (
        random.choice(COLUMNS),
        random.randint(12, 18),
        random.choice([-1, -0.8, -0.5]),
    )
    (axial, forces), (moment, moments) = (
        service_load(random, 10, 120),
        service_load(random, 10, 70, "kip-ft"),
    )
    return {
        "statement": f"A {shape} of A992 steel is {length} ft long, in a braced frame, with K = 1. It carries {forces}. Its larger "
        f"first-order end moment, about x, is {moments}, and the other is {-ratio:g} times that, in single curvature. "
        "Taking Cb as 1, find the interaction value.",
        "shape": shape,
        "steel": "A992",
        "length": f"{length} ft",
        "axial": axial,
        "Mx": moment,
        "amplify": {"M1_over_M2x": ratio},
    }
