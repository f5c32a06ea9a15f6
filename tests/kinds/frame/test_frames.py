"""Frames, against PyNite, closed forms, and the same frame typed another way."""

import math
import random
from itertools import pairwise

import pytest
from Pynite import FEModel3D

from designs.calc.basis import System
from designs.kinds.frame.onward import worst_pairs
from tests.kinds.frame.problems import beam, bent, frame

approx = pytest.approx
PIECES = 8
POLE = {"kind": "frame", "nodes": {"A": [0, 0], "B": [0, 20]}, "supports": {"A": "fixed"}}
POLE["members"] = [{"from": "A", "to": "B", "type": "beam", "A": 20, "I": 500}]
EULER = math.pi**2 * 29000 * 500 / (2 * 240) ** 2


def number(text, scale=1):
    return float(text.split()[0]) * scale


def referee(problem, catalogue):
    """In kips and inches, with each beam in several pieces, since PyNite's elements are cubic."""
    model, pieces = FEModel3D(), {}
    model.add_material("steel", 29000, 11200, 0.3, 0)
    at = {name: complex(number(x, 12), number(y, 12)) for name, (x, y) in problem["nodes"].items()}

    def add_node(name, place):
        held = {"pin": "xy", "roller": "y", "fixed": "xym"}.get(problem["supports"].get(name), "")
        model.add_node(name, place.real, place.imag, 0)
        model.def_support(
            name,
            "x" in held,
            "y" in held,
            True,
            True,
            True,
            "m" in held or name in problem.get("hinges", ()),
        )

    for name, place in at.items():
        add_node(name, place)
    for member in problem["members"]:
        a, b, is_beam = member["from"], member["to"], "shape" in member
        shape = (
            catalogue.shapes.find(member["shape"], System.US)
            if is_beam
            else {"A": number(member["A"]), "Ix": 1e-3}
        )
        model.add_section(a + b, shape["A"], shape["Ix"], shape["Ix"], 1)
        inner = [f"{a}{b}{n}" for n in range(1, PIECES)] * is_beam
        for n, name in enumerate(inner, 1):
            add_node(name, at[a] + (at[b] - at[a]) * n / PIECES)
        pieces[a + b] = []
        for start, end in pairwise([a, *inner, b]):
            pieces[a + b].append(
                name := model.add_member(f"{start}-{end}", start, end, "steel", a + b)
            )
            first, last = (
                not is_beam or joint in problem.get("hinges", ()) for joint in (start, end)
            )
            model.def_releases(name, Rzi=first, Rzj=last)
    for load in problem["loads"]:
        for key, direction, scale in (("Fx", "FX", 1), ("Fy", "FY", 1), ("M", "MZ", 12)):
            if key in load:
                model.add_node_load(load["node"], direction, number(load[key], scale))
        for key, direction, scale in (("w", "FY", -1 / 12), ("wx", "FX", 1 / 12)):
            for name in pieces[load["member"]] if key in load else ():
                model.add_member_dist_load(name, direction, *[number(load[key], scale)] * 2)
    (model.analyze_linear if problem["analysis"] == "first order" else model.analyze_PDelta)(
        check_stability=False
    )
    return model, pieces


@pytest.mark.parametrize(("analysis", "tolerance"), [("first order", 1e-6), ("second order", 5e-3)])
@pytest.mark.parametrize("seed", range(12))
def test_random_frames_agree_with_pynite(seed, analysis, tolerance, answers, catalogue):
    problem = frame(random.Random(seed)) | {"kind": "frame", "analysis": analysis}
    found, (model, pieces) = answers(problem), referee(problem, catalogue)
    expected = {
        "dx": {name: model.nodes[name].DX["Combo 1"] for name in problem["nodes"]},
        "dy": {name: model.nodes[name].DY["Combo 1"] for name in problem["nodes"]},
        "Ry": {name: model.nodes[name].RxnFY["Combo 1"] for name in problem["supports"]},
        "moment": {
            name: max(
                max(abs(model.members[p].max_moment("Mz")), abs(model.members[p].min_moment("Mz")))
                for p in own
            )
            / 12
            for name, own in pieces.items()
            if len(own) > 1
        },
    }
    for what, values in expected.items():
        ours = {name: found[f"{what}_{name}"] for name in values}
        assert ours == approx(values, abs=tolerance * max(map(abs, values.values()))), what


@pytest.mark.parametrize("share", [-300, -3, -0.01, 0.01, 0.5, 0.99])
def test_a_flagpole_in_compression_or_tension_follows_its_closed_form(share, answers):
    loads = [{"case": "factored", "node": "B", "Fx": 2, "Fy": -share * EULER}]
    u = math.pi / 2 * math.sqrt(abs(share))
    expected = 2 * 20 * (math.tan(u) if share > 0 else math.tanh(u)) / u
    assert answers(POLE, analysis="second order", loads=loads)["M_A"] == approx(expected, rel=1e-6)


@pytest.mark.parametrize("share", [1.001, 3, 9.5, 40])
def test_past_its_buckling_load_a_frame_has_no_other_answers(share, answers):
    loads = [{"case": "factored", "node": "B", "Fy": -share * EULER}]
    assert answers(POLE, analysis="second order", loads=loads) == {"stable": False}


def test_a_pole_buckles_under_its_own_weight_at_greenhills_load(answers):
    critical = 7.837 * 29000 * 500 / 240**2 / 20
    stable = [
        answers(
            POLE,
            analysis="second order",
            loads=[{"case": "factored", "member": "AB", "w": share * critical}],
        )["stable"]
        for share in (0.98, 1.001)
    ]
    assert stable == [True, False]


@pytest.mark.parametrize("seed", range(6))
def test_members_typed_backward_and_in_another_order_change_nothing(seed, answers):
    problem = frame(random.Random(seed)) | {"kind": "frame", "analysis": "direct"}
    turned = [
        member | {"from": member["to"], "to": member["from"]}
        for member in reversed(problem["members"])
    ]
    one, other = answers(problem), answers(problem, members=turned)
    for member in problem["members"]:
        a, b = member["from"], member["to"]
        for what in ("force", *(("moment", "shear", "deflection") if "shape" in member else ())):
            assert one[f"{what}_{a}{b}"] == approx(other[f"{what}_{b}{a}"], rel=1e-5, abs=1e-6)


def test_the_envelope_is_the_worst_of_each_combination_analyzed_alone(answers):
    problem = bent(2, 1) | {"kind": "frame", "analysis": "direct"}

    def alone(factors):
        loads = [
            load
            | {"case": "factored"}
            | {key: number(load[key], factors[load["case"]]) for key in ("w", "Fx") if key in load}
            for load in problem["loads"]
            if load["case"] in factors
        ]
        return answers(problem, loads=loads)

    each = [
        alone(f) for f in ({"D": 1.4}, {"D": 1.2, "W": 0.5}, {"D": 1.2, "W": 1}, {"D": 0.9, "W": 1})
    ]
    for name, value in answers(problem).items():
        if name.startswith(("moment", "force", "M_", "dx")):
            assert abs(value) == approx(max(abs(found[name]) for found in each), rel=1e-5), name


def test_a_mechanism_is_refused_by_its_joints(errors):
    found = errors(
        bent(1, 1)
        | {"kind": "frame", "supports": {"A0": "pin", "B0": "pin"}, "hinges": ["A1", "B1"]}
    )
    assert "A1 and B1 can move" in found["members"]


def test_a_members_design_takes_each_combinations_forces_together(solved, answers):
    problem = bent(2, 1, column="W10X49") | {"kind": "frame", "analysis": "direct"}
    lead = next(
        each.problem for each in solved(problem).leads if each.problem["title"] == "Member A0A1"
    )
    pairs = list(zip(lead["axial"]["factored"], lead["Mx"]["factored"], strict=True))
    assert len(pairs) > 1
    alone = [
        answers(lead, axial={"factored": P}, Mx={"factored": M})["interaction"] for P, M in pairs
    ]
    assert answers(lead)["interaction"] == approx(max(alone))


@pytest.mark.parametrize("seed", range(12))
def test_no_pair_of_forces_that_is_dropped_would_have_governed(seed, answers):
    draw = random.Random(seed)
    pairs = [(draw.uniform(-400, 250), draw.uniform(1, 120)) for _ in range(12)]
    member = {"kind": "beam_column", "shape": draw.choice(["W10X49", "W18X50"]), "length": 12}
    ratios = {
        (P, M): answers(member, axial={"factored": P}, Mx={"factored": M})["interaction"]
        for P, M in pairs
    }
    kept = worst_pairs(pairs)
    assert len(kept) < len(pairs)
    assert max(map(ratios.get, kept)) == max(ratios.values())


def test_an_idle_joint_is_neither_a_story_nor_a_brace(solved, answers):
    whole = bent(1, 1) | {"kind": "frame", "analysis": "direct", "drift": {"limit": 400}}
    cut = whole | {"nodes": whole["nodes"] | {"M": [0, 5]}}
    cut["members"] = [beam("A0", "M", "W14X132"), beam("M", "A1", "W14X132"), *whole["members"][1:]]
    for name in ("drift", "ratio", "amplification"):
        assert answers(cut)[name] == approx(answers(whole)[name], rel=1e-5)
    assert solved(cut).leads[0].problem["length"] == "12 ft"


def test_a_sway_that_the_notional_load_cancels_is_no_amplification(answers):
    problem = bent(1, 1, column="W12X65") | {"kind": "frame", "analysis": "direct"}
    problem["members"][1]["shape"] = "W12X50"
    columns = [{"case": "factored", "node": joint, "Fy": -100} for joint in ("A1", "B1")]
    ratios = [
        answers(problem, loads=[*columns, {"case": "factored", "member": "A1B1", "w": n / 20}])[
            "amplification"
        ]
        for n in range(1, 40)
    ]
    assert max(ratios) < 1.1
