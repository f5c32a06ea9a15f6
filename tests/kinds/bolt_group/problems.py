"""Problems for the tests that every kind must pass."""

from itertools import product

from tests.support.extreme_problems import service
from tests.support.random_problems import any_force, any_inches


def at_random(draw):
    spots = draw.sample([(x, y) for x in range(0, 12, 3) for y in range(0, 15, 3)], 5)
    grid = {
        "rows": draw.randint(2, 9),
        "columns": draw.randint(1, 3),
        "pitch": "3 in",
        "gage": "5 in",
    }
    if draw.random() < 0.3:
        block = {
            "bending": "block",
            "bracket": {"width": "8 in", "thickness": "1/2 in", "edge": "2 in"},
        }
        bolts = {
            "standoff": any_inches(draw, 1, 6, 20),
            "bolt": "3/4 in",
            "grade": "A325-N",
            "load": any_force(draw),
        }
        return grid | bolts | draw.choice([{}, {"bending": "elastic"}, block])
    return (
        draw.choice([grid, {"bolts": [[f"{x} in", f"{y} in"] for x, y in spots]}])
        | {
            "eccentricity": any_inches(draw, 0, 0.1, 3, 8, -12, 400),
            "angle": draw.choice([0, 0, 15, 75]),
        }
        | draw.choice([{}, {"bolt": "3/4 in", "grade": "A325-N", "load": any_force(draw)}])
    )


def extremes():
    for rows, standoff in product((2, 30), (0.25, 400)):
        yield {"rows": rows, "pitch": "3 in", "standoff": f"{standoff} in", "load": service(400)}
    grids = ((2, 1, 1.5), (1, 2, 3), (12, 1, 3), (12, 4, 6.0625), (2, 8, 3))
    for (rows, columns, pitch), eccentricity, angle in product(grids, (0.25, -36, 400), (0, 75)):
        yield {
            "rows": rows,
            "columns": columns,
            "pitch": f"{pitch} in",
            "gage": f"{pitch} in",
            "eccentricity": f"{eccentricity} in",
            "angle": angle,
            "bolt": "1/2 in",
            "grade": "A325-N",
            "load": service(400),
        }
