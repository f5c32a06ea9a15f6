"""A designed plate, against the check of every smaller one."""

import random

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
