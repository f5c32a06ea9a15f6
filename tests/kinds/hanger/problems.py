"""Problems for the tests that every kind must pass."""

from tests.support.extreme_problems import service
from tests.support.random_problems import any_force, any_inches


def at_random(draw):
    plate = {"thickness": draw.choice(["5/8 in", "?"]), "width": "9 in", "stem": "1/2 in"}
    piece = draw.choice(
        [
            {"shape": "WT8X25"},
            {"shape": "2L4X4X1/2", "gap": "1/2 in"},
            {"shape": "?", "among": ["WT9"]},
            {"plate": plate},
        ]
    )
    bolts = {
        "bolt": any_inches(draw, "3/4", "7/8"),
        "grade": "A325-N",
        "rows": draw.randint(1, 4),
        "gage": "4-1/2 in",
    }
    spacing = draw.choice([{"pitch": "3 in", "end": "2 in"}, {"tributary": "3 in"}])
    shear = draw.choice(
        [{}, {"shear": {"D": "10 kip", "W": "30 kip"}, "load": {"D": "20 kip", "L": "40 kip"}}]
    )
    return piece | bolts | spacing | {"load": any_force(draw, False)} | shear


def extremes():
    for shape, bolt, gage in (
        ("WT2X6.5", 0.5, 2.25),
        ("WT22X167.5", 1.25, 4.0625),
        ("2L12X12X1-3/8X1-1/2", 1, 20.0625),
    ):
        yield {
            "shape": shape,
            "bolt": f"{bolt} in",
            "grade": "A490-X",
            "rows": 20,
            "pitch": "4 in",
            "gage": f"{gage} in",
            "load": service(100),
        }
