"""Expected values are worked by hand from the ASCE 7 combinations."""

import pytest

from designs.render.text import as_text

ALL = {"D": 100, "L": 50, "Lr": 20, "S": 40, "R": 10, "W": [60, -170], "E": [30, -30]}


@pytest.mark.parametrize(
    ("edition", "method", "load", "maximum", "minimum"),
    [
        ("360-16", "LRFD", ALL, 120 + 60 + 50 + 20, 90 - 170),
        ("360-22", "LRFD", ALL, 120 + 60 + 50 + 12, 90 - 170),
        ("360-16", "ASD", ALL, 100 + 37.5 + 27 + 30, 60 - 102),
        ("360-22", "ASD", ALL, 100 + 37.5 + 27 + 21, 60 - 102),
        ("360-16", "LRFD", {"D": 10, "S": 100}, 12 + 160, 9),
        ("360-22", "LRFD", {"D": 10, "S": 100}, 12 + 100, 9),
        ("360-22", "ASD", {"D": 10, "S": 100}, 10 + 70, 6),
        ("360-16", "LRFD", {"D": 10, "L": 10, "S": 10, "E": 100}, 12 + 100 + 10 + 2, 9),
        ("360-22", "LRFD", {"D": 10, "L": 10, "S": 10, "E": 100}, 12 + 100 + 10 + 1.5, 9),
        ("360-16", "ASD", {"D": 10, "L": 40, "S": 20, "E": 100}, 10 + 52.5 + 30 + 15, 6),
        ("360-22", "ASD", {"D": 10, "L": 40, "S": 20, "E": 100}, 10 + 52.5 + 30 + 2, 6),
        # A live load that relieves the wind is taken as not acting.
        ("360-16", "LRFD", {"D": 10, "L": -20, "W": 50}, 12 + 50, 12 - 32),
    ],
)
def test_extremes(edition, method, load, maximum, minimum, answers):
    found = answers({"kind": "loads", "edition": edition, "method": method, "load": load})
    assert (found["maximum"], found["minimum"]) == pytest.approx((maximum, minimum))


def test_half_live(answers):
    problem = {"kind": "loads", "load": {"D": 10, "L": 20, "S": 50}}
    assert answers(problem)["maximum"] == pytest.approx(12 + 80 + 20)
    assert answers(problem, half_live=True)["maximum"] == pytest.approx(12 + 80 + 10)


def test_every_combination_is_worked_and_one_is_marked(solved):
    text = as_text(solved({"kind": "loads", "load": {"D": 10, "L": 20}}))
    assert all(f"Combination {number}" in text for number in range(1, 8))
    assert text.count("(governs)") == text.count("Combination 2 (governs)") == 1


def test_a_pressure_over_a_width_is_a_line_load(solved):
    problem = {"kind": "loads", "units": "SI", "load": {"D": "2 kPa"}, "tributary_width": 3}
    total = solved(problem).answers["total"]
    assert (total.value, total.unit) == (pytest.approx(8.4), "kN/m")


def test_loads_that_cannot_be_added_or_gathered_are_refused(errors):
    assert "load.L" in errors({"kind": "loads", "load": {"D": "20 psf", "L": 40}})
    assert "tributary_width" in errors({"kind": "loads", "load": {"D": 5}, "tributary_width": 3})


def test_a_heavy_live_load_cannot_be_halved(errors):
    assert (
        "100 psf"
        in errors({"kind": "loads", "load": {"L": "150 psf"}, "half_live": True})["half_live"]
    )
