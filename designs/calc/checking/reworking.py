"""Solving a problem again: from a student's values, with mistakes, or rounding every step."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from designs.calc.catalogue import Catalogue
from designs.calc.errors import Refusal, Unreadable
from designs.calc.reading.inputs import Problem
from designs.calc.working.mistakes import Mistake, Student
from designs.calc.working.solution import Solution
from designs.calc.working.work import Purpose, Work

Made = tuple[tuple[Mistake, int], ...]


@dataclass
class Reworker:
    steps: Callable[[Work, Any], None]
    catalogue: Catalogue
    solution: Solution
    _runs: dict[object, Work | None] = field(default_factory=dict)
    _by_shape: dict[str, "Reworker"] = field(default_factory=dict)

    def __post_init__(self) -> None:
        # A search is not run again: the shape that it found is simply checked.
        self.asked = self.problem = self.solution.problem
        if chosen := self.solution.answers.get("shape"):
            self.problem = self._for_shape(self.problem, str(chosen.value))

    def _for_shape(self, problem: Problem, name: str) -> Problem:
        shape = self.catalogue.shapes.find(name, problem.units)
        of_the_search = dict.fromkeys(("among", "max_depth", "gap"))
        return problem.model_copy(update={"shape": shape, **of_the_search})

    def with_shape(self, name: object) -> "Reworker":
        """For the shape that the student chose; or this one, where that is the same or unknown."""
        if not isinstance(name, str):
            return self
        if name not in self._by_shape:
            twin = Reworker(self.steps, self.catalogue, self.solution)
            with suppress(Unreadable):
                twin.problem = self._for_shape(self.problem, name)
            same = getattr(twin.problem, "shape").name == getattr(self.problem, "shape").name  # noqa: B009
            self._by_shape[name] = self if same else twin
        return self._by_shape[name]

    def work(
        self,
        carried: Mapping[str, float] | None = None,
        made: Made = (),
        rounding: bool = False,
        flipped: int | None = None,
    ) -> Work | None:
        """None where the changed numbers take the problem out of a provision's range."""
        key = (frozenset((carried or {}).items()), made, rounding, flipped)
        if key not in self._runs:
            basis = self.solution
            student = Student(dict(made), carried or {}, rounding, flipped)
            work = Work(
                self.catalogue, basis.edition, basis.method, basis.system, Purpose.CHECK, student
            )
            self._runs[key] = None
            with suppress(Refusal, ArithmeticError, ValueError):
                self.steps(work, self.problem)
                self._runs[key] = work
        return self._runs[key]

    def has_run(self, carried: Mapping[str, float], made: Made) -> bool:
        return (frozenset(carried.items()), made, False, None) in self._runs

    def run(
        self,
        carried: Mapping[str, float] | None = None,
        made: Made = (),
        rounding: bool = False,
        flipped: int | None = None,
    ) -> Solution | None:
        work = self.work(carried, made, rounding, flipped)
        return work.solution if work else None
