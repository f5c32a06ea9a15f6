"""Problems for the tests that every kind must pass."""

from itertools import product

from tests.support.extreme_problems import SHAPES, service
from tests.support.random_problems import any_force


def at_random(draw):
    support = draw.choice([{}, {"A2_over_A1": 2.5}, {"support": {"N": "12 in", "B": "40 in"}}])
    plate = draw.choice([{}, {"N": "8 in"}, {"N": "6 in", "B": "12 in", "thickness": "1 in"}])
    problem = {
        "shape": draw.choice(["W16X31", "W21X68", "S15X50"]),
        "load": any_force(draw, unknown=False),
    }
    return problem | support | {"concrete": {"fc": "3500 psi"}, "plate": plate}


def extremes():
    for shape, load in product(SHAPES["I"], (0.5, 12)):
        yield {
            "shape": shape,
            "load": service(load),
            "concrete": {"fc": "3 ksi"},
            "plate": {"steel": "A36"},
        }
