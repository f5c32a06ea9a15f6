"""Problems for the tests that every kind must pass."""

from itertools import product


def at_random(draw):
    spacing = draw.choice([6, 8, 10])
    bays = {
        "beam_span": [f"{draw.randint(20, 45)} ft", f"{draw.choice([0, 30])} ft"],
        "girder_span": [f"{spacing * draw.randint(1, 5)} ft" for _ in range(draw.randint(1, 2))],
        "spacing": f"{spacing} ft",
    }
    weights = {
        "beam_weight": "35 lb/ft",
        "girder_weight": "68 lb/ft",
        "slab": {"thickness": "5 in"},
    }
    roof = {"roof": {"D": "20 psf", "Lr": "20 psf", "S": "25 psf"}}
    problem = draw.choice([bays, bays | weights, {"area": "500 ft^2", "KLL": 3}]) | draw.choice(
        [{}, roof]
    )
    load = {"D": "60 psf", "L": f"{draw.choice([40, 80, 125])} psf"}
    return problem | {"load": load, "reduction": draw.random() < 0.7, "floors": draw.randint(1, 6)}


def extremes():
    for beams, girders, floors in product(
        (["4 ft"], ["90 ft", "8 ft"]), (["2 ft"], ["80 ft", "0 ft"]), (1, 60)
    ):
        yield {
            "beam_span": beams,
            "girder_span": girders,
            "spacing": "2 ft",
            "floors": floors,
            "load": {"D": "50 psf"},
        }
