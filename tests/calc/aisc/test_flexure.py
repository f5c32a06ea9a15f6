"""Chapters F and G. Each expected value is a Manual table's, or is worked by hand here."""

import math
import random
from itertools import pairwise

import pytest

from designs.calc.working.solution import Solution
from designs.kinds.registry import solve
from tests.support import random_problems

approx = pytest.approx
E = 29000


def beam(shape=None, Lb=0, Fy=50, **more):
    section = {"shape": shape} if isinstance(shape, str) else {"parts": shape}
    return {"kind": "beam", "Lb": Lb, "steel": {"Fy": Fy}} | section | more


def plates(h, tw, top, bottom=None):
    flanges = (("above", top), ("below", bottom or top))
    return [
        {"width": tw, "height": h},
        *({"width": b, "height": t, "place": side, "of": 1} for side, (b, t) in flanges),
    ]


def nominal(found):
    return found["flexure"] / 0.9 * 12


@pytest.mark.parametrize("seed", range(40))
def test_strength_never_rises_with_length_and_never_passes_mp(seed, answers):
    draw = random.Random(seed)
    problem = {
        "kind": "beam",
        "Cb": draw.choice([1, 1.3, 2.3]),
        "flipped": draw.random() < 0.3,
    } | random_problems.any_section(draw)
    problem["edition"] = draw.choice(["360-16", "360-22"])
    found = [answers(problem, Lb=Lb) for Lb in (0, 1, 3, 5, 8, 12, 17, 23, 30, 45, 70)]
    assert all(b["flexure"] <= a["flexure"] * (1 + 1e-9) for a, b in pairwise(found))
    assert 0 < found[0]["flexure"] <= 0.9 * found[0]["Mp"] * (1 + 1e-9)


def test_every_shape_is_solved_or_refused_by_name(catalogue):
    for number, row in enumerate(catalogue.shapes.rows):
        outcome = solve(
            {"kind": "beam", "shape": row.name, "Lb": number % 3 * 6, "axis": "xy"[number % 2]},
            catalogue,
        )
        if isinstance(outcome, Solution):
            assert outcome.answers["flexure"].value > 0 < outcome.answers["shear_strength"].value
        else:
            assert "unequal legs" in str(outcome.errors) or "no rule for a" in str(
                outcome.errors
            ), (row.name, outcome.errors)


def test_the_shapes_with_noncompact_flanges_at_50_ksi(catalogue, answers):
    rows = [row for row in catalogue.shapes.rows if row.family == "W" and row.us["bf/2tf"] > 8.5]
    found = {row.name for row in rows if answers(beam(row.name))["flexure_governs"] != "yielding"}
    assert found == {
        "W21X48",
        "W14X99",
        "W14X90",
        "W12X65",
        "W10X12",
        "W8X31",
        "W8X10",
        "W6X15",
        "W6X9",
        "W6X8.5",
    }


def test_a_channel_buckles_laterally_with_its_own_c(answers):
    found = answers(beam("C15X33.9", Fy=36, Lb=5))
    assert (found["Lp"], found["Lr"], found["flexure"]) == approx((3.75, 14.5, 131), rel=0.005)


def test_a_built_up_i_with_a_slender_flange(answers):
    Sx = (0.5 * 24**3 / 12 + 2 * (20 * 0.375 * 12.1875**2 + 20 * 0.375**3 / 12)) / 12.375
    assert nominal(answers(beam(plates(24, 0.5, (20, 0.375))))) == approx(
        0.9 * E * 4 / 48**0.5 * Sx / (20 / 0.75) ** 2
    )


def test_a_noncompact_web(answers):
    Sx, Zx = (0.375 * 40**3 / 12 + 2 * (12 * 20.5**2 + 1)) / 21, 12 * 41 + 0.375 * 400
    root = math.sqrt(E / 50)
    Mn = 50 * (Zx - (Zx - Sx) * (40 / 0.375 - 3.76 * root) / (1.94 * root))
    rt = 12 / math.sqrt(12 * (1 + 15 / 12 / 6))
    j = (24 + 40 * 0.375**3) / 3 / (Sx * 41)
    Lp, Lr = (
        1.1 * rt * root,
        1.95 * rt * E / 35 * math.sqrt(j + math.sqrt(j**2 + 6.76 * (35 / E) ** 2)),
    )
    section = plates(40, 0.375, (12, 1))
    assert nominal(answers(beam(section))) == approx(Mn)
    assert nominal(answers(beam(section, 15))) == approx(
        Mn - (Mn - 35 * Sx) * (180 - Lp) / (Lr - Lp)
    )
    assert nominal(answers(beam(section, 40))) == approx(
        math.pi**2 * E / (480 / rt) ** 2 * math.sqrt(1 + 0.078 * j * (480 / rt) ** 2) * Sx
    )


def test_a_slender_web_in_flexure_and_shear(answers):
    Sx, aw = (0.375 * 60**3 / 12 + 2 * (18 * 30.5**2 + 1.5)) / 31, 22.5 / 18
    Rpg = 1 - aw / (1200 + 300 * aw) * (160 - 5.7 * math.sqrt(580))
    rt = 18 / math.sqrt(12 * (1 + aw / 6))
    Lp, Lr = 1.1 * rt * math.sqrt(580), math.pi * rt * math.sqrt(E / 35)
    section = plates(60, 0.375, (18, 1))
    found = answers(beam(section, 20))
    assert nominal(found) == approx(Rpg * Sx * (50 - 15 * (240 - Lp) / (Lr - Lp)))
    assert found["shear_strength"] == approx(
        0.9 * 30 * 62 * 0.375 * 1.10 * math.sqrt(5.34 * 580) / 160
    )
    stiffened = answers(beam(section, stiffener_spacing=60))
    assert stiffened["shear_strength"] == approx(found["shear_strength"] * math.sqrt(10 / 5.34))


def test_a_singly_symmetric_girder_differs_each_way_up(answers):
    section = plates(20, 0.5, (12, 1), (6, 1))
    # The plastic axis is 4 in below the top of the web.
    assert nominal(answers(beam(section))) == approx(50 * (12 * 4.5 + 2 * 2 + 8 * 8 + 6 * 16.5))
    # Upside down the small flange has a ninth of Iy, so the web is not counted on.
    y = (6 * 0.5 + 10 * 11 + 12 * 21.5) / 28
    Ix = 1.5 + 0.5 * 8000 / 12 + 6 * (y - 0.5) ** 2 + 10 * (y - 11) ** 2 + 12 * (21.5 - y) ** 2
    assert nominal(answers(beam(section, flipped=True))) == approx(50 * Ix / y)
    assert nominal(answers(beam(section, moment={"factored": -10}))) == approx(50 * Ix / y)


def test_cover_plates_on_both_flanges_reach_the_plastic_moment(answers):
    section = [
        {"shape": "W24X68"},
        *({"width": 12, "height": 0.5, "place": side, "of": 1} for side in ("above", "below")),
    ]
    assert nominal(answers(beam(section))) == approx(50 * (177 + 12 * 12.1))


def test_a_channel_cap_stiffens_the_compression_flange(answers):
    found = answers(
        beam([{"shape": "W24X68"}, {"shape": "C12X20.7", "rotate": -90, "place": "above"}], 20)
    )
    y = (20.1 * 11.85 + 6.08 * (23.982 - 0.698)) / 26.18
    Iyc, area, hc = 129 + 0.585 * 8.97**3 / 12, 6.08 + 0.585 * 8.97, 2 * (23.7 - y - 1.09)
    assert found["Lp"] * 12 == approx(1.1 * math.sqrt(Iyc / (area + hc * 0.415 / 6) * 580))


def test_a_box(answers):
    found = answers(
        beam([{"width": 10, "height": 20}, {"width": 9, "height": 18, "void": True}], 30)
    )
    Z, S, A = (4000 - 9 * 324) / 4, (80000 - 9 * 5832) / 120, 38
    ry, stiff = (
        math.sqrt((20000 - 18 * 729) / 12 / A),
        math.sqrt(2 * (9.5 * 19) ** 2 / (9.5 + 38) * A),
    )
    Lp, Lr = 0.13 * E * ry * stiff / (50 * Z), 2 * E * ry * stiff / (35 * S)
    assert nominal(found) == approx(50 * Z - (50 * Z - 35 * S) * (360 - Lp) / (Lr - Lp))
    assert found["shear_strength"] == approx(0.9 * 30 * 18)


def test_the_two_editions_differ_for_a_noncompact_tube(answers):
    Mp, My, ratio = 50 * 18.0, 50 * 14.9, 31.5
    assert nominal(answers(beam("HSS10X6X3/16"))) == approx(
        Mp - (Mp - My) * (3.57 * ratio / 580**0.5 - 4)
    )
    assert nominal(answers(beam("HSS10X6X3/16", edition="360-22"))) == approx(
        Mp - (Mp - My) * (ratio / 580**0.5 - 1.12) / 0.28
    )


def test_a_noncompact_round_tube(answers):
    assert nominal(answers(beam("HSS16.000X0.250"))) == approx((0.021 * E / 68.7 + 50) * 44.8)


def test_a_tee_with_its_stem_in_compression(answers):
    Sx, Iy, J, d = 3.55, 9.79, 0.190, 6.92
    assert nominal(answers(beam("WT7X15", flipped=True))) == approx(
        (1.43 - 0.515 * 25.6 / 580**0.5) * 50 * Sx
    )
    B = -2.3 * d / 480 * math.sqrt(Iy / J)
    assert nominal(answers(beam("WT7X15", 40, flipped=True))) == approx(
        1.95 * E / 480 * math.sqrt(Iy * J) * (B + math.hypot(1, B))
    )


def test_an_angle_braced_at_its_greatest_moment(answers):
    problem = {
        "kind": "beam",
        "shape": "L4X4X1/2",
        "steel": "A572-50",
        "span": 20,
        "bracing": "midspan",
    }
    found = answers(problem, loads=[{"case": "L", "w": 0.1}])
    Mcr = (
        1.25
        * 0.58
        * E
        * 4**4
        * 0.5
        * found["Cb"]
        / 120**2
        * (math.sqrt(1 + 0.88 * (60 / 16) ** 2) - 1)
    )
    assert nominal(found) == approx((1.92 - 1.17 * math.sqrt(98 / Mcr)) * 98)
    assert found["deflection_live"] == approx(
        5 * 0.1 * 20**4 * 1728 / (384 * E * 5.52) * 1.56, rel=0.02
    )


@pytest.mark.parametrize(
    ("Lb", "Mn"),
    [
        (0.25, 50 * 25),
        (3, (1.52 - 0.274 * 360 / 580) * 50 * 100 / 6),
        (20, 1.9 * E / 2400 * 100 / 6),
    ],
)
def test_a_bar(Lb, Mn, answers):
    assert nominal(answers(beam("PL1X10", Lb))) == approx(Mn)


def test_a_round_bar_stops_at_1_6_my(answers):
    assert nominal(answers(beam([{"diameter": 2}], 10))) == approx(1.6 * 50 * math.pi / 4)


@pytest.mark.parametrize(
    ("problem", "strength"),
    [
        (beam("W12X14"), 0.9 * 30 * 11.9 * 0.2),
        (beam("W12X16"), 1.0 * 30 * 12.0 * 0.22),
        (beam("C15X33.9"), 0.9 * 30 * 15 * 0.4),
        (beam("C9X20", axis="y"), 0.9 * 30 * 2 * 2.65 * 0.413),
        (beam("HSS6X4X3/8"), 0.9 * 30 * 2 * (6 - 3 * 0.349) * 0.349),
        (beam("WT6X7"), 0.9 * 30 * 5.96 * 0.2 * 1.10 * math.sqrt(1.2 * 580) / 29.8),
        (beam("2L4X3X3/8SLBB"), 0.9 * 30 * 2 * 3 * 0.375),
    ],
)
def test_shear(problem, strength, answers):
    assert answers(problem)["shear_strength"] == approx(strength)


@pytest.mark.parametrize(
    ("problem", "cause"),
    [
        (beam("WT7X15", axis="y"), "a tee bent about its y axis"),
        (beam("L6X4X1/2", 10), "unequal legs"),
        (
            beam([{"shape": "C12X30"}, {"width": 1, "height": 12, "place": "left"}]),
            "no rule for this arrangement",
        ),
        (beam(plates(80, 0.25, (16, 1))), "Section F13.2"),
        (beam(plates(20, 0.5, (16, 1), (4, 1))), "0.1 to 0.9"),
    ],
)
def test_what_is_not_covered_is_refused_by_name(problem, cause, errors):
    assert cause in " ".join(errors(problem).values())


def test_a_stem_squeezed_anywhere_in_a_segment_sets_its_buckling_moment(answers):
    supports = [{"at": 0, "type": "pin"}, {"at": 18, "type": "roller"}]
    tee = {"kind": "beam", "shape": "WT9X17.5", "span": 20, "supports": supports}
    found = answers(tee, loads=[{"case": "factored", "w": 0.55}], self_weight=False)
    d, Iy, J, Lb = 8.85, 7.67, 0.252, 216
    B = -2.3 * d / Lb * (Iy / J) ** 0.5
    Mcr = 1.95 * 29000 / Lb * (Iy * J) ** 0.5 * (B + (1 + B**2) ** 0.5)
    assert found["flexure"] == approx(0.9 * Mcr / 12, rel=0.002)
    assert found["adequate"] is False


def test_the_largest_moment_is_not_sought_past_one_that_reverses(errors):
    moment = {"D": 5, "W": -300, "L": "?"}
    assert (
        "reverses"
        in errors({"kind": "beam", "shape": "W18X35", "Lb": 10, "moment": moment})["moment"]
    )


def test_an_unloaded_cantilever_is_held_by_its_bottom_braces(answers):
    beam = {"kind": "beam", "shape": "W18X35", "span": 20, "supports": [{"at": 0, "type": "fixed"}]}
    found = answers(beam, bracing="continuous", bottom_bracing="ends")
    assert found["flexure"] == approx(69.2, rel=0.005)  # Eq. F2-3 at 20 ft
