"""One section, typed in different ways or turned through 90°, has one strength or is refused."""

import math
import random
from itertools import pairwise

import pytest

from designs.calc.basis import System
from designs.calc.catalogue.shapes import double_angle
from designs.calc.working.solution import Solution
from designs.kinds.registry import solve

STEEL = {"Fy": 50, "Fu": 65}


def rectangle(left, bottom, right, top, **more):
    size = {"width": right - left, "height": top - bottom}
    return size | {"x": (left + right) / 2, "y": (bottom + top) / 2} | more


def turned(parts):
    return [
        part | {"x": -part.get("y", 0), "y": part.get("x", 0), "rotate": part.get("rotate", 0) + 90}
        for part in parts
    ]


def typings(boxes, draw):
    """The steel in these boxes: as given; cut into strips each way; as a solid less voids."""
    xs, ys = (sorted({side for box in boxes for side in box[n::2]}) for n in (0, 1))

    def cells(is_steel):
        return [
            (left, bottom, right, top)
            for left, right in pairwise(xs)
            for bottom, top in pairwise(ys)
            if any(b[0] <= left < b[2] and b[1] <= bottom < b[3] for b in boxes) == is_steel
        ]

    whole = rectangle(xs[0], ys[0], xs[-1], ys[-1])
    found = [
        [rectangle(*box) for box in boxes],
        [rectangle(*cell) for cell in cells(True)],
        [whole, *(rectangle(*cell, void=True) for cell in cells(False))],
    ]
    return [draw.sample(parts, len(parts)) for parts in found]


def some_section(draw, sort):
    t1, t2, t3, t4 = (draw.choice([0.25, 0.375, 0.5, 0.75]) for _ in range(4))
    b, c, h = draw.randint(4, 8), draw.randint(4, 8), draw.randint(10, 24)
    web = (-t1 / 2, 0, t1 / 2, h)
    if sort == "tee":
        return [web, (-b, h, b, h + t2)]
    if sort == "I":
        return [web, (-b, h, b, h + t2), draw.choice([(-b, -t2, b, 0), (-c, -t3, c, 0)])]
    if sort == "box":
        t3, t4 = t1, t2
    past = draw.choice([0, 1.5, 6])
    if draw.random() < 0.5:
        flanges = [
            (-b - t1 - past, h, b + t3 + past, h + t2),
            (-b - t1 - past, -t4, b + t3 + past, 0),
        ]
        return [*flanges, (-b - t1, 0, -b, h), (b, 0, b + t3, h)]
    webs = [(-b - t1, -t4 - past, -b, h + t2 + past), (b, -t4 - past, b + t3, h + t2 + past)]
    return [*webs, (-b, h, b, h + t2), (-b, -t4, b, 0)]


def column(parts, Lx, Ly, **more):
    return {"kind": "compression", "steel": STEEL, "parts": parts, "Lx": Lx, "Ly": Ly} | more


SORTS = ["tee", "I", "box", "uneven box"]


@pytest.mark.parametrize("seed", range(32))
def test_a_column_of_plates(seed, solved):
    draw = random.Random(seed)
    Lx, Ly, found = draw.randint(8, 20), draw.randint(8, 20), []
    for parts in typings(some_section(draw, SORTS[seed % 4]), draw):
        for _ in range(3):
            found.append(solved(column(parts, Lx, Ly)))
            parts, Lx, Ly = turned(parts), Ly, Lx
        Lx, Ly = Ly, Lx
    strengths = [solution.answers["available"].value for solution in found]
    assert strengths == pytest.approx([strengths[0]] * len(found), rel=1e-6)
    assert not any(solution.proviso for solution in found)


@pytest.mark.parametrize("seed", range(32))
def test_a_beam_of_plates(seed, catalogue):
    draw = random.Random(seed)
    upright, sideways = [], []
    for parts in typings(some_section(draw, SORTS[seed % 4]), draw):
        for found, each, axis in ((upright, parts, "x"), (sideways, turned(parts), "y")):
            problem = {"kind": "beam", "steel": STEEL, "parts": each, "Lb": 15, "axis": axis}
            outcome = solve(problem, catalogue)
            is_solved = isinstance(outcome, Solution)
            found.append(
                tuple(round(s.available.value, 4) for s in outcome.limit_states)
                if is_solved
                else None
            )
    assert len(set(upright)) == 1
    assert set(sideways) <= {None, upright[0]}


@pytest.mark.parametrize("seed", range(12))
def test_the_yield_stress_goes_by_the_walls(seed, answers):
    draw = random.Random(seed)
    found = [
        answers({"kind": "section", "steel": "A242", "parts": parts})
        for parts in typings(some_section(draw, SORTS[seed % 4]), draw)
    ]
    assert [12 * each["Mp"] / each["Zx"] for each in found] == pytest.approx([50] * 3)


def test_a_round_tubes_yield_stress_goes_by_its_wall(answers):
    tube = [{"diameter": 12}, {"diameter": 11, "void": True}]
    found = answers({"kind": "section", "steel": "A36", "parts": tube})
    assert found["Mp"] == pytest.approx(36 * (12**3 - 11**3) / 6 / 12, rel=1e-3)


def pair(shape, x, **more):
    return [{"shape": shape, "x": x} | more, {"shape": shape, "x": -x, "mirror": True} | more]


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("2L6X4X3/8X3/8LLBB", pair("L6X4X3/8", 0.933 + 0.1875)),
        ("2L6X4X3/8LLBB", pair("L6X4X3/8", 0.933)),
        ("2L6X4X3/8X5/8LLBB", pair("L6X4X3/8", 0.933 + 0.3125)),
        (
            "2L6X4X3/8X3/4SLBB",
            [
                {"shape": "L6X4X3/8", "x": 1.93 + 0.375, "rotate": -90},
                {"shape": "L6X4X3/8", "x": -1.93 - 0.375, "rotate": 90, "mirror": True},
            ],
        ),
        ("2C12X30X3/8", pair("C12X30", 0.674 + 0.1875)),
        ("C12X30", [{"shape": "C12X30"}]),
        ("WT7X34", [{"shape": "WT7X34"}]),
        ("W14X43", [{"shape": "W14X43"}]),
        ("L6X6X5/16", [{"shape": "L6X6X5/16"}]),
        ("HSS12X6X3/16", [{"shape": "HSS12X6X3/16"}]),
    ],
)
def test_rolled_shapes_given_as_parts(name, parts, answers):
    more = {"connectors": {"count": 2}} if len(parts) > 1 else {}
    named = answers(
        {"kind": "compression", "steel": STEEL, "shape": name, "Lx": 6, "Ly": 12} | more
    )
    for quarter in range(4):
        found = answers(column(parts, *[6, 12][:: -1 if quarter % 2 else 1], **more))
        assert found["available"] == pytest.approx(named["available"], rel=1e-6)
        if quarter % 2 and "buckling_x" in named:
            assert found["buckling_y"] == pytest.approx(named["buckling_x"])
        parts = turned(parts)


def test_a_covered_w_is_the_same_however_it_is_cut_or_turned(answers):
    w, top = {"shape": "W14X48"}, 13.8 / 2
    whole = [w, rectangle(-7, top, 7, top + 0.25)]
    halves = [rectangle(-7, top, 0, top + 0.25), w, rectangle(0, top, 7, top + 0.25)]
    found = [answers(column(p, 10, 10))["available"] for p in (whole, halves, turned(whole))]
    assert found == pytest.approx([found[0]] * 3, rel=1e-6)


def test_each_wall_of_an_uneven_box_is_classified(answers):
    # Only the top is slender: b/t = 60 > 35.9. Section E7, case 8, at the yield stress.
    parts = [{"width": 16, "height": 12}, {"width": 15, "height": 10.75, "y": 0.375, "void": True}]
    root = 1.31 * 1.49 * math.sqrt(29000 / 50) / 60
    lost = 15 * (1 - (1 - 0.18 * root) * root) * 0.25
    assert answers(column(parts, 0.1, 0.1))["Ae"] == pytest.approx(30.75 - lost, rel=1e-4)


@pytest.mark.parametrize(
    ("parts", "warns"),
    [
        (
            [
                rectangle(-5, -0.5, 5, 0.5),
                rectangle(-0.5, 0.5, 0.5, 5),
                rectangle(-0.5, -5, 0.5, -0.5),
            ],
            True,
        ),
        ([rectangle(0, 0, 1, 10), rectangle(1, 0, 6, 1), rectangle(1, 9, 6, 10)], True),
        ([{"shape": "C12X30", "x": -4}, {"shape": "C12X30", "x": 4, "mirror": True}], False),
    ],
)
def test_an_open_section_with_no_rule_warns_of_torsional_buckling(parts, warns, solved):
    assert any("Section E4" in each for each in solved(column(parts, 8, 8)).warnings) == warns


def test_a_pair_worked_out_matches_the_table(catalogue):
    for name in ("2L6X4X3/8X3/8SLBB", "2L6X4X3/8X3/4LLBB", "2L4X4X1/2X3/8", "2L8X6X1LLBB"):
        listed = catalogue.shapes.find(name, System.US)
        worked = double_angle(listed.piece, listed.gap, "SLBB" not in name)
        assert worked.name == name
        assert dict(worked.values) == pytest.approx(dict(listed.values), rel=0.01)
