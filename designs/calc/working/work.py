"""The sheet of paper that a calculation is worked on."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import NamedTuple, TypeVar

from designs.calc import numbers
from designs.calc.basis import Edition, Method, System
from designs.calc.catalogue import Catalogue
from designs.calc.errors import Refusal
from designs.calc.reading.quantities import Quantity
from designs.calc.units import FORCE, NUMBER, SIZE, Measure, Unit
from designs.calc.watch import check_in
from designs.calc.working.expressions import Expr, Precision, Symbol, product
from designs.calc.working.mistakes import WRONG_LENGTH_UNIT, Mistake, Slips
from designs.calc.working.solution import (
    TOLERANCE,
    Answer,
    Block,
    Comparison,
    Drawing,
    Given,
    Heading,
    Lead,
    Note,
    Section,
    Solution,
    Step,
)

_Item = TypeVar("_Item")

OTHER_METHOD = Mistake(
    "other_method",
    "using the other method, of LRFD and ASD",
    "Take the load factors and the resistance factor from the same method, the one that the problem names.",
    "lrfd-and-asd",
)
NO_FACTOR = Mistake(
    "no_resistance_factor",
    "stopping at the nominal strength",
    "Multiply it by $φ$, or divide it by $Ω$.",
    "lrfd-and-asd",
)
WRONG_FACTOR = Mistake(
    "wrong_resistance_factor",
    "using another limit state's $φ$ or $Ω$",
    "Each limit state has its own, given with its equation.",
    "lrfd-and-asd",
)


class Factors(NamedTuple):
    phi: float
    omega: float


USUAL_FACTORS = (Factors(0.90, 1.67), Factors(0.75, 2.00), Factors(0.85, 1.76))


class Work:
    """Computes each step and writes it down.

    `replacements` maps an answer's name to a value, in that answer's unit, that later steps use
    in place of the computed one. That is how a solution is carried on from someone else's number.
    """

    def __init__(
        self,
        catalogue: Catalogue,
        edition: Edition,
        method: Method,
        system: System,
        replacements: Mapping[str, float] | None = None,
        slips: Slips | None = None,
    ) -> None:
        check_in()
        self.catalogue = catalogue
        self.edition = edition
        self.method = method
        if slips and OTHER_METHOD in slips.made:
            self.method = Method.ASD if method is Method.LRFD else Method.LRFD
        self.slips = slips or Slips()
        self.chances_before: dict[str, int] = {}  # by answer: how many mistakes could bear on it
        self.rounds = False  # every step to three figures, as a hurried hand would
        self.draws = True
        self.lists = True  # what is given; a sheet that nobody reads is spared the formatting
        self.system = system
        self.replacements = replacements or {}
        self.solution = Solution(edition, method, system)
        self.is_trial = False
        self.names_every_part = False  # so a value that is read again belongs to one already listed
        self.prefix = ""
        self._subject = ""

    def scratch(self) -> Work:
        """A spare sheet, for a trial that the solution may never show."""
        sheet = Work(self.catalogue, self.edition, self.method, self.system)
        sheet.is_trial, sheet.lists, sheet.slips = True, False, self.slips
        return sheet

    @contextmanager
    def about(self, prefix: str, subject: str) -> Iterator[None]:
        """Work on a second part: its answers take `prefix`, and its headings name `subject`."""
        self.prefix, self._subject = prefix, subject
        try:
            yield
        finally:
            self.prefix = self._subject = ""

    @property
    def on_connecting_element(self) -> bool:
        """Chapter J gives a gusset or a ply the rules that Chapter D gives a member."""
        return self._subject.startswith(("Gusset", "Ply"))

    def heading(self, title: str) -> str:
        return f"{self._subject}: {title[0].lower()}{title[1:]}" if self._subject else title

    def errs(self, mistake: Mistake) -> bool:
        """Whether this sheet makes the mistake. Ask only where it could be made."""
        return self.slips.way(mistake, 1) is not None

    def errs_with(self, mistake: Mistake, ways: Sequence[_Item]) -> _Item | None:
        """For a mistake that can be made in several ways: the one made, if any is."""
        way = self.slips.way(mistake, len(ways))
        return None if way is None else ways[way]

    def slipped_length(self, length: Symbol) -> Symbol:
        """A span as it is used, which by mistake is its number of feet taken as inches."""
        if self.errs(WRONG_LENGTH_UNIT):
            return self.symbol(length.name, length.value / length.unit.size, SIZE)
        return length

    # Values

    def unit(self, measure: Measure) -> Unit:
        return measure.unit(self.system)

    def symbol(self, name: str, value: float, measure: Measure = NUMBER) -> Symbol:
        """A value that needs no line of its own, such as a distance read off the drawing."""
        return Symbol(name, value, self.unit(measure), Precision.EXACT)

    def bare(self, symbol: Symbol) -> Symbol:
        """Its number alone, for a rule of thumb that fixes its own units."""
        return Symbol("", symbol.value / symbol.unit.size, self.unit(NUMBER), symbol.precision)

    def one(self, measure: Measure) -> Symbol:
        return self.symbol("", self.unit(measure).size, measure)

    def by_system(self, inches: float, millimetres: float) -> Symbol:
        """A length that the standard states in both systems, to write into a formula."""
        return self.symbol("", inches if self.system is System.US else millimetres, SIZE)

    def amount(self, value: float, measure: Measure) -> str:
        return numbers.amount(value, self.unit(measure))

    def measurement(self, value: float, measure: Measure = SIZE) -> str:
        return numbers.measurement(value, self.unit(measure))

    def given(self, name: str, quantity: Quantity, label: str) -> Symbol:
        """List an input under Given, with what was typed too where that was another unit."""
        if self.lists:
            text = self.measurement(quantity.value, quantity.measure)
            self.list_given(Given(label, f"{quantity.typed} = " * quantity.converted + text, name))
        return self.symbol(name, quantity.value, quantity.measure)

    def assumed(self, name: str, value: float, measure: Measure, label: str) -> Symbol:
        self.list_given(Given(label, self.measurement(value, measure), name, assumed=True))
        return self.symbol(name, value, measure)

    def given_or(
        self, name: str, quantity: Quantity | None, default: float, measure: Measure, label: str
    ) -> Symbol:
        if quantity is None:
            return self.assumed(name, default, measure, label)
        return self.given(name, quantity, label)

    def list_given(self, given: Given) -> None:
        if not self.lists:
            return
        if self.prefix:
            given = replace(given, subject=self._subject)
        elif (
            self.names_every_part
            and given.source
            and any(
                (old.symbol, old.text, old.source) == (given.symbol, given.text, given.source)
                for old in self.solution.givens
            )
        ):
            return
        _add_once(self.solution.givens, given)

    # Working

    def section(self, title: str, clause: str = "", folded: bool = False) -> None:
        self.solution.sections.append(Section(self.heading(title), clause, folded))

    def add(self, block: Block) -> None:
        self.solution.sections[-1].blocks.append(block)

    def note(self, text: str, clause: str = "") -> None:
        self.add(Note(text, clause))

    def sketch(self, drawing: Drawing) -> None:
        self.solution.sketches.append(drawing)

    def step(
        self,
        name: str,
        formula: Expr,
        measure: Measure,
        title: str,
        clause: str = "",
        *,
        answer: str = "",
        remark: str = "",
        exact: bool = False,
    ) -> Symbol:
        """Work one line, and return its result for the next to use."""
        if not math.isfinite(formula.value):
            raise OverflowError(name)
        unit, value = self.unit(measure), formula.value
        if answer and self.prefix + answer in self.replacements:
            value = self.replacements[self.prefix + answer] * unit.size
        elif self.rounds and not exact:
            value = float(f"{value / unit.size:.3g}") * unit.size
        precision = Precision.EXACT if exact else Precision.COMPUTED
        result = Symbol(name, value, unit, precision)
        self.add(Step(title, result, formula, clause, remark))
        if answer:
            self.answer(answer, result)
        return result

    def at_most(
        self, left: Expr, right: Expr, title: str, then: str, otherwise: str, clause: str = ""
    ) -> bool:
        """Take a branch, showing the comparison that chose it. One side must be a symbol."""
        holds = _at_most(left, right)
        relation, conclusion = ("≤", then) if holds else (">", otherwise)
        self.add(
            Comparison(title, left, relation, right, _unit_of(left, right), conclusion, clause)
        )
        return holds

    def at_least(
        self, left: Expr, right: Expr, title: str, then: str, otherwise: str, clause: str = ""
    ) -> bool:
        holds = _at_most(right, left)
        relation, conclusion = ("≥", then) if holds else ("<", otherwise)
        self.add(
            Comparison(title, left, relation, right, _unit_of(left, right), conclusion, clause)
        )
        return holds

    def check(self, available: Expr, required: Expr, title: str, clause: str = "") -> bool:
        passes = _at_most(required, available)
        unit = _unit_of(available, required)
        relation = "≥" if passes else "<"
        self.add(Comparison(title, available, relation, required, unit, "", clause, passes))
        return passes

    def available(
        self, nominal: Symbol, factors: Factors, measure: Measure = FORCE, *, answer: str = ""
    ) -> Symbol:
        """Apply the resistance factor or the safety factor, whichever the method uses."""
        title = "Design strength" if self.method is Method.LRFD else "Allowable strength"
        name, formula = self.available_name(nominal.name), self.factored(nominal, factors)
        return self.step(name, formula, measure, title, answer=answer)

    def factored(self, nominal: Expr, factors: Factors) -> Expr:
        factor = self.factor(factors)
        return product(factor, nominal) if self.method is Method.LRFD else nominal / factor

    def factor(self, factors: Factors) -> Symbol:
        self.errs(OTHER_METHOD)  # It is made from the start, but only here has it any effect.
        if self.errs(NO_FACTOR):
            factors = Factors(1, 1)
        factors = self.errs_with(WRONG_FACTOR, USUAL_FACTORS) or factors
        name, value = ("φ", factors.phi) if self.method is Method.LRFD else ("Ω", factors.omega)
        return Symbol(name, value, self.unit(NUMBER), Precision.FACTOR)

    def nominal_needed(self, required: Expr, factors: Factors, per: Expr) -> Expr:
        """The area or modulus that, times the stress `per`, gives the required strength."""
        factor = self.factor(factors)
        if self.method is Method.LRFD:
            return required / product(factor, per)
        return factor * required / per

    def available_name(self, nominal: str) -> str:
        return f"φ{nominal}" if self.method is Method.LRFD else f"{nominal}/Ω"

    def required_name(self, letter: str) -> str:
        return f"{letter}_u" if self.method is Method.LRFD else f"{letter}_a"

    # Findings

    def answer(self, name: str, value: Symbol | float | str | bool) -> None:
        found = (
            Answer(value.value / value.unit.size, value.unit.name, value)
            if isinstance(value, Symbol)
            else Answer(value)
        )
        self.solution.answers[self.prefix + name] = found
        self.chances_before[self.prefix + name] = len(self.slips.chances)

    def headline(self, text: str) -> None:
        self.solution.headline.append(text)

    def lead(self, label: str, kind: str, **inputs: object) -> None:
        basis = {
            "edition": self.edition.value,
            "method": self.method.value,
            "units": self.system.value,
        }
        self.solution.leads.append(Lead(label, {"kind": kind, **basis, **inputs}))

    def typed(self, value: float, measure: Measure) -> str:
        """A value as it would be typed into a later problem."""
        unit = self.unit(measure)
        return f"{numbers.trimmed(value / unit.size, 6).replace(',', '')} {unit.name}".strip()

    @contextmanager
    def aside(self, title: str) -> Iterator[None]:
        """Fold what is worked meanwhile into one section, and keep its answers out of the solution's."""
        sections, answers = self.solution.sections, dict(self.solution.answers)
        start = len(sections)
        yield
        blocks = [
            block
            for section in sections[start:]
            for block in (Heading(section.title, section.clause), *section.blocks)
        ]
        sections[start:] = [Section(title, folded=True, blocks=blocks)]
        self.solution.answers = answers

    def warn(self, text: str) -> None:
        _add_once(self.solution.warnings, self.heading(text))

    def object_to(self, key: str, text: str) -> None:
        """A fault that rules a shape out of a search, but only warns of one that was named."""
        if self.is_trial:
            raise Refusal(key, text)
        self.warn(text)

    def assume(self, text: str) -> None:
        _add_once(self.solution.assumptions, self.heading(text))

    def leave_unchecked(self, text: str) -> None:
        _add_once(self.solution.not_checked, self.heading(text))


def _add_once(items: list[_Item], item: _Item) -> None:
    if item not in items:
        items.append(item)


def _at_most(left: Expr, right: Expr) -> bool:
    return left.value <= right.value + TOLERANCE * abs(right.value)


def _unit_of(*sides: Expr) -> Unit:
    return next(side.unit for side in sides if isinstance(side, Symbol))
