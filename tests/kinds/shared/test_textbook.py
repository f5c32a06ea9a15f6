"""A problem as a book gives it has the answers of the same problem worked out by hand first."""

import random
from itertools import pairwise, product

import pytest

from designs.calc.basis import Edition, System
from designs.calc.working.solution import Solution
from designs.kinds.registry import KINDS, solve
from tests.support import random_problems

FACTORS = {"LRFD": (1.0, 0.9, 0.85, 0.75, 0.7), "ASD": (1.5, 1.67, 1.76, 2.0, 2.14)}


@pytest.mark.parametrize("seed", range(12))
def test_pattern_live_load_is_the_worst_of_every_placing(seed, answers):
    draw = random.Random(seed)
    held = sorted(draw.sample(range(0, 61, 6), draw.randint(2, 4)))
    spans = list(pairwise(sorted({0, *held, 60})))
    beam = {
        "kind": "beam",
        "shape": "W24X68",
        "span": 60,
        "bracing": draw.choice(["ends", "midspan"]),
    }
    beam |= {"supports": [{"at": at} for at in held], "method": draw.choice(["LRFD", "ASD"])}
    dead, point = {"case": "D", "w": 0.4}, {"case": "L", "P": 9, "at": 33}
    found = answers(beam, pattern=True, loads=[dead, {"case": "L", "w": 1.1}, point])
    placings = []
    for is_on in product((False, True), repeat=len(spans)):
        loaded = [span for span, on in zip(spans, is_on, strict=True) if on]
        live = [{"case": "L", "w": 1.1, "from": a, "to": b} for a, b in loaded]
        live += [point for a, b in loaded if a < 33 < b]
        placings.append(answers(beam, loads=[dead, *live]))
    for name in ("ratio", "moment_max", "shear", "deflection_total", "reaction_1", "reaction_2"):
        assert found[name] == pytest.approx(max(each[name] for each in placings), rel=1e-6), name


def test_a_floor_is_its_line_loads(answers):
    beam = {"kind": "beam", "shape": "W18X35", "span": 30, "bracing": "continuous"}
    floor = [{"case": "D", "pressure": 20}, {"case": "L", "pressure": "80 psf"}]
    lines = [{"case": "D", "w": (20 + 150 * 4 / 12) * 8 / 1000}, {"case": "L", "w": 0.64}]
    found = answers(beam, spacing=8, slab={"thickness": 4}, loads=floor)
    assert found == pytest.approx(answers(beam, loads=lines))


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
def test_a_split_total_is_its_two_parts(method, answers):
    column = {"kind": "compression", "shape": "W12X72", "length": 14, "method": method}
    parts = answers(column, load={"D": 100, "L": 300})
    assert answers(column, load={"total": 400, "percent_dead": "25%"}) == pytest.approx(parts)
    assert answers(column, load={"total": 400, "L_over_D": 3}) == pytest.approx(parts)
    most = answers(column, load={"total": "?", "percent_dead": 25})["largest_load"]
    assert answers(column, load={"total": most, "percent_dead": 25})["ratio"] == pytest.approx(1)


@pytest.mark.parametrize("name", ["W14X90", "W21X48", "W10X49"])
def test_a_shapes_properties_give_that_shapes_strengths(name, answers, catalogue):
    shape = catalogue.shapes.find(name, System.US)
    keys = ["A", "rx", "ry", "Ix", "Iy", "Zx", "Sx", "d", "tw", "bf", "tf", "J", "rts", "ho"]
    given = {"properties": {key: shape[key] for key in keys}, "steel": "A992"}
    for Lb in (0, 12, 45):
        named, own = (
            answers({"kind": "beam", "Lb": Lb} | each) for each in ({"shape": name}, given)
        )
        assert own["flexure"] == pytest.approx(named["flexure"], rel=0.002)
    named, own = (
        answers({"kind": "compression", "length": 30} | s) for s in ({"shape": name}, given)
    )
    assert own["available"] == pytest.approx(named["available"])


def test_an_eccentric_or_transverse_load_is_its_moment(answers):
    member = {"kind": "beam_column", "shape": "W12X65", "length": 16, "axial": {"D": 60, "L": 150}}
    by_hand = answers(member, Mx={"D": 30, "L": 75}, amplify=True, Cb=1)["interaction"]
    assert answers(member, ex=6)["interaction"] == pytest.approx(by_hand)
    loads = [{"case": "D", "P": 7.5, "at": 8}, {"case": "L", "P": 18.75, "at": 8}]
    assert answers(member, loads=loads, Cb=1)["interaction"] == pytest.approx(by_hand)


@pytest.mark.parametrize("family", ["W", "W14", "C", "square HSS"])
def test_every_tie_in_weight_is_named(family, answers, catalogue):
    for moment in (40, 95, 160):
        beam = {"kind": "beam", "Lb": 4, "moment": {"factored": moment}}
        found = answers(beam, shape="?", among=family)
        best = catalogue.shapes.find(found["shape"], System.US)
        rows = catalogue.shapes.series(family.split()[-1], System.US, Edition.AISC_16)
        alike = [row for row in rows if row.us["W"] == best["W"]]
        alike = [r for r in alike if "square" not in family or r.us.get("B", 0) == r.us.get("Ht")]
        ratios = {row.name: answers(beam, shape=row.name)["ratio"] for row in alike}
        passing = {name for name, ratio in ratios.items() if ratio <= 1}
        if found["adequate"]:
            assert {found["shape"], *filter(None, found.get("also", "").split(", "))} == passing
            stronger = answers(beam, shape="?", among=family, prefer="stronger")["shape"]
            assert ratios[stronger] == min(ratios.values())


@pytest.mark.parametrize("kind", [k for k in KINDS if KINDS[k].answers.get("nominal")])
def test_every_check_has_a_nominal_strength_that_no_method_changes(kind, catalogue):
    for seed in range(25):
        problem = random_problems.make(kind, seed)
        solution = solve(problem, catalogue, draws=False)
        if not (isinstance(solution, Solution) and solution.governing):
            continue
        if solution.governing.name == "clamping":  # It is no strength, and has no factor.
            continue
        state = next((s for s in solution.limit_states if s.name == "flexure"), solution.governing)
        available = state.available.value / state.available.unit.size
        share = available / solution.answers["nominal"].value
        factor = share if problem["method"] == "LRFD" else 1 / share
        assert round(factor, 6) in FACTORS[problem["method"]], problem
