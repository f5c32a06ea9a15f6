"""A member's own welds, and its gusset's Whitmore section."""

import pytest

approx = pytest.approx
ANGLE = {"kind": "tension", "shape": "L6X4X1/2", "steel": "A36", "load": {"factored": 120}}


@pytest.mark.parametrize("transverse", [False, True])
@pytest.mark.parametrize("length", [3, 12, 40])
def test_they_are_as_strong_as_the_same_welds_solved_alone(length, transverse, answers):
    own = answers(
        ANGLE,
        connection={"type": "welded", "length": length, "size": 0.25, "transverse": transverse},
    )
    across = {"transverse_length": 6} if transverse else {}
    alone = answers(
        {
            "kind": "weld",
            "size": 0.25,
            "length": 2 * length,
            "base": [{"thickness": 0.5, "steel": "A36"}],
        }
        | across
    )
    assert [own[name] for name in ("weld_strength", "base_metal")] == approx(
        [alone["weld_strength"], alone["base_metal"]]
    )


def test_a_long_balanced_weld_is_lengthened_by_eq_j2_1(answers):
    heel = answers(
        ANGLE, connection={"type": "welded", "length": "?", "size": 3 / 16, "balanced": True}
    )["heel_length"]
    assert heel > 100 * 3 / 16
    assert (1.2 - 0.002 * heel / (3 / 16)) * heel * 3 * 1.392 == approx(
        120 * (1 - 1.98 / 6), rel=1e-3
    )


def test_a_gussets_buckling_counts_only_when_the_load_reverses(answers):
    gusset = {"shape": "PL3/8X20", "whitmore": {"length": 20}}
    problem = ANGLE | {"connection": {"type": "welded", "length": 10}, "attached": gusset}
    pulled, both = answers(problem, load={"W": 80}), answers(problem, load={"W": [80, -60]})
    assert (pulled["adequate"], both["governs"]) == (True, "whitmore_buckling")
    assert both["ratio"] == approx(60 / both["whitmore_buckling"])


def test_balanced_welds_are_long_enough_for_a_thin_gusset(answers):
    welds = {"type": "welded", "length": "?", "size": 0.375, "balanced": True}
    found = answers(
        ANGLE, shape="2L4X4X1/2", connection=welds, attached={"thickness": 0.375, "steel": "A36"}
    )
    assert found["heel_length"] + found["toe_length"] == approx(120 / (0.6 * 36 * 0.375))


def test_no_size_is_chosen_that_the_edge_cannot_take(answers):
    found = answers(
        ANGLE,
        shape="L4X4X1/4",
        load={"factored": 55},
        connection={"type": "welded", "length": 6, "size": "?"},
    )
    assert (found["weld_size"], found["adequate"]) == (3 / 16, False)


def test_welds_of_a_size_need_a_length_unless_they_are_to_be_balanced(errors, answers):
    welds = {"type": "welded", "size": 0.25}
    assert list(errors(ANGLE, connection=welds | {"U": 0.8})) == ["connection.length"]
    welds |= {"transverse": True, "balanced": True}
    assert answers(ANGLE, connection=welds) == answers(ANGLE, connection=welds | {"length": "?"})
