"""A student's own line: how it is read, and what is said of it."""

import math
import random
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from designs.calc.checking.lines import LONGEST_LINE, readings
from designs.calc.errors import Unreadable
from designs.calc.working.expressions import Operation
from designs.calc.working.solution import Solution
from designs.kinds.registry import KINDS, solve
from designs.render import layout
from designs.render.text import as_json, formula
from tests.calc.checking.test_checking import FLANGES, PLATE
from tests.support import random_problems


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("1/2(3)", 1.5),
        ("3-7/8", 3.875),
        ("3 7/8 x 2", 7.75),
        ("3 - 7/8", 2.125),
        ("2½ × 4", 10),
        ("29,000(2)", 58_000),
        ("min(1,200,3)", 1),
        ("max(1, 2)·[3 + {4}]", 14),
        ("-2^2 + 2^-1", -3.5),
        ("30^2/8", 112.5),
        ("2^3^2", 512),
        ("π(3/4)²/4", math.pi * 0.75**2 / 4),
        ("√4(3)", 6),
        ("sqrt(9 + 16)pi", 5 * math.pi),
        ("58 ksi 3 in²", 174),
        ("(12 in/ft)(2 kip-ft)/4 bolts", 6),
        ("1.06e6/10^6", 1.06),
        ("12'-6\" * 2", 25),
        ("1 + 0.5 sin^1.5(90°)", 1.5),
        ("2(3 + (4", 14),
    ],
)
def test_a_line_is_read_as_a_calculator_would(typed, value):
    assert next(readings(typed)).value == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("2/(1 - 1)", "divides by zero"),
        ("sqrt(-1)", "no value"),
        ("9^9^9", "exponent"),
        ("(9^50)^50", "no value|too large"),
        ("(" * 40 + "1", "nested"),
        ("-" * 300 + "1", "nested"),
        ("1+" * LONGEST_LINE, "too long"),
        ("2 3", "sign is missing"),
        ("2 +", "number is missing"),
        ("2)", "never opened"),
        ("0.9 Fy Ag", "“fy” is not a number"),
        ("__import__('os')", "not a number"),
    ],
)
def test_what_cannot_be_read_is_named(typed, said):
    with pytest.raises(Unreadable, match=said):
        next(readings(typed))


PIECES = [
    *"0123456789..,,+-*/^()[]x× =²√π%'\"e",
    "min(",
    "sqrt",
    " in",
    " kips",
    "1e99",
    "7/8",
    "sin",
]


@given(st.one_of(st.text(max_size=40), st.lists(st.sampled_from(PIECES), max_size=30).map("".join)))
def test_any_text_is_judged_or_refused(catalogue, typed):
    for name in ("rupture", "working"):
        found = as_json(solve(PLATE | {"mine": {name: typed}}, catalogue, draws=False))
        assert set(found.get("errors", ())) <= {f"mine.{name}"}


@pytest.mark.parametrize("kind", KINDS)
def test_the_solutions_own_lines_are_right_and_a_changed_one_is_not(kind, catalogue):
    draw, tried = random.Random(kind), 0
    for seed in range(4):
        problem = random_problems.make(kind, seed)
        if not isinstance(solution := solve(problem, catalogue, draws=False), Solution):
            continue
        steps = {id(step.result): step for _, step in solution.steps()}
        own = [
            (n, steps[id(a.symbol)]) for n, a in solution.answers.items() if id(a.symbol) in steps
        ]
        own = [
            (n, step)
            for n, step in own
            if isinstance(step.formula, Operation) and step.result.value
        ]
        for name, step in draw.sample(own, min(len(own), 4)):
            line = formula(layout.step_lines(step, solution.system)[-2])
            if len(line) > LONGEST_LINE - 10 or re.search(r"abs|arc|kg|m/s|e\^", line):
                continue
            tried += 1
            for typed, verdict in ((line, "right"), (f"1.37({line})", "wrong")):
                found = as_json(solve(problem | {"mine": {name: typed}}, catalogue, draws=False))
                assert found.get("check", {}).get(name, {}).get("verdict") == verdict, (
                    typed,
                    found.get("errors"),
                )
    assert tried or kind == "material"


def test_the_wrong_number_is_named_with_what_belongs(check):
    found = check(FLANGES, An="6.16 - 4(0.875)(0.250) = 5.29")["An"]
    assert found["wrong_numbers"] == [0.25]
    assert found["message"] == "0.250 is tw. Use tf = 0.400 in, the flange thickness."


@pytest.mark.parametrize(
    "typed",
    [
        "4-7/8 = 3.125",  # Only the subtraction gives that.
        "An = (8 - 2(.875))(.5) = 6.25 x .5 = 3.13 in² > 3 OK",
        "(203.2 - 2(22.2))(12.7) = 2017 mm²",
        "An = Ag - 2 de t = 4 - 2 x 7/8 x 1/2",
        "An = 3.125",
    ],
)
def test_a_right_line_however_it_is_written(typed, check):
    assert check(PLATE, An=typed)["An"]["verdict"] == "right"


def test_a_line_that_follows_from_an_earlier_value(check):
    found = check(PLATE, An=2.7, rupture="0.75(58)(2.7)")
    assert (found["rupture"]["verdict"], found["rupture"]["wrong_numbers"]) == ("follows", [])


def test_pasted_lines_find_their_answers(check, errors):
    lines = (
        "An = 4 - 2(7/8)(.5)\nphi Pn = .9(36)(4) = 130 k\nφPn = 0.75(65)(3.125)\nPu=1.2(30)+1.6(50)"
    )
    found = check(PLATE, working=lines)
    verdicts = {name: each["verdict"] for name, each in found.items()}
    assert verdicts == {"An": "right", "yielding": "right", "rupture": "wrong", "required": "right"}
    assert found["rupture"]["wrong_numbers"] == [65]
    assert "hello" in errors(PLATE, mine={"working": "hello"})["mine.working"]
