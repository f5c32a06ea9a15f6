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
    if draw.random() < 0.3:
        groove = draw.choice([{"type": "CJP"}, {"type": "PJP", "size": "3/16 in"}])
        angle = {"angle": draw.choice([0, 40, 90]), "base": base, "load": any_force(draw, False)}
        return groove | angle | {"length": draw.choice(["10 in", "?"])}
    holes = [
        {},
        {},
        {"plugs": {"count": 2, "diameter": "15/16 in"}},
        {"slots": {"width": "1 in", "length": "3 in"}},
    ]
    return (
        sizes
        | draw.choice(holes)
        | sought
        | {"load": any_force(draw, not sought)}
        | draw.choice([{}, {"transverse_length": "5 in"}, {"angle": draw.randint(5, 90)}])
        | draw.choice([{}, {"base": base}])
    )


def extremes():
    holes = {
        "plugs": {"count": 12, "diameter": "1-1/16 in"},
        "slots": {"count": 3, "width": "1-3/16 in", "length": "12-1/4 in"},
    }
    yield holes
    yield holes | {"size": "5/16 in", "length": "100.125 in"}
    yield {"type": "PJP", "size": "1-1/16 in", "length": "240.125 in", "angle": 33}
    ways = [
        {},
        {"transverse_length": "1 in"},
        {"transverse_length": "48.0625 in"},
        {"angle": 5},
        {"angle": 90},
    ]
    for (size, length), way in product(((0.125, 1.125), (1.0625, 240.125)), ways):
        yield {"size": f"{size} in", "length": f"{length} in", "load": service(10)} | way
