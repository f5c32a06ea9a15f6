"""Problems for the tests that every kind must pass."""

from itertools import product

from tests.support.extreme_problems import service
from tests.support.random_problems import column_supports, girder, service_load


def at_random(draw):
    problem = draw.choice(
        [
            {"shape": "W14X90"},
            {"shape": "HSS8X8X3/16"},
            {"parts": girder(draw)},
            {"shape": "?", "among": ["W12"]},
        ]
    )
    problem |= column_supports(draw) | {
        "axial": service_load(draw, "kip", 40),
        "Mx": service_load(draw, "kip-ft", 40),
    }
    sway = {
        "Mx_sway": {"W": "30 kip-ft"},
        "story": {"P": "900 kip", "H": "40 kip", "drift": "0.4 in", "height": "13 ft"},
    }
    amplify = {
        "amplify": {"M1_over_M2x": round(draw.uniform(-1, 1), 2)},
        "direct_analysis": draw.random() < 0.5,
    }
    return problem | draw.choice(
        [
            {"tension": True},
            amplify,
            amplify | sway,
            {"My": {"L": "12 kip-ft"}, "amplify": {"Cmy": 0.85}},
        ]
    )


def extremes():
    for shape, length, axial, moment in product(
        ("M3X2.9", "W14X873", "HSS2X1X1/8"), (2, 40), (0.01, 900), (0.01, 900)
    ):
        yield {
            "shape": shape,
            "length": f"{length} ft",
            "axial": service(axial),
            "Mx": service(moment, "kip-ft"),
        }
