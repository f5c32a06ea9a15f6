"""Chapter H and Appendix 8, worked by hand from the Manual's W14X99: Pc = 1130, Mcx = 642 at 14 ft."""

import math

import pytest

approx = pytest.approx
PE1 = math.pi**2 * 29000 * 1110 / 168**2


def member(**more):
    return {"kind": "beam_column", "shape": "W14X99", "length": 14} | more


def combined(**forces):
    return member(**{key: {"factored": value} for key, value in forces.items()})


def test_either_side_of_a_fifth_of_the_axial_strength(answers):
    assert answers(combined(axial=230, Mx=300))["interaction"] == approx(
        230 / 1130 + 8 / 9 * 300 / 642, rel=0.003
    )
    assert answers(combined(axial=220, Mx=300))["interaction"] == approx(
        110 / 1130 + 300 / 642, rel=0.003
    )


def test_one_combinations_force_is_never_paired_with_anothers_moment(answers):
    found = answers(member(axial={"D": 100, "L": 300}, Mx={"W": 300}))
    assert (found["Pr"], found["Mrx"]) == approx((120 + 300, 300))


def test_wind_that_lifts_the_column_is_checked_in_tension(answers):
    found = answers(member(axial={"D": 50, "W": [100, -900]}, Mx={"W": [50, -100]}))
    assert (found["Pr"], found["Pc"], found["Mrx"]) == approx((855, 0.9 * 50 * 29.1, 100))


@pytest.mark.parametrize(
    ("more", "B1"),
    [
        ({"amplify": {"M1_over_M2x": -1}}, 1 / (1 - 900 / PE1)),
        ({"amplify": {"M1_over_M2x": 0.5}}, 1),
        ({"amplify": True, "Kx": 1.8}, 1 / (1 - 900 / PE1)),
        ({"amplify": {}, "method": "ASD"}, 1 / (1 - 1440 / PE1)),
        (
            {"amplify": {}, "direct_analysis": True},
            1 / (1 - 900 / (PE1 * 0.8 * 4 * 900 / 1455 * (1 - 900 / 1455))),
        ),
    ],
)
def test_b1(more, B1, answers):
    found = answers(combined(axial=900, Mx=100) | more)
    assert (found["B1x"], found["Mrx"]) == approx((B1, 100 * B1))


def test_b2_from_the_storys_drift(answers):
    found = answers(
        combined(axial=100, axial_sway=20, Mx=30, Mx_sway=100),
        story={"P": 2000, "H": 50, "drift": 0.5, "height": 14},
    )
    B2 = 1 / (1 - 2000 / (0.85 * 50 * 168 / 0.5))
    assert (found["B2"], found["Pr"], found["Mrx"]) == approx((B2, 100 + 20 * B2, 30 + 100 * B2))


@pytest.mark.parametrize(
    "problem",
    [
        combined(axial=PE1, Mx=10) | {"amplify": {}},
        combined(axial=2 * PE1, Mx=10) | {"amplify": {}},
        combined(Mx_sway=10) | {"story": {"P": 900, "Pe": 800}},
    ],
)
def test_instability_is_reported_and_gives_no_amplifier(problem, solved):
    solution = solved(problem)
    assert "unstable" in solution.headline[0]
    assert solution.answers["adequate"].value is False
    assert not {"B1x", "B2", "interaction"} & set(solution.answers)


def test_largest_load(answers):
    found = answers(member(axial={"D": 100, "L": "?"}, Mx={"D": 100}))
    assert found["largest_load"] == approx((1130 * (1 - 8 / 9 * 120 / 642) - 120) / 1.6, rel=0.003)


def test_with_no_forces_it_gives_the_strengths(answers):
    found = answers(member())
    assert (found["Pc"], found["Mcx"], found["Mcy"]) == approx((1130, 642, 311), rel=0.003)


@pytest.mark.parametrize(
    ("problem", "key"),
    [
        (combined(axial=5, Mx=5) | {"shape": "L4X4X1/2"}, "shape"),
        (member(axial={"D": 5}, Mx={"factored": 5}), "Mx"),
        (combined(Mx_sway=5), "B2"),
    ],
)
def test_refusal(problem, key, errors):
    assert key in errors(problem)


def test_a_tee_in_reverse_curvature_is_as_weak_whichever_end_is_named(answers):
    tee = {"kind": "beam_column", "shape": "WT9X17.5", "length": 10, "axial": {"factored": 10}}
    sagging, is_negative = (
        answers(tee, Mx={"factored": moment}, amplify={"M1_over_M2x": 1}) for moment in (25, -25)
    )
    assert sagging["interaction"] == approx(is_negative["interaction"])
    assert sagging["adequate"] is False


@pytest.mark.parametrize(
    ("more", "warning"),
    [
        ({"ends": "fixed-free", "amplify": True}, "can sway"),
        ({"Ly": 7, "Lz": 14}, "do not stop twisting"),
    ],
)
def test_a_default_that_may_be_unsafe_warns(more, warning, solved):
    member = {"kind": "beam_column", "shape": "W10X49", "length": 14, "axial": {"factored": 120}}
    assert warning in " ".join(solved(member | more, Mx={"factored": 60}).warnings)
