"""Problems for the tests that every kind must pass."""

from itertools import product

from tests.support.extreme_problems import SHAPES
from tests.support.random_problems import TUBES, column_supports, service_load


def encased(shape, side, count=8):
    bars = {"count": count, "area": f"{side**2 / 100 / count:.3g} in^2", "edge": "2 in"}
    return {
        "shape": shape,
        "encasement": {"width": f"{side} in", "depth": f"{side + 2} in"},
        "bars": bars,
    }


def at_random(draw):
    box = [
        {"width": "20 in", "height": "24 in"},
        {"width": "19.5 in", "height": "23.5 in", "void": True},
    ]
    sections = [
        *({"shape": name} for name in (*TUBES, "HSS20.000X0.250", "HSS12X12X3/16")),
        {"parts": box},
        {"shape": "?", "among": "HSS8"},
        encased("W10X45", 20, draw.choice([4, 8, 12])),
        encased("W14X90", 24),
    ]
    concrete = {
        "concrete": {"fc": f"{draw.choice([3, 5, 8])} ksi"},
        "tension": draw.random() < 0.15,
    }
    return (
        draw.choice(sections)
        | column_supports(draw)
        | concrete
        | {"load": service_load(draw, "kip", 150)}
    )


def extremes():
    sections = [
        *({"shape": name} for name in SHAPES["tube"]),
        encased("W4X13", 9, 4),
        encased("W36X925", 60, 48),
    ]
    for section, length in product(sections, (1, 60)):
        yield section | {"length": f"{length} ft", "concrete": {"fc": "4 ksi"}}
