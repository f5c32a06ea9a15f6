"""What the engine must be told about a kind of problem."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from designs.calc.aisc.nominal import answer_nominal
from designs.calc.reading.inputs import Problem
from designs.calc.working.meanings import Answers
from designs.calc.working.solution import Difference
from designs.calc.working.work import Work


@dataclass(frozen=True, kw_only=True)
class Calculation:
    name: str  # the problem's `kind`
    title: str
    inputs: type[Problem]
    solve: Callable[[Work, Any], None]
    answers: Answers
    concept: str = ""  # the page that stands behind a section which names no other
    has_method: bool = True
    nominal_of: str = ""  # the limit state that `nominal` is of, where not the one that governs
    # Keys that shape the working but are no value in it, each with its label on a question paper.
    choices: Mapping[str, str] = field(default_factory=dict)

    customs: tuple[Difference, ...] = ()  # choices of its own keys that some books make

    def work_out(self, work: Work, problem: Problem) -> None:
        work.own_modulus = problem.E
        self.solve(work, problem)
        solution = work.solution
        named = (state for state in solution.limit_states if state.name == self.nominal_of)
        if self.answers.get("nominal") and (state := next(named, solution.governing)):
            required, answered = state.required, solution.answers.get("required")
            if answered and answered.symbol and answered.unit == state.available.unit.name:
                required = required or answered.symbol
            answer_nominal(work, state, required)
