"""A brief solution is short, and lacks no step that it uses."""

import pytest

from designs.calc.cases.brief import briefly
from designs.calc.working.expressions import symbols
from designs.calc.working.solution import Solution
from designs.kinds.registry import KINDS, solve
from designs.problem_files import read_file
from designs.render.pdf import Cover, as_pdf
from designs.render.text import as_text
from tests.render.test_printing import assert_within_margins, pages_of
from tests.support import ROOT, known, random_problems

EXAM = read_file((ROOT / "fixtures/sets/tension-exam.toml").read_bytes()).problems


@pytest.mark.parametrize("kind", KINDS)
def test_it_keeps_the_answers_and_every_step_that_a_kept_one_uses(kind, catalogue):
    problems = [random_problems.make(kind, seed) for seed in range(12)]
    outcomes = (solve(p, catalogue) for p in problems + known.example_problems(kind, catalogue))
    for full in (each for each in outcomes if isinstance(each, Solution) and not each.cases):
        brief = briefly(full)
        assert (brief.answers, brief.warnings) == (full.answers, full.warnings)
        assert (brief.assumptions, brief.not_checked) == (full.assumptions, full.not_checked)
        assert len(brief.figures) <= 1
        kept = {step.result.value for _, step in brief.steps()}
        dropped = {
            (step.result.name, step.result.value)
            for section, step in full.steps()
            if not (section.is_extra or section.is_rejected_trial) and step.result.value not in kept
        }
        used = {(s.name, s.value) for _, step in brief.steps() for s in symbols(step.formula)}
        assert not used & dropped
        listed = {given.symbol for given in brief.givens}
        assert {g.symbol for g in full.givens} & {name for name, _ in used} <= listed


def test_what_the_problem_leaves_out_is_not_worked(solved):
    full = solved(EXAM[0])
    assert "Agv" in as_text(full)
    assert "Agv" not in as_text(briefly(full))
    assert "1,083 kips" in as_text(briefly(full))


@pytest.mark.parametrize("paper", ["letter", "a4"])
def test_the_exams_key_fits_in_nine_pages(paper, solved):
    cover = Cover("Tension exam", paper=paper, is_brief=True)
    pages = pages_of(as_pdf(list(map(solved, EXAM)), cover, with_points=True))
    assert len(pages) <= 9
    assert_within_margins(pages)
    sizes = [round(char["size"], 1) for page in pages for char in page.chars]
    assert max(set(sizes), key=sizes.count) >= 9


@pytest.mark.parametrize("is_brief", [False, True])
def test_both_methods_and_lists_stay_on_the_page(is_brief, solved):
    names = [name for name in known.SOLVABLE if known.problem(name).get("method") == "both"]
    listed = known.problem(names[0]) | {"compare": {"key": "steel", "values": ["A36", "A588"]}}
    solutions = list(map(solved, [listed, *map(known.problem, names)]))
    assert_within_margins(pages_of(as_pdf(solutions, Cover(is_brief=is_brief), with_points=True)))
