"""Eccentric groups of bolts and welds."""

import cmath
import math
import random

import ezbolt
import pytest

from designs.calc.aisc import deformation
from designs.calc.mechanics import center
from designs.kinds.shared import weld_lines

approx = pytest.approx
LINE = {"kind": "bolt_group", "rows": 4, "pitch": 3}
SPOTS = [complex(x, y) for x in range(0, 12, 3) for y in range(0, 18, 3)]


def centered(points):
    return tuple(point - sum(points) / len(points) for point in points)


@pytest.mark.parametrize("seed", range(30))
def test_the_coefficient_agrees_with_ezbolt(seed, answers):
    draw = random.Random(seed)
    spots, e = draw.sample(SPOTS, draw.randint(3, 12)), draw.uniform(3, 24)
    angle = draw.choice([0, 15, 30, 45, 60])
    group = ezbolt.BoltGroup()
    for spot in spots:
        group.add_bolt_single(spot.real, spot.imag)
    Vx, Vy = 10 * math.sin(math.radians(angle)), -10 * math.cos(math.radians(angle))
    theirs = group.solve(Vx, Vy, Vy * e, verbose=False)
    bolts = [[spot.real, spot.imag] for spot in spots]
    ours = answers({"kind": "bolt_group", "bolts": bolts, "eccentricity": e, "angle": angle})
    assert ours["C"] == approx(theirs["Instant Center of Rotation Method"]["Cu"], rel=0.01)
    worst = theirs["Elastic Method - Superposition"]["Bolt Demand"]
    assert ours["C_elastic"] == approx(10 / worst)


@pytest.mark.parametrize(("rows", "e", "C"), [(5, 1, 4.77), (4, 2.5, 3.07), (6, 2, 5.45)])
def test_manual_table_7_6(rows, e, C, answers):
    assert answers(LINE, rows=rows, eccentricity=e)["C"] == approx(C, abs=0.025)


def assert_balanced(found, points, direction, moment):
    scale = sum(map(abs, found.forces))
    assert sum(found.forces) == approx(found.load * direction, abs=1e-4 * scale)
    resisted = sum(map(center.moment_of, found.forces, points))
    assert resisted == approx(found.load * moment, abs=1e-3 * scale)


@pytest.mark.parametrize("seed", range(10))
def test_any_bolt_group_balances(seed):
    draw = random.Random(seed)
    for _ in range(30):
        points = centered(draw.sample(SPOTS, draw.randint(2, 12)))
        direction = cmath.rect(1, math.radians(draw.choice([-90, 0, draw.uniform(0, 360)])))
        moment = draw.choice([-1, 1]) * draw.choice([1.5, 3, 10 ** draw.uniform(-6, 6)])
        assert_balanced(
            deformation.balance_bolts(points, direction, moment), points, direction, moment
        )


@pytest.mark.parametrize("seed", range(10))
def test_any_weld_group_balances_and_is_divided_finely_enough(seed):
    draw = random.Random(seed)
    h, b = draw.randint(4, 16), draw.randint(2, 9)
    lines = [(0j, h * 1j), (h * 1j, b + h * 1j), (0j, b + 0j)][: draw.randint(1, 3)]
    middle = sum((a + z) / 2 * abs(z - a) for a, z in lines) / sum(abs(z - a) for a, z in lines)
    lines = tuple((a - middle, z - middle) for a, z in lines)
    direction = cmath.rect(1, math.radians(draw.choice([-90, -60, -15])))
    for moment in (0, 1e-4, 2, 8, -30, 1e5):
        elements = weld_lines.divided(lines, weld_lines.ELEMENTS)
        found = deformation.balance_weld(elements, direction, moment)
        assert_balanced(found, [element.middle for element in elements], direction, moment)
        finer = deformation.balance_weld(weld_lines.divided(lines, 400), direction, moment)
        assert found.load == approx(finer.load, rel=0.01)


def test_the_slow_search_finds_what_the_fast_one_does(monkeypatch):
    points = centered(SPOTS[:7])
    fast = deformation.balance_bolts.__wrapped__(points, -1j, -5)
    monkeypatch.setattr(center, "NEWTON_STEPS", 0)
    assert deformation.balance_bolts.__wrapped__(points, -1j, -5).load == approx(fast.load)


def test_no_number_is_given_without_a_balance(monkeypatch, errors):
    monkeypatch.setattr(center, "BALANCED", -1)
    assert "no strength is given" in errors(LINE, eccentricity=3.21)["eccentricity"]


def test_the_ends_of_the_range(answers):
    assert answers(LINE, eccentricity=0)["C"] == answers(LINE, eccentricity=9, angle=90)["C"] == 4
    couple = sum(2 * r * (1 - math.exp(-3.4 * r / 4.5)) ** 0.55 for r in (1.5, 4.5))
    assert answers(LINE, eccentricity=1e5)["C"] == approx(couple / 1e5, rel=1e-3)


def test_a_level_load_above_the_group_turns_it(answers):
    turned = answers(
        {"kind": "bolt_group", "rows": 1, "columns": 4, "gage": 3},
        eccentricity=0,
        angle=90,
        height=4,
    )
    assert turned["C"] == approx(2.36, abs=0.01)  # Manual Table 7-6, on its side


@pytest.mark.parametrize(("angle", "factor"), [(0, 1), (90, 1.5)])
def test_a_concentric_line_has_its_plain_strength(angle, factor, answers):
    line = {"kind": "weld_group", "segments": [[0, 0, 0, 10]], "size": "1/4", "at": 0}
    assert answers(line, angle=angle)["available"] == approx(factor * 1.392 * 4 * 10, rel=0.01)


def test_impossible_groups_are_refused(errors):
    assert "pin" in errors(LINE, rows=1, eccentricity=2)["eccentricity"]
    assert (
        "already"
        in errors({"kind": "bolt_group", "bolts": [[0, 0], [0, 0]], "eccentricity": 2})["bolts.2"]
    )
    dot = {"kind": "weld_group", "segments": [[1, 1, 1, 1]], "size": 0.25, "at": 3}
    assert "same point" in errors(dot)["segments.1"]


@pytest.mark.parametrize("second", [[0, 1, 0, 1.5], [0.4, 0, 0.4, 1]])
def test_a_short_weld_in_two_pieces_is_still_short(second, errors):
    group = {"kind": "weld_group", "size": 0.5, "at": 0.5, "segments": [[0, 0, 0, 1], second]}
    assert "4 times as long" in errors(group)["size"]


def test_a_weld_is_sized_by_both_methods(solved):
    channel = [[0, -6, 0, 6], [0, 6, 6, 6], [0, -6, 6, -6]]
    group = {"kind": "weld_group", "size": "?", "at": 14, "segments": channel}
    # x̄ = 1.5, J = 666, and M = 41.6(12.5): 7.03 kips/in at the tip, or 5.05 sixteenths.
    assert "by the elastic method, 3/8 in" in solved(group, load={"D": 8, "L": 20}).headline[0]


def test_overlapping_bolts_have_no_strength(errors):
    assert "overlap" in errors(LINE, pitch=0.5, eccentricity=3, bolt="3/4", grade="A325-N")["pitch"]
