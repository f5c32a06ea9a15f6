"""Problems for the tests that every kind must pass."""

from itertools import product

from tests.support.extreme_problems import SHAPES, bolted, inches, service
from tests.support.random_problems import OPEN_SHAPES, TUBES, service_load


def bolt_lines(draw, shape):
    faces = OPEN_SHAPES[shape]
    pitch, lines = draw.choice([3, 3.5, 4]), []
    for face in draw.sample(sorted(faces), draw.randint(1, len(faces))):
        for gage in draw.sample(faces[face], draw.randint(1, len(faces[face]))):
            start = 1.5 + draw.choice([0, 0, pitch / 2, pitch])
            holes = [f"{start + n * pitch} in" for n in range(draw.randint(1, 4))]
            lines.append({"on": face, "gage": f"{gage} in", "holes": holes})
    return lines


def at_random(draw):
    shape = draw.choice(sorted(OPEN_SHAPES))
    problem = {"shape": shape, "length": f"{draw.uniform(8, 30):.1f} ft"}
    problem["load"] = service_load(draw, "kip", 80)
    weld = f"{draw.randint(9, 20)} in"
    match draw.choice(["bolted", "bolted", "bolted", "welded", "slotted", "pin", "rod", "select"]):
        case "bolted":
            connection = {"type": "bolted", "bolt": "3/4 in", "lines": bolt_lines(draw, shape)}
            if len({line["on"] for line in connection["lines"]}) == 1 and draw.random() < 0.5:
                connection["grade"] = draw.choice(["A325-N", "A490-X"])
                problem["attached"] = {"shape": "PL3/4inX16in"}
        case "welded":
            face = draw.choice(sorted(OPEN_SHAPES[shape]))
            connection = {"type": "welded", "on": face, "length": weld}
            connection["transverse"] = draw.random() < 0.3
            problem["attached"] = {"shape": "PL5/8inX18in"}
            connection |= draw.choice([{}, {"size": "1/4 in"}, {"size": "?"}])
            problem["attached"] |= draw.choice([{}, {"whitmore": {"length": "10 in"}}])
        case "slotted":
            problem["shape"] = draw.choice(TUBES)
            connection = {"type": "slotted", "length": weld, "gusset_thickness": "1/2 in"}
            connection |= {
                "slot_clearance": "1/16 in",
                "along": draw.choice(["long side", "short side"]),
            }
            problem["load"] = draw.choice([problem["load"], {"total": "?", "L_over_D": 2.5}])
        case "pin":
            problem["shape"] = "PL3/4inX6in"
            connection = {"type": "pin", "pin": "1.5 in", "hole": "1-17/32 in", "end": "3 in"}
            problem["load"] = {"D": "5 kip", "L": "?"}
        case "rod":
            del problem["shape"]
            connection = {"type": "threaded", "diameter": draw.choice(["?", "1-1/4 in"])}
        case _:
            problem |= {"shape": "?", "among": [draw.choice(["W8", "L", "WT5", "C"])]}
            connection = {"type": "bolted", "bolt": "3/4 in", "holes_across": 2, "per_line": 4}
            connection["pitch"] = "3 in"
    return problem | {"connection": connection}


def extremes():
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
