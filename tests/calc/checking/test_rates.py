"""The check on model-written slips and lines, and on numbers that no slip gives."""

import random
import tomllib
from pathlib import Path

import pytest

from designs.calc.checking import Checker
from designs.calc.checking.answers import final_answers
from designs.calc.checking.entries import Entry
from designs.kinds.registry import reworker_for
from tests.support import known


def cases(name):
    return tomllib.loads((Path(__file__).parent / name).read_text("utf-8"))["case"]


@pytest.mark.parametrize("name", ["lines.toml", "unseen_lines.toml"])
def test_nine_lines_in_ten_are_judged_as_their_writer_meant(name, solved):
    faults = {
        case["id"]: known.faults_in_check(case, solved(case["problem"])) for case in cases(name)
    }
    missed = [found for found in faults.values() if found]
    assert len(missed) <= 0.1 * len(faults), missed
    assert not [found for found in missed if "verdict" in dict(found)]


@pytest.mark.parametrize("name", ["slips.toml", "unseen_slips.toml"])
def test_most_slips_are_named_or_suspected(name, solved):
    verdicts = [v for case in cases(name) for v in solved(case["problem"]).check.values()]
    assert {verdict.outcome for verdict in verdicts} == {"wrong"}
    assert sum(bool(verdict.mistakes) for verdict in verdicts) >= 0.5 * len(verdicts)
    assert sum(bool(v.mistakes or v.suspects) for v in verdicts) >= 0.75 * len(verdicts)


def test_a_random_number_is_seldom_given_a_mistake(solved, catalogue):
    draw, named = random.Random(0), []
    kinds = ("beam", "compression", "tension", "bolted_joint", "weld")
    problems = [
        p for p in map(known.problem, known.SOLVABLE) if p["kind"] in kinds and "mine" not in p
    ]
    for solution in map(solved, draw.sample(problems, 40)):
        reworker = reworker_for(solution, catalogue)
        for name in final_answers(solution)[:1]:
            right = solution.answers[name].value
            for _ in range(25 * (type(right) is float)):
                mine = float(f"{right * 2 ** (draw.choice([-1, 1]) * draw.uniform(0.03, 1)):.3g}")
                named.append(bool(Checker(reworker, {name: Entry(mine)}).verdicts()[name].mistakes))
    assert sum(named) <= 0.08 * len(named)
