"""Bolts and welds under a load that stands out from them."""

import numpy as np
import pytest

approx = pytest.approx
BOLTS = {
    "kind": "bolt_group",
    "rows": 5,
    "columns": 2,
    "pitch": 3,
    "gage": 5,
    "bolt": 0.75,
    "grade": "A325-N",
}
WAYS = [
    {"bending": "plastic"},
    {"bending": "elastic"},
    {"bending": "block", "bracket": {"width": 8, "thickness": 0.5, "edge": 1.5}},
]


@pytest.mark.parametrize("standoff", [0.5, 4, 30])
@pytest.mark.parametrize("way", WAYS)
def test_at_the_available_load_the_top_bolt_is_just_spent(way, standoff, answers):
    problem = BOLTS | way | {"standoff": standoff}
    found = answers(problem, load={"factored": answers(problem)["available"]})
    assert max(
        found["shear_force"] / found["bolt_shear"], found["tension_force"] / found["bolt_tension"]
    ) == approx(1)


def test_an_uneven_weld_balances_the_moment_about_both_axes(answers):
    found = answers(
        {
            "kind": "weld_group",
            "segments": [[0, 0, 0, 8], [0, 8, 5, 8]],
            "size": 0.25,
            "standoff": 6,
            "load": {"factored": 10},
        }
    )
    steps = (np.arange(1000) + 0.5) / 1000
    x, y = np.r_[0 * steps, 5 * steps], np.r_[8 * steps, 8 + 0 * steps]
    terms, lengths = np.array([1 + 0 * x, x, y]), np.repeat([0.008, 0.005], 1000)
    plane = np.linalg.solve((terms * lengths) @ terms.T, [0, 0, 60])
    assert found["bending_force"] == approx(
        max(abs(plane @ [1, *end]) for end in ((0, 0), (0, 8), (5, 8))), rel=1e-4
    )
