"""Problems for the tests that every kind must pass."""

from itertools import product

from tests.support.extreme_problems import SHAPES
from tests.support.random_problems import any_inches


def section(draw):
    deck = {"height": any_inches(draw, 2, 3), "rib_width": any_inches(draw, 4, 6)}
    decks = [{}, {"deck": deck}, {"deck": deck | {"ribs": "parallel", "rib_spacing": "12 in"}}]
    return draw.choice(decks) | {
        "shape": draw.choice(
            ["W12X19", "W16X26", "W18X35", "W21X48", "W24X76", "W30X116", "S15X50"]
        ),
        "steel": "A992",
        "concrete": {
            "fc": f"{draw.choice([3, 4, 6])} ksi",
            "weight": f"{draw.choice([115, 145])} pcf",
        },
        "slab": {"thickness": any_inches(draw, 5, 6, 7.5), "spacing": f"{draw.randint(4, 12)} ft"},
        "span": f"{draw.randrange(20, 45, 2)} ft",
    }


def at_random(draw):
    studs = {"diameter": "3/4 in", "per_rib": draw.choice([1, 2])}
    loads = [
        {"case": "D", "pressure": "60 psf", "stage": "before"},
        {"case": "L", "pressure": "20 psf", "stage": "before"},
        {"case": "L", "pressure": f"{draw.randint(50, 250)} psf"},
    ]
    loads += draw.choice([[], [{"case": "D", "P": "8 kip", "at": "7 ft"}]])
    loaded = {
        "loads": loads,
        "shored": draw.random() < 0.3,
        "deflection": {"live": 360, "total": 240},
    }
    return section(draw) | draw.choice(
        [
            loaded | {"studs": studs, "action": draw.choice(["full", 0.3, 0.6])},
            loaded | {"studs": studs | {"count": draw.choice(["?", 30])}, "bracing": "midspan"},
            loaded | {"shape": "?", "among": "W18", "inertia": "equivalent"},
            {"moment": {"D": "80 kip-ft", "L": "120 kip-ft"}, "sum_Qn": "200 kip"},
        ]
    )


def extremes():
    for shape, (thickness, width), action in product(SHAPES["I"], [(2, 12), (12, 200)], (0.02, 1)):
        slab = {"thickness": f"{thickness} in", "width": f"{width} in"}
        yield {
            "shape": shape,
            "steel": "A36",
            "slab": slab,
            "concrete": {"fc": "4 ksi"},
            "action": action,
        }
