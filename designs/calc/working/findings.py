"""What a calculation finds: its answers, and what must be said beside them."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from designs.calc.working.expressions import Symbol
from designs.calc.working.solution import Answer, Lead

if TYPE_CHECKING:
    from designs.calc.working.work import Work


class Findings:
    def __init__(self, work: Work) -> None:
        self._work, self._solution = work, work.solution

    def answer(self, name: str, value: Symbol | float | str | bool) -> None:
        if not self._work.part.has_answers:
            return
        name = self._work.part.prefix + name
        self._solution.answers[name] = (
            Answer(value.value / value.unit.size, value.unit.name, value)
            if isinstance(value, Symbol)
            else Answer(value)
        )
        self._work.student.reaches(name)

    def before_rounding(self, name: str, find: Callable[[], float | None]) -> None:
        self._solution.unrounded[name] = find

    def headline(self, text: str) -> None:
        self._solution.headline.append(text)

    def lead(self, label: str, kind: str, **inputs: object) -> None:
        work = self._work
        basis = {
            "edition": work.edition.value,
            "method": work.method.value,
            "units": work.system.value,
        }
        self._solution.leads.append(Lead(label, {"kind": kind, **basis, **inputs}))

    def warn(self, text: str) -> None:
        self._say_once(self._solution.warnings, text)

    def warn_of_slenderness(self, text: str) -> None:
        """It is only advice, but a design follows it."""
        self._solution.too_slender = text
        self.warn(text)

    def assume(self, text: str) -> None:
        self._say_once(self._solution.assumptions, text)

    def leave_unchecked(self, text: str) -> None:
        self._say_once(self._solution.not_checked, text)

    def _say_once(self, said: list[str], text: str) -> None:
        if (text := self._work.part.heading(text)) not in said:
            said.append(text)
