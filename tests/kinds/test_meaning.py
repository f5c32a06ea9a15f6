"""Meaning is data: nothing is decided by wording, and every answer and section declares its own."""

import json
import subprocess
import sys

import pytest

from designs.calc.checking.blind import blind_givens
from designs.calc.working.solution import Origin, Solution
from designs.concepts import concepts
from designs.kinds.registry import KINDS, solve
from tests.support import ROOT, known, random_problems
from tests.support.scrambled import decisions


def test_scrambling_every_title_changes_no_answer_clause_link_or_hidden_value(catalogue):
    problems = [known.problem(name) for name in known.CASES]
    problems += [each for kind in KINDS for each in known.example_problems(kind, catalogue)]
    # Section D1 only advises against this one, and the check must know that it was so advised.
    problems.append(
        {
            "kind": "tension",
            "shape": "?",
            "among": "L",
            "length": "30 ft",
            "load": {"D": 5},
            "mine": {"shape": "L2X2X1/4"},
        }
    )
    command = [sys.executable, "-m", "tests.support.scrambled"]
    run = subprocess.run(
        command, input=json.dumps(problems), cwd=ROOT, capture_output=True, text=True
    )
    assert not run.returncode, run.stderr
    same_titles = set()
    for problem, scrambled in zip(problems, json.loads(run.stdout), strict=True):
        plain = decisions(problem, catalogue)
        same_titles |= set(plain.pop("titles", ())) & set(scrambled.pop("titles", ()))
        assert scrambled == plain, problem
    assert (
        not {"Tensile yielding", "Gusset: tensile rupture", "Flexure", "Bolt group"} & same_titles
    )


@pytest.mark.parametrize("kind", KINDS)
def test_every_answer_is_declared_and_every_limit_state_leads_to_its_working(kind, catalogue):
    problems = [p for p in map(known.problem, known.SOLVABLE) if p["kind"] == kind]
    problems += known.example_problems(kind, catalogue)
    problems += [random_problems.make(kind, seed) for seed in range(15)]
    solutions = [s for p in problems if isinstance(s := solve(p, catalogue, draws=False), Solution)]
    solutions = [case.solution for each in solutions if not each.summary for case in each.by_method]
    assert solutions
    for solution in solutions:
        assert [name for name in solution.answers if not KINDS[kind].answers.get(name)] == []
        assert {section.concept for section in solution.sections} <= set(concepts())
        assert {step.concept for _, step in solution.steps()} <= {"", *concepts()}
        for state in solution.limit_states:
            assert any(solution.working_of(state) is each for each in solution.sections), state.name


LOAD = {"D": 30, "L": 50}
DESIGNS = [
    {"kind": "tension", "shape": "?", "among": "W8", "load": LOAD},
    {
        "kind": "compression",
        "shape": "?",
        "among": "W8",
        "length": 12,
        "ends": "fixed-pinned",
        "load": LOAD,
    },
    {"kind": "beam", "shape": "?", "among": "W16", "Lb": 5, "moment": LOAD},
    {"kind": "beam_column", "shape": "?", "among": "W10", "length": 12, "axial": LOAD, "Mx": LOAD},
    {
        "kind": "shear_connection",
        "type": "double angle",
        "beam": {"shape": "W24X68"},
        "bolts": {"diameter": "3/4"},
        "load": LOAD,
    },
]


@pytest.mark.parametrize("problem", DESIGNS, ids=lambda problem: problem["kind"])
def test_a_question_paper_has_nothing_that_was_designed_or_looked_up(problem, solved):
    solution = solved(problem)
    (designed,) = [given for given in solution.givens if given.origin is Origin.DESIGNED]
    paper = " ".join(blind_givens(solution))
    assert designed.text not in paper
    assert "30" in paper
    assert "ksi" not in paper
    assert "0.80" not in paper  # the K of a fixed-pinned column
