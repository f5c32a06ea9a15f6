"""Moment connections, beyond their published cases."""

import pytest

approx = pytest.approx
JOINT = {"kind": "moment_connection", "beam": {"shape": "W18X50"}, "column": {"shape": "W14X90"}}
DIRECT = JOINT | {"type": "welded flanges"}
BOLTED = JOINT | {
    "type": "bolted plates",
    "plate": {"thickness": 0.75, "width": 7},
    "bolts": {"diameter": 0.875, "rows": 4, "gage": 4},
}


@pytest.mark.parametrize("problem", [DIRECT, BOLTED])
def test_the_strength_is_the_same_with_a_moment_or_without(problem, answers):
    most = answers(problem)["available"]
    assert answers(problem, moment={"factored": 100})["available"] == approx(most)
    assert answers(problem, moment={"factored": -most})["ratio"] == approx(1)
    assert answers(problem, moment={"D": 50, "L": "?"})["largest_load"] == approx((most - 60) / 1.6)


def test_the_panel_zone_has_its_own_worst_combination(answers):
    found = answers(
        DIRECT, moment={"D": 40, "L": 80, "W": 60}, far_moment={"D": -40, "L": -80, "W": 60}
    )
    assert found["required"] == approx(1.2 * 40 + 80 + 60)
    assert found["panel_shear"] == approx(120 * 12 / (18 - 0.57))
