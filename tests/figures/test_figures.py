import re
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest

from designs import figures
from designs.calc.basis import System
from designs.calc.checking.blind import blind_figures
from designs.calc.working.figures import CrossSection
from designs.calc.working.solution import Figure, Solution
from designs.figures.canvas import FAINT, WHITE, Box, Canvas
from designs.kinds.registry import KINDS, solve
from tests.support import known, random_problems
from tests.support.extreme_problems import extreme_problems


def drawings(solution):
    blocks = (block for section in solution.sections for block in section.blocks)
    return [*solution.figures, *(block for block in blocks if isinstance(block, Figure))]


def struck_labels(picture):
    """Those that a line runs through, unless it is a faint grid or a white patch hides it."""
    svg = ElementTree.fromstring(picture.svg)
    if not picture.labels:
        return []
    text, first = svg.find(".//{*}text"), picture.labels[0]
    dx, dy = float(text.get("x")) - first.x, float(text.get("y")) + first.y - first.size * 0.33
    inked = {
        label: Box(box.left + 2, box.bottom + 1.5, box.right - 2, box.top - 1.5)
        for label in picture.labels
        for box in [label.box]
    }
    struck = set()
    for path in svg.iterfind(".//{*}path"):
        for stroke in path.get("d").split("M")[1:]:
            values = [float(value) for value in re.findall(r"-?[\d.]+", stroke)]
            xs, ys = [x - dx for x in values[::2]], [dy - y for y in values[1::2]]
            points, extent = list(zip(xs, ys, strict=True)), Box(min(xs), min(ys), max(xs), max(ys))
            sides = list(pairwise(points + points[:1] * ("z" in stroke)))
            for label in (label for label, box in inked.items() if box.overlaps(extent)):
                crossed = any(inked[label].is_crossed_by(*side) for side in sides)
                if crossed and path.get("stroke") not in (None, FAINT):
                    struck.add(label)
                elif not crossed and path.get("fill") == WHITE:
                    struck.discard(label)
    return [label.text for label in struck]


def check_picture(drawing):
    picture = figures.draw(drawing)
    svg = ElementTree.fromstring(picture.svg)
    assert len(svg.get("aria-label")) > 20
    assert len(svg.findall(".//{*}text")) == len(picture.labels)
    assert "style=" not in picture.svg.replace("font-style=", "")
    assert float(svg.get("width")) < 880, drawing.caption  # the width of the working
    for a, b in combinations(picture.labels, 2):
        assert not a.box.overlaps(b.box), (drawing.caption, a.text, b.text)
    return picture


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


@pytest.mark.parametrize("kind", KINDS)
def test_labels_are_clear_for_the_smallest_and_the_largest(kind, solved):
    for problem in extreme_problems(kind):
        solution = solved(problem)
        found = drawings(solution)
        for drawing in found + [one for one in blind_figures(solution) if one not in found]:
            assert not struck_labels(check_picture(drawing)), (drawing.caption, problem)


def test_a_line_through_a_label_is_noticed():
    canvas = Canvas()
    canvas.text(0, 0, "struck")
    canvas.text(0, 20, "clear")
    canvas.line([(-30, 0), (30, 0)])
    assert struck_labels(canvas.finish("Two words.")) == ["struck"]


def test_a_label_stays_text():
    canvas = Canvas()
    canvas.text(0, 0, words := '</text><script>alert("&")</script>')
    svg = ElementTree.fromstring(canvas.finish(words).svg)
    assert (svg.get("aria-label"), [element.text for element in svg]) == (words, [words])
