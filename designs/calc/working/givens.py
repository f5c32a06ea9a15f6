"""The Given list: each value that a solution uses, and where it came from."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from designs.calc.reading.quantities import Quantity
from designs.calc.units import Measure
from designs.calc.working.expressions import Symbol
from designs.calc.working.solution import Given, Origin

if TYPE_CHECKING:
    from designs.calc.working.work import Work


class Givens:
    def __init__(self, work: Work, are_kept: bool) -> None:
        self._work = work
        self.are_kept = are_kept  # Working that nobody reads is spared the formatting.

    def add(self, given: Given) -> None:
        if not self.are_kept:
            return
        if self._work.part.prefix:
            given = replace(given, subject=self._work.part.title)
        if given not in self._work.solution.givens:
            self._work.solution.givens.append(given)

    def typed(self, name: str, quantity: Quantity, label: str) -> Symbol:
        """With what was typed too, where that was in another unit."""
        if self.are_kept:
            text = self._work.measurement(quantity.value, quantity.measure)
            self.add(
                Given(label, f"{quantity.typed} = {text}" if quantity.converted else text, name)
            )
        return self._work.symbol(name, quantity.value, quantity.measure)

    def typed_or(
        self, name: str, quantity: Quantity | None, default: float, measure: Measure, label: str
    ) -> Symbol:
        if quantity is not None:
            return self.typed(name, quantity, label)
        self.add(Given(label, self._work.measurement(default, measure), name, Origin.ASSUMED))
        return self._work.symbol(name, default, measure)


def in_reading_order(givens: list[Given]) -> list[Given]:
    """The main part first. Within a part: what it is, what was stated, and then each table's values."""
    parts = list(dict.fromkeys(["", *(given.subject for given in givens)]))
    sources = list(dict.fromkeys(["", *(given.source for given in givens)]))
    return sorted(
        givens,
        key=lambda g: (parts.index(g.subject), sources.index(g.source), not g.names_the_part),
    )
