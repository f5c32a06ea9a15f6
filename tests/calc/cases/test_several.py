"""A solution by both methods, or for a list of values, is just its single solutions together."""

import pytest

from designs.calc.cases.joining import signature
from designs.calc.working.solution import Figure, Refused, SideBySide, Table
from designs.kinds.registry import KINDS, solve
from designs.render.latex import as_latex
from designs.render.page import solution_html
from designs.render.text import as_json, as_text
from tests.support import random_problems

BEAM = {"kind": "beam", "shape": "W18X50", "Lb": 0, "moment": {"D": 50, "L": 100}}
LENGTHS = {"key": "Lb", "values": "5, 15 and 30 ft"}


def written(solution, method):
    """What a reader of one method's column reads."""
    return {
        signature(each).replace(f"By {method}. ", "").replace(f"By {method}.", "")
        if isinstance(each, Table)
        else signature(each)
        for section in solution.sections
        for block in section.blocks
        for each in (block.columns[method] if isinstance(block, SideBySide) else [block])
        if not isinstance(each, Figure)
    }


# Plastic collapse is by LRFD alone, and refuses ASD.
BY_EITHER = [name for name, kind in KINDS.items() if kind.has_method and name != "plastic_collapse"]


@pytest.mark.parametrize("kind", BY_EITHER)
def test_both_methods_are_the_two_solutions(kind, catalogue):
    compared = 0
    for seed in range(16):
        problem = random_problems.make(kind, seed)
        both, lrfd, asd = (
            solve(problem | {"method": m}, catalogue) for m in ("both", "LRFD", "ASD")
        )
        if isinstance(both, Refused):
            assert "factored" in str(problem) or Refused in (type(lrfd), type(asd))
            continue
        compared += 1
        assert {name: both.answers[name] for name in lrfd.answers} == lrfd.answers
        for name, answer in asd.answers.items():
            assert both.answers.get(f"asd_{name}", both.answers.get(name)) == answer
        assert written(lrfd, "LRFD") <= written(both, "LRFD")
        assert written(asd, "ASD") <= written(both, "ASD")
        assert all(any(own in said for said in both.warnings) for own in asd.warnings)
        assert both.fails == (lrfd.fails or asd.fails)
    assert compared >= 4
    assert "LRFD and ASD" in as_text(solve(BEAM | {"method": "both"}, catalogue))


def test_shared_working_is_shown_once(solved):
    solution = solved(BEAM, method="both")
    steps = as_json(solution)["steps"]
    assert [step.get("method") for step in steps if step["title"] == "Plastic moment"] == [None]
    assert {step["method"] for step in steps if step["title"] == "Check"} == {"LRFD", "ASD"}
    assert 'class="methods"' in solution_html(solution)
    assert "By ASD" in as_latex(solution)


def test_a_list_of_values_gives_each_ones_answers(solved):
    solution = solved(BEAM, compare=LENGTHS)
    for prefix, Lb in (("", 5), ("case2_", 15), ("case3_", 30)):
        alone = solved(BEAM, Lb=Lb)
        assert {name: solution.answers[prefix + name] for name in alone.answers} == alone.answers
    assert solution.summary.columns == ["Lb", "5 ft", "15 ft", "30 ft"]
    assert [section.folded for section in solution.sections] == [True] * 3
    assert solution.fails


@pytest.mark.parametrize(
    ("compare", "key", "said"),
    [
        ("Lb", "compare", "Give a key"),
        ({"key": "title", "values": ["a", "b"]}, "compare.key", "not a value"),
        ({"key": "Lb", "values": [5]}, "compare.values", "from 2 to 8"),
        ({"key": "Lb", "values": [5, -1]}, "Lb", "With Lb = -1"),
        ({"key": "loads.3.w", "values": [1, 2]}, "loads", ""),
    ],
)
def test_a_list_that_cannot_be_compared(compare, key, said, errors):
    found = errors(BEAM, compare=compare)
    assert any(name.startswith(key) and said in message for name, message in found.items()), found


def test_a_students_values_are_checked_by_each_method(solved):
    # Fy Zx = 50(101)/12 = 421 kip-ft, which is 379 by LRFD and 252 by ASD.
    check = solved(BEAM, method="both", mine={"flexure": 379, "asd_flexure": 379}).check
    assert check["flexure"].outcome == "right"
    assert [mistake.name for mistake in check["asd_flexure"].mistakes] == ["other_method"]
