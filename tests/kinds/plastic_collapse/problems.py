"""Problems for the tests that every kind must pass."""

from itertools import pairwise, product


def loads(draw, span):
    found = [{"case": "factored", "w": f"{draw.randint(1, 30) / 10} kip/ft"}][: draw.randint(0, 1)]
    for _ in range(draw.randint(1 - len(found), 3)):
        start = draw.randrange(1, span - 6)
        part = {
            "w": "3 kip/ft",
            "w_end": f"{draw.choice([0, 3, 5])} kip/ft",
            "from": f"{start} ft",
            "to": f"{start + 6} ft",
        }
        point = {"P": f"{draw.randint(5, 60)} kip", "at": f"{draw.choice([start, start, span])} ft"}
        found.append({"case": "factored"} | draw.choice([point, part]))
    return [*found, {"case": "factored", "P": "1 kip", "at": "7 ft"}]


def structure(draw):
    if draw.random() < 0.4:
        portal = {"height": f"{draw.randint(10, 24)} ft", "base": draw.choice(["pinned", "fixed"])}
        sideways = {"case": "factored", "H": f"{draw.randint(-50, 50)} kip"}
        ratio = {"column_ratio": draw.choice([0.5, 1, 1.5])}
        return {"span": "36 ft", "portal": portal | ratio, "loads": [*loads(draw, 36), sideways]}
    places = sorted(draw.sample(range(0, 61, 12), draw.randint(2, 4)))
    supports = [
        {"at": f"{at} ft", "type": draw.choice(["pin", "roller", "fixed"])} for at in places
    ]
    ratios = [draw.choice([1, 1, 1.5, 2]) for _ in pairwise(sorted({0, 60, *places}))]
    return {"span": "60 ft", "supports": supports, "Mp_ratios": ratios, "loads": loads(draw, 60)}


def at_random(draw):
    strength = draw.choice(
        [{}, {"Mp": "400 kip-ft"}, {"shape": "W24X68"}, {"shape": "?", "among": "W24"}]
    )
    problem = structure(draw) | strength | {"method": "LRFD"}
    if draw.random() < 0.5:
        problem["loads"] = [load | {"case": draw.choice("DL")} for load in problem["loads"]]
    return problem


def extremes():
    for height, H, base in product((2, 90), (0.1, -900), ("pinned", "fixed")):
        forces = [{"case": "D", "P": "30 kip", "at": "1 ft"}, {"case": "W", "H": f"{H} kip"}]
        yield {"span": "30 ft", "portal": {"height": f"{height} ft", "base": base}, "loads": forces}
