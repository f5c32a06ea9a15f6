"""Problems for the tests that every kind must pass."""


def at_random(draw):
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


def extremes():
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
