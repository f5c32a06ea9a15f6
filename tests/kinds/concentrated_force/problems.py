"""Problems for the tests that every kind must pass."""

from tests.support.extreme_problems import SHAPES, service
from tests.support.random_problems import any_inches, girder, service_load


def at_random(draw):
    section = draw.choice([{"shape": "W14X90"}, {"shape": "W24X55"}, {"parts": girder(draw)}])
    force = draw.choice(["compression", "compression", "tension", "couple"])
    problem = section | {"force": force, "load": service_load(draw, "kip", 60)}
    problem |= {"bearing": draw.choice(["?", "1 in", "8 in"])}
    problem |= draw.choice([{}, {"from_end": any_inches(draw, 0, 4, 10, 40)}])
    panel = {"shear": service_load(draw, "kip", 60), "beam_depth": "18 in"}
    more = [
        {"both_flanges": True, "panel_zone": panel},
        {"stiffeners": {"width": "3 in", "thickness": "1/2 in"}},
        {
            "sidesway": {
                "Lb": "30 ft",
                "restrained": draw.random() < 0.5,
                "moment": {"D": "350 kip-ft"},
            }
        },
    ]
    return problem | (draw.choice(more) if force != "tension" else {})


def extremes():
    for number, shape in enumerate(SHAPES["I"]):
        near = [{}, {"from_end": 0}, {"from_end": "1-15/16 in", "both_flanges": True}][number % 3]
        yield {
            "shape": shape,
            "force": "couple",
            "bearing": "12-3/16 in",
            "load": service(5),
        } | near
