"""Practice problems on ties, columns and beams."""

from random import Random

from designs.practice.pieces import ASK, Problem, inches, service_load

COLUMNS = ["W8X31", "W8X40", "W10X39", "W10X49", "W12X53", "W12X65", "W14X61", "W14X74", "W14X90"]
BEAMS = ["W14X30", "W16X31", "W16X40", "W18X35", "W18X50", "W21X44", "W21X48", "W24X55", "W24X68"]


def tension(random: Random) -> Problem:
    bolt, count = inches(random, "3/4", "7/8"), random.randint(3, 5)
    load, loads = service_load(random, 10, 90)
    shape, steel, on, across, where, grid = random.choice(
        [
            (
                f"PL{random.choice(['3/8', '1/2', '5/8'])}X8",
                "A36",
                "plate",
                2,
                "two lines, 4 in apart,",
                {"gage": "4 in"},
            ),
            (
                random.choice(["L4X4X3/8", "L5X3-1/2X1/2", "L6X4X3/8"]),
                "A36",
                "long leg",
                1,
                "one line in its long leg, 2-1/2 in from the heel,",
                {"gage": "2-1/2 in"},
            ),
            (
                random.choice(["W8X24", "W8X28", "W10X33"]),
                "A992",
                "flanges",
                4,
                "two lines in each flange, 4 in apart,",
                {"gage": "4 in"},
            ),
        ]
    )
    connection = {
        "type": "bolted",
        "bolt": bolt,
        "on": on,
        "holes_across": across,
        "per_line": count,
    }
    return {
        "statement": f"A tie is one {shape} of {steel} steel, and carries {loads}. Its end has {where} of "
        f"{count} bolts each. The bolts are {bolt}, at 3 in, and the first is 1-1/2 in from the end. {ASK}",
        "shape": shape,
        "steel": steel,
        "load": load,
        "connection": connection | grid | {"pitch": "3 in", "end": "1-1/2 in"},
    }


def compression(random: Random) -> Problem:
    length, (load, loads) = random.randrange(12, 29, 2), service_load(random, 30, 220)
    held, words = random.choice(
        [
            ({}, "pinned at both ends"),
            ({"ends": "fixed-pinned"}, "fixed at its base and pinned at its top"),
            (
                {"Ly": f"{length // 2} ft"},
                "pinned at both ends and braced about its weak axis at mid-height",
            ),
        ]
    )
    common = {"steel": "A992", "length": f"{length} ft", "load": load, **held}
    statement = f"A column of A992 steel is {length} ft long, and {words}. It carries {loads}."
    if random.random() < 0.25:
        series = random.choice(["W10", "W12", "W14"])
        return {
            "statement": f"{statement} Choose the lightest {series}.",
            "shape": "?",
            "among": [series],
            **common,
        }
    shape = random.choice(COLUMNS)
    return {"statement": f"{statement} It is a {shape}. {ASK}", "shape": shape, **common}


def beam(random: Random) -> Problem:
    span, shape = random.randrange(18, 37, 6), random.choice(BEAMS)
    dead, live, point = (
        random.randint(3, 12) / 10,
        random.randint(5, 20) / 10,
        random.choice([0, 0, 8, 12, 20]),
    )
    bracing = random.choice(["continuous", "ends", "midspan", "third points"])
    braced = {"continuous": "all along", "ends": "only at its ends"}.get(
        bracing, f"at its {bracing}"
    )
    loads = [{"case": "D", "w": f"{dead} kip/ft"}, {"case": "L", "w": f"{live} kip/ft"}]
    loads += [{"case": "L", "P": f"{point} kips", "at": f"{span // 2} ft"}] * bool(point)
    more = f", and a live load of {point} kips at midspan" * bool(point)
    return {
        "statement": f"A simply supported {shape} of A992 steel spans {span} ft, braced {braced}. Besides its own weight it "
        f"carries {dead} kip/ft dead and {live} kip/ft live{more}. Check it in flexure and "
        "shear, and for a live load deflection of span/360.",
        "shape": shape,
        "steel": "A992",
        "span": f"{span} ft",
        "bracing": bracing,
        "loads": loads,
        "deflection": {"live": 360},
    }


def beam_column(random: Random) -> Problem:
    shape, length, ratio = (
        random.choice(COLUMNS),
        random.randint(12, 18),
        random.choice([-1, -0.8, -0.5]),
    )
    (axial, forces), (moment, moments) = (
        service_load(random, 10, 120),
        service_load(random, 10, 70, "kip-ft"),
    )
    return {
        "statement": f"A {shape} of A992 steel is {length} ft long, in a braced frame, with K = 1. It carries {forces}. Its larger "
        f"first-order end moment, about x, is {moments}, and the other is {-ratio:g} times that, in single curvature. "
        "Taking Cb as 1, find the interaction value.",
        "shape": shape,
        "steel": "A992",
        "length": f"{length} ft",
        "axial": axial,
        "Mx": moment,
        "amplify": {"M1_over_M2x": ratio},
    }


def effective_length(random: Random) -> Problem:
    column, girder, sway = random.choice(COLUMNS), random.choice(BEAMS), random.random() < 0.6
    height, span, base = (
        random.randint(12, 16),
        random.randrange(20, 37, 2),
        random.choice(["pinned", "fixed"]),
    )
    return {
        "statement": f"A {height} ft column, a {column}, is {base} at its base, in a frame that is {'free to sway' if sway else 'braced against sway'}. "
        f"At its top it meets a like column above, and two {girder} girders {span} ft long. All "
        "bend about their strong axes. Find K.",
        "sway": sway,
        "bottom": base,
        "top": {
            "columns": [{"shape": column, "length": f"{height} ft"}] * 2,
            "girders": [{"shape": girder, "length": f"{span} ft"}] * 2,
        },
    }


MAKERS = {
    maker.__name__: maker for maker in (tension, compression, beam, beam_column, effective_length)
}
