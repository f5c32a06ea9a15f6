"""Section properties, against sectionproperties' finite elements and against hand working."""

import math

import pytest

from designs.calc.basis import System
from designs.forms.filling import fill
from designs.forms.state import State
from designs.kinds.registry import KINDS
from tests.sections import refereed
from tests.support import known

approx = pytest.approx


def section(*parts):
    return {"kind": "section", "parts": list(parts)}


@pytest.mark.parametrize("seed", range(24))
def test_random_sections_agree_with_sectionproperties(seed, answers):
    parts, expected = refereed(seed)
    is_rolled = any("shape" in part for part in parts)
    found = answers(section(*parts))
    # Tables round to three figures; plates alone are exact.
    tolerance = 0.012 if is_rolled else 1e-5
    assert found["Ixy"] == approx(expected.pop("Ixy"), abs=tolerance * expected["I_max"])
    turned = found["principal_angle"] - expected.pop("principal_angle")
    assert math.sin(math.radians(turned)) == approx(0, abs=2 * tolerance)
    assert {key: found[key] for key in expected} == approx(expected, rel=tolerance)


@pytest.mark.parametrize(
    "name",
    [
        "W24X68",
        "S12X35",
        "C10X20",
        "MC18X58",
        "WT7X45",
        "L6X4X1/2",
        "HSS8X4X3/8",
        "Pipe8STD",
        "2L4X3X3/8X3/4SLBB",
    ],
)
def test_a_shape_alone_has_its_tables_values(name, catalogue, answers):
    shape, found = catalogue.shapes.find(name, System.US), answers(section({"shape": name}))
    for key in ("A", "Ix", "Iy", "Zx", "Zy"):
        assert found[key] == approx(shape[key], rel=1e-6), key
    assert found["weight"] == approx(shape["W"])


def test_an_angles_principal_axes_and_plastic_axis_are_the_manuals(answers):
    found = answers(section({"shape": "L5X3X1/2"}))
    assert (found["I_min"], found["y_plastic"]) == approx((1.55, 1.25), rel=0.005)
    assert math.tan(math.radians(found["principal_angle"])) == approx(0.357, rel=0.005)
    assert answers(section({"shape": "L5X3X1/2", "mirror": True}))["Ixy"] == approx(-found["Ixy"])


def test_the_plastic_axis_in_a_rolled_web(answers):
    found = answers(known.problem("course-cover-plated-w"), steel="A992")
    drop = 6 / (2 * 0.415)
    Z = 177 + 0.415 * drop**2 + 6 * (12.1 - drop)
    assert (found["y_plastic"], found["Zx"], found["Mp"]) == approx((12.35 - drop, Z, 50 * Z / 12))


def test_the_plastic_axis_in_a_rolled_flange(answers):
    found = answers(section({"shape": "W14X68"}, {"width": 16, "height": 1, "place": "above"}))
    cut = (18 - 16) / 10
    assert found["y_plastic"] == approx(14 - cut)
    assert found["Zx"] == approx(16 * (0.5 + cut) + 20 * (7 - cut) + 10 * cut**2)


def test_a_channel_cap_rests_on_the_flange(answers):
    found = answers(
        section({"shape": "W24X68"}, {"shape": "C15X33.9", "rotate": -90, "place": "above"})
    )
    assert found["y_bar"] == approx((20.1 * 11.85 + 10.0 * (23.7 + 0.400 - 0.788)) / 30.1)


def test_a_void_that_takes_an_edge_moves_the_extreme_fiber(answers):
    found = answers(
        section({"width": 4, "height": 10}, {"width": 4, "height": 2, "y": 4, "void": True})
    )
    assert (found["Sx_top"], found["Zx"]) == approx((4 * 64 / 6, 4 * 64 / 4))


def test_a_round_bar(answers):
    found = answers(section({"diameter": 2}))
    assert (found["Ix"], found["Zx"]) == approx((math.pi / 4, 8 / 6), rel=1e-3)


@pytest.mark.parametrize(
    ("parts", "key", "cause"),
    [
        (
            [{"width": 20, "height": 0.25}, {"width": 0.25, "height": 20}],
            "parts.2",
            "Parts 1 and 2 overlap",
        ),
        (
            [{"shape": "W14X68"}, {"width": 2, "height": 2, "x": 3, "void": True}],
            "parts.2",
            "Part 2 is a void",
        ),
        ([{"width": 2, "height": 2}, {"width": 2, "height": 2, "void": True}], "parts", "no steel"),
        ([{"width": 2, "height": 2, "place": "above", "of": 1}], "parts.1.of", "another part"),
        ([{"width": 2}], "parts.1.height", "width and a height"),
    ],
)
def test_refusal(parts, key, cause, errors):
    assert cause in errors(section(*parts))[key]


def test_rounding_in_the_tables_is_not_an_overlap(answers):
    assert answers(section({"shape": "W24X68"}, {"width": 12, "height": 0.5, "y": 12.08}))[
        "A"
    ] == approx(26.1)


@pytest.mark.parametrize(
    ("asked", "expected"),
    [
        (
            {"section": "side", "rolled": "W14X730", "plate_width": 24, "plate_thickness": 3},
            {"Ix": 21200, "Iy": 20600},
        ),
        (
            {
                "section": "plates",
                "web_width": 15,
                "web_thickness": 0.25,
                "flange_width": 8,
                "flange_thickness": 1,
            },
            {"Ix": 1100},
        ),
        (
            {
                "section": "box",
                "flange_width": 36,
                "flange_thickness": 4,
                "web_width": 36,
                "web_thickness": 2,
                "over_webs": 34,
            },
            {"Ix": 131000, "Iy": 68000},
        ),
        ({"section": "four", "rolled": "W14X145"}, {"Ix": 24400}),
        (
            {"section": "channels", "channel": "C12X30", "backs": 12, "toes": "in"},
            {"Iy": 2 * (5.12 + 8.81 * 5.326**2)},
        ),
        (
            {"section": "channels", "channel": "C12X30", "backs": 0},
            {"Iy": 2 * (5.12 + 8.81 * 0.674**2)},
        ),
        (
            {"section": "angles", "angle": "L6X4X1/2", "overall_width": 12, "overall_height": 20},
            {"Ix": 4 * (17.3 + 4.75 * 8.02**2), "Ixy": 0},
        ),
    ],
)
def test_each_arrangement_and_the_parts_that_it_hands_on(asked, expected, catalogue, answers):
    filled = fill(KINDS["section"], State.of_problem({"form": asked}), catalogue)
    found = answers(filled.problem)
    assert {key: found[key] for key in expected} == approx(expected, rel=0.006)
    by_parts = State(filled.form.state | filled.put_aside | {"form.section": "parts"})
    assert answers(fill(KINDS["section"], by_parts, catalogue).problem) == found


def test_a_section_leads_on_to_a_member(solved, answers):
    lead = solved(known.problem("course-side-plated-column"), steel="A36").leads[-1]
    found = answers(lead.problem, length=40)
    assert (found["yielding"], found["slenderness"]) == approx(
        (0.9 * 36 * 359, 480 / 7.58), rel=0.002
    )
