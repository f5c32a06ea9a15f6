"""Each expected value is worked by hand here, from the provision and the Manual's tables."""

import itertools
import math
import random

import pytest

from designs.calc.basis import Edition, System
from designs.calc.working.solution import Refused, Solution
from designs.kinds.registry import reworker_for, solve
from designs.render.text import as_text
from tests.support import known, random_problems

approx = pytest.approx


def member(shape, **connection):
    return {"kind": "tension", "shape": shape, "steel": "A36", "connection": connection}


def bolted(shape, **connection):
    return member(shape, **{"type": "bolted", "bolt": "3/4"} | connection)


def grid(shape, on, across, per_line, **more):
    return bolted(shape, on=on, holes_across=across, per_line=per_line, **{"pitch": 3} | more)


def lines(on, *gages_and_holes):
    return [{"on": on, "gage": gage, "holes": holes} for gage, holes in gages_and_holes]


@pytest.mark.parametrize(
    ("problem", "U"),
    [
        (grid("PL1/2X8", "plate", 2, 2), 1),
        (grid("L6X4X1/2", "long leg", 1, 2), 1 - 0.981 / 3),
        (grid("L6X4X1/2", "short leg", 1, 3), 1 - 1.98 / 6),
        (grid("L6X4X1/2", "short leg", 1, 3, pitch=2), 0.60),
        (grid("L6X4X1/2", "short leg", 1, 4), 0.80),
        (grid("L6X4X1/2", "long leg", 1, 1), 6 * 0.5 / 4.75),
        (grid("2L6X4X1/2SLBB", "short leg", 2, 6), 1 - 1.98 / 15),
        (grid("W16X50", "flanges", 4, 3), 0.85),  # bf = 7.07 is under two thirds of 16.3
        (grid("W10X45", "flanges", 4, 3), 0.90),
        (grid("W10X45", "flanges", 4, 2), 2 * 8.02 * 0.620 / 13.3),  # over 1 - 0.907/3
        (grid("WT5X22.5", "flange", 2, 3), 0.90),
        (grid("WT8X25", "flange", 2, 3), 0.85),  # the parent's depth counts, not the tee's
        (grid("W14X90", "web", 2, 4), 0.70),
        (
            grid("W14X90", "web", 2, 3),
            1 - (2 * 14.5**2 * 0.71 + 12.58 * 0.44**2) / (8 * 14.5 * 0.71 + 4 * 12.58 * 0.44) / 6,
        ),
        (grid("C10X20", "web", 2, 3), 1 - 0.606 / 6),
        (bolted("L6X4X1/2", lines=lines("long leg", (3, [2])) + lines("short leg", (2.5, [2]))), 1),
        (member("PL1/2X6", type="welded", length=8), 192 / (192 + 36) * (1 - 0.25 / 8)),
        (member("PL1/2X6", type="welded", length=8, transverse=True), 1),
        (
            member("L6X4X1/2", type="welded", on="long leg", length=8, transverse=True),
            1 - 0.981 / 8,
        ),
        (
            member("L6X4X1/2", type="welded", on="long leg", length=8, width=5),
            192 / 217 * (1 - 0.981 / 8),
        ),
        (member("W10X45", type="welded", on="all"), 1),
        (member("HSS6.000X0.500", type="slotted", length=7.8, gusset_thickness=0.5), 1),
        (
            member("HSS6.000X0.500", type="slotted", length=7, gusset_thickness=0.5),
            1 - 6 / math.pi / 7,
        ),
        (
            member(
                "HSS6X4X3/8", type="slotted", length=10, gusset_thickness=0.5, along="short side"
            ),
            1 - (36 + 48) / 40 / 10,
        ),
        (member("HSS6X4X3/8", type="slotted", length=10, side_gussets=True), 1 - 16 / 40 / 10),
        (
            member("HSS6X4X3/8", type="slotted", length=10, side_gussets=True)
            | {"edition": "360-22"},
            (4 * 300 / 316 + 6 * 300 / 336) / 10,
        ),
        (grid("L6X4X1/2", "long leg", 1, 2, U=0.85), 0.85),
    ],
)
def test_shear_lag(problem, U, answers):
    assert answers(problem)["U"] == approx(U)


def test_transverse_welds_alone_count_only_the_welded_elements(answers):
    found = answers(member("W10X45", type="welded", on="flanges", length=0, transverse=True))
    assert (found["An"], found["U"]) == approx((2 * 8.02 * 0.620, 1))


def test_short_welds_on_a_tube_are_outside_360_16_but_not_360_22(errors, answers):
    problem = member("HSS6X4X3/8", type="slotted", length=5, gusset_thickness=0.5)
    assert "at least as long" in errors(problem)["connection.length"]
    x = 1.75 - (2 * 1.75**2 + 0.349 * 6 - 2 * 0.349**2) / (12 + 7 - 4 * 0.349)
    assert answers(problem, edition="360-22")["U"] == approx(1 - x / 5)


@pytest.mark.parametrize(
    ("connection", "deducted"),
    [
        ({"bolt": "7/8"}, 1),
        ({"bolt": "1"}, 1 + 3 / 16),
        ({"bolt": "3/4", "hole_type": "oversized"}, 1),
        ({"bolt": "3/4", "hole_type": "short slot"}, 1 + 1 / 16),
        ({"bolt": "3/4", "hole_type": "long slot"}, 1.875 + 1 / 16),
        ({"bolt": "3/4", "hole": "7/8"}, 15 / 16),
    ],
)
def test_width_deducted(connection, deducted, answers):
    assert answers(grid("PL1X10", "plate", 1, 2, **connection))["An"] == approx(10 - deducted)


@pytest.mark.parametrize(("bolt", "deducted"), [("M20", 24), ("M24", 29), (16, 20)])
def test_metric_bolts_have_metric_holes(bolt, deducted, answers):
    problem = grid("PL10X200", "plate", 1, 2, bolt=bolt, pitch=75)
    assert answers(problem, units="SI")["An"] == approx(10 * (200 - deducted))


def test_a_path_from_flange_to_web_of_an_i(answers):
    flanges = lines("flanges", (-1.75, [1.5, 4.5]), (1.75, [1.5, 4.5]))
    web = lines("web", *((gage, [3, 6]) for gage in (-4.75, -1.6, 1.6, 4.75)))
    gage = 1.75 + 2.75 - 0.550 / 2
    expected = 14.7 - 0.875 * (4 * 0.622 + 4 * 0.550) + 2 * 1.5**2 / (4 * gage) * 0.550
    assert answers(bolted("S15X50", lines=flanges + web))["An"] == approx(expected)


def test_a_path_round_a_channel(answers):
    pattern = lines("flanges", (2, [2])) + lines("web", (-4.5, [5]), (4.5, [5]))
    expected = 10.0 - 0.875 * (2 * 0.650 + 2 * 0.400) + 2 * 9 / (4 * 4.6) * (0.650 + 0.400) / 2
    assert answers(bolted("C15X33.9", lines=pattern))["An"] == approx(expected)


def weakest_by_listing(width, holes_by_gage):
    """Every path across a plate 1 thick with 7/8 deducted for a hole, tried one by one."""
    gages, bolts = sorted(holes_by_gage), sum(map(len, holes_by_gage.values()))
    paths = [[]]
    for gage in gages:
        paths += [[*path, (gage, x)] for path in paths for x in holes_by_gage[gage]]

    def area(path):
        def along(gage):
            before = [hole for hole in path if hole[0] <= gage][-1:] or path[:1]
            after = [hole for hole in path if hole[0] >= gage][:1] or path[-1:]
            (g0, x0), (g1, x1) = before[0], after[0]
            return x0 if g0 == g1 else x0 + (x1 - x0) * (gage - g0) / (g1 - g0)

        net = width - 0.875 * len(path)
        net += sum((b[1] - a[1]) ** 2 / (4 * (b[0] - a[0])) for a, b in itertools.pairwise(path))
        ahead = sum(x > along(gage) + 1e-9 for gage in gages for x in holes_by_gage[gage])
        return net * bolts / (bolts - ahead)

    return min(map(area, paths[1:]))


@pytest.mark.parametrize("seed", range(40))
def test_the_search_finds_the_weakest_of_all_paths(seed, answers):
    draw = random.Random(seed)
    stations = [1.5 * n for n in range(1, 9)]
    holes = {
        1 + 1.5 * n: draw.sample(stations, draw.randint(1, 4)) for n in range(draw.randint(2, 5))
    }
    found = answers(bolted("PL1X8", lines=lines("plate", *holes.items())))
    assert found["An"] == approx(weakest_by_listing(8, holes))


def test_the_largest_pattern_allowed_is_solved(answers):
    problem = grid("PL1X75", "plate", 24, 60, gage=3, end=2, stagger=1.5)
    assert answers(problem)["An"] == approx(75 - 24 * 0.875 + 23 * 1.5**2 / 12)


def block(Agv, Anv, Ant):
    return 0.75 * (min(0.6 * 58 * Anv, 0.6 * 36 * Agv) + 58 * Ant)


@pytest.mark.parametrize(
    ("problem", "expected"),
    [
        (
            grid("L4X4X3/8", "long leg", 1, 3, end=1.5, first_gage=2.5),
            0.375 * block(7.5, 7.5 - 2.5 * 0.875, 1.5 - 0.4375),
        ),
        (
            grid("2L4X4X3/8", "long leg", 2, 3, end=1.5, first_gage=2.5),
            0.75 * block(7.5, 7.5 - 2.5 * 0.875, 1.5 - 0.4375),
        ),
        (grid("C10X20", "web", 2, 2, end=1.5, gage=4), 0.379 * block(9, 9 - 3 * 0.875, 4 - 0.875)),
        # Between the lines, out to one edge, and out to both.
        (grid("PL1X14", "plate", 2, 2, end=1.5, gage=3), block(9, 9 - 3 * 0.875, 3 - 0.875)),
        (
            grid("PL1X7", "plate", 2, 5, end=1.5, gage=3),
            block(13.5, 13.5 - 4.5 * 0.875, 5 - 1.5 * 0.875),
        ),
        (grid("PL1X14", "plate", 2, 2, end=1.5, gage=11), block(9, 9 - 3 * 0.875, 3 - 0.875)),
    ],
)
def test_block_shear(problem, expected, answers):
    assert answers(problem)["block_shear"] == approx(expected)


def test_counts_alone_name_what_they_cannot_check(solved):
    solution = solved(grid("W10X45", "flanges", 4, 3))
    assert "block_shear" not in solution.answers
    assert any("Block shear" in line for line in solution.not_checked)


SHEAR = 0.75 * 54 * math.pi * 0.75**2 / 4


def test_each_bolt_gives_its_own_least_strength(answers):
    problem = grid("PL3/8X8", "plate", 2, 3, end=1.25, gage=3, grade="A325-N")
    tearout = 0.75 * 1.2 * (1.25 - 13 / 32) * 0.375 * 58
    assert answers(problem)["bolts"] == approx(2 * tearout + 4 * SHEAR)
    # The gusset tears out at the other end of the joint.
    both = answers(problem, attached={"shape": "PL3/8X8", "steel": "A36"})
    assert both["bolts"] == approx(4 * tearout + 2 * SHEAR)


def test_a_double_angles_bolts_are_in_double_shear(answers):
    problem = grid("2L4X4X1/2", "long leg", 2, 3, end=2, first_gage=2.5, grade="A325-N")
    assert answers(problem)["bolts"] == approx(3 * 2 * SHEAR)


def test_bolts_in_both_flanges_and_a_plate_on_each(answers):
    problem = grid("W10X45", "flanges", 4, 3, end=2, gage=5.5, grade="A325-N")
    found = answers(problem, attached={"shape": "PL1/2X9", "steel": "A36"})
    assert found["bolts"] == approx(12 * SHEAR)
    assert found["attached_yielding"] == approx(2 * 0.9 * 36 * 4.5)


def test_a_long_joint_loses_bolt_strength(answers):
    short, long = (grid("PL1X8", "plate", 1, n, end=2, grade="A325-N") for n in (13, 14))
    assert answers(short)["bolts"] == approx(13 * SHEAR)
    assert answers(long)["bolts"] == approx(14 * 0.833 * SHEAR)


def test_block_shear_in_a_welded_gusset(answers):
    found = answers(known.problem("course-hss-slotted"))
    assert found["attached_block_shear"] == approx(0.375 * block(24, 24, 6))


def test_pin_clearance(answers, errors):
    def pinned(hole, edition):
        return member("PL1/2X5", type="pin", pin=1, hole=hole, end=2.5) | {"edition": edition}

    tight = 0.75 * 0.6 * 58 * 2 * 0.5 * 3
    assert answers(pinned("1-1/32", "360-22"))["pin_shear"] == approx(tight)
    assert answers(pinned("1-1/16", "360-22"))["pin_shear"] == approx(0.95 * tight)
    assert answers(pinned("1-1/16", "360-16"))["pin_shear"] == approx(tight)
    assert "connection.hole" in errors(pinned("1-1/8", "360-22"))


@pytest.mark.parametrize(
    ("units", "load", "diameter"), [("US", 12, 0.75), ("US", 9.9, 0.625), ("SI", 60, 20)]
)
def test_rod_diameter(units, load, diameter, answers):
    problem = {"kind": "tension", "units": units, "load": {"factored": load}}
    assert (
        answers(problem, connection={"type": "threaded", "diameter": "?"})["diameter"] == diameter
    )


@pytest.mark.parametrize(
    ("method", "load", "largest"),
    [
        ("LRFD", {"D": 100, "L": "?"}, (324 - 120) / 1.6),
        ("LRFD", {"D": "?", "L": 10}, 324 / 1.4),
        ("LRFD", {"D": 50, "L": 50, "W": "?"}, 324 - 60 - 50),
        ("LRFD", {"total": "?", "L_over_D": 3}, 4 * 324 / (1.2 + 4.8)),
        ("LRFD", {"factored": "?"}, 324),
        ("ASD", {"D": 100, "L": "?"}, 360 / 1.67 - 100),
    ],
)
def test_largest_load(method, load, largest, answers):
    problem = {"kind": "tension", "shape": "PL1X10", "steel": "A36", "method": method, "load": load}
    assert answers(problem)["largest_load"] == approx(largest)


def test_no_load_is_given_where_the_others_are_too_great(answers):
    found = answers({"kind": "tension", "shape": "PL1X10", "load": {"D": 240, "L": "?"}})
    assert found["adequate"] is False
    assert "largest_load" not in found


@pytest.mark.parametrize("seed", range(12))
def test_the_chosen_shape_passes_and_every_lighter_one_fails(seed, catalogue, answers):
    draw = random.Random(seed)
    series, connection = draw.choice(
        [
            ("W10", {"on": "flanges", "holes_across": 4, "gage": 4}),
            ("L", {"on": "long leg", "holes_across": 1, "first_gage": 2.5}),
            ("C", {"on": "web", "holes_across": 2, "gage": 3}),
        ]
    )
    problem = bolted("?", per_line=draw.randint(3, 6), pitch=3, end=1.5, **connection)
    problem |= {"length": draw.randint(6, 16), "load": {"factored": draw.randint(40, 130)}}
    chosen = answers(problem, among=[series])
    weight = catalogue.shapes.find(chosen["shape"], System.US)["W"]

    def works(name):
        outcome = solve(problem | {"shape": name}, catalogue)
        if isinstance(outcome, Refused):
            return False
        return outcome.answers["adequate"].value and outcome.answers["slenderness"].value <= 300

    assert works(chosen["shape"])
    rows = catalogue.shapes.series(series, System.US, Edition.AISC_16)
    assert not [row.name for row in rows if row.us["W"] < weight and works(row.name)]


def test_selection_shows_the_first_trial_and_why_it_fails(solved):
    text = as_text(solved(known.problem("course-canopy-brace-select")))
    assert "W12X136. It fails in tensile rupture: 1,531 kips < 1,664 kips" in text


def test_where_nothing_works_the_nearest_miss_is_shown(answers):
    problem = {"kind": "tension", "shape": "?", "among": ["W8"]}
    found = answers(problem, load={"factored": 2000})
    assert (found["shape"], found["adequate"]) == ("W8X67", False)
    assert answers(problem, load={"factored": 10}, length=80)["adequate"] is False


def test_depth_limits_the_choice_and_breaks_a_tie(answers):
    problem = {"kind": "tension", "shape": "?", "among": ["W12", "W10"], "load": {"factored": 250}}
    assert answers(problem)["shape"] == "W10X19"  # W12X19 weighs the same
    assert answers(problem, among=["W12", "W8"], max_depth=10)["shape"] == "W8X21"


def test_shapes_new_in_the_16th_edition_are_chosen_only_under_it(answers):
    problem = {"kind": "tension", "shape": "?", "among": ["W44"], "load": {"factored": 4700}}
    assert answers(problem)["adequate"] is False
    assert answers(problem, edition="360-22")["shape"] == "W44X368"


def test_si_and_us_agree_where_the_rules_do(catalogue):
    """The two tables are rounded separately, and a hole is widened by 2 mm or by 1/16 in."""
    factors = {"kip": 4.448222, "in^2": 645.16, "in": 25.4, "": 1}
    compared = 0
    for seed in range(80):
        problem = random_problems.make("tension", seed) | {
            "steel": {"Fy": "50 ksi", "Fu": "65 ksi"}
        }
        us, si = (solve(problem | {"units": units}, catalogue) for units in ("US", "SI"))
        if not isinstance(us, Solution) or {"shape", "diameter"} & set(us.answers):
            continue
        if problem["connection"].get("size") == "?":  # Each system has its own sizes.
            continue
        for name, answer in us.answers.items():
            if isinstance(answer.value, float):
                assert si.answers[name].value == approx(
                    answer.value * factors[answer.unit], rel=0.02
                ), (seed, name)
                compared += 1
    assert compared > 400


def test_a_replaced_value_carries_into_later_steps(catalogue, solved):
    problem = grid("PL1/2X5", "plate", 2, 2)
    solution = reworker_for(solved(problem), catalogue).run({"An": 1.875})
    assert solution.answers["rupture"].value == approx(0.75 * 58 * 1.875)


@pytest.mark.parametrize(
    ("problem", "key", "cause"),
    [
        (
            bolted("W8X21", lines=lines("flanges", (0, [2]))),
            "connection.lines.1.gage",
            "cuts into the web",
        ),
        (
            bolted("W8X21", lines=lines("long leg", (2, [2]))),
            "connection.lines.1.on",
            "no “long leg”",
        ),
        (
            bolted("PL1X8", lines=lines("plate", (2, [2, 2.5]))),
            "connection.lines",
            "run into each other",
        ),
        (
            bolted("PL1X8", lines=lines("plate", (2, [0.25]))),
            "connection.lines.1.holes",
            "breaks through",
        ),
        (grid("PL1X8", "plate", 1, 2, bolt="20"), "connection.bolt", "give the hole too"),
        (grid("W8X21", "flanges", 3, 2), "connection.holes_across", "whole cross-section"),
        (grid("PL1X2", "plate", 3, 2), "connection.holes_across", "no room"),
        (grid("HSS6X4X3/8", "web", 2, 2), "connection.type", "is a tube"),
        (member("W8X21", type="slotted", length=9), "connection.type", "for a tube"),
        (member("W8X21", type="pin", pin=1, end=2), "connection.type", "for plates"),
        (member("W8X21", type="welded", length=0), "connection.length", "nothing holds"),
        (member("W8X21", bolt=0.75), "connection", "Give its type"),
        (member("W8X21", U=1.2), "connection.U", "between 0 and 1"),
        (member("W8X21", U=0.9) | {"load": {"D": -5}}, "load", "compression"),
        (member("W8X21", U=0.9) | {"check": ["block_shear"]}, "check", "None of these"),
        (member("?", U=0.9) | {"among": "W8", "load": {"L": "?"}}, "shape", "only one unknown"),
        (
            member("L2X2X1/8", type="welded", length="?") | {"load": {"D": 99}},
            "connection.length",
            "No weld",
        ),
    ],
)
def test_refusal(problem, key, cause, errors):
    assert cause in errors(problem)[key]


@pytest.mark.parametrize(
    ("problem", "word"),
    [
        (grid("PL1X8", "plate", 1, 2, end=0.9), "at the end"),
        (grid("PL1X5", "plate", 2, 2, end=2, gage=3.25), "at the side"),
        (grid("PL1/4X5", "plate", 1, 2, end=2, pitch=7), "over the maximum"),
        (member("L2X2X1/8", U=0.8) | {"length": 12}, "300"),
        (member("W8X21", U=0.8) | {"load": {"D": 10, "W": [30, -30]}}, "compression"),
    ],
)
def test_warning(problem, word, solved):
    assert word in " ".join(solved(problem).warnings)


def test_the_least_spacings_and_edges_allowed_raise_no_warning(solved):
    assert not solved(grid("PL1X4", "plate", 2, 2, pitch=2, end=1, gage=2)).warnings


@pytest.mark.parametrize(
    ("problem", "plates"),
    [
        (member("2L4X4X1/2", type="welded", on="short leg", length=8), 1),
        (member("2L6X4X1/2LLBB", type="welded", on="short leg", length=8), 1),
        (grid("2L6X4X1/2LLBB", "short leg", 2, 4, end=1.5, gage=2.5, grade="A325-N"), 1),
        (grid("2C12X30X3/8", "flanges", 4, 4, end=1.5, first_gage=1.75, grade="A325-N"), 2),
    ],
)
def test_a_pairs_faces_in_one_plane_share_one_gusset(problem, plates, answers):
    found = answers(problem, attached={"shape": "PL1/2X12", "steel": "A36"})
    assert found["attached_yielding"] == approx(plates * 0.9 * 36 * 6)
    if "bolts" in found:
        assert found["attached_An"] == approx((12 - 2 * 0.875) * 0.5)
        assert found["bolts"] == approx(plates * 8 * SHEAR)


def test_the_gage_of_a_single_line_is_from_the_heel(answers, errors):
    problem = grid("L4X4X1/2", "long leg", 1, 4, end=1.5, gage=2.5)
    assert answers(problem)["block_shear"] == approx(
        0.5 * block(10.5, 10.5 - 3.5 * 0.875, 1.5 - 0.4375)
    )
    assert "connection.gage" in errors(
        grid("2L6X4X1/2LLBB", "long leg", 2, 3, gage=2.5, first_gage=2.25)
    )
    assert "connection.gage" in errors(grid("L4X4X1/2", "long leg", 2, 3, gage=6))


def test_welding_every_element(answers):
    assert answers(member("PL1/2X8", type="welded", on="all", length=8))["U"] == approx(
        0.75 * (1 - 0.25 / 8)
    )
    assert answers(member("HSS6X6X3/8", type="welded", on="all", transverse=True))["U"] == 1


def test_two_lines_need_a_five_inch_leg(answers, solved):
    problem = grid("?", "long leg", 2, 4) | {"length": 8, "load": {"D": 15, "L": 30}}
    assert answers(problem, among=["L"])["shape"] == "L5X3X5/16"
    assert "workable gages" in solved(problem, shape="L4X3-1/2X5/16").warnings[0]


def test_a_weld_that_shear_lag_does_not_size_says_so(solved):
    problem = member("W8X21", type="welded", on="flanges", length="?")
    assert "no minimum length" in solved(problem, load={"D": 20, "L": 40}).warnings[0]
