"""Problems of each kind at the smallest and largest sizes."""

import random

from tests.support.random_problems import own_problems

# The smallest and the largest of each family, by depth, by weight and by proportion.
SHAPES = {
    "I": [
        "W4X13",
        "W6X8.5",
        "W14X873",
        "W36X925",
        "W44X335",
        "M3X2.9",
        "M12.5X12.4",
        "S3X5.7",
        "S24X121",
        "HP8X36",
        "HP18X204",
    ],
    "channel": ["C3X3.5", "C15X50", "MC3X7.1", "MC10X6.5", "MC18X58"],
    "channels": ["2C3X3.5X3/8in", "2MC18X58X3/4in"],
    "tee": ["WT2X6.5", "WT7X436.5", "WT22X167.5", "MT2X3", "MT6.25X6.2", "ST1.5X2.85", "ST12X60.5"],
    "angle": ["L2X2X1/8", "L2-1/2X1-1/2X3/16", "L8X4X1", "L12X12X1-3/8"],
    "angles": ["2L2X2X1/8X3/8", "2L8X4X1X3/4LLBB", "2L8X4X1X3/4SLBB", "2L12X12X1-3/8X1-1/2"],
    "tube": [
        "HSS2X1X1/8",
        "HSS20X4X1/4",
        "HSS22X22X7/8",
        "HSS24X12X3/4",
        "HSS1.660X0.140",
        "HSS20.000X0.500",
        "Pipe1/2STD",
        "Pipe26XS",
    ],
    "plate": ["PL1/8inX1-1/2in", "PL1/4inX36in", "PL4inX48in"],
}
EVERY_SHAPE = [name for names in SHAPES.values() for name in names]


def inches(*sizes):
    return [f"{size} in" for size in sizes]


def service(size, unit="kip"):
    return {"D": f"{size} {unit}", "L": f"{2.5 * size:g} {unit}"}


def bolted(shape, bolt, count, pitch, end, stagger=0, **gages):
    places = [(face.replace("_", " "), gage) for face, on_it in gages.items() for gage in on_it]
    lines = [
        {
            "on": face,
            "gage": f"{gage} in",
            "holes": inches(*(end + stagger * (line % 2) + n * pitch for n in range(count))),
        }
        for line, (face, gage) in enumerate(places)
    ]
    return {"shape": shape, "connection": {"type": "bolted", "bolt": f"{bolt} in", "lines": lines}}


SAMPLES = {"tension": 40, "section": 24, "beam": 10, "shear_connection": 6, "beam_column": 4}


def extreme_problems(kind):
    """A seeded sample, in US and SI units by turns."""
    problems = list(own_problems(kind).extremes())
    random.Random(kind).shuffle(problems)
    return [
        {"kind": kind, "units": ("US", "SI")[number % 2]} | problem
        for number, problem in enumerate(problems[: SAMPLES.get(kind, 12)])
    ]
