"""Composite columns, beyond their published cases."""

import math

import pytest

from designs.calc.basis import Edition, System

TUBE = {"kind": "composite_column", "shape": "HSS10X6X3/8", "concrete": {"fc": 5}, "length": 14}


def test_a_load_that_reverses_is_checked_both_ways(answers):
    found = answers(TUBE, tension=True, load={"D": -300, "W": 320})
    assert (found["required"], found["adequate"]) == (pytest.approx(420), False)


def test_a_box_on_its_side_has_the_same_strength(answers):
    def box(width, height, **lengths):
        parts = [
            {"width": width, "height": height},
            {"width": width - 1, "height": height - 1, "void": True},
        ]
        return answers({**TUBE, "shape": None, "parts": parts, "length": 30} | lengths)["available"]

    assert box(12, 20, Ly=15) == pytest.approx(box(20, 12, Lx=15))


def test_a_round_tube_by_hand(answers):
    inside = 10.75 - 2 * 0.349
    Ac, As = math.pi * inside**2 / 4, 11.4
    Pno = 46 * As + 0.95 * 5 * Ac
    EI = 29000 * 154 + (0.45 + 3 * As / (As + Ac)) * 145**1.5 * 5**0.5 * math.pi * inside**4 / 64
    expected = 0.75 * Pno * 0.658 ** (Pno * 168**2 / math.pi**2 / EI)
    assert answers(TUBE, shape="HSS10.750X0.375", steel={"Fy": 46})["available"] == pytest.approx(
        expected
    )


def test_the_lightest_tube_is_the_lightest_that_passes(answers, catalogue):
    problem = TUBE | {"load": {"D": 90, "L": 160}}
    rows = catalogue.shapes.series("HSS8", System.US, Edition.AISC_16)
    passing = [row for row in rows if answers(problem, shape=row.name_in(System.US))["adequate"]]
    assert answers(problem, shape="?", among="HSS8")["shape"] == min(
        passing, key=lambda r: r.us["W"]
    ).name_in(System.US)
