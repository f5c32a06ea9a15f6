"""Chapter E and the alignment charts. Expected values are the Manual's, or are worked by hand here."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest

from designs.calc.basis import System
from designs.calc.working.solution import Solution
from designs.kinds.registry import solve
from designs.kinds.shared.frames.painters import CHART_SPREAD
from tests.support import known, random_problems

approx = pytest.approx
E, G = 29000, 11200


def column(shape, length=None, Fy=50, **more):
    section = {"shape": shape} if isinstance(shape, str) else {"parts": shape}
    return (
        {"kind": "compression", "steel": {"Fy": Fy}}
        | section
        | ({"length": length} if length else {})
        | more
    )


def euler(ratio):
    return math.pi**2 * E / ratio**2


def critical(Fe, Fy=50):
    return 0.658 ** (Fy / Fe) * Fy if Fy / Fe <= 2.25 else 0.877 * Fe


@pytest.mark.parametrize("seed", range(40))
def test_strength_never_rises_with_length_and_never_passes_the_squash_load(seed, answers):
    section = random_problems.any_section(random.Random(seed))
    problem = {"kind": "compression", "steel": {"Fy": 50}} | section
    strengths = [
        answers(problem, length=length)["available"]
        for length in (0.1, 1, 3, 6, 10, 15, 22, 30, 45)
    ]
    area = answers({"kind": "section", "parts": section.get("parts") or [section]})["A"]
    assert all(b <= a for a, b in pairwise(strengths))
    assert strengths[0] <= 0.9 * 50 * area


@pytest.mark.parametrize("Fy", [36, 50, 70])
def test_the_two_column_curves_meet(Fy, answers):
    length = 1.5 * math.pi * math.sqrt(E / Fy) * 2.54 / 12
    before, after = (
        answers(column("W10X49", length * nudge, Fy))["Fcr"] for nudge in (1 - 1e-7, 1 + 1e-7)
    )
    assert before == approx(0.658**2.25 * Fy, rel=1e-5)
    assert after == approx(before, rel=5e-4)  # The standard's own constants are rounded this far.


def test_every_shape_is_solved_or_refused_by_name(catalogue):
    refused = []
    for number, row in enumerate(catalogue.shapes.rows):
        through_a_leg = {"connected": "short leg"} if row.family == "L" and number % 2 else {}
        outcome = solve(
            {"kind": "compression", "shape": row.name, "length": 6} | through_a_leg, catalogue
        )
        if isinstance(outcome, Solution):
            assert 0 < outcome.answers["nominal"].value < 50 * row.us["A"]
        else:
            refused.append(outcome.errors["connected"])
    assert all("Section E5" in message for message in refused)


@pytest.mark.parametrize(
    ("more", "slenderness"),
    [
        ({"ends": "fixed-fixed"}, 0.65 * 240 / 2.54),
        ({"ends": "pinned-fixed", "theoretical": True}, 0.7 * 240 / 2.54),
        ({"ends": "fixed-free", "Ly": 10}, 2.1 * 240 / 4.35),
        ({"ends": "fixed-fixed", "Ly": 10}, 120 / 2.54),
        ({"Ly": [8, 12], "Ky": [1, 0.8], "Kx": 0.8}, 0.8 * 144 / 2.54),
    ],
)
def test_effective_lengths(more, slenderness, answers):
    assert answers(column("W10X49", 20, **more))["slenderness"] == approx(slenderness)


def test_a_w_braced_sideways_but_not_against_twisting(answers):
    found = answers(column("W14X90", 20, Ly=5, Lz=20))
    assert (found["Fe"], found["governs"]) == (
        approx((math.pi**2 * E * 16000 / 240**2 + G * 4.06) / (999 + 362)),
        "torsional",
    )


def test_a_channel_twists_as_it_bends_about_x(answers):
    Fex, Fez, H = (
        euler(144 / 4.29),
        (math.pi**2 * E * 151 / 144**2 + G * 0.861) / (8.81 * 4.54**2),
        0.919,
    )
    found = answers(column("C12X30", 12, Ly=2, Lz=12))
    assert found["Fe"] == approx(
        (Fex + Fez) / (2 * H) * (1 - math.sqrt(1 - 4 * Fex * Fez * H / (Fex + Fez) ** 2))
    )


def test_a_thin_unequal_angle_takes_the_lowest_root_of_the_cubic(catalogue, answers):
    shape, L = catalogue.shapes.find("L6X4X5/16", System.US), 36
    turn, dx, dy = (
        math.atan(shape["tan(α)"]),
        shape["x"] - shape["t"] / 2,
        shape["y"] - shape["t"] / 2,
    )
    w, z, ro = (
        dx * math.cos(turn) + dy * math.sin(turn),
        dy * math.cos(turn) - dx * math.sin(turn),
        shape["ro"],
    )
    Fez = (math.pi**2 * E * shape["Cw"] / L**2 + G * shape["J"]) / (shape["A"] * ro**2)
    stiffness = np.diag(
        [euler(L / math.sqrt(shape["Iw"] / shape["A"])), euler(L / shape["rz"]), Fez]
    )
    coupling = np.array([[1, 0, w / ro], [0, 1, z / ro], [w / ro, z / ro, 1]])
    Fe = min(np.linalg.eigvals(np.linalg.solve(coupling, stiffness)).real)
    assert answers(column("L6X4X5/16", 3))["flexural_torsional"] == approx(
        0.9 * critical(Fe) * shape["A"]
    )


@pytest.mark.parametrize(
    ("more", "slenderness"),
    [
        ({"length": 8, "connected": "long leg"}, 32 + 1.25 * 96 / 0.824),
        ({"length": 5, "connected": "short leg"}, 72 + 0.75 * 60 / 1.58 + 4 * (25 / 9 - 1)),
        ({"length": 10, "connected": "short leg"}, 0.95 * 120 / 0.642),
        ({"length": 5, "connected": "long leg", "truss": "space"}, 60 + 0.8 * 60 / 0.824),
    ],
)
def test_single_angles(more, slenderness, answers):
    assert answers(column("L5X3X1/2", **more))["slenderness"] == approx(slenderness)


def test_connectors(answers, solved):
    whole, between = 192 / 1.90, 64 / 0.762
    for sort, extra in (("snug", between), ("welded", 0.75 * between)):
        found = answers(column("2C12X30X2", 16, connectors={"count": 2, "type": sort}))
        ry = math.sqrt(5.12 / 8.81 + 1.674**2)
        assert found["slenderness"] == approx(math.hypot(whole * 1.90 / ry, extra))
    assert "further apart" in solved(column("2C12X30X2", 16, connectors={"count": 0})).warnings[0]


def test_a_slender_round_tube(answers):
    assert answers(column("HSS20.000X0.250", 10, edition="360-22"))["Ae"] == approx(
        (0.038 * E / (50 * 85.8) + 2 / 3) * 14.4, rel=0.003
    )


def test_a_box_of_plates_loses_the_middle_of_each_wall(answers):
    found = answers(
        column([{"width": 20, "height": 20}, {"width": 19.25, "height": 19.25, "void": True}], 10)
    )
    root = math.sqrt((1.31 * 1.49 * math.sqrt(580) / (19.25 / 0.375)) ** 2 * 50 / found["Fcr"])
    assert found["Ae"] == approx(
        400 - 19.25**2 - 4 * 0.375 * 19.25 * (1 - (1 - 0.18 * root) * root)
    )


def test_what_cannot_be_worked_for_a_built_up_section_is_named(solved):
    parts = [
        {"shape": "W14X90"},
        *({"width": 0.5, "height": 14, "place": side, "of": 1} for side in ("left", "right")),
    ]
    unchecked = " ".join(solved(column(parts, 15)).not_checked)
    assert "Local buckling of part 2" in unchecked
    assert "J and Cw are not known" in unchecked


def test_largest_load(answers):
    found = answers(known.problem("compression-e1d-w14x90-braced"), load={"D": 140, "L": "?"})
    assert found["largest_load"] == approx((927 - 168) / 1.6, rel=0.002)


def test_a_selection_keeps_under_a_slenderness_of_200(answers):
    assert answers(column("?", 20, among=["W8"], load={"D": 1}))["shape"] == "W8X18"


def test_a_strut_from_a_truss_leads_to_the_column_form(catalogue, solved, answers):
    truss = solved(known.example_problems("statics", catalogue)[1])
    lead = next(lead for lead in truss.leads if lead.label == "Design L0U1, in compression")
    assert answers(lead.problem, among=["HSS4"])["required"] == approx(72)


def frame(sway, top, bottom, **more):
    return {"kind": "effective_length", "sway": sway, "top": top, "bottom": bottom} | more


@pytest.mark.parametrize(
    ("problem", "K"),
    [
        (frame(False, 0, 0), 0.5),
        (frame(False, 0, 10000), 0.699),
        (frame(False, 10000, 10000), 1),
        (frame(True, 0, 0), 1),
        (frame(True, 0, 10000), 2),
    ],
)
def test_the_charts_reach_the_ideal_end_conditions(problem, K, answers):
    assert answers(problem)["K"] == approx(K, abs=0.002)


@pytest.mark.parametrize("seed", range(30))
def test_k_agrees_with_the_french_formulas_and_with_the_drawn_chart(seed, answers):
    draw = random.Random(seed)
    sway, A, B = seed % 2 == 0, draw.uniform(0.1, 10), draw.uniform(0.1, 10)
    braced = (3 * A * B + 1.4 * (A + B) + 0.64) / (3 * A * B + 2 * (A + B) + 1.28)
    K = answers(frame(sway, A, B))["K"]
    assert (
        approx(
            math.sqrt((1.6 * A * B + 4 * (A + B) + 7.5) / (A + B + 7.5)) if sway else braced,
            rel=0.025,
        )
        == K
    )
    middle = sum(one / (one + CHART_SPREAD[sway]) for one in (A, B)) / 2
    level = CHART_SPREAD[sway] * middle / (1 - middle)
    assert answers(frame(sway, level, level))["K"] == approx(K, rel=0.025)


@pytest.mark.parametrize(
    ("sway", "far_end", "factor"),
    [(True, "pinned", 0.5), (True, "fixed", 2 / 3), (False, "pinned", 1.5), (False, "fixed", 2)],
)
def test_far_ends_and_tau_b(sway, far_end, factor, solved):
    top = {
        "columns": [{"shape": "W10X49", "length": 12, "axis": "y"}],
        "girders": [{"I": 800, "length": 30, "far_end": far_end}],
    }
    solution = solved(frame(sway, top, "pinned", load={"factored": 540}))
    found = {name: answer.value for name, answer in solution.answers.items()}
    assert (found["G_top"], found["G_bottom"]) == approx(
        (0.75 * 93.4 / 12 / (factor * 800 / 30), 10)
    )
    assert solution.leads[0].problem["Ky"] == f"{found['K']:.3f}"


def test_segments_must_add_up_to_the_column(errors):
    column = {"kind": "compression", "shape": "W12X50", "length": 30, "Ly": [8, 8]}
    assert "less than the member's length" in errors(column)["Ly"]


def test_ky_is_not_borrowed_for_another_length_against_twisting(answers):
    column = {"kind": "compression", "shape": "W14X48", "length": 30, "Ly": 10, "Lz": 30, "Ky": 0.8}
    Fe = (math.pi**2 * 29000 * 2240 / 360**2 + 11200 * 1.45) / (484 + 51.4)
    assert answers(column)["torsional"] == approx(0.9 * 0.658 ** (50 / Fe) * 50 * 14.1, rel=0.002)


def test_kz_does_not_follow_a_low_ky(solved):
    def strength(**more):
        solution = solved(column("W14X90", 20, Kx=0.5, Ky=0.5, **more))
        return solution.answers["available"].value, " ".join(solution.warnings)

    # Eq. E4-2 at Kz = 1, then Eq. E3-2.
    Fe = (math.pi**2 * 29000 * 16000 / 240**2 + 11200 * 4.06) / (999 + 362)
    torsional = 0.9 * 0.658 ** (50 / Fe) * 50 * 26.5
    assert strength(Kz=1) == (pytest.approx(torsional), "")
    # Section E4 applies only where the torsional unbraced length is the greater, so these warn.
    same = [strength(), strength(Lz=20), strength(Lz=19.99)]
    assert len({available for available, _ in same}) == 1
    assert all(f"{torsional:.0f} kips" in warning for _, warning in same[:2])
    assert strength(Ly=19.99, Lz=20)[0] == pytest.approx(torsional)


@pytest.mark.parametrize("shape", ["W14X90", "C12X30", "WT7X34"])
@pytest.mark.parametrize("Ky", [0.5, 1, 2])
def test_a_longer_torsional_length_is_never_stronger(shape, Ky, answers):
    found = [
        answers(column(shape, 20, Ly=6, Ky=Ky, Lz=Lz))["available"]
        for Lz in (3, 5.99, 6, 6.01, 12, 20)
    ]
    assert found == sorted(found, reverse=True)
