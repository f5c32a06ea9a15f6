"""A designed plate, against the check of every smaller one."""

import random
from itertools import product

import pytest


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("kind", ["base_plate", "bearing_plate"])
def test_a_designed_plate_passes_and_is_no_wider_or_thicker_than_it_must_be(kind, seed, answers):
    draw = random.Random(seed)
    load = draw.randint(300, 700) if kind == "base_plate" else draw.randint(60, 130)
    problem = {"kind": kind, "shape": "W12X53", "load": {"factored": load}, "concrete": {"fc": 3}}
    problem |= draw.choice([{}, {"A2_over_A1": 2}, {"support": {"N": 26, "B": 17}}])
    found = answers(problem)
    plate = {key: found[key] for key in ("N", "B", "thickness")}
    assert answers(problem, plate=plate)["adequate"]
    assert not answers(problem, plate=plate | {"thickness": plate["thickness"] - 0.125})["adequate"]
    assert (
        plate["B"] == 10
        or answers(problem, plate=plate | {"B": plate["B"] - 1})["concrete_bearing"] < load
    )


@pytest.mark.parametrize("load", range(100, 701, 50))
def test_the_plan_is_the_first_that_bears_of_every_length_and_width(load, answers):
    problem = {"kind": "base_plate", "shape": "W12X53", "load": {"factored": load}}
    problem |= {"concrete": {"fc": 3}, "support": {"N": 26, "B": 17}}
    # The Manual's first length: √A1 + Δ, and no less than the column's depth.
    bare = load / (0.65 * 0.85 * 3)
    area = max(bare / 2, bare**2 / (26 * 17), 12.1 * 10)
    shortest = max(area**0.5 + (0.95 * 12.1 - 0.8 * 10) / 2, 12.1)
    expected = next(
        (N, B)
        for N, B in product(range(1, 27), range(10, 18))
        if shortest <= N and N * B * min(26 / N, 17 / B, 2) >= bare
    )
    found = answers(problem)
    assert (found["N"], found["B"]) == expected


def test_a_support_that_is_too_small_is_not_adequate(answers):
    problem = {
        "kind": "base_plate",
        "shape": "W10X49",
        "load": {"factored": 900},
        "concrete": {"fc": 3},
    }
    found = answers(problem, support={"N": 16, "B": 16})
    assert (found["adequate"], found["concrete_bearing"]) == (
        False,
        pytest.approx(0.65 * 0.85 * 3 * 256),
    )
