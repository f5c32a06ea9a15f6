"""Stiffeners, hinges, purlins and designed plates, against brute force and against each other."""

import math
import random

import pytest


def plates(h, tw, bf=18, tf=1.5):
    flanges = [{"width": bf, "height": tf, "place": side, "of": 1} for side in ("above", "below")]
    return [{"width": tw, "height": h}, *flanges]


GIRDER = {
    "kind": "beam",
    "steel": "A572-50",
    "span": 60,
    "bracing": "continuous",
    "edition": "360-22",
}


@pytest.mark.parametrize("seed", range(8))
def test_a_spacing_found_is_the_greatest_that_passes(seed, answers):
    draw = random.Random(seed)
    h = draw.choice([48, 60, 72])
    problem = GIRDER | {"parts": plates(h, 5 / 16, 24, 2), "tension_field": draw.random() < 0.7}
    problem |= {"loads": [{"case": "D", "w": draw.randint(5, 7)}]}
    problem |= draw.choice([{}, {"end_post": {"width": 7, "thickness": 0.75, "overhang": 6}}])
    found = answers(problem, stiffener_spacing="?")
    end, interior = (
        found["end_spacing"],
        found.get("stiffener_spacing", 4 * h),
    )  # So far apart, they are as none.
    assert answers(problem, end_spacing=end, stiffener_spacing=interior)["adequate"]
    for more in (1, 2, 5, 11, 23, 47):
        assert not answers(problem, end_spacing=end + more, stiffener_spacing=12)["adequate"]
        wider = answers(problem, end_spacing=end, stiffener_spacing=interior + more)
        assert interior + more > 3 * h or not wider["adequate"]


def test_the_panel_at_a_free_end_has_no_tension_field(answers):
    problem = GIRDER | {
        "parts": plates(60, 3 / 8),
        "span": 20,
        "supports": [{"at": 0, "type": "fixed"}],
    }
    found = answers(
        problem, loads=[{"case": "D", "P": 150, "at": 20}], stiffener_spacing=90, tension_field=True
    )
    assert found["shear_strength"] == found["end_panel"] < found["interior_panel"]


@pytest.mark.parametrize(("load", "adequate"), [(0.2, True), (30, False)])
def test_no_spacing_is_answered_where_none_is_needed_or_none_will_do(load, adequate, answers):
    found = answers(
        GIRDER, parts=plates(60, 3 / 8), loads=[{"case": "D", "w": load}], stiffener_spacing="?"
    )
    assert ("end_spacing" in found, found["adequate"]) == (False, adequate)


@pytest.mark.parametrize("seed", range(10))
def test_a_proposed_girder_passes_when_it_is_typed_in(seed, answers):
    draw = random.Random(seed)
    problem = GIRDER | {
        "span": draw.randrange(40, 121, 10),
        "bracing": draw.choice(["continuous", "quarter points"]),
    }
    problem |= {
        "loads": [{"case": "D", "w": draw.randint(1, 4)}, {"case": "L", "w": draw.randint(1, 5)}]
    }
    problem |= {"deflection": {"live": 600}}
    found = answers(problem, proportion={})
    sizes = (
        found[key] for key in ("web_depth", "web_thickness", "flange_width", "flange_thickness")
    )
    spacings = {key: found[key] for key in ("end_spacing", "stiffener_spacing") if key in found}
    typed = answers(problem, parts=plates(*sizes), **spacings)
    assert found["adequate"]
    assert typed["ratio"] == pytest.approx(found["ratio"])
    assert typed["ratio"] > 0.8


def test_cover_plates_stop_where_the_moment_falls_to_the_shapes_own_strength(answers):
    beam = GIRDER | {
        "shape": "W24X68",
        "span": 36,
        "self_weight": False,
        "loads": [{"case": "factored", "w": 6}],
    }
    found = answers(beam, cover_plates={"width": 8})
    left = 18 - math.sqrt(18**2 - 2 * 0.9 * 50 * 177 / 12 / 6)
    assert [found["cutoff_left"], found["cutoff_right"]] == pytest.approx([left, 36 - left])
    assert found["cover_length"] == pytest.approx(36 - 2 * left + 32 / 12)
    t = found["cover_thickness"]
    assert 8 * t * (23.7 + t) >= 972 * 12 / 45 - 177 > 8 * (t - 1 / 16) * (23.7 + t - 1 / 16)


def test_a_purlin_is_its_loads_resolved_by_hand(answers):
    beam = {
        "kind": "beam",
        "shape": "W8X18",
        "span": 20,
        "bracing": "midspan",
        "self_weight": False,
        "sag_rods": 1,
    }
    sloped = answers(
        beam, slope="3:4", loads=[{"case": "D", "w": 0.2}, {"case": "S", "P": 1, "at": 7}]
    )
    parts = [({"case": "D"}, "w", 0.2), ({"case": "S", "at": 7}, "P", 1)]
    loads = [
        rest | {key: size * share, "axis": axis}
        for rest, key, size in parts
        for axis, share in (("x", 0.8), ("y", 0.6))
    ]
    assert sloped == pytest.approx(answers(beam, loads=loads))


@pytest.mark.parametrize("seed", range(10))
def test_the_interaction_is_the_worst_of_every_combination(seed, answers):
    draw = random.Random(seed)
    sizes = {case: (draw.randint(-20, 60), draw.randint(-8, 12)) for case in ("D", "L", "W")}
    beam = {
        "kind": "beam",
        "shape": "W14X61",
        "bracing": "continuous",
        "self_weight": False,
        "span": 4,
    }
    loads = [
        {"case": case, "P": P, "at": 2, "axis": axis}
        for case in sizes
        for axis, P in zip("xy", sizes[case], strict=True)
    ]
    factors = [
        (1.4, 0, 0),
        (1.2, 1.6, 0),
        (1.2, 1, 0),
        (1.2, 0, 0.5),
        (1.2, 1, 1),
        (1.2, 0, 1),
        (0.9, 0, 1),
    ]
    combined = [
        [sum(f * size[n] for f, size in zip(each, sizes.values(), strict=True)) for n in (0, 1)]
        for each in factors
    ]
    worst = max(abs(Mx) / (3.75 * 102) + abs(My) / (3.75 * 32.8) for Mx, My in combined)
    assert answers(beam, loads=loads)["interaction"] == pytest.approx(worst)
    moments = [{case: size[n] for case, size in sizes.items()} for n in (0, 1)]
    by_length = {
        "kind": "beam",
        "shape": "W14X61",
        "Lb": 0,
        "moment": moments[0],
        "moment_y": moments[1],
    }
    assert answers(by_length)["interaction"] == pytest.approx(worst)


def test_a_hinge_between_two_fixed_ends_makes_two_cantilevers(answers):
    beam = {
        "kind": "beam",
        "shape": "W18X50",
        "bracing": "continuous",
        "loads": [{"case": "L", "w": 1}],
    }
    both = answers(
        beam, span=20, hinges=10, supports=[{"at": at, "type": "fixed"} for at in (0, 20)]
    )
    one = answers(beam, span=10, supports=[{"at": 0, "type": "fixed"}])
    for name in ("moment", "shear", "deflection_total"):
        assert both[name] == pytest.approx(one[name])


def test_a_mechanism_is_refused_even_where_the_count_of_supports_is_enough(errors):
    supports = [{"at": 0, "type": "fixed"}, {"at": 10}, {"at": 20}, {"at": 40}]
    beam = {"kind": "beam", "shape": "W18X50", "span": 40, "loads": [{"case": "L", "w": 1}]}
    assert "mechanism" in errors(beam, supports=supports, hinges=[24, 28, 32])["hinges"]
