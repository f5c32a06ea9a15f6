"""LRFD and ASD in one solution: the working that they share once, and the rest side by side."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from typing import TypeVar

from designs.calc.basis import Method
from designs.calc.cases.joining import joined, signature
from designs.calc.errors import Refusal
from designs.calc.reading.keys import texts_in
from designs.calc.working.solution import (
    Aid,
    Block,
    Figure,
    Section,
    Shows,
    SideBySide,
    Solution,
    SolvedCase,
    Table,
)

ASD_PREFIX = "asd_"
_Item = TypeVar("_Item")


def refuse_factored_loads(document: Mapping[str, object]) -> None:
    for key, text in texts_in(document):
        steps = key.split(".")
        is_a_case = steps[-1] == "case" and text.strip().lower() == "factored"
        if is_a_case or "factored" in steps:
            raise Refusal(
                key if is_a_case else ".".join(steps[: steps.index("factored") + 1]),
                "A factored load belongs to one method. For both, give the service loads.",
            )


def by_both(lrfd: Solution, asd: Solution) -> Solution:
    def can_differ(name: str) -> bool:
        is_fixed = lrfd.declared.is_same_by_either_method(name)
        return lrfd.is_design or not is_fixed or lrfd.answers.get(name) != asd.answers[name]

    cases = SolvedCase("", Method.LRFD, lrfd), SolvedCase(ASD_PREFIX, Method.ASD, asd)
    both = joined(cases, can_differ)
    both.givens = both.givens + [
        replace(given, subject=", ".join(filter(None, (f"By {case.label}", given.subject))))
        for case in cases
        for given in case.solution.givens
        if given not in both.givens
    ]
    both.figures = _figures(lrfd, asd)
    both.sections = list(_sections(lrfd.sections, asd.sections))
    return both


def _figures(lrfd: Solution, asd: Solution) -> list[Figure]:
    """Only a design can give the two methods different things to draw."""
    sought = [name for name in lrfd.answers if lrfd.meaning(name).sought_when]
    if not lrfd.is_design or all(
        lrfd.answers[name] == asd.answers.get(name) for name in sought if name != "largest_load"
    ):
        return lrfd.figures
    return [figure for figure in lrfd.figures if figure.shows is Shows.SETTING] + [
        _marked(figure, solution.method)
        for solution in (lrfd, asd)
        for figure in solution.figures
        if figure.shows is not Shows.SETTING
    ]


def _marked(figure: Figure, method: Method) -> Figure:
    return replace(figure, caption=f"By {method}. {figure.caption}".strip())


def _sections(left: list[Section], right: list[Section]) -> Iterator[Section]:
    for is_same, own, other in _aligned(left, right, lambda s: (s.title, s.folded)):
        if is_same:
            for a, b in zip(own, other, strict=True):
                blocks, aids = list(_blocks(a.blocks, b.blocks)), _aids(a, b)
                clause = "; ".join(dict.fromkeys((a.clause, b.clause)))
                yield replace(a, clause=clause, blocks=blocks, of=(a, b), aids=aids)
            continue
        for method, sections in zip(Method, (own, other), strict=True):
            for section in sections:
                yield replace(section, title=f"{method}: {section.title}", of=(section,))


def _aids(*sections: Section) -> tuple[Aid, ...]:
    return tuple(
        aid._replace(label=f"{method}: {aid.label}")
        for method, section in zip(Method, sections, strict=True)
        for aid in section.aids
    )


def _aligned(
    left: list[_Item], right: list[_Item], key: Callable[[_Item], object]
) -> Iterator[tuple[bool, list[_Item], list[_Item]]]:
    """Both lists in stretches, with whether each pair of stretches is the same."""
    matcher = SequenceMatcher(None, list(map(key, left)), list(map(key, right)), autojunk=False)
    for sort, a0, a1, b0, b1 in matcher.get_opcodes():
        yield sort == "equal", left[a0:a1], right[b0:b1]


def _blocks(left: list[Block], right: list[Block]) -> Iterator[Block]:
    for is_same, own, other in _aligned(left, right, signature):
        yield from own if is_same else _side_by_side(own, other)


def _side_by_side(*sides: Sequence[Block]) -> Iterator[Block]:
    """Figures and wide tables need the whole width, so they follow the steps."""

    def is_wide(block: Block) -> bool:
        return isinstance(block, Figure) or (isinstance(block, Table) and len(block.columns) > 3)

    by_method = dict(zip(Method, sides, strict=True))
    written: dict[str, list[Block]] = {
        method: [block for block in blocks if not is_wide(block)]
        for method, blocks in by_method.items()
    }
    if any(written.values()):
        yield SideBySide(written)
    for method, blocks in by_method.items():
        for block in filter(is_wide, blocks):
            if isinstance(block, Table):
                yield replace(block, title=f"By {method}. {block.title}".strip())
            elif isinstance(block, Figure):
                yield _marked(block, method)
