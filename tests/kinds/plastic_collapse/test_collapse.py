"""The mechanisms, against the lower-bound theorem solved as a linear program."""

import random

import numpy as np
import pytest
from scipy.optimize import linprog

from designs.kinds.plastic_collapse.figures import MomentsAtCollapse
from tests.kinds.plastic_collapse.problems import structure

STEP = 0.125  # ft


def number(text):
    return float(text.split()[0])


def moments_of_loads(problem, xs):
    """About each station, of the loads to its left; and their sum."""
    forces = []
    for load in (each for each in problem["loads"] if "H" not in each):
        if "P" in load:
            forces.append((number(load["at"]), number(load["P"])))
            continue
        start, end = number(load.get("from", "0")), number(load.get("to", problem["span"]))
        middles = np.arange(start, end, STEP) + STEP / 2
        sizes = np.interp(
            middles, [start, end], [number(load["w"]), number(load.get("w_end", load["w"]))]
        )
        forces += zip(middles, sizes * STEP, strict=True)
    places, sizes = np.array(forces).T
    return np.maximum(xs[:, None] - places, 0) @ sizes, sizes.sum()


def least_Mp(rows, constants, strengths, equal_rows, equal_to):
    """The least Mp for which some redundants keep every moment within its strength."""
    bounds = np.block([[rows, -strengths[:, None]], [-rows, -strengths[:, None]]])
    equations = np.column_stack([equal_rows, np.zeros(len(equal_rows))])
    costs = np.eye(bounds.shape[1])[-1]
    return linprog(
        costs, bounds, np.concatenate([-constants, constants]), equations, equal_to, (None, None)
    ).fun


def of_beam(problem):
    xs = np.repeat(np.arange(0, 60 + STEP, STEP), 2)
    is_after = np.arange(len(xs)) % 2 == 1
    places = [number(each["at"]) for each in problem["supports"]]
    fixed = [
        at for at, each in zip(places, problem["supports"], strict=True) if each["type"] == "fixed"
    ]
    columns = [np.maximum(xs - at, 0) for at in places] + [
        (xs > at) | ((xs == at) & is_after) for at in fixed
    ]
    rows, (moments, whole) = np.array(columns, float).T, moments_of_loads(problem, xs)
    edges = sorted({0, 60, *places})
    spans = np.clip(
        np.searchsorted(edges, xs + np.where(is_after, 1e-6, -1e-6)) - 1, 0, len(edges) - 2
    )
    balance = [rows[-1], [1] * len(places) + [0] * len(fixed)]
    return least_Mp(
        rows, -moments, np.array(problem["Mp_ratios"], float)[spans], balance, [moments[-1], whole]
    )


def of_portal(problem):
    """The unknowns are the moments at the left base, the two corners and the right base."""
    portal, xs = problem["portal"], np.arange(0, 36 + STEP, STEP)
    moments, _ = moments_of_loads(problem, xs)
    beam = np.column_stack([0 * xs, 1 - xs / 36, xs / 36, 0 * xs])
    ratio, base = portal["column_ratio"], portal["column_ratio"] * (portal["base"] == "fixed")
    constants = np.concatenate([moments[-1] * xs / 36 - moments, np.zeros(4)])
    strengths = np.concatenate([np.ones(len(xs)), [base, ratio, ratio, base]])
    sway = number(problem["loads"][-1]["H"]) * number(portal["height"])
    return least_Mp(np.vstack([beam, np.eye(4)]), constants, strengths, [[-1, 1, -1, 1]], [sway])


@pytest.mark.parametrize("seed", range(80))
def test_the_governing_mechanism_meets_the_lower_bound(seed, solved):
    problem = {"kind": "plastic_collapse"} | structure(random.Random(seed))
    solution, bound = (
        solved(problem),
        of_portal(problem) if "portal" in problem else of_beam(problem),
    )
    assert solution.answers["Mp_required"].value == pytest.approx(bound, rel=5e-4)
    drawn = next(b for s in solution.sections for b in s.blocks if isinstance(b, MomentsAtCollapse))
    ratios = problem.get("Mp_ratios", [1])
    for (start, end), ratio in zip(drawn.beam.spans, ratios, strict=True):
        assert abs(drawn.diagram.peak_between(start, end).value) <= 12 * bound * ratio * 1.001


def test_live_load_on_an_overhang_is_not_counted_on_to_help(answers):
    beam = {"kind": "plastic_collapse", "span": 25, "supports": [{"at": 0}, {"at": 20}]}
    found = answers(
        beam, loads=[{"case": "D", "P": 40, "at": 10}, {"case": "L", "P": 10, "at": 25}]
    )
    assert found["Mp_required"] == pytest.approx(1.4 * 40 * 20 / 4)


@pytest.mark.parametrize(
    ("keys", "fault"),
    [
        ({"method": "ASD"}, "method"),
        ({"shape": "W21X48"}, "shape"),
        ({"shape": "W18X50", "steel": {"Fy": 70}}, "steel"),
    ],
)
def test_what_appendix_1_does_not_allow_is_refused(keys, fault, errors):
    assert list(
        errors({"kind": "plastic_collapse", "span": 20, "loads": [{"case": "D", "w": 1}]} | keys)
    ) == [fault]
