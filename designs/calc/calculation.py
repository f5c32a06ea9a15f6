"""What the engine must be told about a kind of problem."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from designs.calc.reading.inputs import Problem
from designs.calc.working.meanings import Answers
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
    # Keys that shape the working but are no value in it, each with its label on a question paper.
    choices: Mapping[str, str] = field(default_factory=dict)
