"""Grades and bars. Strengths are the ASTM minimums."""

import math

import pytest

from designs.calc.basis import System
from designs.calc.mechanics.tubes import with_wall
from designs.render.text import as_text
from tests.support import known


@pytest.mark.parametrize(
    ("given", "Fy", "Fu"),
    [
        ({"steel": "A242", "shape": "PL3/4X8"}, 50, 70),
        ({"steel": "A242", "shape": "PL7/8X8"}, 46, 67),
        ({"steel": "A242", "shape": "W14X730"}, 42, 63),
        ({"steel": "A242 Gr. 46", "shape": "W14X68"}, 46, 67),
        ({"steel": "A36", "shape": "PL8X12"}, 36, 58),
        ({"steel": "A36", "shape": "PL9X12"}, 32, 58),
        ({"steel": "A588", "shape": "PL4inX12in", "units": "SI"}, 345, 485),
        ({"steel": "A500-C", "shape": "HSS6.625X0.280"}, 46, 62),
        ({"steel": "A500-C", "shape": "HSS6.625X0.280", "edition": "360-22"}, 50, 62),
        ({"shape": "C9X20"}, 36, 58),
        ({"shape": "C9X20", "edition": "360-22"}, 50, 65),
        ({"shape": "Pipe8STD"}, 35, 60),
    ],
)
def test_grade(given, Fy, Fu, answers):
    found = answers({"kind": "material"} | given)
    assert (found["Fy"], found["Fu"]) == (Fy, Fu)


def test_the_reason_and_the_older_rule_are_given(solved):
    text = as_text(solved(known.problem("course-a242-by-flange")))
    assert "tf = 1.46 in is up to 1-1/2 in" in text
    assert "size group instead" in text


def test_an_unusual_pairing_warns_and_solves(solved):
    solution = solved({"kind": "material", "steel": "A992", "shape": "PL1/2X8"})
    assert "unusual pairing" in solution.warnings[0]


def test_no_strength_is_guessed_past_a_grades_last_thickness(errors):
    assert (
        "only up to 6 in"
        in errors({"kind": "material", "steel": "A514", "shape": "PL7X9"})["steel"]
    )


def test_a_stress_in_the_wrong_unit_is_caught(errors):
    assert (
        "Check the unit"
        in errors({"kind": "material", "steel": {"Fy": 345, "Fu": 450}})["steel.Fy"]
    )


def test_hookes_law_is_not_used_past_yield(solved):
    solution = solved({"kind": "bar", "area": 1, "length": 10, "force": 40, "steel": "A36"})
    assert solution.answers["stress"].value == 40
    assert not {"strain", "elongation"} & set(solution.answers)
    assert "past yield" in solution.warnings[0]


def test_strains_must_come_in_order(errors):
    problem = known.problem("course-rod")
    assert "strain_hardening" in errors(problem, strain_hardening=0.001)
    assert "strain_fracture" in errors(problem, strain_fracture=0.01)


@pytest.mark.parametrize("name", ["HSS6X4X3/8", "HSS12X8X3/16", "HSS10X10X5/8", "HSS6.625X0.280"])
def test_tube_properties_match_the_manual_at_its_own_wall(name, catalogue):
    listed = catalogue.shapes.find(name, System.US)
    worked = with_wall(listed, listed["tdes"])
    for key in ("A", "Ix", "Iy", "Sx", "Zx", "Zy", "rx", "ry", "J"):
        assert math.isclose(worked[key], listed[key], rel_tol=0.01), key
