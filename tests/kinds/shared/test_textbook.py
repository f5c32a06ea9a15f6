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
        # The first is no strength; under the second, `nominal` is still the composite section's.
        if solution.governing.name in ("clamping", "bare_steel"):
            continue
        state = next((s for s in solution.limit_states if s.name == "flexure"), solution.governing)
        available = state.available.value / state.available.unit.size
        share = available / solution.answers["nominal"].value
        factor = share if problem["method"] == "LRFD" else 1 / share
        assert round(factor, 6) in FACTORS[problem["method"]], problem


SWAYING = {
    "kind": "beam_column",
    "shape": "W18X35",
    "length": 20,
    "axial": {"factored": 10},
    "B2": 1.1,
}


@pytest.mark.parametrize("sway", [60, -100])
@pytest.mark.parametrize("P", [0.01, 16, -16])
def test_a_transverse_load_never_relieves_a_moment_from_sway(sway, P, answers):
    alone = answers(SWAYING, Mx_sway={"factored": sway})
    loaded = answers(
        SWAYING, Mx_sway={"factored": sway}, loads=[{"case": "factored", "P": P, "at": 10}]
    )
    assert loaded["interaction"] >= alone["interaction"]
    assert loaded["Mrx"] == pytest.approx(1.1 * abs(sway) + abs(P) * 5, rel=0.01)


def test_a_gussets_block_needs_no_gage_from_the_heel(solved):
    bolts = {"type": "bolted", "bolt": "3/4", "grade": "A325-N", "holes_across": 2, "per_line": 3}
    solution = solved(
        {"kind": "tension", "shape": "L6X6X1/2", "steel": "A36", "attached": {"thickness": 0.25}},
        connection=bolts | {"pitch": 3, "gage": 2.5, "end": 1.5},
    )
    block = 0.75 * 0.25 * (0.6 * 36 * 2 * 7.5 + 58 * (2.5 - 0.875))
    assert solution.answers["attached_block_shear"].value == pytest.approx(block)
    assert any("78.4" in warning for warning in solution.warnings)


def test_few_properties_are_enough_for_an_unknown_load_or_a_low_K(answers):
    beam = {"kind": "beam", "steel": "A992", "properties": {"Zx": 66.5}, "span": 20}
    found = answers(beam, bracing="continuous", loads=[{"case": "L", "w": "?"}])
    assert found["largest_load"] == pytest.approx(8 * 0.9 * 50 * 66.5 / 12 / 400 / 1.6)
    column = {"kind": "compression", "steel": "A992", "length": 10, "Ky": 0.7}
    known = {"A": 10.3, "rx": 7.04, "ry": 1.22, "bf": 6, "tf": 0.425}
    assert answers(column, properties=known)["slenderness"] == pytest.approx(84 / 1.22)


FLOOR = {"kind": "beam", "shape": "W18X35", "span": 20, "Lb": 0}
ASD_COLUMN = {"kind": "compression", "shape": "W8X31", "length": 9, "method": "ASD"}


@pytest.mark.parametrize(
    ("problem", "name", "value"),
    [
        (
            FLOOR
            | {"method": "ASD", "loads": [{"case": "D", "w": 1}, {"case": "L", "P": 9, "at": 0}]},
            "combination",
            1,
        ),
        (ASD_COLUMN | {"load": {"D": "?", "L": 0}}, "combination", 1),
        (ASD_COLUMN | {"load": {"D": 1000, "L": "?"}}, "combination", 1),
        (
            FLOOR
            | {"supports": [{"at": at} for at in (0, "middle", "end")], "pattern": True}
            | {"self_weight": False, "loads": [{"case": case, "w": 1} for case in "DL"]},
            "w",
            2.8,
        ),
    ],
)
def test_an_answer_at_the_edge_of_its_rule(problem, name, value, answers):
    assert answers(problem)[name] == pytest.approx(value)


@pytest.mark.parametrize(
    ("problem", "key"),
    [
        (
            ASD_COLUMN
            | {
                "shape": None,
                "steel": "A36",
                "properties": {"A": 1.03, "ry": 1, "bf": 6, "tf": 0.4},
            },
            "properties.A",
        ),
        (
            FLOOR
            | {
                "half_live": True,
                "spacing": 8,
                "loads": [{"total": "200 psf", "percent_dead": 10}],
            },
            "half_live",
        ),
        (FLOOR | {"loads": [{"total": "?", "percent_dead": 10, "w": 3}]}, "loads.1.total"),
        (SWAYING | {"B2": None, "ex": 3, "Cb": "from end moments"}, "Cb"),
        (
            SWAYING | {"B2": None, "loads": [{"total": "50 psf", "percent_dead": 30}]},
            "loads.1.total",
        ),
        (SWAYING | {"B2": None, "loads": [{"case": "D", "w": 1}]}, "loads"),
        (
            {
                "kind": "tension",
                "properties": {"A": 5},
                "connection": {"type": "threaded", "diameter": 1},
            },
            "properties",
        ),
        ({"kind": "bar", "diameter": 0.5, "length": "2 in", "final_length": 2.46}, "final_length"),
    ],
)
def test_a_refusal_falls_on_the_key_at_fault(problem, key, errors):
    assert list(errors({name: value for name, value in problem.items() if value is not None})) == [
        key
    ]
