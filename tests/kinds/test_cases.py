"""Published examples, each against its source's own figures."""

import os

import pytest

from designs.calc.working import markup
from tests.support import ROOT, known, validation
from tests.support.known import CASES, SOLVABLE


@pytest.mark.parametrize("name", SOLVABLE)
def test_known_answer(name, solved):
    case = CASES[name]
    solution = solved(case["problem"])
    if word := case.get("expect_warning"):
        assert word.lower() in " ".join(solution.warnings).lower()
    assert not known.faults_in_check(case, solution)
    for _, step in solution.steps():  # Two subscripts that run together leave a bare underscore.
        assert "_" not in {piece.base for piece in markup.pieces(step.result.name)}, (
            step.result.name
        )
    for key, expected in case.get("expect", {}).items():
        answer = solution.answers[key]
        if isinstance(expected, bool) or isinstance(answer.value, str):
            assert answer.value == expected, key
            continue
        number, _, unit = str(expected).partition(" ")
        assert answer.value == pytest.approx(float(number), rel=case.get("tolerance", 0.01)), key
        assert answer.unit == unit, key


@pytest.mark.parametrize("name", sorted(set(CASES) - set(SOLVABLE)))
def test_known_refusal(name, errors):
    case = CASES[name]
    assert any(key.startswith(case["expect_error"]) for key in errors(case["problem"]))


def test_the_validation_page_is_up_to_date(solved):
    path, page = ROOT / "docs/validation.md", validation.page(solved)
    if os.environ.get("REWRITE"):
        path.write_text(page, "utf-8")
    assert path.read_text("utf-8") == page
