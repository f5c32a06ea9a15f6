"""Problems for the tests that every kind must pass."""

from itertools import product

from tests.support.extreme_problems import EVERY_SHAPE, service
from tests.support.random_problems import any_section, column_supports, service_load


def at_random(draw):
    problem = draw.choice(
        [
            any_section(draw),
            any_section(draw),
            {"shape": "L8X4X7/16"},
            {"shape": "?", "among": ["W10"]},
        ]
    )
    if problem.get("shape", "").startswith("2L"):
        problem["connectors"] = {"count": 3, "type": draw.choice(["welded", "snug"])}
    return problem | column_supports(draw) | {"load": service_load(draw, "kip", 60)}


def extremes():
    holds = [
        {"ends": ends} for ends in ("fixed-free", "fixed-fixed", "fixed-guided", "fixed-pinned")
    ]
    for number, (shape, length) in enumerate(product(EVERY_SHAPE, (1, 62.5))):
        braced = {"Ly": [f"{length * share:g} ft" for share in (0.04, 0.06, 0.9)]}
        hold = [*holds, braced, {"Ly": f"{length / 10} ft"}, {"Kx": 2.85, "Ky": 0.55}][number % 7]
        paired = {"connectors": {"count": 9, "type": "welded"}} if shape[0] == "2" else {}
        yield {"shape": shape, "length": f"{length} ft", "load": service(10)} | hold | paired
