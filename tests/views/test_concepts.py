"""The concept pages, and the links to them."""

import re

import pytest

from designs.calc.working.solution import Solution
from designs.concepts import concepts
from designs.kinds.registry import KINDS, solve
from designs.render.page import solution_html
from tests.support import known, random_problems


@pytest.mark.parametrize("name", concepts())
def test_each_has_a_figure_and_a_problem_that_solves(name, client, catalogue):
    page = client.get(f"/concepts/{name}/")
    assert 'role="img"' in page.text
    assert "$" not in page.text
    assert 'class="answer' in client.get(page.context["problem_url"]).text


@pytest.mark.parametrize("kind", KINDS)
def test_every_step_links_to_a_concept(kind, catalogue):
    problems = known.example_problems(kind, catalogue) + [
        random_problems.make(kind, n) for n in range(6)
    ]
    for outcome in (solve(problem, catalogue) for problem in problems):
        if isinstance(outcome, Solution):
            for title in re.findall(r'<div class="what"><span>(.{40})', solution_html(outcome)):
                assert title.startswith('<a href="/concepts/'), title


@pytest.mark.parametrize(
    ("case", "step", "concept"),
    [
        (
            "course-beam-first-trial",
            "Lateral-torsional buckling modification factor",
            "moment-gradient",
        ),
        ("course-beam-first-trial", "Lateral-torsional buckling", "lateral-torsional-buckling"),
        ("course-canopy-brace-select", "Net area subject to shear", "block-shear"),
        ("course-coped-shear-plate", "Web slenderness", "coped-beam-end"),
    ],
)
def test_a_step_links_to_the_right_one(case, step, concept, solved):
    assert f'/concepts/{concept}/" tabindex="-1">{step}<' in solution_html(
        solved(known.problem(case))
    )
