"""What is shown is what is computed: every printed line, keyed into a calculator, holds."""

import math
import re

import pytest

from designs.calc.working.expressions import Operation
from designs.calc.working.solution import Comparison, Solution, Step
from designs.kinds.registry import KINDS, solve
from designs.render import layout
from designs.render.text import as_text, formula
from tests.support import known, random_problems

UNIT = re.compile(
    r"(?<=\d) (?:kip|kN|in|ft|mm|m|ksi|MPa|kPa|psf|pcf|lb|kg|N|deg)\b(?:[-/](?:ft|in|mm|m|kN|kip|s)\b)?(?:\^\d)?"
)
CALCULATOR = {
    "π": math.pi,
    "e": math.e,
    "sqrt": math.sqrt,
    "ln": math.log,
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "arccos": lambda x: math.degrees(math.acos(x)),
    "arctan": lambda x: math.degrees(math.atan(x)),
}


def keyed_in(line):
    line = re.sub(r"(?<=\d),(?=\d{3})", "", UNIT.sub("", line)).replace("^", "**")
    line = re.sub(r"(?<=[\d)π])(?:(?=\()| (?=[\w(]))", "*", line)
    return eval(line, dict(CALCULATOR))


def printed_lines(solution):
    for section in solution.sections:
        for block in section.blocks:
            if isinstance(block, Step) and isinstance(block.formula, Operation):
                yield layout.step_lines(block, solution.system)[-2:]
            elif isinstance(block, Comparison):
                sides = layout.comparison_sides(block, solution.system)
                yield from (side[-2:] for side in sides if len(side) == 3)


def check_lines(solution):
    count = 0
    for substituted, result in printed_lines(solution):
        line, digits = formula(substituted), result.digits
        printed = float(digits.replace(",", ""))
        half_a_digit = 0.5001 * 10 ** -len(digits.partition(".")[2]) if printed else 1e-3
        if abs(printed) >= 1e6:  # Printed to three figures.
            half_a_digit = 0.5001 * 10 ** (len(str(int(abs(printed)))) - 3)
        assert keyed_in(line) == pytest.approx(printed, abs=half_a_digit), f"{line} = {digits}"
        count += 1
    return count


def test_the_calculator_reads_lines_as_a_person_does():
    assert keyed_in("(25 ft)(12 in/ft)/(1.5 in)") == 200
    assert keyed_in("1,200 in^2 - 2(3 in)^2 + π sqrt(4)") == pytest.approx(1182 + 2 * math.pi)


@pytest.mark.parametrize("kind", KINDS)
def test_random_problems_print_lines_that_hold(kind, catalogue):
    outcomes = [solve(random_problems.make(kind, seed), catalogue) for seed in range(120)]
    solutions = [outcome for outcome in outcomes if isinstance(outcome, Solution)]
    assert len(solutions) >= 100
    lines = sum(map(check_lines, solutions))
    assert lines >= 100 or kind == "material"  # A grade is read from a table, with no arithmetic.
    assert not re.search(r"\b(nan|inf|None)\b|\$", "".join(map(as_text, solutions)))


def test_published_examples_print_lines_that_hold(solved):
    assert sum(check_lines(solved(known.problem(name))) for name in known.SOLVABLE) > 300


def test_a_conversion_is_a_visible_factor(solved):
    text = as_text(solved(known.problem("tension-w8x21-bolted")))
    assert "(25 ft)(12 in/ft)/(1.26 in) = 238" in text
    text = as_text(solved(known.problem("tension-si-channel-web-bolted")))
    assert "(300 MPa)(2,840 mm^2)/(1,000 N/kN) = 852 kN" in text


def test_a_near_miss_shows_enough_figures_to_see_it(solved):
    problem = {"kind": "tension", "shape": "PL1X10", "steel": "A36", "load": {"factored": 324.2}}
    text = as_text(solved(problem))
    assert "φPn = 324 kip < Pu = 324.2 kip  NOT OK" in text
    assert "(ratio 1.001)" in text
