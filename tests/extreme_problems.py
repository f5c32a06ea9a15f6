"""Problems of each kind at the smallest and largest sizes."""

import random
from itertools import combinations_with_replacement, product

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


def tension():
    for count, stagger in ((1, 0), (3, 0.8125), (14, 0), (12, 2.0625)):
        small, large = (0.5, count, 1.625, 0.8125, stagger), (1.25, count, 4.125, 2.3125, stagger)
        yield bolted("PL1/8inX1-1/2in", *small, plate=[0.75])
        yield bolted("PL1/4inX36in", *small, plate=[0.8125, 2.4375, 33.5625, 35.1875])
        yield bolted("PL4inX48in", *large, plate=[2 + 4 * n for n in range(2 if stagger else 12)])
        yield bolted("W4X13", *small, flanges=[-1.125, 1.125], web=[0])
        yield bolted("W36X925", *large, flanges=[-7, 7], web=[-8.25, -4.125, 0, 4.125, 8.25])
        yield bolted("W44X335", *small, flanges=[-2.75, 2.75])
        yield bolted("C3X3.5", *small, web=[0])
        yield bolted("2MC18X58X3/4in", *large, web=[-5.5, 0, 5.5], flanges=[2.5])
        yield bolted("WT2X6.5", *small, flange=[-1.125, 1.125])
        yield bolted("WT22X167.5", *large, flange=[-4, 4], stem=[6, 12, 18])
        yield bolted("L2X2X1/8", *small, long_leg=[1.125], short_leg=[1.125])
        yield bolted("2L12X12X1-3/8X1-1/2", *large, long_leg=[4.5, 9], short_leg=[4.5, 9])
    lines = [
        {"on": "plate", "gage": f"{1 + 2 * n} in", "holes": inches(2 + n * n / 16, 42 + n)}
        for n in range(24)
    ]
    yield {
        "shape": "PL1inX48in",
        "connection": {"type": "bolted", "bolt": "1/2 in", "lines": lines},
    }
    faces = {
        "I": "flanges",
        "tee": "flange",
        "channel": "web",
        "angle": "long leg",
        "plate": "plate",
    }
    for family, face in faces.items():
        for shape, length in product(
            (SHAPES[family][0], SHAPES[family][-1]), inches(0, 2.0625, 60)
        ):
            connection = {"type": "welded", "on": face, "length": length, "transverse": True}
            yield {"shape": shape, "connection": connection, "attached": {"shape": "PL1inX60in"}}
            yield {"shape": shape, "connection": connection}
    for shape, length, along in product(
        SHAPES["tube"], inches(26.0625, 72), ("long side", "short side")
    ):
        connection = {"type": "slotted", "length": length, "along": along}
        yield {"shape": shape, "connection": connection | {"gusset_thickness": "1/4 in"}}
    for shape in ("HSS2X1X1/8", "HSS20X4X1/4"):
        yield {
            "shape": shape,
            "connection": {"type": "slotted", "length": "21 in", "side_gussets": True},
        }
    for shape, pin, end in (
        ("PL1/4inX2in", 0.5, 0.9375),
        ("PL4inX48in", 12, 26),
        ("PL1inX24in", 1, 1.5),
    ):
        yield {
            "shape": shape,
            "connection": {"type": "pin", "pin": f"{pin} in", "end": f"{end} in"},
        }
    for diameter, load in ((0.25, 0.1), (5.9375, 400)):
        yield {
            "connection": {"type": "threaded", "diameter": f"{diameter} in"},
            "load": service(load),
            "length": "120.5 ft",
        }


def loads():
    for size, unit in product((0.001, 98765), ("kip", "kip-ft", "psf")):
        cases = dict.fromkeys(("D", "L", "Lr", "S", "R", "E"), f"{size} {unit}")
        yield {"load": cases | {"W": [f"{size} {unit}", f"{-9 * size} {unit}"]}}


def bar():
    for stress, steel in product((0.05, 3, 34, 35.9, 37, 57), ({}, {"steel": "A36"})):
        strains = {"strain_hardening": 0.012, "strain_fracture": 0.2} if steel else {}
        yield (
            {"area": "100 in^2", "length": "1000 ft", "force": f"{100 * stress} kip"}
            | steel
            | strains
        )


def section():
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


def statics():
    for bays, bay, rise, load in (
        (2, 2, 1, 0.01),
        (2, 60, 3, 900),
        (2, 3, 40, 5),
        (8, 10, 10, 20),
        (12, 25, 20, 900),
        (20, 10, 8, 5),
    ):
        nodes = {f"L{n}": (n * bay, 0) for n in range(bays + 1)}
        nodes |= {f"U{n}": (n * bay, rise) for n in range(1, bays)}
        pairs = [(f"L{n}", f"L{n + 1}") for n in range(bays)]
        pairs += [(f"U{n}", f"U{n + 1}") for n in range(1, bays - 1)]
        pairs += [(f"L{n}", f"U{n}") for n in range(1, bays)]
        pairs += [("L0", "U1"), *((f"U{n}", f"L{n + 1}") for n in range(1, bays))]
        yield {
            "nodes": {name: [f"{x} ft", f"{y} ft"] for name, (x, y) in nodes.items()},
            "members": [{"from": a, "to": b} for a, b in pairs],
            "supports": {"L0": "pin", f"L{bays}": "roller"},
            "loads": [{"case": "D", "node": f"U{n}", "Fy": f"{-load} kip"} for n in range(1, bays)],
        }
    for width, height in ((4, 60), (120, 6), (20, 12)):
        corners = {"A": (0, 0), "B": (0, height), "C": (width, height), "D": (width, 0)}
        yield {
            "nodes": {name: [f"{x} ft", f"{y} ft"] for name, (x, y) in corners.items()},
            "members": [{"from": a, "to": b, "type": "beam"} for a, b in ("AB", "BC", "CD")],
            "supports": {"A": "pin", "D": "roller"},
            "loads": [
                {"case": "D", "member": "BC", "w": "12.5 kip/ft"},
                {"case": "W", "node": "B", "Fx": "250 kip", "M": "1200 kip-ft"},
            ],
        }


def beam():
    many = [{"case": "L", "P": f"{n + 1} kip", "at": f"{n} ft"} for n in range(60)]
    supports = [{"at": f"{n * n * 0.75} ft", "type": "pin"} for n in range(10)]
    for count in (20, 60):
        yield {"shape": "W44X335", "span": "61 ft", "supports": supports, "loads": many[:count]}
    for shape, Lb in product(("M3X2.9", "W44X335", "C3X3.5", "WT2X6.5", "HSS2X1X1/8"), (0.5, 80)):
        yield {"shape": shape, "Lb": f"{Lb} ft", "moment": service(20, "kip-ft")}
    for shape, span, size in (("M3X2.9", 2, 0.01), ("W36X925", 150, 250), ("W6X8.5", 40, 1)):

        def at(share, span=span):
            return f"{span * share:g} ft"

        spread = [{"case": case, "w": f"{size / 10:g} kip/ft"} for case in "DL"]
        ramp = {
            "case": "S",
            "w": "0 kip/ft",
            "w_end": f"{size} kip/ft",
            "from": at(0.9),
            "to": at(1),
        }
        couple = {"case": "L", "M": f"{size * span:g} kip-ft", "at": at(0.5)}
        forces = [{"case": "L", "P": f"{size} kip", "at": at(n / 10)} for n in range(11)]
        close = [
            {"case": "L", "P": f"{size} kip", "at": at(share)} for share in (0.02, 0.48, 0.5, 0.52)
        ]
        for held, carried in product(
            (
                {0: "pin", 1: "roller"},
                {0: "fixed"},
                {0.02: "pin", 0.1: "roller", 1: "fixed"},
                {n / 5: "roller" if n else "pin" for n in range(6)},
            ),
            (spread, spread + forces, [*spread, ramp, couple, *close]),
        ):
            yield {
                "shape": shape,
                "span": at(1),
                "supports": [{"at": at(share), "type": kind} for share, kind in held.items()],
                "loads": carried,
                "bracing": "fifth points" if carried is spread else "ends",
                "deflection": {"live": 360},
            }


def compression():
    holds = [
        {"ends": ends} for ends in ("fixed-free", "fixed-fixed", "fixed-guided", "fixed-pinned")
    ]
    for number, (shape, length) in enumerate(product(EVERY_SHAPE, (1, 62.5))):
        braced = {"Ly": [f"{length * share:g} ft" for share in (0.04, 0.06, 0.9)]}
        hold = [*holds, braced, {"Ly": f"{length / 10} ft"}, {"Kx": 2.85, "Ky": 0.55}][number % 7]
        paired = {"connectors": {"count": 9, "type": "welded"}} if shape[0] == "2" else {}
        yield {"shape": shape, "length": f"{length} ft", "load": service(10)} | hold | paired


def beam_column():
    for shape, length, axial, moment in product(
        ("M3X2.9", "W14X873", "HSS2X1X1/8"), (2, 40), (0.01, 900), (0.01, 900)
    ):
        yield {
            "shape": shape,
            "length": f"{length} ft",
            "axial": service(axial),
            "Mx": service(moment, "kip-ft"),
        }


def effective_length():
    def joint(column, girder, pairs):
        girders = [
            {"shape": girder, "length": "102.5 ft", "far_end": end} for end in ("pinned", "fixed")
        ]
        return {
            "columns": [{"shape": column, "length": "12.25 ft"}] * 2,
            "girders": girders * pairs,
        }

    ends = [
        0,
        0.05,
        100,
        "pinned",
        joint("W14X873", "M3X2.9", 1),
        joint("HSS1.660X0.140", "HSS24X12X3/4", 2),
    ]
    for sway, (top, bottom) in product((True, False), combinations_with_replacement(ends, 2)):
        yield {"sway": sway, "top": top, "bottom": bottom}


def bolted_joint():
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


def weld():
    ways = [
        {},
        {"transverse_length": "1 in"},
        {"transverse_length": "48.0625 in"},
        {"angle": 5},
        {"angle": 90},
    ]
    for (size, length), way in product(((0.125, 1.125), (1.0625, 240.125)), ways):
        yield {"size": f"{size} in", "length": f"{length} in", "load": service(10)} | way


def bolt_group():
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


def weld_group():
    for (b, h), count, at in product(
        ((1, 1.5), (0.75, 48.0625), (48.0625, 2), (36, 60)), (1, 3, 4), (0.5, -200)
    ):
        lines = [(0, 0, 0, h), (0, h, b, h), (0, 0, b, 0), (b, 0, b, h)][:count]
        yield {
            "segments": [inches(*line) for line in lines],
            "size": "1/4 in",
            "at": f"{at} in",
            "load": service(400),
        }


def shear_connection():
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


EXTREMES = {
    maker.__name__: maker
    for maker in (
        tension,
        loads,
        bar,
        section,
        statics,
        beam,
        compression,
        beam_column,
        effective_length,
        bolted_joint,
        weld,
        bolt_group,
        weld_group,
        shear_connection,
    )
}

SAMPLES = {"tension": 40, "section": 24, "beam": 10, "shear_connection": 6, "beam_column": 4}


def extreme_problems(kind):
    """A seeded sample, in US and SI units by turns."""
    problems = list(EXTREMES[kind]())
    random.Random(kind).shuffle(problems)
    return [
        {"kind": kind, "units": ("US", "SI")[number % 2]} | problem
        for number, problem in enumerate(problems[: SAMPLES.get(kind, 12)])
    ]
