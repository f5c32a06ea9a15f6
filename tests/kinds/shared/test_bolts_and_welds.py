"""Bolted joints and concentric welds, against the Specification's formulas, worked independently."""

import math

import pytest

approx = pytest.approx
AREA = math.pi * 0.75**2 / 4
JOINT = {"kind": "bolted_joint", "bolt": "3/4", "grade": "A325-N", "rows": 2, "columns": 2}
PLY = {"thickness": 0.25, "steel": "A36", "end": 1.25}
WELD = {"kind": "weld", "size": "1/4", "electrode": "E70"}
PER_INCH = 0.75 * 0.6 * 70 * 0.707 / 4


@pytest.mark.parametrize(
    ("hole_type", "phi"),
    [("standard", 1), ("short slot", 1), ("oversized", 0.85), ("long slot", 0.7)],
)
def test_slip_goes_by_the_hole(hole_type, phi, answers):
    assert answers(JOINT, slip="A", hole_type=hole_type)["slip"] == approx(phi * 0.3 * 1.13 * 28)


def test_a_long_slot_bears_less(answers):
    found = answers(JOINT, pitch=3, plies=[PLY], hole_type="long slot")
    assert found["bearing"] == approx(0.75 * 2.0 * 0.75 * 0.25 * 58)
    assert found["tearout_end"] == approx(0.75 * 1.0 * (1.25 - 13 / 32) * 0.25 * 58)


def test_a_long_joint_loses_a_sixth(answers):
    assert answers(JOINT, rows=14, pitch=3)["bolt_shear"] == approx(0.75 * 0.833 * 54 * AREA)
    assert answers(JOINT, rows=13, pitch=3)["bolt_shear"] == approx(0.75 * 54 * AREA)


def test_a_ply_with_a_width_has_its_own_limit_states(answers):
    found = answers(JOINT, pitch=3, gage=3, plies=[PLY | {"width": 6}, PLY | {"thickness": 1}])
    assert found["ply1_yielding"] == approx(0.9 * 36 * 1.5)
    assert found["ply1_rupture"] == approx(0.75 * 58 * 0.25 * (6 - 1.75))
    # One shear plane, and a tear across both holes to the far edge.
    assert found["ply1_block_shear"] == approx(
        0.75 * 0.25 * (0.6 * 36 * 4.25 + 58 * (4.5 - 1.3125))
    )
    assert found["governs"] == "ply1_rupture"


def test_shear_and_tension_of_one_combination_stay_together(answers):
    found = answers(JOINT, load={"L": 30}, tension={"W": 80})
    stress = 1.3 * 90 - 90 / (0.75 * 54) * 30 / (4 * AREA)  # 1.0W + L, and not 1.6L
    assert found["bolt_tension"] == approx(0.75 * stress * AREA)
    assert (found["governs"], found["adequate"]) == ("bolt_tension", True)


def test_tension_is_taken_beside_the_most_shear_that_the_bolts_can_carry(answers):
    found = answers(JOINT, load={"factored": 200}, tension={"factored": 1})
    assert found["bolt_tension"] == pytest.approx(0.75 * 0.3 * 90 * math.pi * 0.75**2 / 4)
    assert found["adequate"] is False


def test_tension_that_undoes_the_clamping_leaves_no_friction(answers):
    found = answers(JOINT, slip="A", load={"factored": 1}, tension={"factored": 127})
    assert (found["slip"], found["available"], found["adequate"]) == (0, 0, False)


def test_the_largest_tension(answers):
    found = answers(JOINT, tension={"L": "?"})
    assert found["largest_load"] == approx(4 * 0.75 * 90 * AREA / 1.6)


def test_more_bolts_cannot_mend_a_plate_that_yields(solved):
    plies = [PLY | {"width": 6}]
    solution = solved(JOINT, rows="?", pitch=3, gage=3, plies=plies, load={"factored": 90})
    assert solution.adequate is False
    assert "No number of bolts works" in solution.headline[0]


@pytest.mark.parametrize(
    ("more", "key", "cause"),
    [
        ({"grade": "A307", "slip": "A"}, "slip", "no pretension"),
        ({"plies": [PLY]}, "pitch", "Give the pitch"),
        ({"pitch": 0.75}, "pitch", "run together"),
        ({"pitch": 3, "plies": [PLY | {"end": 0.25}]}, "plies.1.end", "break through"),
        ({"pitch": 3, "gage": 3, "plies": [PLY | {"width": 3.5}]}, "plies.1.width", "do not fit"),
        ({"rows": "?"}, "load", "design for"),
    ],
)
def test_an_impossible_joint_is_refused_beside_its_key(more, key, cause, errors):
    assert cause in errors(JOINT | more)[key]


@pytest.mark.parametrize(
    ("more", "inches"),
    [
        ({"length": 50}, 50),
        ({"length": 100}, 100 * (1.2 - 0.002 * 200)),
        ({"length": 200}, 2 * 180 / 4),
        ({"length": 1}, 1 * 0.5),  # Each line is half of 4w.
        ({"transverse_length": 6}, 9),
        ({"length": 40, "transverse_length": 2}, 42),
        ({"length": 8, "transverse_length": 6}, 0.85 * 8 + 1.5 * 6),
        ({"length": 100, "angle": 60}, 100 * (1 + 0.5 * 0.75**0.75)),
        ({"length": 100, "angle": 30}, 45 * (1 + 0.5 * 0.5**1.5)),
    ],
)
def test_what_a_weld_is_worth(more, inches, answers):
    assert answers(WELD | more)["weld_strength"] == approx(PER_INCH * inches)


def test_base_metal_is_shared_between_two_faces(answers):
    base = [
        {"thickness": 0.5, "steel": "A36"},
        {"thickness": 0.375, "steel": "A36", "both_faces": True},
    ]
    found = answers(WELD, length=20, base=base)
    assert (found["base_metal"], found["governs"]) == (approx(0.6 * 36 * 0.375 * 10), "base_metal")


@pytest.mark.parametrize(
    ("load", "size", "adequate"), [(10, 3 / 16, True), (130, 5 / 16, True), (150, 5 / 16, False)]
)
def test_a_size_is_chosen_between_its_limits(load, size, adequate, answers):
    found = answers(WELD, size="?", length=20, base=[{"thickness": "3/8"}], load={"factored": load})
    assert (found["size"], found["adequate"]) == (size, adequate)


def test_no_length_works_past_300_sizes(answers):
    found = answers(WELD, length="?", load={"factored": 600})
    assert (found["length"], found["adequate"]) == (150, False)


@pytest.mark.parametrize("typed", ["E70", "e70xx", "E7018", "70", "E-70", "70 ksi"])
def test_an_electrode_in_any_spelling(typed, answers):
    assert answers(WELD, length=2, electrode=typed)["weld_per_length"] == approx(PER_INCH)


@pytest.mark.parametrize("problem", [JOINT, WELD | {"length": 8}])
def test_a_load_that_reverses_counts_by_its_size(problem, answers):
    assert answers(problem, load={"D": 10, "W": -60})["required"] == approx(60 - 0.9 * 10)


def test_an_a307_bolt_is_weaker_in_a_long_grip(answers):
    plies = [{"thickness": 1.5}, {"thickness": 2}]
    found = answers(JOINT, bolt="1/2", grade="A307", pitch=3, plies=plies)
    assert found["bolt_shear"] == approx(0.75 * 0.84 * 27 * math.pi / 16)


def test_many_rows_make_a_long_joint_even_with_no_pitch_given(answers):
    assert answers(JOINT, bolt=1, rows="?", columns=1, load={"factored": 630})["rows"] == 24


def test_the_answer_says_when_a_strong_weld_breaks_a_rule(solved):
    solution = solved(WELD, length=16, base=[{"thickness": 1}], load={"D": 20})
    assert "breaks a detailing rule" in solution.headline[-1]


def test_no_live_load_works_where_the_reversed_wind_breaks_the_joint(answers):
    found = answers(JOINT, columns=1, load={"D": 10, "L": "?", "W": -200})
    assert (found["adequate"], "largest_load" in found) == (False, False)
    assert found["required"] == approx(200 - 0.9 * 10)
    strength = 2 * 0.75 * 54 * AREA
    found = answers(JOINT, columns=1, load={"D": 10, "L": "?", "W": -20})
    assert found["largest_load"] == approx((strength - 1.2 * 10) / 1.6)


def test_a_ply_wider_than_the_load_can_spread_warns(solved):
    joint = JOINT | {"pitch": 3, "gage": 3}
    (warning,) = solved(joint, plies=[PLY | {"thickness": 0.5, "width": 12}]).warnings
    assert "6.46 in of it (the Whitmore section)" in warning  # 3 + 2(3) tan 30°
    assert not solved(joint, plies=[PLY | {"width": 6}]).warnings


def test_one_thick_ply_is_already_a_long_grip(answers):
    found = answers(JOINT, bolt="1/2", grade="A307", pitch=3, plies=[{"thickness": 4}])
    assert found["bolt_shear"] == approx(0.75 * 27 * math.pi / 16 * (1 - 0.01 * 16 * (4 - 2.5)))


def test_slots_need_a_diameter_between_them(solved):
    slotted = JOINT | {"rows": 1, "hole_type": "long slot"}
    assert "1/8 in apart" in solved(slotted, gage=2).warnings[0]
    assert not solved(slotted, gage=1.875 + 0.75).warnings


@pytest.mark.parametrize(
    ("problem", "name", "bolts"),
    [
        (
            {
                "kind": "tension",
                "shape": "2L8X6X1X2LLBB",
                "connection": {
                    "type": "bolted",
                    "bolt": "1/2",
                    "grade": "A307",
                    "holes_across": 2,
                    "per_line": 4,
                    "pitch": 3,
                },
            },
            "bolts",
            4 * 2 * (1 - 0.16 * (4 - 2.5)),
        ),
        (
            {
                "kind": "shear_connection",
                "type": "double angle",
                "beam": {"shape": "W36X150"},
                "support": {"shape": "W14X426", "on": "flange"},
                "bolts": {"diameter": "1/2", "grade": "A307", "count": 6},
                "angles": {"shape": "2L4X4X1/2"},
            },
            "bolt_group",
            12 * (1 - 0.16 * (3.04 + 0.5 - 2.5)),
        ),
    ],
)
def test_a_long_grip_weakens_a307_bolts_in_every_kind(problem, name, bolts, answers):
    assert answers(problem)[name] == pytest.approx(bolts * 0.75 * 27 * math.pi / 16)
