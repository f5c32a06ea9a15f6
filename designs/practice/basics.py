"""Practice problems on loads, statics, sections and the steel itself."""

from random import Random

from designs.practice.pieces import Problem, inches, service_load


def loads(random: Random) -> Problem:
    load, words = service_load(random, 20, 120)
    snow, wind = random.randrange(10, 61, 5), random.randrange(20, 121, 10)
    return {
        "statement": f"A column carries {words}, with {snow} kips from snow and {wind} kips from wind. Find the greatest combined load.",
        "load": load | {"S": f"{snow} kips", "W": f"{wind} kips"},
    }


def statics(random: Random) -> Problem:
    span, rise = random.randrange(16, 33, 4), random.randint(5, 10)
    apex, (load, words) = span // random.choice([2, 4]), service_load(random, 5, 30)
    return {
        "statement": f"A triangular truss spans {span} ft from a pin at A to a roller at B. Its apex C is {rise} ft up, and {apex} ft along from A. "
        f"C carries {words}, downward. Find the required force in each member.",
        "nodes": {"A": [0, 0], "B": [span, 0], "C": [apex, rise]},
        "members": [{"from": start, "to": end} for start, end in ("AB", "AC", "BC")],
        "supports": {"A": "pin", "B": "roller"},
        "loads": [{"case": case, "node": "C", "Fy": f"-{size}"} for case, size in load.items()],
    }


def section(random: Random) -> Problem:
    bottom, top, depth = (
        random.randrange(10, 19, 2),
        random.randrange(6, 11, 2),
        random.randrange(12, 31, 2),
    )
    flange, web = inches(random, "3/4", 1, "1-1/2"), inches(random, "3/8", "1/2", "3/4")
    return {
        "statement": f"An I is welded from three plates. Its flanges are {flange} thick: {bottom} in wide below, and {top} in above. Its web is {web} "
        f"by {depth} in. Find the height of its centroid, and its moments of inertia.",
        "parts": [
            {"width": f"{bottom} in", "height": flange},
            {"width": web, "height": f"{depth} in", "place": "above", "of": 1},
            {"width": f"{top} in", "height": flange, "place": "above", "of": 2},
        ],
    }


def material(random: Random) -> Problem:
    steel, thickness = (
        random.choice(["A242", "A514", "A588", "A36", "A572 Gr. 50"]),
        random.choice(["1/2", "1", "2", "3"]),
    )
    return {
        "statement": f"Find the yield stress and the tensile strength of a {thickness} in plate of {steel} steel.",
        "shape": f"PL{thickness}X10",
        "steel": steel,
    }


def bar(random: Random) -> Problem:
    diameter, length, force = (
        inches(random, "3/4", "7/8", 1, "1-1/4"),
        random.randrange(8, 31, 2),
        random.randint(4, 15),
    )
    return {
        "statement": f"An A36 rod, {diameter} across and {length} ft long, is pulled by {force} kips. Find its stress and elongation, and the load that would yield it.",
        "diameter": diameter,
        "length": f"{length} ft",
        "force": f"{force} kips",
        "steel": "A36",
    }


MAKERS = {maker.__name__: maker for maker in (loads, statics, section, material, bar)}
