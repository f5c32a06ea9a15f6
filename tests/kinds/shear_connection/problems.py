"""Problems for the tests that every kind must pass."""

from itertools import product

from tests.support.extreme_problems import service
from tests.support.random_problems import any_force, any_inches


def at_random(draw):
    count = draw.choice([2, 3, 4, "?"])
    plate = {"plate": {"thickness": draw.choice(["3/8 in", "?"])}, "weld": {"size": "1/4 in"}}
    angles = {
        "type": "double angle",
        "angles": {"shape": "2L5X3-1/2X5/16LLBB", "gage": any_inches(draw, 2.5, 3.5)},
    }
    cope = {"depth": any_inches(draw, 2, 3), "length": any_inches(draw, 4, 9, 22)}
    if draw.random() < 0.4:
        return _of_another_type(draw, count, cope)
    return (
        {
            "beam": {"shape": draw.choice(["W18X35", "W21X62", "W24X55", "W30X99"])},
            "bolts": {"diameter": draw.choice(["3/4 in", "M22"]), "count": count},
            "load": any_force(draw, False),
        }
        | draw.choice([{}, plate, angles, {"type": "double angle"}])
        | draw.choice([{}, {"cope": cope}, {"cope": cope | {"bottom_depth": "2 in"}}])
        | draw.choice([{}, {"support": {"shape": "W14X90", "on": "flange"}}])
        | draw.choice([{}, {"hole_type": "short slot"}])
    )


def _of_another_type(draw, count, cope):
    bolts = {"diameter": "3/4 in", "count": count}
    coped = draw.choice([{}, {"cope": cope}])
    types = [
        {
            "type": "extended plate",
            "bolts": bolts | {"columns": draw.randint(1, 2)},
            "plate": {"a": "9 in"},
        },
        {"type": "end plate", "bolts": bolts} | coped,
        {"type": "double angle", "welded": draw.choice(["beam", "support"]), "bolts": bolts}
        | coped,
        {"type": "double angle", "welded": "both", "angles": {"length": "12 in"}} | coped,
        {"type": "seat"} | draw.choice([{}, {"bolts": {"diameter": "3/4 in"}}]),
    ]
    return {
        "beam": {"shape": "W24X55"},
        "support": {"shape": "W24X104"},
        "load": any_force(draw, False),
    } | draw.choice(types)


def extremes():
    for shape, sort in product(("W10X12", "W44X335"), ("seat", "end plate")):
        yield {
            "type": sort,
            "beam": {"shape": shape},
            "bolts": {"diameter": "5/8 in"},
            "load": service(10),
        }
    beams = (
        ("W8X10", 0.5, 2),
        ("W12X14", 0.75, 2),
        ("W44X335", 1, 11),
        ("W44X335", 0.625, 2),
        ("W36X925", 1.125, 7),
    )
    cope = {"depth": "1.0625 in", "length": "2.5625 in"}
    copes = ({}, {"cope": cope}, {"cope": cope | {"length": "15 in", "bottom_depth": "1.0625 in"}})
    for (shape, bolt, count), kind, coped in product(
        beams, ("single plate", "double angle"), copes
    ):
        if "cope" in coped and shape[:3] in ("W44", "W36"):
            coped = {
                "cope": {k: "5.5625 in" if "depth" in k else v for k, v in coped["cope"].items()}
            }
        yield {
            "type": kind,
            "beam": {"shape": shape},
            "bolts": {"diameter": f"{bolt} in", "count": count},
            "load": service(2),
        } | coped
