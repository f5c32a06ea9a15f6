import math

import pytest

from designs.calc.working.solution import Equation
from designs.forms.filling import fill
from designs.forms.state import State
from designs.kinds.registry import KINDS
from tests.support import known, random_problems

approx = pytest.approx


def structure(nodes, bars="", beams="", **more):
    members = [{"from": a, "to": b} for a, b in bars.split()]
    members += [{"from": a, "to": b, "type": "beam"} for a, b in beams.split()]
    return {"kind": "statics", "nodes": nodes, "members": members} | more


def force(node, **components):
    return {"case": "factored", "node": node} | components


def titles(solution):
    return [s.title for s in solution.sections if any(isinstance(b, Equation) for b in s.blocks)]


@pytest.mark.parametrize("seed", range(25))
def test_every_joint_of_a_random_truss_balances(seed, answers):
    problem = random_problems.make("statics", seed) | {"units": "US"}
    problem["members"] = [
        {"from": a, "to": b}
        for gap in (1, 2)
        for a, b in zip(problem["nodes"], list(problem["nodes"])[gap:], strict=False)
    ]
    last = list(problem["nodes"])[-1]
    found = answers(
        problem, hinges=[], supports={"A": "pin", last: "roller"}, loads=[force("B", Fx=3, Fy=-7)]
    )
    at = {
        name: complex(*(float(v.split()[0]) for v in place))
        for name, place in problem["nodes"].items()
    }
    net = {name: complex(found.get(f"Rx_{name}", 0), found.get(f"Ry_{name}", 0)) for name in at}
    net["B"] += 3 - 7j
    for member in problem["members"]:
        a, b = member.values()
        pull = found[f"force_{a}{b}"] * (at[b] - at[a]) / abs(at[b] - at[a])
        net[a], net[b] = net[a] + pull, net[b] - pull
    assert max(map(abs, net.values())) < 1e-8


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        # Reactions of 15; the chords carry M/d and the diagonals V/sin.
        (
            "pratt",
            {"force_L0U1": -25, "force_U1U2": -240 / 9, "force_U1L2": 5 / 0.6, "force_U2L2": -10},
        ),
        (
            "howe",
            {"force_L0U1": -25, "force_L1L2": 240 / 9, "force_L1U2": -5 / 0.6, "force_U2L2": 0},
        ),
        ("warren", {"force_L0U1": -20 * math.hypot(6, 9) / 9, "force_U2U3": -240 / 9}),
    ],
)
def test_the_usual_trusses(pattern, expected, catalogue, solved):
    asked = {
        "structure": pattern,
        "span": 48,
        "depth": 9,
        "panels": 4,
        "loaded_by": "Fy",
        "Fy_D": 10,
    }
    filled = fill(KINDS["statics"], State.of_problem({"method": "ASD", "form": asked}), catalogue)
    solution = solved(filled.problem)
    assert {key: solution.answers[key].value for key in expected} == approx(expected)
    order = titles(solution)
    assert order[0] == "The whole structure"
    assert all(title.startswith("Joint") for title in order[1:])
    by_joints = State(filled.form.state | filled.put_aside | {"form.structure": "joints"})
    assert solved(fill(KINDS["statics"], by_joints, catalogue).problem).answers == solution.answers


def test_a_roof_load_is_spread_over_the_plan(catalogue, answers):
    asked = {
        "structure": "pratt",
        "span": 48,
        "depth": 9,
        "panels": 4,
        "pressure_D": 50,
        "tributary_width": 20,
    }
    found = answers(fill(KINDS["statics"], State.of_problem({"form": asked}), catalogue).problem)
    assert found["Ry_L0"] == approx(1.4 * 0.050 * 20 * 24)


def test_a_hung_beam_with_an_overhang(catalogue, answers):
    asked = {"structure": "hung", "length": 12, "rise": 6, "held_at": 9, "loaded_by": "w", "w_L": 2}
    assert answers(fill(KINDS["statics"], State.of_problem({"form": asked}), catalogue).problem)[
        "force_BC"
    ] == approx(1.6 * 24 * 6 / 9)


def test_the_canopy_starts_with_moments_about_its_pin(solved):
    solution = solved(known.problem("course-canopy-brace-force"))
    first = next(b for s in solution.sections for b in s.blocks if isinstance(b, Equation))
    assert first.title == "$ΣM_A$ = 0"
    assert solution.answers["force_AB"].value == approx(-1488)
    (lead,) = (lead.problem for lead in solution.leads if lead.problem["kind"] == "tension")
    assert (lead["load"], lead["length"]) == ({"D": "670.82 kip", "L": "536.656 kip"}, "11.1803 ft")


def test_a_three_hinged_arch_with_its_feet_at_two_levels(answers):
    problem = structure({"A": [0, 0], "B": [10, 10], "C": [30, 5]}, beams="AB BC", hinges=["B"])
    found = answers(problem, supports={"A": "pin", "C": "pin"}, loads=[force("B", Fy=-10)])
    # Each half is a two-force member, sloping 1 in 1 and 1 in 4.
    assert (found["Rx_A"], found["Ry_A"], found["Ry_C"]) == approx((8, 8, 2))
    assert found["force_AB"] == approx(-8 * math.sqrt(2))


def test_a_cantilever_has_a_fixing_moment(answers):
    loads = [{"case": "factored", "member": "BA", "w": 2}, force("B", Fy=-5)]
    found = answers(
        structure({"A": [0, 0], "B": [10, 0]}, beams="AB"), supports={"A": "fixed"}, loads=loads
    )
    assert (found["Ry_A"], found["M_A"]) == approx((25, 150))


def test_a_fink_truss_is_opened_by_a_section(solved):
    left = {
        "A": (0, 0),
        "B": (4, 2),
        "C": (8, 4),
        "D": (12, 6),
        "F": (5, 0),
        "G": (10, 0),
        "H": (13, 4),
    }
    nodes = left | {name.lower(): (32 - x, y) for name, (x, y) in left.items()} | {"E": (16, 8)}
    half = "AB BC CD DE AF FG BF CF CG CH DH GH HE"
    problem = structure(
        {name: list(at) for name, at in nodes.items()},
        f"{half} {half.lower().replace('e', 'E')} Gg",
    )
    solution = solved(
        problem, supports={"A": "pin", "a": "roller"}, loads=[force(n, Fy=-2) for n in "BCDEdcb"]
    )
    assert solution.answers["force_Gg"].value == approx((7 * 16 - 2 * (12 + 8 + 4)) / 8)
    assert any(title.startswith("A section through") for title in titles(solution))


def test_each_force_takes_its_own_governing_combination(answers):
    problem = structure(
        {"A": [0, 0], "B": [10, 0]}, beams="AB", supports={"A": "pin", "B": "roller"}
    )
    found = answers(
        problem,
        loads=[{"case": "D", "member": "AB", "w": 1}, {"case": "L", "node": "B", "Fy": -20}],
    )
    assert (found["Ry_A"], found["Ry_B"]) == approx((1.4 * 5, 1.2 * 5 + 1.6 * 20))


SQUARE = {"A": [0, 0], "B": [10, 0], "C": [10, 10], "D": [0, 10]}
SIMPLE = {"A": "pin", "B": "roller"}


@pytest.mark.parametrize(
    ("problem", "cause"),
    [
        (
            structure(SQUARE, "AB BC CD DA", supports=SIMPLE),
            "unstable. There are 7 unknown forces for 8 equations of equilibrium: joints C and D can move",
        ),
        (
            structure(SQUARE, "AB BC CD DA AC", supports={"A": "pin"}),
            "unstable: its supports give 2 reactions",
        ),
        (structure(SQUARE, "AB BC CD DA AC", supports={"A": "pin", "D": "roller"}), "badly placed"),
        (structure(SQUARE, "AB BC CD DA AC BD", supports=SIMPLE), "indeterminate, to degree 1"),
        (
            structure(SQUARE, "AB BC CD DA AC", supports={"A": "pin", "B": "pin"}),
            "cannot settle Rx at A, AB and Rx at B",
        ),
        (
            structure(SQUARE, beams="AB BC CD DA", supports=SIMPLE),
            "degree 3. The beams through A, B, C, D close a rigid loop",
        ),
        (structure(SQUARE, "AB BC CA", supports=SIMPLE), "No member meets joint D"),
        (structure(SQUARE, "AB BE", supports=SIMPLE), "There is no joint E"),
    ],
)
def test_refusal_says_which_and_why(problem, cause, errors):
    assert cause in " ".join(errors(problem, loads=[force("C", Fy=-1)]).values())
