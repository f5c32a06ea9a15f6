"""Checking a student's answers. Each wrong value is worked here independently, as the student would."""

import math
import re

import pytest

from designs import practice
from designs.calc.working.mistakes import DECLARED
from designs.concepts import concepts
from designs.kinds.registry import KINDS
from designs.practice import measuring
from tests.support import known

LOAD = {"D": 30, "L": 50}
ROWS = {"type": "bolted", "bolt": "3/4", "per_line": 3, "pitch": 3, "end": 1.5}
PLATE = {"kind": "tension", "shape": "PL1/2X8", "steel": "A36", "load": LOAD}
PLATE |= {"connection": ROWS | {"on": "plate", "holes_across": 2, "gage": 4}}
FLANGES = {
    "kind": "tension",
    "shape": "W8X21",
    "connection": ROWS | {"on": "flanges", "holes_across": 4, "gage": 3},
}
ANGLE = {"kind": "tension", "shape": "L6X4X1/2", "steel": "A36", "length": 15}
ANGLE |= {"connection": ROWS | {"on": "long leg", "holes_across": 1, "gage": 3.5}}
ZIGZAG = [{"on": "plate", "gage": 2, "holes": [2, 6]}, {"on": "plate", "gage": 6, "holes": [4, 8]}]
STAGGERED = PLATE | {"connection": {"type": "bolted", "bolt": "3/4", "lines": ZIGZAG}}
COLUMN = {"kind": "compression", "shape": "W10X49", "length": 18, "K": 0.8}
BEAM = {"kind": "beam", "shape": "W18X50", "span": 30, "bracing": "continuous"}
BEAM |= {"loads": [{"case": "D", "w": 0.5}, {"case": "L", "w": 1}]}
UNBRACED = {"kind": "beam", "shape": "W18X50", "Lb": 10}
TEE = {
    "kind": "section",
    "parts": [{"width": 1, "height": 10}, {"width": 10, "height": 1, "place": "above", "of": 1}],
}
BOLTS = {"kind": "bolted_joint", "bolt": "3/4", "grade": "A325-N", "planes": 2, "rows": 1}
WELD = {"kind": "weld", "size": "1/4", "length": 10, "angle": 60}
BOTH = {
    "kind": "beam_column",
    "shape": "W14X99",
    "length": 14,
    "axial": {"factored": 400},
    "Mx": {"factored": 250},
}
JOINT = {
    "columns": [{"I": 100, "length": 10}],
    "girders": [{"I": 800, "length": 20, "far_end": "pinned"}],
}
FRAME = {"kind": "effective_length", "sway": True, "top": JOINT, "bottom": 1}
ACROSS = {"deck": {"ribs": "perpendicular", "height": 3, "rib_width": 6}}
AB = math.pi * 0.75**2 / 4


def euler(ratio):
    return math.pi**2 * 29000 / ratio**2


HANGER = {
    "kind": "hanger",
    "shape": "WT8X25",
    "bolt": 0.75,
    "grade": "A325-N",
    "rows": 2,
    "pitch": 4,
    "gage": 4,
}
BY_HAND = [
    ("prying_ignored", HANGER, "prying", 4 * 0.75 * 90 * 0.4418),
    ("unfactored_load", PLATE, "required", 80),
    ("wrong_combination", PLATE, "required", 1.4 * 30),
    ("wrong_combination", PLATE, "required", 1.6 * 30 + 1.2 * 50),
    ("other_method", PLATE, "yielding", 36 * 4 / 1.67),
    ("no_resistance_factor", PLATE, "yielding", 36 * 4),
    ("wrong_resistance_factor", PLATE, "rupture", 0.9 * 58 * 3.125),
    ("feet_for_inches", ANGLE, "slenderness", 15 / 0.864),
    ("feet_for_inches", UNBRACED, "Mp", 50 * 101),
    ("feet_for_inches", BEAM, "deflection_live", 5 * 30**4 / (384 * 29000 * 800)),
    ("Fy_Fu_swapped", PLATE, "rupture", 0.75 * 36 * 3.125),
    ("limit_state_missed", PLATE, "available", 0.75 * 58 * 3.125),
    ("hole_not_enlarged", PLATE, "An", 4 - 0.75),
    ("no_damage_allowance", PLATE, "An", 4 - 13 / 16),
    ("one_flange_only", FLANGES, "An", 6.16 - 2 * 0.875 * 0.4),
    ("stagger_ignored", STAGGERED, "An", 4 - 0.875),
    ("stagger_ignored", STAGGERED, "An", 4 - 0.4375),
    ("shear_lag_ignored", ANGLE, "Ae", 4.75 - 0.4375),
    ("wrong_x_bar", ANGLE, "U", 1 - 1.98 / 6),
    ("bolts_for_spaces", ANGLE, "U", 1 - 0.981 / 9),
    ("smaller_U_used", ANGLE, "U", 0.632),
    (
        "block_shear_cap_ignored",
        ANGLE,
        "block_shear",
        0.75 * 58 * 0.5 * (0.6 * (7.5 - 2.5 * 0.875) + 2.5 - 0.4375),
    ),
    ("wrong_axis", COLUMN, "slenderness", 0.8 * 216 / 4.35),
    ("K_ignored", COLUMN, "Fe", euler(216 / 2.54)),
    ("wrong_buckling_range", COLUMN, "Fcr", 0.877 * euler(0.8 * 216 / 2.54)),
    ("buckling_ignored", COLUMN, "available", 0.9 * 50 * 14.4),
    ("buckling_ignored", COLUMN | {"length": 8}, "available", 0.9 * 50 * 14.4),
    ("wrong_property", FLANGES, "An", 6.16 - 4 * 0.875 * 0.25),
    ("wrong_table_row", UNBRACED, "Mp", 50 * 112 / 12),
    ("wrong_grade", UNBRACED, "Mp", 36 * 101 / 12),
    ("wrong_bolt", BOLTS, "bolt_shear", 0.75 * 48 * 2 * AB),
    ("wrong_K", COLUMN, "slenderness", 0.7 * 216 / 2.54),
    ("factor_dropped", UNBRACED, "shear_strength", 50 * 18 * 0.355),
    ("extra_factor", UNBRACED, "Mp", 0.9 * 50 * 101 / 12),
    ("inverted", COLUMN, "Fcr", 50 * 0.658 ** (euler(0.8 * 216 / 2.54) / 50)),
    ("wrong_constant", BEAM, "deflection_live", 30**4 * 1728 / (8 * 29000 * 800)),
    ("wrong_power", COLUMN, "Fe", math.pi**2 * 29000 / (0.8 * 216 / 2.54)),
    ("brackets_misplaced", UNBRACED, "Lp", math.sqrt(1.76 * 1.65 * 29000 / 50) / 12),
    ("wrong_term", UNBRACED, "flexure", 0.9 * (420.8 - 161.5 * 10 / (16.95 - 5.828))),
    ("values_swapped", WELD | {"angle": 20}, "weld_strength", 55.68 * (1 + 0.5 * 0.9397**1.5)),
    ("other_branch", UNBRACED | {"Lb": 30}, "nominal", 420.83 - 161.54 * 24.172 / 11.118),
    ("wrong_count", PLATE, "An", 4 - 3 * 0.4375),
    ("other_value", PLATE, "yielding", "0.9(36)(3.125)"),
    ("digits_slipped", UNBRACED, "Mp", 42.1),
    ("units_mixed", COLUMN | {"units": "SI", "length": 5}, "Fe", euler(0.8 * 5000 / 64.5)),
    ("arithmetic", PLATE, "An", "4 - 2(0.875)(0.5) = 0.875"),
    ("slender_ignored", COLUMN | {"shape": "HSS12X8X3/16"}, "Ae", 6.76),
    ("Cb_ignored", BEAM | {"bracing": "ends"}, "Cb", 1),
    ("Mp_cap_ignored", UNBRACED | {"Cb": 1.67}, "flexure", 1.67 * 324),  # Manual Table 6-2
    ("S_for_Z", UNBRACED, "Mp", 50 * 88.9 / 12),
    ("ltb_ignored", UNBRACED, "flexure", 0.9 * 50 * 101 / 12),
    ("noncompact_ignored", UNBRACED | {"shape": "W14X90"}, "flexure", 0.9 * 50 * 157 / 12),
    ("self_weight_ignored", BEAM, "moment", 2.2 * 30**2 / 8),
    ("factored_deflection", BEAM, "deflection_live", 1.6 * 5 * 30**4 * 1728 / (384 * 29000 * 800)),
    ("parallel_axis_ignored", TEE, "Ix", 1000 / 12 + 10 / 12),
    ("own_inertia_ignored", TEE, "Ix", 2 * 10 * 2.75**2),
    (
        "width_height_swapped",
        {"kind": "section", "parts": [{"width": 2, "height": 6}]},
        "Ix",
        6 * 8 / 12,
    ),
    ("threads_swapped", BOLTS, "bolt_shear", 0.75 * 68 * 2 * AB),
    ("one_shear_plane", BOLTS, "bolt_shear", 0.75 * 54 * AB),
    (
        "tearout_ignored",
        BOLTS | {"plies": [{"thickness": 0.25, "end": 1}]},
        "available",
        0.75 * 2.4 * 0.75 * 0.25 * 58,
    ),
    ("leg_for_throat", WELD, "weld_per_length", 0.75 * 42 / 4),
    ("direction_ignored", WELD, "weld_strength", 1.392 * 4 * 10),
    ("amplification_ignored", BOTH | {"amplify": True}, "Mrx", 250),
    ("wrong_interaction_equation", BOTH, "interaction", 400 / (2 * 1130) + 250 / 642),
    ("spacing_for_width", known.problem("composite-iii-30-ft-beam"), "b_eff", 120),
    (
        "ribs_counted",
        known.problem("composite-block-in-parallel-ribs") | ACROSS,
        "C",
        0.85 * 4 * 72 * 5.5,
    ),
    (
        "stud_factors_ignored",
        known.problem("composite-stud-pair-weak"),
        "Qn",
        AB / 2 * math.sqrt(4 * 3492),
    ),
    (
        "end_ignored",
        known.problem("force-column-top-both-flanges"),
        "web_yielding",
        50 * 0.485 * (5 * 1.38 + 0.75),
    ),
    ("KLL_ignored", known.problem("floor-iii-30-ft-beam"), "girder_live", 80 * (0.25 + 15 / 30)),
    ("G_inverted", FRAME, "G_top", 2),
    ("far_end_ignored", FRAME, "G_top", 0.25),
    ("wrong_chart", FRAME | {"top": 1}, "K", 0.774),
    (
        "diameter_for_radius",
        {"kind": "bar", "diameter": 1, "length": 9, "force": 2},
        "area",
        math.pi,
    ),
    ("sign_reversed", known.problem("course-canopy-brace-force"), "force_BC", -1664),
]


@pytest.mark.parametrize(
    ("mistake", "problem", "name", "value"), BY_HAND, ids=[row[0] for row in BY_HAND]
)
def test_a_mistake_is_named(mistake, problem, name, value, check):
    found = check(problem, **{name: value if isinstance(value, str) else f"{value:.3g}"})[name]
    assert (found["verdict"], found["mistakes"]) == ("wrong", [mistake])


def test_every_mistake_is_tested_and_has_its_concept_page():
    assert {row[0] for row in BY_HAND} == set(DECLARED)
    assert {mistake.concept for mistake in DECLARED.values()} <= {"", *concepts()}


def test_two_explanations_that_fit_are_both_offered(check):
    found = check(PLATE, required=80)["required"]
    assert found["alternatives"] == [["other_method"]]
    assert "just as well" in found["message"]


def test_a_slip_of_arithmetic_is_carried_and_a_later_mistake_still_named(check):
    found = check(PLATE, An=2.7, Ae=2.7, rupture=58 * 2.7)
    assert [(v["verdict"], v["mistakes"]) for v in found.values()] == [
        ("wrong", []),
        ("follows", []),
        ("wrong", ["no_resistance_factor"]),
    ]


def test_a_value_does_not_follow_from_itself(check):
    assert check(COLUMN | {"shape": "WT7X34"}, Fe=3.21)["Fe"]["verdict"] == "wrong"
    assert check(BEAM, flexure=123)["flexure"]["verdict"] == "wrong"


def test_what_is_not_sure_is_asked_with_the_value_that_would_tell(check):
    # Path: ȳ for x̄ in case 2, with case 8 not tried.
    found = check(ANGLE | {"connection": ANGLE["connection"] | {"per_line": 4}}, rupture=146)[
        "rupture"
    ]
    assert found["mistakes"] == []
    assert found["suspects"][0] == {"message": "Did you get it by using ȳ for x̄?", "ask": "U"}
    assert len(found["suspects"]) <= 3


def test_the_net_area_is_asked_for_first_where_it_is_all_that_can_be_wrong(check):
    assert "“Net area An”" in check(PLATE, rupture=0.75 * 58 * 2.43)["rupture"]["message"]


@pytest.mark.parametrize(
    ("problem", "name", "least"),
    [
        (
            {"kind": "weld", "size": "?", "length": 20, "load": {"factored": 100}},
            "size",
            100 / 20 / 1.392 / 16,
        ),
        (
            {"kind": "weld", "size": "1/4", "length": "?", "load": {"factored": 95}},
            "length",
            95 / 4 / 1.392,
        ),
        (BOLTS | {"rows": "?", "load": {"factored": 120}}, "rows", 120 / (0.75 * 54 * 2 * AB)),
        (
            {
                "kind": "tension",
                "connection": {"type": "threaded", "diameter": "?"},
                "load": {"factored": 20},
            },
            "diameter",
            math.sqrt(4 / math.pi * 20 / (0.9 * 36)),
        ),
    ],
)
def test_a_required_size_is_right_before_it_is_rounded_up(problem, name, least, check, solved):
    found = check(problem, **{name: f"{least:.3g}"})[name]
    assert (found["verdict"], "Round it up" in found["message"]) == ("right", True)
    assert check(problem, **{name: f"{0.96 * least:.3g}"})[name]["verdict"] == "wrong"
    assert solved(problem).label(name).endswith("rounded up")


def test_a_right_value_is_told_the_exact_one(check):
    assert "129.6 kips" in check(PLATE, yielding=130)["yielding"]["message"]


@pytest.mark.parametrize(("load", "verdict"), [(5000, "right"), (50, "wrong")])
def test_none_works_is_an_answer(load, verdict, check):
    problem = COLUMN | {"shape": "?", "among": "W8", "load": {"factored": load}}
    assert check(problem, shape="None works")["shape"]["verdict"] == verdict
    assert check(PLATE, An="none")["An"]["verdict"] == "wrong"


def test_a_label_states_its_datum(solved):
    assert solved(TEE).label("y_bar").endswith("from the bottom edge")


def test_a_near_miss_is_called_rounding(check):
    found = check(PLATE, yielding=129.6 * 1.014)["yielding"]
    assert (found["mistakes"], "rounding" in found["message"]) == ([], True)


@pytest.mark.parametrize(
    ("problem", "mine"),
    [
        (
            PLATE,
            {"yielding": "576 kN", "An": "2016 mm²", "required": "116,000 lb", "adequate": "Yes"},
        ),
        (PLATE, {"governs": "Tensile yielding", "U": "1"}),
        (UNBRACED, {"Mp": "5050 kip-in", "Lp": "5'-10\"", "flexure_governs": "inelastic LTB"}),
        (TEE, {"weight": "68.1 plf", "Ixy": 0}),
        (TEE | {"units": "SI"}, {"weight": "0.157 kg/m"}),
    ],
)
def test_any_unit_and_any_usual_wording(problem, mine, check):
    assert {found["verdict"] for found in check(problem, **mine).values()} == {"right"}


@pytest.mark.parametrize(
    ("shape", "verdict", "said"),
    [
        ("w14 x 68", "right", "Right"),
        ("W14X61", "wrong", "fails in flexure"),
        ("W14X82", "wrong", "works, but a lighter one does too"),
        ("W24X62", "wrong", "asks for a W12 or W14"),
        ("W14X69", "wrong", "W14X68"),
    ],
)
def test_a_shape_choice(shape, verdict, said, check):
    found = check(known.problem("course-beam-select"), shape=shape)["shape"]
    assert (found["verdict"], said in found["message"]) == (verdict, True)


def test_values_for_the_wrong_shape_follow_from_it(check):
    found = check(known.problem("course-beam-select"), shape="W14X61", Lp=8.65, Lr=27.5)
    assert found["Lr"]["verdict"] == "follows"


def test_a_value_that_cannot_be_read_is_refused_by_key(errors):
    found = errors(PLATE, mine={"An": "3 kips", "Fcr": 1})
    assert ("an area" in found["mine.An"], "no such answer" in found["mine.Fcr"]) == (True, True)


def test_the_promised_rates_on_a_few_problems_of_every_kind(catalogue):
    tally = measuring.Tally()
    for kind in KINDS:
        measuring.measure(kind, 101, catalogue, tally)
    assert sum(tally.named) >= 0.95 * len(tally.named) > 80
    assert not any(tally.rounded_marked_wrong)
    assert sum(tally.random_named) <= 0.1 * len(tally.random_named)


@pytest.mark.parametrize("kind", KINDS)
def test_practice_problems_solve_differ_and_have_a_statement(kind, catalogue, solved):
    drawn = [
        practice.draw(kind, seed, catalogue, method=m) for seed in range(4) for m in ("LRFD", "ASD")
    ]
    assert len({problem["statement"] for problem in drawn}) > 1
    assert not any(solved(problem).warnings for problem in drawn)


@pytest.mark.parametrize("kind", KINDS)
def test_a_metric_practice_problem_has_no_us_size_in_it(kind, catalogue, solved):
    for seed in range(4):
        problem = practice.draw(kind, seed, catalogue, units="SI")
        assert not re.search(
            r"\d (ft|kips?|psf|ksi|in(?! (one|each|its|the)))\b|\d/\d", str(problem)
        ), problem
        assert not solved(problem).warnings


@pytest.mark.parametrize(("typed", "verdict"), [("3 rows", "right"), ("2.98", "wrong")])
def test_a_count_must_be_exact(typed, verdict, check):
    assert check(known.problem("slip-bolt-count"), rows=typed)["rows"]["verdict"] == verdict
