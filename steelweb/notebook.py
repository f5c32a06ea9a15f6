"""A solution as a Python value, which Jupyter shows in full."""

from collections.abc import Iterator, Mapping
from typing import Any

import steelweb
from designs.calc.working import markup
from designs.calc.working.solution import Refused, Solution
from designs.kinds import registry
from designs.render.text import as_json, as_text
from designs.shipped import shipped_catalogue

DEEPEST = 12


class Result(Mapping[str, float | str | bool]):
    """Each answer's value, by name."""

    def __init__(self, solution: Solution) -> None:
        self._solution = solution
        self.units = {name: answer.unit for name, answer in solution.answers.items()}
        self.warnings = list(map(markup.plain, solution.warnings))
        self.assumptions = list(map(markup.plain, solution.assumptions))
        self.not_checked = list(map(markup.plain, solution.not_checked))

    def __getitem__(self, name: str) -> float | str | bool:
        if name not in self.units:
            raise KeyError(f"There is no answer {name!r}. This problem has: {', '.join(self)}.")
        return self._solution.answers[name].value

    def __iter__(self) -> Iterator[str]:
        return iter(self.units)

    def __len__(self) -> int:
        return len(self.units)

    def __repr__(self) -> str:
        return f"<Result {dict(self)}>"

    def __str__(self) -> str:
        return as_text(self._solution)

    def as_json(self) -> dict[str, Any]:
        return as_json(self._solution)

    def _repr_html_(self) -> str:
        from designs.render.standalone import fragment  # matplotlib is slow to load.

        return fragment(self._solution)


def solve(problem: Mapping[str, object]) -> Result:
    outcome = registry.solve(_as_in_a_file(problem), shipped_catalogue())
    if isinstance(outcome, Refused):
        raise steelweb.Refused(outcome.errors)
    return Result(outcome)


def _as_in_a_file(value: object, depth: int = 0) -> object:
    """Tuples, and NumPy's numbers and arrays, are what a notebook has to hand. None is left out."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if depth < DEEPEST and isinstance(value, Mapping):
        return {str(k): _as_in_a_file(v, depth + 1) for k, v in value.items() if v is not None}
    if depth < DEEPEST and isinstance(value, list | tuple):
        return [_as_in_a_file(item, depth + 1) for item in value]
    return value
