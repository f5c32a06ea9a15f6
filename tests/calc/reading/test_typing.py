"""Whole problems as people type them: what is assumed, what is in doubt, and what is not needed."""

import html
import math
import re
from urllib.parse import unquote_plus

import pytest

from designs.calc.basis import System
from designs.calc.errors import Unreadable
from designs.render.page import solution_html

PLATE = {"kind": "tension", "shape": "PL1/2X8"}
JOINT = {"kind": "bolted_joint", "bolt": "3/4", "grade": "A325-N", "rows": 2, "pitch": 3}


@pytest.mark.parametrize(
    ("problem", "other"),
    [
        (PLATE | {"shape": "PL3/8X71/2"}, "7-1/2"),
        (PLATE | {"length": "121/2 ft"}, "12-1/2"),
        (PLATE | {"load": {"D": "101/2 k"}}, "10-1/2"),
        (PLATE | {"shape": "PL1/2X113⁄16"}, "11-3/16"),
        (JOINT | {"plies": [{"thickness": "1/2", "end": "11/2"}]}, "1-1/2"),
        ({"kind": "compression", "shape": "W8X31", "Lx": 9, "Ly": ["41/2", 3]}, "4-1/2"),
        ({"kind": "compression", "shape": "W8X31", "Lx": 9, "Ly": "2,25 m"}, "2.25 m"),
    ],
)
def test_a_value_that_reads_two_ways_warns(problem, other, solved):
    solution = solved(problem)
    assert other in solution.warnings[0]
    link = re.search(f'href="([^"]+)">Use {other}<', solution_html(solution))[1]
    assert other in unquote_plus(html.unescape(link))


def test_words_and_proper_fractions_are_in_no_doubt(solved):
    assert not solved(PLATE, shape="PL11/16X1 13/16", title="Due 11/2", statement="71/2").doubts


@pytest.mark.parametrize(
    ("address", "result"),
    [
        ("/solve/tension/?shape=PL3/8X71/2", "91.1 kips"),
        (
            "/solve/section/?form.section=plates&form.web_width=10&form.web_thickness=1"
            "&form.flange_width=71/2&form.flange_thickness=1",
            "25.0 in²",
        ),
    ],
)
def test_one_click_takes_the_other_reading(address, result, client, catalogue):
    page = client.get(address).text
    assert result not in page
    fixed = client.get(html.unescape(re.search('href="([^"]+)">Use 7-1/2<', page)[1])).text
    assert result in fixed
    assert "Use 7-1/2" not in fixed


def test_a_refusal_names_the_other_reading_too(errors):
    assert "6-1/2" in errors(PLATE, length="12'-61/2\"")["length"]


@pytest.mark.parametrize(
    ("shape", "typed", "Fy", "Fu"),
    [
        ("W10X45", "Grade 50", 50, 65),
        ("W10X45", "Fy = 36 ksi", 36, 58),
        ("W10X45", "Gr. 60", 60, 75),
        ("W10X45", "Fy = 345 MPa", 50, 65),
        ("L4X4X1/2", "50 ksi", 50, 65),
        ("PL1X8", "fy=36", 36, 58),
        ("HSS6X6X1/2", "Fy = 46 ksi", 46, 58),
        ("HSS6X6X1/2", "Grade 50", 50, 62),
        ("HSS6.000X0.500", "Grade 50", 50, 62),
        ("Pipe6STD", "Fy = 35 ksi", 35, 60),
        ("W10X45", "Fy = 44 ksi, Fu = 62 ksi", 44, 62),
    ],
)
def test_a_steel_by_its_strength(shape, typed, Fy, Fu, solved):
    solution = solved({"kind": "material", "shape": shape, "steel": typed})
    assert (solution.answers["Fy"].value, solution.answers["Fu"].value) == (Fy, Fu)
    assert bool(solution.assumptions) == ("Fu" not in typed)
    assert not solution.warnings


def test_a_strength_that_no_steel_has_is_used_as_given(answers):
    assert answers(PLATE, steel="Fy = 44 ksi")["yielding"] == pytest.approx(0.9 * 44 * 4)


def test_a_rod_of_a193_b7(answers):
    rod = {"kind": "tension", "steel": "A193 B7", "connection": {"type": "threaded", "diameter": 1}}
    assert answers(rod)["rupture"] == pytest.approx(0.75 * 0.75 * 125 * math.pi / 4)


@pytest.mark.parametrize("grade", ["A325", "Group A", "F3125 Grade A325", "A325-SC"])
def test_threads_are_taken_as_included(grade, solved):
    solution = solved(JOINT, grade=grade)
    assert solution.answers["bolt_shear"].value == pytest.approx(17.9, rel=0.002)
    assert any("Threads" in each for each in solution.assumptions)


def test_sc_bolts_are_slip_critical(solved, client):
    assert solved(JOINT, grade="A325-SC").answers["slip"].value == pytest.approx(0.3 * 1.13 * 28)
    assert "Class A" in client.get("/solve/bolted_joint/?bolt=3/4&grade=a325sc&rows=2").text
    group = solved(JOINT, kind="bolt_group", grade="A325-SC", eccentricity=3)
    assert "slip is not checked" in group.warnings[0]


@pytest.mark.parametrize("electrode", ["E48XX", "E4818", "e480xx"])
def test_a_metric_electrode(electrode, answers):
    weld = {"kind": "weld", "units": "SI", "size": 6, "length": 200, "electrode": electrode}
    assert answers(weld)["weld_per_length"] == pytest.approx(0.75 * 0.6 * 480 * 0.707 * 6 / 1000)


@pytest.mark.parametrize(
    ("typed", "name", "is_assumed"),
    [
        ("C310x31", "C12X20.7", True),
        ("W200x31", "W8X21", True),
        ("L5X31/2X1/2", "L5X3-1/2X1/2", True),
        ("L5X31⁄2X1⁄2", "L5X3-1/2X1/2", False),
        ("2L5x3 1/2x1/2", "2L5X3-1/2X1/2LLBB", True),
        ("2L6X6X5/8X5/8", "2L6X6X5/8X5/8", False),
        ("2L6X4X1/2X1/2SLBB", "2L6X4X1/2X1/2SLBB", False),
        ("2L152X102X9.5X9SLBB", "2L6X4X3/8X3/8SLBB", False),
        ("2L6X6X1/2X12.7 mm", "2L6X6X1/2X1/2", False),
    ],
)
def test_shapes_named_loosely(typed, name, is_assumed, catalogue):
    assumed = []
    assert catalogue.shapes.find(typed, System.US, assumed).name == name
    assert bool(assumed) == is_assumed


@pytest.mark.parametrize("system", list(System))
def test_every_listed_pair_is_found_by_either_name(system, catalogue):
    for row in catalogue.shapes.rows:
        for name in (row.name, row.metric_name) if row.family == "2L" else ():
            assert catalogue.shapes.find(name, system).listed_as == row.name


@pytest.mark.parametrize("system", list(System))
@pytest.mark.parametrize(
    "typed",
    [
        "W14X69",
        "L5x3 1/4x1/2",
        "2L5x3 1/4x1/2",
        "2C12X27",
        "HSS6X6X9/32",
        "Pipe7STD",
        "W14",
        "2L4X4",
        "W360X100",
    ],
)
def test_a_suggested_spelling_is_accepted(typed, system, catalogue):
    with pytest.raises(Unreadable) as refusal:
        catalogue.shapes.find(typed, system)
    suggested = re.search(r"(?:Did you mean|as in) (.+)[?.]$", str(refusal.value))[1]
    for name in re.split(", | or ", suggested):
        assert catalogue.shapes.find(name, system).form
        assert name.startswith("2") == typed.startswith("2")


@pytest.mark.parametrize(
    ("bolt", "units", "deducted"),
    [
        ("3/8", "US", 0.5),
        ("1-5/8", "US", 1.8125),
        ("M18", "SI", 22),
        ("25 mm", "SI", 30),
        ("M33", "SI", 38),
    ],
)
def test_bolts_outside_the_table(bolt, units, deducted, solved):
    connection = {"type": "bolted", "bolt": bolt, "holes_across": 1}
    solution = solved(
        PLATE, shape="PL20X200" if units == "SI" else "PL1X8", units=units, connection=connection
    )
    lost = solution.answers["Ag"].value - solution.answers["An"].value
    assert lost == pytest.approx(deducted * (20 if units == "SI" else 1))
    assert any("J3.3" in each for each in solution.assumptions)


@pytest.mark.parametrize(
    "holes",
    [
        {"holes_across": 3, "gage": 2.5, "stagger": 2, "per_line": 3, "pitch": 4},
        {"holes_across": 3, "gage": 2.5, "stagger": 2},
        {
            "lines": [
                {"gage": 1.5, "holes": [0, 4]},
                {"gage": 4, "holes": [2, 6]},
                {"gage": 6.5, "holes": [0, 4]},
            ]
        },
    ],
)
def test_a_net_area_needs_no_end_distance(holes, solved):
    solution = solved(
        PLATE,
        connection={"type": "bolted", "bolt": "3/4", "grade": "A325-N"} | holes
        if "pitch" in holes
        else {"type": "bolted", "bolt": "3/4"} | holes,
    )
    zigzag, straight = 8 - 3 * 0.875 + 2 * 4 / 10, 8 - 2 * 0.875
    assert solution.answers["An"].value == pytest.approx(0.5 * min(zigzag, straight))
    assert "block_shear" not in solution.answers
    assert any("Block shear" in each for each in solution.not_checked)


def test_a_limit_state_that_is_left_out_demands_nothing(answers, errors):
    bolted = PLATE | {
        "connection": {
            "type": "bolted",
            "bolt": "3/4",
            "holes_across": 2,
            "per_line": 2,
            "pitch": 3,
            "gage": 4,
            "end": 2,
        }
    }
    assert answers(bolted, steel={"Fu": 58}, check=["rupture"])["available"] == pytest.approx(
        0.75 * 58 * 3.125
    )
    assert answers(bolted, steel={"Fy": 36}, check=["yielding"])["available"] == pytest.approx(
        0.9 * 36 * 4
    )
    assert list(errors(bolted, steel={"Fu": 58})) == ["steel.Fy"]


def test_bearing_needs_no_bolt_grade(solved):
    solution = solved(
        {
            "kind": "bolted_joint",
            "bolt": "3/4",
            "rows": 1,
            "plies": [{"thickness": 0.5, "steel": {"Fu": 58}}],
        }
    )
    assert solution.answers["bearing"].value == pytest.approx(0.75 * 2.4 * 0.75 * 0.5 * 58)
    assert "not checked" in solution.warnings[0]


def test_a_stress_needs_no_length(answers):
    assert answers({"kind": "bar", "area": 2, "force": 30})["stress"] == 15


def test_a_grid_may_hold_two_hundred_bolts(answers, errors):
    grid = {
        "kind": "bolt_group",
        "rows": 20,
        "columns": 10,
        "pitch": 3,
        "gage": 3,
        "eccentricity": 0,
    }
    assert answers(grid)["C"] == 200
    assert "200" in errors(grid, rows=21)["rows"]
