"""Problems for the tests that every kind must pass."""

from itertools import product

from tests.support.extreme_problems import EVERY_SHAPE


def at_random(draw):
    rolled = ["W14X68", "C10X20", "L6X4X1/2", "WT7X45", "HSS8X4X3/8", "S12X35", "2L4X3X3/8LLBB"]
    first = {"shape": draw.choice(rolled), "rotate": draw.choice([0, 0, 90, 180, 30])}
    parts = [first | {"mirror": draw.random() < 0.3}]
    for number in range(1, draw.randint(2, 4)):
        size = {"width": f"{draw.randint(4, 16)} in", "height": f"{draw.randint(2, 16) / 8} in"}
        part = size if number > 1 or draw.random() < 0.7 else {"shape": draw.choice(rolled[:4])}
        parts.append(part | {"place": "above", "of": number})
    return {"parts": parts, "steel": "A36"}


def extremes():
    def plate(width, height, **more):
        return {"width": f"{width} in", "height": f"{height} in"} | more

    sections = [[{"shape": name}] for name in EVERY_SHAPE[::3]]
    for name in (
        "M3X2.9",
        "W36X925",
        "C3X3.5",
        "L2X2X1/8",
        "L12X12X1-3/8",
        "Pipe1/2STD",
        "WT22X167.5",
    ):
        sections.append([{"shape": name, "rotate": 30}])
        sections += [
            [{"shape": name}, plate(*size, place="above")] for size in ((2, 0.125), (48, 4))
        ]
    sections += [
        [plate(48, 0.25)],
        [plate(0.25, 48)],
        [plate(0.375, 120), plate(30, 3, place="above"), plate(8, 0.5, place="below", of=1)],
        [plate(12, 0.25), *(plate(12 - n, 0.25, place="above") for n in range(1, 12))],
        [plate(12, 0.25), *[plate(12, 0.25, place="above")] * 39],
        [plate(0.5, 12), *(plate(0.5, 12 - n, place="right") for n in range(1, 8))],
        [
            {"shape": "L2X2X1/8", "x": f"{x} in", "y": f"{y} in"}
            for x, y in product((0, 18), (0, 24))
        ],
        [plate(0.5, 12), *[plate(0.5, 12, place="right")] * 5],
        [{"diameter": "24 in"}, {"diameter": "23.5 in", "void": True}],
    ]
    return ({"parts": parts, "steel": "A36"} for parts in sections)
