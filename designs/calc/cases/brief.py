"""A solution cut to what a good student hands in."""

from collections.abc import Iterator
from dataclasses import replace

from designs.calc.cases import comparing, methods
from designs.calc.checking.answers import asked
from designs.calc.working.expressions import Expr, Symbol, symbols
from designs.calc.working.solution import (
    Block,
    Comparison,
    Equation,
    Figure,
    Given,
    Origin,
    Section,
    Shows,
    Solution,
    Step,
    Table,
)


def briefly(solution: Solution) -> Solution:
    """With every answer, warning and assumption, and each step that the result rests on."""
    if solution.is_brief:
        return solution
    if solution.cases:
        return _of_cases(solution)
    found = (solution.answers[name].symbol for name in asked(solution) if name in solution.answers)
    sections = _needed(solution.sections, {(each.name, each.value) for each in found if each})
    used = {s.name for section in sections for block in section.blocks for s in _inputs(block)}
    return replace(
        solution,
        sections=sections,
        figures=sorted(solution.figures, key=lambda figure: figure.shows is Shows.SECTION)[:1],
        givens=[given for given in solution.givens if _is_used(given, used)],
        is_brief=True,
    )


def _of_cases(whole: Solution) -> Solution:
    cases = tuple(case._replace(solution=briefly(case.solution)) for case in whole.cases)
    first = cases[0].solution
    if whole.summary:
        brief = replace(whole, figures=[f for f in first.figures if f in whole.figures])
        brief.givens = [given for given in first.givens if given in whole.givens]
        sections = [replace(comparing.working(case, brief), folded=False) for case in cases]
    else:
        brief = methods.by_both(first, cases[1].solution)
        sections = brief.sections
    return replace(
        whole,
        cases=cases,
        sections=sections,
        figures=brief.figures,
        givens=brief.givens,
        is_brief=True,
    )


def _is_used(given: Given, used: set[str]) -> bool:
    return given.origin is not Origin.LOOKED_UP or not given.symbol or given.symbol in used


def _needed(sections: list[Section], answers: set[tuple[str, float]]) -> list[Section]:
    """From the end backward, since a step rests only on earlier ones."""
    wanted: set[Expr | None] = set()  # formulas, which a renamed symbol still leads back to
    kept = []
    for section in (section for section in sections if not section.folded):
        answers = answers - _results(section)
    for section in reversed(sections):
        is_whole = section.is_essential or not section.folded or answers & _results(section)
        blocks = []
        for block in reversed(section.blocks):
            is_wanted = isinstance(block, Step) and block.formula in wanted
            if is_wanted or (is_whole and not _is_detail(block)):
                wanted.update(symbol.source for symbol in _inputs(block))
                blocks.append(block)
        if blocks:
            kept.append(replace(section, blocks=blocks[::-1], folded=False, of=(section,)))
    return kept[::-1]


def _results(section: Section) -> set[tuple[str, float]]:
    return {(b.result.name, b.result.value) for b in section.blocks if isinstance(b, Step)}


def _is_detail(block: Block) -> bool:
    return isinstance(block, Figure | Table) and block.is_detail


def _inputs(block: Block) -> Iterator[Symbol]:
    if isinstance(block, Step):
        yield from symbols(block.formula)
    elif isinstance(block, Comparison):
        yield from (*symbols(block.left), *symbols(block.right))
    elif isinstance(block, Equation):
        yield from symbols(block.terms)
