"""Seeded problems of every kind. Each value carries its unit, so any can be solved in SI too."""

import random
from importlib import import_module

OPEN_SHAPES = {
    "PL1/2inX10in": {"plate": [1.5, 5, 8.5]},
    "W12X72": {"flanges": [-4.5, -2, 2, 4.5], "web": [-3, 0, 3]},
    "S15X50": {"flanges": [-1.75, 1.75], "web": [-4.5, -1.5, 1.5, 4.5]},
    "WT7X45": {"flange": [-5.5, -2.5, 2.5, 5.5], "stem": [3, 5.5]},
    "C15X33.9": {"web": [-4.5, 0, 4.5], "flanges": [2]},
    "L8X6X1/2": {"long leg": [3, 6], "short leg": [2.25, 4.75]},
    "2L6X4X1/2X3/8LLBB": {"long leg": [2.25, 4.75], "short leg": [2.5]},
    "2C12X30X3/8in": {"web": [-3, 0, 3]},
}
TUBES = ["HSS6X4X3/8", "HSS8X8X1/4", "HSS6.625X0.280", "Pipe4STD"]


def service_load(draw, unit, scale):
    cases = ["D", *draw.sample(["L", "Lr", "S", "R", "W", "E"], draw.randint(1, 3))]
    return {case: f"{draw.uniform(0.2, 1) * scale:.3g} {unit}" for case in cases}


def girder(draw):
    web = {"width": f"{draw.choice([5, 6, 8, 12]) / 16} in", "height": f"{draw.randint(18, 56)} in"}
    flanges = [
        {"width": f"{draw.randint(11, 16)} in", "height": f"{draw.randint(4, 10) / 8} in"}
        for _ in range(2)
    ]
    bottom = draw.choice(flanges)
    return [web, flanges[0] | {"place": "above", "of": 1}, bottom | {"place": "below", "of": 1}]


def any_section(draw):
    rolled = ["W18X50", "W14X90", "W21X48", "C12X30", "WT7X15", "HSS10X6X3/16", "HSS8X8X3/16"]
    rolled += ["HSS12.750X0.250", "L4X4X1/4", "2L5X3X1/4X3/8LLBB", "PL1inX10in"]
    covered = [{"shape": "W16X40"}, {"width": "6 in", "height": "1/2 in", "place": "above"}]
    return draw.choice(
        [
            *({"shape": name} for name in rolled),
            {"parts": girder(draw)},
            {"parts": girder(draw)},
            {"parts": covered},
        ]
    )


def column_supports(draw):
    length = draw.randint(6, 24)
    return {"length": f"{length} ft"} | draw.choice(
        [
            {
                "ends": draw.choice(
                    ["fixed-pinned", "fixed-fixed", "fixed-free", "fixed-guided", "pinned-guided"]
                )
            },
            {"Ly": [f"{length * 0.4:.1f} ft", f"{length * 0.6:.1f} ft"], "Lz": f"{length} ft"},
            {"Kx": 1.45, "Ky": 0.9},
        ]
    )


def any_inches(draw, *sizes):
    return f"{draw.choice(sizes)} in"


def any_force(draw, unknown=True):
    dead = draw.randint(2, 30)
    loads = [{"D": f"{dead} kip", "L": f"{2 * dead} kip"}, {"factored": f"{3 * dead} kip"}]
    loads.append({"D": f"{dead} kip", "W": f"{dead} kip"})
    return draw.choice(loads + [{"D": "2 kip", "L": "?"}] * unknown)


def make(kind, seed):
    draw = random.Random(f"{kind} {seed}")
    basis = {
        "edition": draw.choice(["360-16", "360-22"]),
        "method": draw.choice(["LRFD", "ASD"]),
        "units": draw.choice(["US", "SI"]),
    }
    return {"kind": kind} | basis | own_problems(kind).at_random(draw)


def own_problems(kind):
    return import_module(f"tests.kinds.{kind}.problems")
