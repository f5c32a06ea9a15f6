from itertools import combinations
from xml.etree import ElementTree

import pytest

from designs import figures
from designs.calc.basis import System
from designs.calc.drawings import CrossSection
from designs.calc.kinds import KINDS
from designs.calc.service import solve
from designs.calc.solution import Drawing, Solution
from tests import known, random_problems


def drawings(solution):
    blocks = (block for section in solution.sections for block in section.blocks)
    return [*solution.sketches, *(block for block in blocks if isinstance(block, Drawing))]


def check_picture(drawing):
    picture = figures.draw(drawing)
    svg = ElementTree.fromstring(picture.svg)
    assert len(svg.get("aria-label")) > 20
    assert len(svg.findall(".//{*}text")) == len(picture.labels)
    assert "style=" not in picture.svg.replace("font-style=", "")
    assert float(svg.get("width")) < 760, drawing.caption
    for a, b in combinations(picture.labels, 2):
        assert not a.box.overlaps(b.box), (drawing.caption, a.text, b.text)


@pytest.mark.parametrize("kind", KINDS)
def test_figures_have_alternatives_and_no_colliding_labels(kind, catalogue):
    problems = [random_problems.make(kind, seed) for seed in range(30)]
    problems += known.example_problems(kind, catalogue)
    problems += [p for p in map(known.problem, known.SOLVABLE) if p["kind"] == kind]
    outcomes = (solve(problem, catalogue) for problem in problems)
    found = [d for outcome in outcomes if isinstance(outcome, Solution) for d in drawings(outcome)]
    assert len(found) >= 20
    for drawing in found:
        check_picture(drawing)


def test_every_shape_in_the_fixtures_is_drawn(catalogue):
    for number, row in enumerate(catalogue.shapes.rows):
        shape = catalogue.shapes.shape(row, list(System)[number % 2])
        check_picture(CrossSection(shape.name, shape))


def test_the_exam_keys_three_paths_are_drawn(solved):
    captions = [d.caption for d in drawings(solved(known.problem("course-wt-staggered")))]
    assert [caption for caption in captions if caption.startswith("Path")] == [
        "Path A (controls): 2 holes, straight across",
        "Path B: 4 holes, 2 diagonals",
        "Path C: 4 holes, straight across",
    ]
