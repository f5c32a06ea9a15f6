"""Problems for the tests that every kind must pass."""

from itertools import product

from tests.support.extreme_problems import service
from tests.support.random_problems import any_force, any_inches


def at_random(draw):
    rows, columns = draw.choice([1, 2, 3, 5, 15, "?"]), draw.randint(1, 3)
    plies = [
        {"thickness": any_inches(draw, "3/8", "1/2", 1), "end": any_inches(draw, 1.25, 2)}
        | draw.choice([{}, {"width": f"{4 * columns + 1} in"}])
        for _ in range(draw.randint(0, 2))
    ]
    pulled = draw.random() < 0.3
    return (
        {
            "bolt": draw.choice(["3/4 in", "7/8 in", "M20"]),
            "grade": draw.choice(["A325-N", "A490-X"]),
            "hole_type": draw.choice(["standard", "standard", "oversized", "long slot"]),
            "planes": draw.randint(1, 2),
            "rows": rows,
            "columns": columns,
            "pitch": "3 in",
            "gage": "4 in",
            "load": {"D": "9 kip", "L": "20 kip"} if pulled else any_force(draw, rows != "?"),
        }
        | ({"plies": plies} if plies else {})
        | ({"tension": {"D": f"{draw.randint(1, 60)} kip", "W": "9 kip"}} if pulled else {})
        | draw.choice([{}, {"slip": "A"}, {"slip": "B"}])
    )


def extremes():
    for (bolt, pitch, t), rows, columns, planes in product(
        ((0.5, 1.5625, 0.1875), (1.5, 6.0625, 3.9375)), (1, 3, 30), (1, 8), (1, 2)
    ):
        yield {
            "bolt": f"{bolt} in",
            "grade": "A325-N",
            "rows": rows,
            "columns": columns,
            "planes": planes,
            "pitch": f"{pitch} in",
            "gage": f"{pitch} in",
            "plies": [{"thickness": f"{t} in", "end": f"{1.625 * bolt} in"}] * 2,
            "load": service(10),
        } | ({"tension": service(5)} if planes == 1 else {})
