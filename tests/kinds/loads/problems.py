"""Problems for the tests that every kind must pass."""

from itertools import product

from tests.support.random_problems import service_load


def at_random(draw):
    unit = draw.choice(["kip", "kip-ft", "psf", "kN/m"])
    problem = {"load": service_load(draw, unit, 90), "half_live": draw.random() < 0.3}
    if draw.random() < 0.4:
        problem["load"]["W"] = [f"{draw.randint(5, 60)} {unit}", f"-{draw.randint(5, 90)} {unit}"]
    if unit in ("psf", "kN/m"):
        problem["tributary_length"] = f"{draw.uniform(5, 30):.1f} ft"
    if unit == "psf" and draw.random() < 0.5:
        problem["tributary_width"] = f"{draw.uniform(2, 9):.2f} m"
    return problem


def extremes():
    for size, unit in product((0.001, 98765), ("kip", "kip-ft", "psf")):
        cases = dict.fromkeys(("D", "L", "Lr", "S", "R", "E"), f"{size} {unit}")
        yield {"load": cases | {"W": [f"{size} {unit}", f"{-9 * size} {unit}"]}}
