"""Each kind under service loads, against the worst of every combination worked on its own."""

import random
from itertools import pairwise, product

import pytest

from designs.calc.working.solution import Solution
from designs.kinds.registry import solve

# ASCE 7-16 Sections 2.3 and 2.4, written out afresh.
TABLES = {
    "LRFD": [
        {"D": 1.4},
        {"D": 1.2, "L": 1.6, "S": 0.5},
        {"D": 1.2, "S": 1.6, "L": 1},
        {"D": 1.2, "S": 1.6, "W": 0.5},
        {"D": 1.2, "W": 1, "L": 1, "S": 0.5},
        {"D": 0.9, "W": 1},
        {"D": 1.2, "L": 1, "S": 0.2},
    ],
    "ASD": [
        {"D": 1, "L": 1},
        {"D": 1, "S": 1},
        {"D": 1, "W": 0.6},
        {"D": 1, "L": 0.75, "W": 0.45, "S": 0.75},
        {"D": 0.6, "W": 0.6},
    ],
}
CASES = ("D", "L", "S", "W")


def every_combination(method):
    found = set()
    for factors, acting in product(TABLES[method], product((0, 1), repeat=3)):
        found.add(tuple(factors.get(c, 0) * on for c, on in zip(CASES, (1, *acting), strict=True)))
    return [dict(zip(CASES, each, strict=True)) for each in sorted(found)]


def some_loads(draw, scale, reverses):
    signs = (1, 1, -1) if reverses else (1,)
    cases = draw.sample(CASES, draw.randint(1, 3))
    return {case: round(draw.uniform(0.1, 1) * scale * draw.choice(signs), 2) for case in cases}


def combined(loads, factors):
    return round(sum(factors[case] * size for case, size in loads.items()), 9)


def worst_ratio(answers, problem, loads, method):
    ratios = []
    for factors in every_combination(method):
        forces = {key: combined(each, factors) for key, each in loads.items()}
        if problem["kind"] != "beam_column":
            forces = {k: abs(f) if k == "load" else f for k, f in forces.items()}
            forces = {key: force for key, force in forces.items() if force > 0}
        if any(forces.values()):
            factored = {key: {"factored": force} for key, force in forces.items()}
            ratios.append(answers(problem | factored, method=method).get("ratio", float("inf")))
    return max(ratios)


@pytest.mark.parametrize("seed", range(40))
def test_a_beam_column(seed, answers):
    draw = random.Random(seed)
    method, reverses = draw.choice(list(TABLES)), seed % 3 == 0
    problem = {
        "kind": "beam_column",
        "shape": draw.choice(["W16X26", "W18X35", "W12X50", "WT8X25"]),
        "length": draw.randint(14, 26),
        "tension": seed % 2 == 0,
    }
    loads = {"axial": some_loads(draw, 40, reverses), "Mx": some_loads(draw, 40, reverses)}
    found = answers(problem | loads, method=method)["ratio"]
    assert found == pytest.approx(worst_ratio(answers, problem, loads, method), rel=1e-9)


BOLTS = {"bolt": "3/4 in", "grade": "A325-N", "rows": 3, "columns": 2, "pitch": 3, "gage": 3}
ONE_FORCE = [
    {"kind": "tension", "shape": "W8X21"},
    {"kind": "compression", "shape": "W8X31", "length": 12},
    {"kind": "weld", "size": "1/4", "length": 16},
    {"kind": "bolt_group", "eccentricity": 5} | BOLTS,
    {"kind": "weld_group", "segments": [[0, -5, 0, 5], [4, -5, 4, 5]], "size": "1/4", "at": 9},
    {
        "kind": "shear_connection",
        "type": "double angle",
        "beam": {"shape": "W18X50"},
        "bolts": {"diameter": "3/4", "count": 4},
        "angles": {"shape": "2L4X4X5/16"},
    },
]


@pytest.mark.parametrize("seed", range(24))
def test_a_member_or_joint_under_one_force(seed, answers):
    draw, problem = random.Random(seed), ONE_FORCE[seed % len(ONE_FORCE)]
    either_way = problem["kind"] in ("weld", "bolt_group", "weld_group")
    method, loads = draw.choice(list(TABLES)), {"load": some_loads(draw, 60, either_way)}
    found = answers(problem | loads, method=method)["ratio"]
    assert found == pytest.approx(worst_ratio(answers, problem, loads, method), rel=1e-9)


CONCRETE = {"concrete": {"fc": 4}}
ON_A_PLATE = {"shape": "W12X53", "plate": {"N": 14, "B": 12, "thickness": 1}} | CONCRETE
HUNG = {"bolt": "3/4", "grade": "A325-N", "rows": 2, "pitch": 3, "gage": 4}
# Each with the key of its one load, and whether that may reverse.
ONE_EFFECT = {
    "hanger": ("load", False, {"shape": "WT8X25"} | HUNG),
    "concentrated_force": ("load", False, {"shape": "W18X35", "bearing": 4}),
    "bearing_plate": ("load", False, ON_A_PLATE),
    "base_plate": ("load", False, ON_A_PLATE),
    "composite_column": ("load", True, {"shape": "HSS6X6X3/8", "length": 14} | CONCRETE),
    "composite_beam": (
        "moment",
        False,
        {"shape": "W16X26", "slab": {"thickness": 4, "width": 80}} | CONCRETE,
    ),
    "moment_connection": (
        "moment",
        True,
        {"type": "welded flanges", "beam": {"shape": "W18X50"}, "column": {"shape": "W14X61"}},
    ),
}


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("kind", ONE_EFFECT)
def test_a_composite_member_plate_or_joint(kind, seed, answers):
    draw, (key, reverses, problem) = random.Random(f"{kind} {seed}"), ONE_EFFECT[kind]
    method, loads = draw.choice(list(TABLES)), some_loads(draw, 60, reverses)
    problem = problem | {"kind": kind, "method": method}
    sizes = {combined(loads, factors) for factors in every_combination(method)} - {0}
    worst = max(answers(problem | {key: {"factored": size}})["ratio"] for size in sizes)
    assert answers(problem | {key: loads})["ratio"] == pytest.approx(worst, rel=1e-9)


@pytest.mark.parametrize("seed", range(12))
def test_a_column_under_a_floor_and_a_roof(seed, answers):
    draw = random.Random(seed)
    method, (D, L, S) = draw.choice(list(TABLES)), (draw.choice([5, 30, 120]) for _ in range(3))
    floor = {"kind": "floor", "area": 1000, "load": {"D": D, "L": L}, "roof": {"S": S}}
    worst = max(combined({"D": D, "L": L, "S": S}, each) for each in every_combination(method))
    assert answers(floor, method=method)["column_load"] == pytest.approx(worst)


@pytest.mark.parametrize("seed", range(20))
def test_bolts_in_shear_and_tension(seed, answers):
    draw = random.Random(seed)
    problem = {"kind": "bolted_joint"} | BOLTS | draw.choice([{}, {"slip": "B"}])
    method = draw.choice(list(TABLES))
    loads = {"load": some_loads(draw, 70, seed % 2), "tension": some_loads(draw, 70, False)}
    found = answers(problem | loads, method=method).get("ratio", float("inf"))
    assert found == pytest.approx(worst_ratio(answers, problem, loads, method), rel=1e-9)


def some_beam(draw, seed):
    signs = (1,) if seed % 2 else (1, 1, -1)
    loads = [
        {"case": case}
        | draw.choice(
            [
                {"w": round(draw.uniform(0.1, 0.6), 2) * draw.choice(signs)},
                {"P": draw.randint(1, 8) * draw.choice(signs), "at": draw.randint(1, 23)},
            ]
        )
        for case in draw.choices(CASES, k=4)
    ]
    supports = draw.choice([[0, 24], [0, 24], [0, 19], [0, 11, 24]])
    return {
        "kind": "beam",
        "shape": draw.choice(["W16X26", "W12X35", "WT10.5X31", "L8X8X1"]),
        "span": 24,
        "supports": [{"at": at} for at in supports],
        "bracing": draw.choice(["ends", "midspan", "third points"]),
        "self_weight": False,
    }, loads


def scaled(loads, factors, case=None):
    return [
        load
        | {key: load[key] * factors[load["case"]] for key in "wP" if key in load}
        | {"case": case or load["case"]}
        for load in loads
        if factors.get(load["case"])
    ]


@pytest.mark.parametrize("seed", range(30))
def test_a_beam(seed, solved, catalogue):
    draw = random.Random(seed)
    (problem, loads), method = some_beam(draw, seed), draw.choice(list(TABLES))
    found = solved(problem, loads=loads, method=method)
    each = (scaled(loads, factors, "factored") for factors in every_combination(method))
    outcomes = [
        solve(problem | {"loads": one, "method": method}, catalogue, False) for one in each if one
    ]
    solutions = [outcome for outcome in outcomes if isinstance(outcome, Solution)]
    for index in (0, 1):  # flexure and shear
        worst = max(solution.limit_states[index].ratio for solution in solutions)
        assert found.limit_states[index].ratio == pytest.approx(worst, rel=1e-7)


@pytest.mark.parametrize("seed", range(20))
def test_deflection_counts_on_no_load_that_may_be_absent(seed, answers, catalogue):
    problem, loads = some_beam(random.Random(seed), seed)
    found = answers(problem, loads=loads)
    for name, dead in (("deflection_total", 1), ("deflection_live", 0)):
        sets = (scaled(loads, {"D": dead, "L": L, "S": S}, "D") for L in (0, 1) for S in (0, 1))
        outcomes = [solve(problem | {"loads": one}, catalogue, False) for one in sets if one]
        sizes = [o.answers["deflection_total"].value for o in outcomes if isinstance(o, Solution)]
        assert found[name] == pytest.approx(max(sizes, default=0), rel=1e-7)


@pytest.mark.parametrize(("method", "low"), [("LRFD", 0.9), ("ASD", 0.6)])
def test_a_beams_weight_takes_its_low_factor_against_an_uplift(method, low, answers):
    uplift = {
        "kind": "beam",
        "shape": "W16X26",
        "span": 30,
        "loads": [{"case": "factored", "w": -0.25}],
    }
    assert answers(uplift, method=method)["moment"] == pytest.approx(
        (0.25 - low * 0.026) * 30**2 / 8
    )


@pytest.mark.parametrize("more", [{}, {"slip": "A"}, {"planes": 2}, {"method": "ASD", "slip": "B"}])
@pytest.mark.parametrize("rising", ["load", "tension"])
def test_the_ratio_never_falls_as_a_load_rises(more, rising, answers):
    steady = "tension" if rising == "load" else "load"
    for other in (5, 60, 110, 400):
        problem = {"kind": "bolted_joint", steady: {"factored": other}} | BOLTS | more
        found = [answers(problem | {rising: {"factored": size}}) for size in range(4, 330, 13)]
        ratios = [each.get("ratio", float("inf")) for each in found]
        assert all(b >= a * (1 - 1e-9) for a, b in pairwise(ratios))
        assert [each["adequate"] for each in found] == [ratio <= 1 for ratio in ratios]


def test_tension_typed_as_a_negative_load_is_the_same_problem(answers):
    problem = {"kind": "beam_column", "shape": "?", "among": ["W8"], "length": 20, "Mx": {"D": 2}}
    assert answers(problem, axial={"L": -40}) == answers(problem, axial={"L": 40}, tension=True)
