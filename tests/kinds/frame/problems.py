"""Problems for the tests that every kind must pass."""

from itertools import pairwise


def beam(start, end, shape):
    return {"from": start, "to": end, "type": "beam", "shape": shape}


def bent(stories, bays, span=24, height=12, column="W14X132"):
    lines, levels = "ABCDEFGHI"[: bays + 1], range(1, stories + 1)
    beams = [beam(f"{a}{n}", f"{b}{n}", "W21X62") for n in levels for a, b in pairwise(lines)]
    return {
        "nodes": {
            f"{a}{n}": [f"{k * span} ft", f"{n * height} ft"]
            for n in (0, *levels)
            for k, a in enumerate(lines)
        },
        "members": [
            *(beam(f"{a}{n - 1}", f"{a}{n}", column) for n in levels for a in lines),
            *beams,
        ],
        "supports": {f"{a}0": "fixed" for a in lines},
        "loads": [
            *(
                {"case": "D", "member": each["from"] + each["to"], "w": "1.5 kip/ft"}
                for each in beams
            ),
            *({"case": "W", "node": f"A{n}", "Fx": "8 kip"} for n in levels),
        ],
    }


def frame(draw):
    """A bent, bent out of true, perhaps with a brace and a hinge; under factored loads of every sort."""
    problem = bent(draw.randint(1, 3), draw.randint(1, 2))
    for name, place in problem["nodes"].items():
        if draw.random() < 0.3:
            problem["nodes"][name] = [
                f"{float(each.split()[0]) + draw.randint(-2, 2)} ft" for each in place
            ]
    problem["supports"] |= {"B0": draw.choice(["pin", "fixed", "roller"])}
    loads = [
        {
            "member": each["from"] + each["to"],
            draw.choice(["w", "w", "wx"]): f"{draw.uniform(0.2, 2):.2f} kip/ft",
        }
        for each in draw.sample(problem["members"], 3)
    ]
    loads += [
        {"node": name, "Fy": f"{-draw.randint(20, 150)} kip"}
        for name in problem["nodes"]
        if name[1] != "0"
    ]
    loads.append(
        {"node": "A1", "Fx": f"{draw.randint(2, 12)} kip", "M": f"{draw.randint(5, 60)} kip-ft"}
    )
    if draw.random() < 0.4:
        problem["members"].append({"from": "A0", "to": "B1", "A": "1.5 in^2"})
    if draw.random() < 0.4 and problem["supports"]["B0"] == "fixed":
        problem["hinges"] = ["B1"]
    return problem | {"loads": [load | {"case": "factored"} for load in loads]}


def at_random(draw):
    problem = frame(draw) | {"analysis": draw.choice(["first order", "second order", "direct"])}
    for load in problem["loads"]:
        load["case"] = "W" if {"Fx", "wx"} & set(load) else draw.choice("DL")
    has_stories = problem["nodes"]["A0"][0] == problem["nodes"]["A1"][0]
    return problem | ({"drift": {"limit": 400, "under": {"W": 0.7}}} if has_stories else {})


def extremes():
    for stories, bays, span, height in (
        (1, 1, 120, 4),
        (1, 1, 3, 60),
        (2, 3, 30, 12),
        (1, 8, 20, 10),
        (12, 1, 30, 12),
        (10, 4, 30, 13),
    ):
        yield bent(stories, bays, span, height, "W14X257") | {"analysis": "direct"}
