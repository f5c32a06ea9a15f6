"""Problems for the tests that every kind must pass."""

from itertools import product

from tests.support.extreme_problems import SHAPES, service
from tests.support.random_problems import TUBES, service_load


def at_random(draw):
    support = draw.choice([{}, {"A2_over_A1": 4}, {"support": {"N": "30 in", "B": "24 in"}}])
    plate = draw.choice([{}, {"B": "18 in"}, {"N": "20 in", "B": "20 in", "thickness": "1.5 in"}])
    problem = {
        "shape": draw.choice(["W10X49", "W14X90", *TUBES]),
        "load": service_load(draw, "kip", 200),
    }
    return problem | support | {"concrete": {"fc": "4 ksi"}, "plate": plate}


def extremes():
    for shape, load in product([*SHAPES["I"], *SHAPES["tube"]], (1, 200)):
        yield {
            "shape": shape,
            "load": service(load),
            "concrete": {"fc": "3 ksi"},
            "plate": {"steel": "A36"},
        }
