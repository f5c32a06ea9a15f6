"""Shear connections: what the published cases leave out."""

import pytest

from designs.kinds.shear_connection.figures import BeamEnd
from designs.render.text import as_text
from tests.support import known

approx = pytest.approx
TAB = known.problem("shear-tab-column")
BARE = {"kind": "shear_connection", "beam": {"shape": "W16X50"}, "bolts": {"diameter": "3/4"}}


def changed(problem, **tables):
    return problem | {key: problem.get(key, {}) | table for key, table in tables.items()}


@pytest.mark.parametrize(
    "case", ["shear-tab-girder-coped", "double-angle-coped", "shear-tab-column"]
)
def test_each_limit_state_has_its_own_sketch(case, solved):
    solution = solved(known.problem(case))
    drawn = [b.failure for s in solution.sections for b in s.blocks if isinstance(b, BeamEnd)]
    assert drawn == [state.name for state in solution.limit_states]


def test_a_design_from_the_least_input_marks_what_it_assumed(solved):
    solution = solved(BARE, load={"D": 8, "L": 25})
    found = [solution.answers[key].value for key in ("bolt_count", "plate_thickness", "weld_size")]
    assert found == [4, 1 / 4, 3 / 16]  # Design Example II.A-17A
    assert {"s", "a", "l_ev", "l_eh"} <= {
        given.symbol for given in solution.givens if given.assumed
    }


@pytest.mark.parametrize("load", [30, 55, 70, 85])
def test_no_fewer_bolts_and_no_thinner_plate_would_do(load, answers):
    problem = BARE | {"beam": {"shape": "W21X62"}, "load": {"factored": load}}
    found = answers(problem)
    count, thickness = found["bolt_count"], found["plate_thickness"]
    assert found["adequate"]
    if count > 4:  # Fewer would be under half the web's flat depth.
        assert not answers(changed(problem, bolts={"count": count - 1}))["adequate"]
    if thickness > 1 / 4:
        thinner = changed(problem, bolts={"count": count}, plate={"thickness": thickness - 1 / 16})
        assert not answers(thinner)["adequate"]


def test_the_nearest_miss_says_what_fails_and_what_would_mend_it(solved):
    sought = {"bolts": {"count": "?"}, "plate": {"thickness": "?"}, "weld": {"size": "?"}}
    solution = solved(changed(known.problem("course-coped-shear-plate"), **sought))
    assert (solution.adequate, solution.answers["governs"].value) == (False, "web_shear_rupture")
    assert "Nothing works" in solution.headline[0]
    assert f"a web {0.3 * 110 / 93.9:.3f} in thick" in as_text(solution)


def test_a_long_line_in_round_holes_takes_the_whole_eccentricity(answers):
    deep = changed(TAB, beam={"shape": "W24X55"}, bolts={"count": 6}, plate={"a": 2})
    deep = changed(deep, bolts={"end": 1.5})
    assert answers(deep)["C"] == approx(5.45, abs=0.02)  # Manual Table 7-6, at 2 in
    assert answers(deep, hole_type="short slot")["C"] == approx(5.79, abs=0.03)  # and at 1 in


def test_the_plate_in_bending(answers):
    Znet = 0.25 * (11.5**2 / 4 - 0.875 * 2 * (1.5 + 4.5))
    assert answers(TAB)["plate_flexure"] == approx(0.75 * 65 * Znet / 1.5)


@pytest.mark.parametrize(
    ("tables", "fault"),
    [
        ({"weld": {"size": "1/8"}}, "5/8 of the plate"),
        ({"plate": {"edge_horizontal": 1.25}}, "two bolt diameters"),
        (
            {"plate": {"thickness": 0.5}, "weld": {"size": "5/16"}, "beam": {"shape": "W16X89"}},
            "no thicker",
        ),
        ({"bolts": {"top": 1.5}}, "top flange"),
    ],
)
def test_a_strong_connection_that_breaks_a_rule_is_not_adequate(tables, fault, solved):
    solution = solved(changed(TAB, **tables), load={"factored": 10})
    assert solution.adequate is False
    assert fault in " ".join(solution.headline)


@pytest.mark.parametrize(
    ("tables", "key", "cause"),
    [
        ({"bolts": {"count": 6}}, "bolts.count", "do not fit"),
        ({"plate": {"a": 5}}, "plate.a", "extended"),
        ({"cope": {"depth": 9, "length": 4}}, "cope.depth", "half the beam"),
        ({"cope": {"depth": 0.5, "length": 4}}, "cope.depth", "remove the flange"),
        ({"beam": {"shape": "HSS8X8X1/2"}}, "beam.shape", "I-shape"),
        ({"angles": {"gage": 2}}, "angles", "no angles"),
    ],
)
def test_what_is_out_of_range_is_refused(tables, key, cause, errors):
    assert cause in errors(changed(TAB, **tables))[key]


def test_a_thin_support_can_govern_the_angles_bolts(answers):
    angles = changed(known.problem("double-angle-column"), support={"shape": "W12X14", "on": "web"})
    bearing, tearout = 0.75 * 2.4 * 0.75 * 0.2 * 65, 0.75 * 1.2 * (1.25 - 13 / 32) * 5 / 16 * 65
    assert answers(angles)["bolt_group"] == approx(2 * (7 * bearing + tearout), rel=1e-3)


def test_a_connection_may_not_hang_below_its_girder(solved):
    deep = changed(BARE, beam={"shape": "W24X68"}, support={"shape": "W12X26"}, bolts={"count": 5})
    solution = solved(deep, cope={"depth": 1.5, "length": 4}, load={"factored": 40})
    assert "below the girder" in " ".join(solution.headline)
    assert solution.adequate is False


def test_designed_angles_leave_the_least_edge_distance(solved):
    solution = solved(BARE, type="double angle", angles={"gage": 3}, load={"factored": 50})
    assert "2L4X4X1/4" in solution.headline[0]
    assert not solution.warnings


def test_each_strength_is_listed_once_under_its_part(solved):
    assert [g.subject for g in solved(TAB).givens if g.symbol == "F_y"] == ["Beam", "Plate"]


def test_the_setback_follows_from_a_bolt_line_placed_from_both_sides(answers):
    coped = changed(BARE, bolts={"count": 3, "end": 1.5}, plate={"thickness": 0.25, "a": 3.5})
    coped |= {"cope": {"depth": 3, "length": 12}, "weld": {"size": "3/16"}}
    assert answers(coped)["cope_flexure"] == approx(
        answers(coped, setback=0.5)["cope_flexure"] * (12 + 0.5) / (12 + 2)
    )


@pytest.mark.parametrize(
    ("length", "more", "fault"),
    [(3, {}, "beam's top flange"), (5, {"support": {"shape": "W24X94"}}, "girder's top flange")],
)
def test_a_high_plate_runs_into_a_top_flange(length, more, fault, solved):
    high = changed(BARE, bolts={"count": 3, "top": 1.25}, plate={"edge_vertical": 2})
    solution = solved(high | more, cope={"depth": 1, "length": length}, load={"factored": 30})
    assert solution.adequate is False
    assert fault in " ".join(solution.headline)


def test_the_answer_itself_says_that_uplift_is_not_checked(solved):
    assert "also reverses" in solved(BARE, load={"D": 10, "W": -150}).headline[-1]


CLIPS = {
    "kind": "shear_connection",
    "type": "double angle",
    "beam": {"shape": "W18X50"},
    "bolts": {"diameter": "3/4", "count": 4},
    "load": {"factored": 40},
}


@pytest.mark.parametrize(("gage", "edge"), [(None, 1.25), (1.5, 1.5), (2, 1)])
def test_block_shear_of_the_outstanding_legs(gage, edge, answers):
    angles = {"shape": "2L5X3X1/4LLBB", "steel": "A36"} | (
        {"outstanding_gage": gage} if gage else {}
    )
    expected = 0.75 * 2 * 0.25 * (0.6 * 36 * 10.25 + 58 * (edge - 0.4375))
    assert answers(CLIPS, angles=angles)["plate_block_shear"] == pytest.approx(expected)


def test_holes_must_lie_on_the_outstanding_legs(errors):
    found = errors(CLIPS, angles={"shape": "2L5X3X1/4LLBB", "outstanding_gage": 2.75})
    assert "run off" in found["angles.outstanding_gage"]


@pytest.mark.parametrize(("thickness", "warns"), [("5/8", False), ("3/4", True)])
def test_thick_angles_warn(thickness, warns, solved):
    solution = solved(CLIPS, angles={"shape": f"2L4X4X{thickness}"})
    assert any("5/8 in" in warning for warning in solution.warnings) == warns
