"""One value taken through a short list: a table of answers, with each case's working folded under it."""

from collections.abc import Mapping, Sequence
from copy import deepcopy
from typing import Any

from designs.calc.cases.joining import joined
from designs.calc.checking.answers import final_answers, in_words
from designs.calc.errors import Refusal
from designs.calc.reading.inputs import MOST_COMPARED, Problem
from designs.calc.reading.keys import compared_values, with_value
from designs.calc.reading.schema import reader_at
from designs.calc.working.solution import (
    Block,
    Heading,
    Note,
    Section,
    Solution,
    SolvedCase,
    Table,
)

_ALSO_SHOWN = ("flexure_governs", "governs", "ratio")
_COMPARABLE = ("edition", "E")  # of the keys that every kind has


def can_be_compared(model: type[Problem], key: str) -> bool:
    is_common = key.partition(".")[0] in Problem.model_fields
    return reader_at(model, key) is not None and (not is_common or key in _COMPARABLE)


def documents(
    model: type[Problem], document: Mapping[str, Any]
) -> tuple[str, dict[str, dict[str, Any]]]:
    """The key that is compared, and the problem that each of its values makes."""
    table = document["compare"]
    if not isinstance(table, Mapping) or set(table) != {"key", "values"}:
        raise Refusal("compare", 'Give a key and its values: {key = "Lb", values = [5, 15, 30]}.')
    key = str(table["key"]).strip()
    if not can_be_compared(model, key):
        advice = ' For LRFD and ASD together, give method = "both".' if key == "method" else ""
        raise Refusal("compare.key", f"“{key[:40]}” is not a value that can be compared.{advice}")
    values = compared_values(table["values"])
    if not 2 <= len(values) <= MOST_COMPARED:
        raise Refusal("compare.values", f"List from 2 to {MOST_COMPARED} different values.")
    plain = {name: value for name, value in document.items() if name != "compare"}
    try:
        return key, {value: with_value(deepcopy(plain), key, value) for value in values}
    except LookupError:
        raise Refusal("compare.key", f"This problem has no place for “{key[:40]}”.") from None


def compared(model: type[Problem], key: str, solutions: Mapping[str, Solution]) -> Solution:
    reader = reader_at(model, key)
    shown = [
        f"{value} {reader.unit(each.system)}".strip() if reader and _is_bare(value) else value
        for value, each in solutions.items()
    ]
    cases = [
        SolvedCase(f"case{n}_" if n > 1 else "", f"{key} = {value}", solution)
        for n, (value, solution) in enumerate(zip(shown, solutions.values(), strict=True), 1)
    ]
    whole = joined(cases, lambda name: True)
    whole.summary = _table(key, shown, list(solutions.values()))
    whole.limit_states, whole.governing, whole.differences = [], None, []
    whole.figures = [f for f in whole.figures if all(f in c.solution.figures for c in cases)]
    whole.sections = [working(case, whole) for case in cases]
    return whole


def _is_bare(value: str) -> bool:
    return value[-1].isdigit() and not any(map(str.isalpha, value))


def _table(key: str, values: Sequence[str], solutions: Sequence[Solution]) -> Table:
    labels: dict[str, str] = {}
    for each in solutions:
        extra = [name for name in _ALSO_SHOWN if name in each.answers and not each.cases]
        labels |= {name: each.meaning(name).name for name in (*final_answers(each), *extra)}
    rows = [
        [label, *(in_words(each, name) if name in each.answers else "none" for each in solutions)]
        for name, label in labels.items()
    ]
    return Table("", [key, *values], rows)


def working(case: SolvedCase, whole: Solution) -> Section:
    own = case.solution
    blocks: list[Block] = [figure for figure in own.figures if figure not in whole.figures]
    if givens := [given.line for given in own.givens if given not in whole.givens]:
        blocks.append(Note(f"{'; '.join(givens)}."))
    for section in own.sections:
        if not (section.is_rejected_trial or section.is_extra):
            blocks += [Heading(section.title, section.clause), *section.blocks]
    blocks += [Heading("Answer"), *map(Note, own.headline)]
    concept = next((section.concept for section in own.sections), "")
    return Section(f"The working for {case.label}", folded=True, blocks=blocks, concept=concept)
