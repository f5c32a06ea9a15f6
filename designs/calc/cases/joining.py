"""What solutions have in common, and one solution that holds them all."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from designs.calc.working.expressions import Expr, Operation, Symbol
from designs.calc.working.solution import (
    Block,
    Comparison,
    Equation,
    Figure,
    Solution,
    SolvedCase,
    Step,
)


def joined(cases: Sequence[SolvedCase], repeats: Callable[[str], bool]) -> Solution:
    """The first case, with the others' answers that `repeats` accepts, and what any has to say."""
    first, *others = cases
    answers = first.solution.answers | {
        case.prefix + name: answer
        for case in others
        for name, answer in case.solution.answers.items()
        if repeats(name)
    }

    def said(name: str) -> list[str]:
        lists = [getattr(case.solution, name) for case in cases]
        return list(
            dict.fromkeys(
                text if all(text in each for each in lists) else f"{case.label}: {text}"
                for case, texts in zip(cases, lists, strict=True)
                for text in texts
            )
        )

    return replace(
        first.solution,
        cases=tuple(cases),
        answers=answers,
        headline=[f"{c.label}: {line}" for c in cases for line in c.solution.headline],
        warnings=said("warnings"),
        assumptions=said("assumptions"),
        not_checked=said("not_checked"),
        givens=[g for g in first.solution.givens if all(g in c.solution.givens for c in others)],
        differences=[
            each._replace(text=f"{case.label}: {each.text}")
            for case in cases
            for each in case.solution.differences
        ],
        leads=[],
    )


def signature(block: Block) -> object:
    """Equal for two blocks that print alike."""
    if isinstance(block, Step):
        return block.title, block.remark, _printed(block.result), _printed(block.formula)
    if isinstance(block, Comparison):
        return block.title, block.conclusion, _printed(block.left), _printed(block.right)
    if isinstance(block, Equation):
        return block.title, _printed(block.terms)
    return repr(block) if not isinstance(block, Figure) else _Drawn(block)


def _printed(expr: Expr) -> object:
    if isinstance(expr, Operation):
        return expr.operator, *map(_printed, expr.arguments)
    return expr.name if isinstance(expr, Symbol) else "", f"{expr.value:.10g}"


class _Drawn:
    """A figure may hold lists, and so has no hash of its own."""

    def __init__(self, figure: Figure) -> None:
        self.figure = figure

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Drawn) and self.figure == other.figure

    def __hash__(self) -> int:
        return hash(self.figure.caption)
