"""Composite beams, against sections cut into fibers and against brute force."""

import random

import numpy as np
import pytest

from designs.calc.basis import Edition, System
from tests.kinds.composite_beam.problems import section

LOADS = [{"case": "D", "pressure": 60, "stage": "before"}, {"case": "L", "pressure": 150}]


def beam(seed):
    return {"kind": "composite_beam"} | section(random.Random(seed))


@pytest.mark.parametrize("seed", range(12))
def test_strength_rises_with_the_studs_from_the_bare_beams_to_the_full_one(seed, answers):
    problem = beam(seed)
    full = answers(problem)
    bare = answers({"kind": "beam", "shape": problem["shape"], "steel": "A992", "Lb": 0})["flexure"]
    forces = [1e-6, *np.linspace(0.02, 1, 20), 1.5]
    strengths = [answers(problem, sum_Qn=share * full["C"])["flexure"] for share in forces]
    assert strengths == sorted(strengths)
    assert strengths[0] == pytest.approx(bare, rel=0.02)
    assert strengths[0] >= bare * (1 - 1e-9)
    assert strengths[-2:] == pytest.approx([full["flexure"]] * 2)


@pytest.mark.parametrize("seed", range(20))
def test_the_transformed_section_is_that_of_its_fibers(seed, answers, catalogue):
    problem = beam(seed) | {
        "concrete": {"fc": 4, "n": 8},
        "slab": {"thickness": 7, "width": 20 + 8 * seed},
    }
    shape, deck = catalogue.shapes.find(problem["shape"], System.US), problem.get("deck")
    depths = (np.arange(7000) + 0.5) / 1000
    areas = np.full(7000, problem["slab"]["width"] / 8 / 1000)
    if deck:
        height, width = (float(deck[key].split()[0]) for key in ("height", "rib_width"))
        areas[depths > 7 - height] *= width / 12 if "rib_spacing" in deck else 0
    steel = 7 + shape["d"] / 2
    axis = steel
    for _ in range(60):
        acting = areas * (depths < axis)
        axis = (acting @ depths + shape["A"] * steel) / (acting.sum() + shape["A"])
    inertia = acting @ (depths - axis) ** 2 + shape["Ix"] + shape["A"] * (steel - axis) ** 2
    found = answers(problem, moment={"D": 40, "L": 60})
    assert found["I_tr"] == pytest.approx(inertia, rel=1e-4)
    assert found["stress_concrete"] == pytest.approx(1200 * axis / inertia / 8, rel=1e-3)


@pytest.mark.parametrize("seed", range(10))
def test_the_fewest_studs_are_the_fewest_that_pass(seed, answers):
    problem = beam(seed) | {
        "shape": "W18X40",
        "span": 30,
        "loads": LOADS,
        "deflection": {"live": 480},
    }
    found = answers(problem, studs={"diameter": 0.75, "count": "?"})
    tried = (answers(problem, studs={"diameter": 0.75, "count": n}) for n in range(2, 120, 2))
    least = next(
        (each["studs"] for each in tried if each["adequate"] and each["action"] >= 0.25), None
    )
    assert found["adequate"] == bool(least)
    assert least in (None, found["studs"])


@pytest.mark.parametrize("seed", range(5))
def test_the_lightest_shape_is_the_lightest_that_passes(seed, answers, catalogue):
    problem = beam(seed) | {"loads": LOADS, "action": 0.5, "deflection": {"total": 240}}
    rows = [
        row
        for series in ("W16", "W21")
        for row in catalogue.shapes.series(series, System.US, Edition.AISC_16)
    ]
    passing = [
        row.us["W"] for row in rows if answers(problem, shape=row.name_in(System.US))["adequate"]
    ]
    assert answers(problem, shape="?", among="W16, W21")["shape"].endswith(f"X{min(passing):g}")


def test_pressures_are_their_line_loads_and_the_two_sides_may_be_swapped(answers):
    problem = beam(1) | {"span": 30, "loads": LOADS}
    lines = [LOADS[0] | {"pressure": None, "w": 0.48}, {"case": "L", "w": 1.2}]
    found = answers(problem, slab={"thickness": 6, "spacing": [6, 10]})
    assert found == pytest.approx(
        answers(problem, slab={"thickness": 6, "spacing": "10, 6"}, loads=lines)
    )
    assert found["b_eff"] == 36 + 45


@pytest.mark.parametrize(
    ("keys", "fault"),
    [
        ({"concrete": {"fc": 2.5}}, "concrete.fc"),
        ({"concrete": {"fc": 4000}}, "concrete.fc"),
        ({"concrete": {"fc": 7, "weight": 110}}, "concrete.fc"),
        ({"steel": {"Fy": 80}}, "steel"),
        ({"shape": "C12X30"}, "shape"),
        ({"loads": [*LOADS, {"case": "W", "w": -9}]}, "loads"),
        ({"action": 0.2, "inertia": "equivalent"}, "inertia"),
        ({"action": 0.5, "sum_Qn": 100}, "sum_Qn"),
    ],
)
def test_what_chapter_I_does_not_cover_is_refused(keys, fault, errors):
    assert list(errors(beam(0) | keys)) == [fault]
