"""Section J10, beyond its published cases."""

import random

import pytest

BEAM = {"kind": "concentrated_force", "shape": "W24X55", "steel": "A992"}


@pytest.mark.parametrize("seed", range(25))
def test_the_least_bearing_length_just_carries_the_force(seed, answers):
    draw = random.Random(seed)
    problem = BEAM | {
        "load": {"factored": draw.randint(110, 260)},
        "from_end": draw.choice([0, 9, 20, 60]),
    }
    length = answers(problem, bearing="?")["bearing"]
    assert answers(problem, bearing=length)["adequate"]
    assert (
        length in (0, pytest.approx(1.01))
        or not answers(problem, bearing=0.999 * length)["adequate"]
    )


def test_stiffeners_do_not_stop_the_sway_of_a_flange_that_can_turn(answers):
    problem = BEAM | {
        "bearing": 6,
        "load": {"factored": 100},
        "stiffeners": {"width": 3, "thickness": 0.5},
    }
    free, held = (answers(problem, sidesway={"Lb": 30, "restrained": way}) for way in (False, True))
    assert (free["governs"], free["adequate"], held["adequate"]) == (
        "sidesway_buckling",
        False,
        True,
    )


def test_a_panels_shear_is_taken_with_its_own_combinations_axial_force(answers):
    zone = {"shear": {"W": 150}, "axial": {"D": 200, "L": 400}}
    found = answers(BEAM, shape="W14X90", force="couple", load={"W": 20}, panel_zone=zone)
    assert found["panel_shear"] == pytest.approx(0.9 * 0.6 * 50 * 14 * 0.44 * (1.4 - 640 / 1325))
