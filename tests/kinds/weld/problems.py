"""Problems for the tests that every kind must pass."""

from itertools import product

from tests.support.extreme_problems import service
from tests.support.random_problems import any_force, any_inches


def at_random(draw):
    sizes = {"size": any_inches(draw, "3/16", "5/16"), "length": any_inches(draw, 2, 12, 50, 140)}
    sought = draw.choice([{}, {}, {"size": "?"}, {"length": "?"}])
    base = [
        {"thickness": any_inches(draw, "3/8", "3/4")},
        {"thickness": "1/2 in", "both_faces": True},
    ]
    return (
        sizes
        | sought
        | {"load": any_force(draw, not sought)}
        | draw.choice([{}, {"transverse_length": "5 in"}, {"angle": draw.randint(5, 90)}])
        | draw.choice([{}, {"base": base}])
    )


def extremes():
    ways = [
        {},
        {"transverse_length": "1 in"},
        {"transverse_length": "48.0625 in"},
        {"angle": 5},
        {"angle": 90},
    ]
    for (size, length), way in product(((0.125, 1.125), (1.0625, 240.125)), ways):
        yield {"size": f"{size} in", "length": f"{length} in", "load": service(10)} | way
