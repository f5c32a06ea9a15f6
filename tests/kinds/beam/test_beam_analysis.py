"""Beam analysis, against Pynite's stiffness method and against handbook formulas."""

import random
from itertools import pairwise

import pytest
from Pynite import FEModel3D

from designs.calc.mechanics.beams import Beam, Load, Support
from designs.render.text import as_text
from tests.kinds.beam.problems import beam_layout
from tests.support import known

approx = pytest.approx


def ours(span, supports, loads):
    made = []
    for load in loads:
        kind = next(key for key in "wPM" if key in load)
        start, end = (
            (load["at"],) * 2 if "at" in load else (load.get("from", 0), load.get("to", span))
        )
        made.append(Load(kind, start, end, load[kind], load.get("w_end", load[kind])))
    breaks = [0, span, *(at for at, _ in supports), *(x for load in made for x in load[1:3])]
    beam = Beam([Support(*support) for support in supports], breaks)
    return beam, made, beam.respond(made)


def referee(beam, loads):
    model, names = FEModel3D(), {x: f"N{x}" for x in beam.breaks}
    model.add_material("unit", 1, 1, 0.3, 0)
    model.add_section("unit", 1, 1, 1, 1)
    held = dict(beam.supports)
    for x, name in names.items():
        model.add_node(name, x, 0, 0)
        model.def_support(name, True, x in held, True, True, True, held.get(x) == "fixed")
    for a, b in pairwise(beam.breaks):
        model.add_member(names[a], names[a], names[b], "unit", "unit")
    for kind, start, end, size, end_size in loads:
        if kind != "w":
            model.add_node_load(names[start], "FY" if kind == "P" else "MZ", -size)
        for a, b in pairwise(x for x in beam.breaks if start <= x <= end):
            sizes = (size + (end_size - size) * (x - start) / (end - start) for x in (a, b))
            model.add_member_dist_load(names[a], "Fy", *(-w for w in sizes))
    model.analyze_linear()

    def read(what, direction, x):
        start = max(a for a in beam.breaks[:-1] if a <= x)
        return getattr(model.members[names[start]], what)(direction, x - start)

    return read, [model.nodes[names[at]].RxnFY["Combo 1"] for at in held]


@pytest.mark.parametrize("seed", range(40))
def test_random_beams_agree_with_pynite(seed):
    beam, loads, response = ours(*beam_layout(random.Random(seed)))
    read, reactions = referee(beam, loads)
    assert response.reactions == approx(reactions, rel=1e-6, abs=1e-6)
    places = [beam.length * (n + 0.37) / 200 for n in range(200)]
    for diagram, theirs in (
        (response.shear, lambda x: read("shear", "Fy", x)),
        (response.moment, lambda x: -read("moment", "Mz", x)),
        (response.deflected, lambda x: -read("deflection", "dy", x)),
    ):
        values, peak = [theirs(x) for x in places], diagram.peak()
        assert [diagram.at(x) for x in places] == approx(values, abs=1e-6 * abs(peak.value))
        # The exact peak is a point of their diagram too, and no sample passes it.
        nudge = 1e-7 if peak.after else -1e-7
        assert theirs(peak.at + nudge) == approx(peak.value, rel=1e-4)
        assert max(map(abs, values)) <= abs(peak.value) * (1 + 1e-6)


@pytest.mark.parametrize("seed", range(60))
def test_reactions_balance_the_loads(seed):
    beam, loads, response = ours(*beam_layout(random.Random(1000 + seed)))
    force = sum(response.reactions)
    moment = sum(R * s.at for R, s in zip(response.reactions, beam.supports, strict=True)) - sum(
        response.fixing_moments
    )
    for kind, a, b, w1, w2 in loads:
        force -= {"P": w1, "M": 0, "w": (w1 + w2) * (b - a) / 2}[kind]
        moment -= {"P": w1 * a, "M": w1, "w": (b - a) * (w1 * (2 * a + b) + w2 * (a + 2 * b)) / 6}[
            kind
        ]
    assert (force, moment) == approx((0, 0), abs=1e-6)


def spanning(*loads, **more):
    problem = {"kind": "beam", "shape": "W18X50", "method": "ASD", "span": 30, "self_weight": False}
    return problem | {"loads": [{"case": "L"} | load for load in loads]} | more


EI = 29000 * 800 / 1728
FIXED = [{"at": 0, "type": "fixed"}, {"at": 30, "type": "fixed"}]


@pytest.mark.parametrize(
    ("problem", "moment", "shear", "deflected", "printed"),
    [
        (spanning({"w": 2}), 225, 30, 5 * 2 * 30**4 / 384, "L^2/8"),
        (spanning({"P": 10, "at": 15}), 75, 5, 10 * 30**3 / 48, "L/4"),
        (spanning({"P": 10, "at": 10}, {"P": 10, "at": 20}), 100, 10, 23 * 10 * 30**3 / 648, "L/3"),
        (spanning({"w": 2}, supports=FIXED), 150, 30, 2 * 30**4 / 384, "L^2/12"),
        (spanning({"P": 2, "at": 0}, supports=FIXED[1:]), 60, 2, 2 * 30**3 / 3, "L^3/(3 E Ix)"),
        (
            spanning({"w": 0, "w_end": 3}),
            3 * 900 / (9 * 3**0.5),
            30,
            0.0065222 * 3 * 30**4,
            "at 17.3 ft",
        ),
        (spanning({"M": 90, "at": 0}), 90, 3, 90 * 900 / (9 * 3**0.5), "ΣMA = 0"),
        (
            spanning({"w": 2}, supports=[FIXED[0], {"at": 30}]),
            225,
            37.5,
            2 * 30**4 / 184.634,
            "indeterminate to degree 1",
        ),
    ],
)
def test_handbook_cases(problem, moment, shear, deflected, printed, solved):
    solution = solved(problem)
    found = [solution.answers[key].value for key in ("moment", "shear", "deflection_live")]
    assert found == approx([moment, shear, deflected / EI], rel=1e-5)
    assert printed in as_text(solution)


@pytest.mark.parametrize(
    ("problem", "Cb"),
    [
        (spanning({"w": 1}), 1.14),
        (spanning({"w": 1}, bracing="midspan"), 1.30),
        (spanning({"w": 1}, bracing="quarter points"), 1.06),
        (spanning({"P": 1, "at": 15}), 1.32),
        (spanning({"P": 1, "at": 15}, bracing=[15]), 1.67),
        (spanning({"M": 9, "at": 0}, {"M": 9, "at": 30}), 2.27),
        (spanning({"w": 1}, supports=FIXED[:1]), 1),
        (spanning({"w": 1}, Cb=1.5), 1.5),
    ],
)
def test_cb_against_manual_table_3_1(problem, Cb, answers):
    assert answers(problem)["Cb"] == approx(Cb, abs=0.005)


def test_the_governing_segment_need_not_have_the_largest_moment(answers):
    found = answers(spanning({"P": 10, "at": 5}, bracing=[5, 7]))
    assert (found["moment_max"], found["moment"]) == approx((10 * 25 / 6, 10 * 23 / 6))
    assert (found["Cb"], found["flexure_governs"]) == (approx(5 / 3), "elastic_ltb")


def test_uplift_governs_the_unbraced_bottom_flange(answers):
    loads = [{"case": "D", "w": 0.3}, {"case": "S", "w": 0.5}, {"case": "W", "w": -0.9}]
    problem = spanning(method="LRFD", bracing="continuous") | {"loads": loads}
    assert answers(problem)["moment"] == approx((0.36 + 0.8) * 112.5)
    found = answers(problem, bottom_bracing="ends")
    assert (found["moment"], found["flexure_governs"]) == (
        approx((0.9 - 0.27) * 112.5),
        "elastic_ltb",
    )


def test_self_weight(answers):
    problem = spanning({"w": 1}, method="LRFD", self_weight=True)
    assert answers(problem)["moment"] == approx((1.6 + 1.2 * 0.050) * 112.5)
    assert answers(problem)["deflection_total"] == approx(1.05 * 5 * 30**4 / 384 / EI)
    assert answers(problem, loads=[{"case": "factored", "w": 2}])["moment"] == approx(2.06 * 112.5)
    metric = answers(problem, units="SI", span=10, loads=[{"case": "L", "w": 10}])
    assert metric["moment"] == approx((16 + 1.2 * 74 * 9.81e-3) * 12.5)


@pytest.mark.parametrize(
    ("loads", "more", "largest"),
    [
        ([{"case": "D", "w": 1}, {"case": "L", "w": "?"}], {}, (378.75 / 112.5 - 1.2 * 1.05) / 1.6),
        (
            [{"case": "L", "P": "?", "at": 10}, {"case": "L", "P": "?", "at": 20}],
            {},
            (378.75 - 0.06 * 112.5) / 16,
        ),
        ([{"total": "?", "L_over_D": 3}], {}, (378.75 / 112.5 - 0.06) / 1.5),
        ([{"case": "L", "w": "?"}], {"deflection": {"live": 360}}, 384 * EI / (5 * 30**4)),
    ],
)
def test_largest_load(loads, more, largest, answers):
    found = answers(
        {"kind": "beam", "shape": "W18X50", "span": 30, "bracing": "continuous", "loads": loads}
        | more
    )
    assert (found["largest_load"], found["ratio"], found["adequate"]) == (
        approx(largest),
        approx(1),
        True,
    )


def test_the_largest_moment_at_an_unbraced_length(answers):
    found = answers({"kind": "beam", "shape": "W18X50", "Lb": 0, "moment": {"D": 100, "L": "?"}})
    assert found["largest_load"] == approx((378.75 - 120) / 1.6)


def test_the_selection_says_when_self_weight_changes_it(solved):
    solution = solved(known.problem("course-beam-select"))
    assert solution.warnings == [
        "The beam's own weight changes the choice: without it, W12X65 would do."
    ]
    assert "Zx,req" in as_text(solution)


@pytest.mark.parametrize("seed", range(8))
def test_the_chosen_beam_passes_and_every_lighter_one_fails(seed, catalogue, answers):
    draw = random.Random(seed)
    loads = [
        {"case": "D", "w": draw.uniform(0.2, 1)},
        {"case": "L", "P": draw.randint(5, 30), "at": 9},
    ]
    problem = {
        "kind": "beam",
        "span": draw.randint(15, 30),
        "loads": loads,
        "deflection": {"live": 360},
    }
    problem["bracing"] = draw.choice(["ends", "midspan", "continuous"])
    chosen = answers(problem, shape="?", among=["W12", "W16"], max_depth=16.2)["shape"]
    rows = [
        row
        for row in catalogue.shapes.rows
        if row.name.startswith(("W12X", "W16X")) and row.us["d"] <= 16.2
    ]
    weight = next(row.us["W"] for row in rows if row.name == chosen)
    passing = [
        row.name
        for row in rows
        if row.us["W"] <= weight and answers(problem, shape=row.name)["adequate"]
    ]
    assert chosen in passing
    assert all(float(name.partition("X")[2]) == weight for name in passing)


@pytest.mark.parametrize(
    ("problem", "key", "cause"),
    [
        (spanning({"w": 1}, supports=[{"at": 3}]), "supports.1.type", "mechanism"),
        (spanning({"w": 1, "from": 20, "to": 10}), "loads.1.to", "to the right"),
        (spanning({"P": 1}), "loads.1.at", "where it acts"),
        (spanning({"w": 1}, bracing=[40]), "bracing", "off the beam"),
        (spanning({"w": 1}, Lb=10, bracing="ends"), "Lb", "not both"),
        (spanning({"P": 1, "at": 0}), "loads", "nowhere"),
        (spanning({"w": 1}, deflection={"live": 1}), "deflection.live", "give its unit"),
        (
            spanning({"case": "factored", "w": 1}, deflection={"live": 360}),
            "deflection",
            "service loads",
        ),
    ],
)
def test_refusal(problem, key, cause, errors):
    assert cause in errors(problem)[key]


def test_continuous_bracing_warns_where_it_must_hold_the_bottom_flange(solved):
    beam = {"kind": "beam", "shape": "W16X26", "span": 30, "bracing": "continuous"}
    uplift = [{"case": "factored", "w": -0.5}]
    braced, bare = solved(beam, loads=uplift), solved(beam, loads=uplift, bottom_bracing="ends")
    assert (braced.adequate, bare.adequate, bare.warnings) == (True, False, [])
    assert f"ratio is {bare.answers['ratio'].value:.2f}" in braced.warnings[0]
    assert "bottom flange" in braced.headline[-1]
    assert not solved(beam, loads=uplift, bottom_bracing="continuous").warnings
    assert not solved(beam, loads=[{"case": "factored", "w": 0.5}]).warnings
