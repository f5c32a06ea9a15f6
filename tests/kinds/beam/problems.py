"""Problems for the tests that every kind must pass."""

from itertools import product

from tests.support.extreme_problems import service
from tests.support.random_problems import any_section, girder, service_load


def beam_layout(draw):
    """Its span, supports and loads, in feet and kips."""
    span = draw.randint(12, 40)
    places = sorted(draw.sample(range(span + 1), draw.randint(2, 4)))
    supports = draw.choice(
        [
            [(0, "pin"), (span, "roller")],
            [(0, "pin"), (span, "roller")],
            [(draw.choice([0, span]), "fixed")],
            [(0, "fixed"), (span, draw.choice(["fixed", "roller"]))],
            [(at, "roller" if n else "pin") for n, at in enumerate(places)],
        ]
    )
    loads = [{"w": round(draw.uniform(0.1, 1), 2)}]
    for _ in range(draw.randint(0, 3)):
        a, b = sorted(draw.sample(range(span + 1), 2))
        size = draw.choice([1, 1, 1, -1]) * round(draw.uniform(0.3, 2), 2)
        ramp = {"w": size, "from": a, "to": b, "w_end": draw.choice([size, 0, 1.5])}
        loads.append(
            draw.choice(
                [{"P": 5 * size, "at": draw.choice([a, span / 2])}, {"M": 20 * size, "at": b}, ramp]
            )
        )
    return span, supports, loads


def girder_or_purlin(draw):
    loads = [
        {"case": "D", "w": f"{draw.randint(1, 9) / 4} kip/ft"},
        {"case": "L", "P": "12 kip", "at": "9 ft"},
    ]
    web = {
        "parts": girder(draw),
        "tension_field": True,
        "flange_weld": {"size": "?", "length": "3 in"},
    }
    web |= {"stiffeners": {"width": "4 in", "thickness": "1/4 in"}}
    return {"span": "40 ft", "loads": loads, "bracing": "continuous"} | draw.choice(
        [
            web | {"stiffener_spacing": draw.choice(["?", "50 in"])},
            {
                "shape": "W18X50",
                "slope": "5:12",
                "sag_rods": draw.randint(0, 2),
                "top_flange": True,
            },
            {"shape": "W18X50", "holes": {"count": 2, "bolt": "7/8 in"}},
            {"shape": "W16X40", "cover_plates": {"width": "6 in"}},
            {"proportion": {"web_depth": "?"}, "span": "80 ft", "bracing": "quarter points"},
            {
                "shape": "W18X50",
                "hinges": "12 ft",
                "supports": [{"at": 0, "type": "fixed"}, {"at": "end"}],
            },
        ]
    )


def at_random(draw):
    if draw.random() < 0.2:
        return girder_or_purlin(draw)
    if draw.random() < 0.2:
        given = {
            "Lb": f"{draw.randint(0, 30)} ft",
            "moment": service_load(draw, "kip-ft", 60),
            "shear": service_load(draw, "kip", 20),
        }
        return any_section(draw) | given
    span, supports, loads = beam_layout(draw)
    units = {"w": "kip/ft", "w_end": "kip/ft", "P": "kip", "M": "kip-ft"}
    loads = [
        {"case": draw.choice("DLLSW") if n else "D"}
        | {k: f"{v} {units.get(k, 'ft')}" for k, v in load.items()}
        for n, load in enumerate(loads)
    ]
    problem = draw.choice(
        [
            any_section(draw),
            any_section(draw),
            {"shape": "?", "among": ["W14"]},
            {"shape": "W24X68"},
        ]
    )
    if problem == {"shape": "W24X68"}:
        loads.append({"case": "L", "w": "?"})
    return problem | {
        "span": f"{span} ft",
        "supports": [{"at": f"{at} ft", "type": kind} for at, kind in supports],
        "bracing": draw.choice(["continuous", "ends", "third points"]),
        "loads": loads,
        "deflection": draw.choice([{}, {"live": 360, "total": "2 in"}]),
    }


def extremes():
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
