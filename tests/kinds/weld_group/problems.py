"""Problems for the tests that every kind must pass."""

from itertools import product

from tests.support.extreme_problems import inches, service
from tests.support.random_problems import any_force, any_inches


def at_random(draw):
    h, b = draw.randint(4, 16), draw.randint(3, 9)
    lines = [(0, 0, 0, h), (0, h, b, h), (0, 0, b, 0), (b, 0, b, h)][: draw.randint(1, 4)]
    size = draw.choice(["1/4 in", "?"])
    within = {"at": any_inches(draw, 0, b / 2, 10, 25, -6), "angle": draw.choice([0, 0, 30, 90])}
    problem = {
        "segments": [[f"{value} in" for value in line] for line in lines],
        "size": size,
        "load": any_force(draw, size != "?"),
    }
    return problem | draw.choice(
        [within, within, {"standoff": "3 in", "tension_side": draw.random() < 0.5}]
    )


def extremes():
    for (b, h), count, at in product(
        ((1, 1.5), (0.75, 48.0625), (48.0625, 2), (36, 60)), (1, 3, 4), (0.5, -200)
    ):
        lines = [(0, 0, 0, h), (0, h, b, h), (0, 0, b, 0), (b, 0, b, h)][:count]
        yield {
            "segments": [inches(*line) for line in lines],
            "size": "1/4 in",
            "at": f"{at} in",
            "load": service(400),
        }
