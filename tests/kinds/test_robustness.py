"""Whatever is put in place of a value, the answer is a solution or a named refusal."""

import copy
import json
import random

import pytest

from designs.calc.working.solution import Refused
from designs.examples import examples
from designs.forms.filling import fill
from designs.forms.state import State
from designs.kinds.registry import KINDS, solve
from designs.render.page import solution_html
from designs.render.text import as_json
from tests.support import known, random_problems

ODD = [
    "?",
    "",
    0,
    -1,
    1e-7,
    1e9,
    0.3,
    2,
    50,
    "abc",
    None,
    True,
    [],
    {},
    [1, 2],
    "1 mm",
    "W8X10",
    "PL1X2",
    "HSS4X4X1/4",
    "web",
    float("nan"),
]


def places(value):
    for key in list(value) if isinstance(value, dict) else range(len(value)):
        yield value, key
        if isinstance(value[key], dict | list):
            yield from places(value[key])


def spoiled(kind, seed, starts):
    draw = random.Random(seed)
    start = draw.choice([random_problems.make(kind, seed), draw.choice(starts)])
    problem = copy.deepcopy(start)
    parent, key = draw.choice([place for place in places(problem) if place[1] != "kind"])
    if draw.random() < 0.25:
        del parent[key]
    else:
        parent[key] = draw.choice(ODD)
    return problem


@pytest.mark.parametrize("kind", KINDS)
def test_spoiled_problems(kind, catalogue):
    refused, starts = 0, known.example_problems(kind, catalogue)
    for seed in range(400):
        outcome = solve(spoiled(kind, seed, starts), catalogue)
        json.dumps(as_json(outcome), allow_nan=False)
        if isinstance(outcome, Refused):
            refused += 1
            assert all(len(message) > 10 for message in outcome.errors.values())
        elif seed % 4 == 0:
            assert "Answer" in solution_html(outcome)
    assert 100 < refused < 390


@pytest.mark.parametrize("kind", KINDS)
def test_spoiled_links_still_make_a_form(kind, catalogue):
    starts = [example.problem for example in examples(kind)]
    for seed in range(150):
        filled = fill(KINDS[kind], State.of_problem(spoiled(kind, seed, starts)), catalogue)
        assert as_json(filled.solve())
