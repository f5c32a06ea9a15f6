"""Where a choice that books often make would change the answer."""

from collections.abc import Callable, Iterator
from copy import deepcopy
from typing import Any

from designs.calc.basis import Edition
from designs.calc.calculation import Calculation
from designs.calc.checking.answers import final_answers, in_words
from designs.calc.reading.keys import with_value
from designs.calc.working.markup import lowered
from designs.calc.working.solution import Difference, Refused, Solution

_HALF_LIVE = (
    Difference("With 0.5$L$ in combinations 3, 4 and 6", {"half_live": True}),
    Difference("With the whole of $L$ in every combination", {"half_live": False}),
)
_ALSO_COMPARED = ("required", "ratio")
MOST_NAMED = 3


def differences(
    kind: Calculation, solution: Solution, solve: Callable[[dict[str, Any]], Solution | Refused]
) -> Iterator[Difference]:
    """Each takes a solve of its own."""
    editions = [Difference(f"By AISC {each}", {"edition": each.value}) for each in Edition]
    half_live = _HALF_LIVE if "half_live" in kind.inputs.model_fields else ()
    for text, changes in (*kind.customs, *half_live, *editions):
        if all(getattr(solution.problem, key) == value for key, value in changes.items()):
            continue
        document = deepcopy({k: v for k, v in solution.document.items() if k != "mine"})
        for key, value in changes.items():
            with_value(document, key, value)
        other = solve(document)
        if isinstance(other, Solution) and (changed := _changed(solution, other)):
            yield Difference(f"{text}: {'; '.join(changed[:MOST_NAMED])}.", changes)


def _changed(own: Solution, other: Solution) -> list[str]:
    def among(names: list[str]) -> list[str]:
        return [
            f"{_in_a_sentence(own, name)} {in_words(other, name)}, not {in_words(own, name)}"
            for name in names
            if name in own.answers
            and name in other.answers
            and in_words(own, name) != in_words(other, name)
        ]

    final = [name for name in final_answers(own) if not isinstance(own.answers[name].value, bool)]
    changed = among(final) or ([] if own.is_design else among(list(_ALSO_COMPARED))[:1])
    if own.fails != other.fails:
        changed.insert(0, "it is not adequate" if other.fails else "it is adequate")
    return changed


def _in_a_sentence(solution: Solution, name: str) -> str:
    label = solution.meaning(name).name
    return label.replace(":", "", 1) if solution.cases else lowered(label)
