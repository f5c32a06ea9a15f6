"""Hints toward one answer, each telling more than the last."""

from django.utils.html import format_html
from django.utils.safestring import SafeString

from designs.calc.aisc import methods
from designs.calc.working.expressions import is_operation, symbols
from designs.calc.working.solution import Section, Solution, Step
from designs.concepts import concept_url
from designs.render import html
from designs.render.layout import step_lines


def origin_of(solution: Solution, name: str) -> tuple[Section, Step] | None:
    solution, name = solution.locate(name)
    symbol = solution.answers[name].symbol
    if name in ("available", "governs", "shape") and solution.governing:
        symbol = solution.governing.available
    steps = [(section, step) for section, step in solution.steps() if not section.is_rejected_trial]
    same = (each for each in steps if each[1].result is symbol)
    alike = (each for each in steps if symbol and each[1].result.value == symbol.value)
    return next(same, None) or max(
        alike, key=lambda each: bool(symbol and each[1].result.name == symbol.name), default=None
    )


def hints(solution: Solution, name: str) -> list[SafeString]:
    """Which limit state; which equation; and the step with its numbers in, short of its result."""
    solution, name = solution.locate(name)
    origin = origin_of(solution, name)
    if origin is None:
        return []
    section, step = origin
    url = concept_url(section.concept)
    where = html.prose(section.title + (f" ({section.clause})" if section.clause else ""))
    found = [format_html('Look at: {}. <a href="{}" target="_blank">Read why</a>', where, url)]
    if name in ("governs", "shape"):
        return found
    chain = [step]
    if step.concept == methods.CONCEPT:  # φPn says little without the step that finds Pn.
        earlier = [block for block in section.blocks if isinstance(block, Step)]
        position = next(n for n, block in enumerate(earlier) if block is step)
        chain[:0] = earlier[position - 1 : position]
    if is_operation(
        formula := chain[0].formula, "min", "max"
    ):  # Nor does the least of two results.
        chain[:0] = [
            s
            for _, s in solution.steps()
            if s.result in list(symbols(formula)) and s.result.value == formula.value
        ][:1]
    lines = [step_lines(each, solution.system)[:-1] for each in chain]
    formulas = [
        html.equation(sides[:2], each.clause)
        for each, sides in zip(chain, lines, strict=True)
        if len(sides) > 2
    ]
    if formulas:
        found.append(format_html("{}" * len(formulas), *formulas))
    if worked := next((sides for sides in lines if len(sides) > 1), None):
        found.append(html.equation([worked[0], worked[-1]]))
    return found
