"""Seeded problems of every kind. Each value carries its unit, so any can be solved in SI too."""

import random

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


def bolt_lines(draw, shape):
    faces = OPEN_SHAPES[shape]
    pitch, lines = draw.choice([3, 3.5, 4]), []
    for face in draw.sample(sorted(faces), draw.randint(1, len(faces))):
        for gage in draw.sample(faces[face], draw.randint(1, len(faces[face]))):
            start = 1.5 + draw.choice([0, 0, pitch / 2, pitch])
            holes = [f"{start + n * pitch} in" for n in range(draw.randint(1, 4))]
            lines.append({"on": face, "gage": f"{gage} in", "holes": holes})
    return lines


def tension(draw):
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


def loads(draw):
    unit = draw.choice(["kip", "kip-ft", "psf", "kN/m"])
    problem = {"load": service_load(draw, unit, 90), "half_live": draw.random() < 0.3}
    if draw.random() < 0.4:
        problem["load"]["W"] = [f"{draw.randint(5, 60)} {unit}", f"-{draw.randint(5, 90)} {unit}"]
    if unit in ("psf", "kN/m"):
        problem["tributary_length"] = f"{draw.uniform(5, 30):.1f} ft"
    if unit == "psf" and draw.random() < 0.5:
        problem["tributary_width"] = f"{draw.uniform(2, 9):.2f} m"
    return problem


def material(draw):
    shape = draw.choice(["W24X192", "W14X730", "PL3inX8in", "L4X4X1/2", *TUBES])
    return {"shape": shape, "steel": draw.choice(["A242", "A36", "A588", "A500-B"])}


def bar(draw):
    size = draw.choice([{"diameter": f"{draw.randint(12, 40)} mm"}, {"area": "1.25 in^2"}])
    force, length = f"{draw.uniform(0.5, 9):.2f} kip", f"{draw.uniform(1, 30):.1f} ft"
    strains = {"strain_hardening": 0.012, "strain_fracture": "20%"}
    return size | {"length": length, "force": force, "steel": "A36"} | strains


def section(draw):
    rolled = ["W14X68", "C10X20", "L6X4X1/2", "WT7X45", "HSS8X4X3/8", "S12X35", "2L4X3X3/8LLBB"]
    first = {"shape": draw.choice(rolled), "rotate": draw.choice([0, 0, 90, 180, 30])}
    parts = [first | {"mirror": draw.random() < 0.3}]
    for number in range(1, draw.randint(2, 4)):
        size = {"width": f"{draw.randint(4, 16)} in", "height": f"{draw.randint(2, 16) / 8} in"}
        part = size if number > 1 or draw.random() < 0.7 else {"shape": draw.choice(rolled[:4])}
        parts.append(part | {"place": "above", "of": number})
    return {"parts": parts, "steel": "A36"}


def statics(draw):
    """A simple truss, grown a joint at a time, or a frame with a hinge."""
    if draw.random() < 0.3:
        heights = [
            0,
            draw.randint(8, 14),
            draw.randint(15, 20),
            draw.randint(8, 14),
            draw.randint(0, 3),
        ]
        nodes = dict(zip("ABCDE", zip([0, 0, 13, 30, 30], heights, strict=True), strict=True))
        members = [{"from": a, "to": b, "type": "beam"} for a, b in ("AB", "BC", "CD", "DE")]
        more = {"hinges": ["C"], "supports": {"A": "pin", "E": "pin"}}
    else:
        names = "ABCDEFG"[: draw.randint(3, 7)]
        nodes = {
            name: (7 * n + draw.randint(0, 2), n % 2 * draw.randint(6, 9))
            for n, name in enumerate(names)
        }
        members = [
            {"from": a, "to": b} for gap in (1, 2) for a, b in zip(names, names[gap:], strict=False)
        ]
        more = {"supports": {"A": "pin", names[-1]: "roller"}}
    loads = [{"case": "D", "member": "BC", "pressure": "60 psf", "tributary_width": "12 ft"}]
    for case in draw.sample(["D", "L", "W"], 2):
        force = {key: f"{draw.randint(-20, 20) or 1} kip" for key in ("Fx", "Fy")}
        loads.append({"case": case, "node": draw.choice(sorted(nodes))} | force)
    nodes = {name: [f"{x} ft", f"{y} ft"] for name, (x, y) in nodes.items()}
    return {"nodes": nodes, "members": members, "loads": loads} | more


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


def beam(draw):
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


def compression(draw):
    problem = draw.choice(
        [
            any_section(draw),
            any_section(draw),
            {"shape": "L8X4X7/16"},
            {"shape": "?", "among": ["W10"]},
        ]
    )
    if problem.get("shape", "").startswith("2L"):
        problem["connectors"] = {"count": 3, "type": draw.choice(["welded", "snug"])}
    return problem | column_supports(draw) | {"load": service_load(draw, "kip", 60)}


def beam_column(draw):
    problem = draw.choice(
        [
            {"shape": "W14X90"},
            {"shape": "HSS8X8X3/16"},
            {"parts": girder(draw)},
            {"shape": "?", "among": ["W12"]},
        ]
    )
    problem |= column_supports(draw) | {
        "axial": service_load(draw, "kip", 40),
        "Mx": service_load(draw, "kip-ft", 40),
    }
    sway = {
        "Mx_sway": {"W": "30 kip-ft"},
        "story": {"P": "900 kip", "H": "40 kip", "drift": "0.4 in", "height": "13 ft"},
    }
    amplify = {
        "amplify": {"M1_over_M2x": round(draw.uniform(-1, 1), 2)},
        "direct_analysis": draw.random() < 0.5,
    }
    return problem | draw.choice(
        [
            {"tension": True},
            amplify,
            amplify | sway,
            {"My": {"L": "12 kip-ft"}, "amplify": {"Cmy": 0.85}},
        ]
    )


def effective_length(draw):
    def end():
        columns = [{"shape": "W12X65", "length": "13 ft"}, {"shape": "W12X50", "length": "12 ft"}]
        girders = [
            {
                "shape": "W21X44",
                "length": f"{draw.randint(18, 36)} ft",
                "far_end": draw.choice(["rigid", "pinned", "fixed"]),
            }
            for _ in range(draw.randint(1, 2))
        ]
        joint = {"columns": columns[: draw.randint(1, 2)], "girders": girders}
        return draw.choice(
            ["pinned", "fixed", round(draw.uniform(0, 8), 2), joint, joint, joint, joint]
        )

    return {"sway": draw.random() < 0.5, "top": end(), "bottom": end()} | draw.choice(
        [{}, {"tau_b": 0.85}]
    )


def _inches(draw, *sizes):
    return f"{draw.choice(sizes)} in"


def _force(draw, unknown=True):
    dead = draw.randint(2, 30)
    loads = [{"D": f"{dead} kip", "L": f"{2 * dead} kip"}, {"factored": f"{3 * dead} kip"}]
    loads.append({"D": f"{dead} kip", "W": f"{dead} kip"})
    return draw.choice(loads + [{"D": "2 kip", "L": "?"}] * unknown)


def bolted_joint(draw):
    rows, columns = draw.choice([1, 2, 3, 5, 15, "?"]), draw.randint(1, 3)
    plies = [
        {"thickness": _inches(draw, "3/8", "1/2", 1), "end": _inches(draw, 1.25, 2)}
        | draw.choice([{}, {"width": f"{4 * columns + 1} in"}])
        for _ in range(draw.randint(0, 2))
    ]
    pulled = draw.random() < 0.3
    return (
        {
            "bolt": draw.choice(["3/4 in", "7/8 in", "M20"]),
            "grade": draw.choice(["A325-N", "A490-X"]),
            "hole_type": draw.choice(["standard", "standard", "oversized", "long slot"]),
            "planes": draw.randint(1, 2),
            "rows": rows,
            "columns": columns,
            "pitch": "3 in",
            "gage": "4 in",
            "load": {"D": "9 kip", "L": "20 kip"} if pulled else _force(draw, rows != "?"),
        }
        | ({"plies": plies} if plies else {})
        | ({"tension": {"D": f"{draw.randint(1, 60)} kip", "W": "9 kip"}} if pulled else {})
        | draw.choice([{}, {"slip": "A"}, {"slip": "B"}])
    )


def weld(draw):
    sizes = {"size": _inches(draw, "3/16", "5/16"), "length": _inches(draw, 2, 12, 50, 140)}
    sought = draw.choice([{}, {}, {"size": "?"}, {"length": "?"}])
    base = [{"thickness": _inches(draw, "3/8", "3/4")}, {"thickness": "1/2 in", "both_faces": True}]
    return (
        sizes
        | sought
        | {"load": _force(draw, not sought)}
        | draw.choice([{}, {"transverse_length": "5 in"}, {"angle": draw.randint(5, 90)}])
        | draw.choice([{}, {"base": base}])
    )


def bolt_group(draw):
    spots = draw.sample([(x, y) for x in range(0, 12, 3) for y in range(0, 15, 3)], 5)
    grid = {
        "rows": draw.randint(2, 9),
        "columns": draw.randint(1, 3),
        "pitch": "3 in",
        "gage": "5 in",
    }
    return (
        draw.choice([grid, {"bolts": [[f"{x} in", f"{y} in"] for x, y in spots]}])
        | {
            "eccentricity": _inches(draw, 0, 0.1, 3, 8, -12, 400),
            "angle": draw.choice([0, 0, 15, 75]),
        }
        | draw.choice([{}, {"bolt": "3/4 in", "grade": "A325-N", "load": _force(draw)}])
    )


def weld_group(draw):
    h, b = draw.randint(4, 16), draw.randint(3, 9)
    lines = [(0, 0, 0, h), (0, h, b, h), (0, 0, b, 0), (b, 0, b, h)][: draw.randint(1, 4)]
    size = draw.choice(["1/4 in", "?"])
    return {
        "segments": [[f"{value} in" for value in line] for line in lines],
        "size": size,
        "at": _inches(draw, 0, b / 2, 10, 25, -6),
        "angle": draw.choice([0, 0, 30, 90]),
        "load": _force(draw, size != "?"),
    }


def shear_connection(draw):
    count = draw.choice([2, 3, 4, "?"])
    plate = {"plate": {"thickness": draw.choice(["3/8 in", "?"])}, "weld": {"size": "1/4 in"}}
    angles = {
        "type": "double angle",
        "angles": {"shape": "2L5X3-1/2X5/16LLBB", "gage": _inches(draw, 2.5, 3.5)},
    }
    cope = {"depth": _inches(draw, 2, 3), "length": _inches(draw, 4, 9, 22)}
    return (
        {
            "beam": {"shape": draw.choice(["W18X35", "W21X62", "W24X55", "W30X99"])},
            "bolts": {"diameter": draw.choice(["3/4 in", "M22"]), "count": count},
            "load": _force(draw, False),
        }
        | draw.choice([{}, plate, angles, {"type": "double angle"}])
        | draw.choice([{}, {"cope": cope}, {"cope": cope | {"bottom_depth": "2 in"}}])
        | draw.choice([{}, {"support": {"shape": "W14X90", "on": "flange"}}])
        | draw.choice([{}, {"hole_type": "short slot"}])
    )


MAKERS = {
    maker.__name__: maker
    for maker in (
        tension,
        loads,
        material,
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


def make(kind, seed):
    draw = random.Random(f"{kind} {seed}")
    basis = {
        "edition": draw.choice(["360-16", "360-22"]),
        "method": draw.choice(["LRFD", "ASD"]),
        "units": draw.choice(["US", "SI"]),
    }
    return {"kind": kind} | basis | MAKERS[kind](draw)
