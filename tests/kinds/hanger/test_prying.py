"""Prying action, against the flange's own statics."""

import random

import numpy as np
import pytest

approx = pytest.approx


def hanger(seed):
    draw = random.Random(seed)
    plate = {"thickness": draw.uniform(0.3, 1.3), "width": draw.uniform(8, 12), "stem": 0.5}
    return {
        "kind": "hanger",
        "plate": plate,
        "steel": "A36",
        "bolt": 0.75,
        "grade": "A325-N",
        "rows": 2,
        "gage": draw.uniform(3, 5.5),
        "tributary": 3,
    }


@pytest.mark.parametrize("seed", range(20))
def test_the_strength_is_the_most_that_any_prying_force_allows(seed, answers):
    problem = hanger(seed)
    t, width, gage = problem["plate"]["thickness"], problem["plate"]["width"], problem["gage"]
    b = (gage - 0.5) / 2
    outer, inner = min((width - gage) / 2, 1.25 * b) + 0.375, b - 0.375
    bolt, hinge = 0.75 * 90 * np.pi * 0.75**2 / 4, 0.9 * 58 * 3 * t**2 / 4
    q = np.linspace(0, (1 - 13 / 16 / 3) * hinge / outer, 20001)
    best = np.minimum(bolt - q, (hinge + q * outer) / inner).max()
    assert answers(problem)["prying"] == approx(4 * best, rel=1e-3)


@pytest.mark.parametrize("seed", range(10))
def test_the_least_thickness_just_carries_the_load(seed, answers):
    problem = hanger(seed) | {"load": {"factored": 30 + 9 * seed}}
    least = answers(problem)["t_min"]
    assert answers(problem, plate=problem["plate"] | {"thickness": least})["ratio"] == approx(1)
    assert (
        least
        <= answers(problem, plate=problem["plate"] | {"thickness": "?"})["thickness"]
        < least + 1 / 16
    )


def test_shear_and_tension_are_each_checked_under_their_own_worst_combination(answers):
    found = answers(hanger(0), load={"D": 5, "L": 10}, shear={"W": 90})
    assert (found["governs"], found["ratio"]) == ("bolt_shear", approx(90 / (4 * 17.89), rel=1e-3))


@pytest.mark.parametrize("thickness", [0.3125, 0.5, 1])
def test_the_least_thickness_serves_every_combination(thickness, answers):
    plate = {"thickness": thickness, "width": 10, "stem": 4}
    problem = hanger(0) | {
        "plate": plate,
        "gage": 7,
        "tributary": 4,
        "load": {"D": 5, "L": 20},
        "shear": {"W": 70},
    }
    least = answers(problem)["t_min"]
    assert answers(problem, plate=plate | {"thickness": least})["ratio"] == approx(1)
