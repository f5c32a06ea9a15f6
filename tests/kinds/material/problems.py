"""Problems for the tests that every kind must pass."""

from tests.support.extreme_problems import EVERY_SHAPE
from tests.support.random_problems import TUBES


def at_random(draw):
    shape = draw.choice(["W24X192", "W14X730", "PL3inX8in", "L4X4X1/2", *TUBES])
    return {"shape": shape, "steel": draw.choice(["A242", "A36", "A588", "A500-B"])}


def extremes():
    for shape in EVERY_SHAPE:
        yield {"shape": shape}
