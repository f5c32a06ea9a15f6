"""The working of a calculation: each step, computed and written down."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from enum import Enum, auto
from typing import NamedTuple

from designs.calc.basis import Edition, Method, System
from designs.calc.catalogue import Catalogue
from designs.calc.errors import Refusal
from designs.calc.reading.quantities import Quantity
from designs.calc.units import SIZE, Measure, Unit
from designs.calc.watch import check_in
from designs.calc.working.expressions import Expr, Precision, Symbol
from designs.calc.working.findings import Findings
from designs.calc.working.givens import Givens
from designs.calc.working.measures import Measures
from designs.calc.working.mistakes import OTHER_METHOD, WRONG_LENGTH_UNIT, Student
from designs.calc.working.solution import (
    TOLERANCE,
    Block,
    Comparison,
    Figure,
    Heading,
    Note,
    Section,
    Solution,
    Step,
)


class Purpose(Enum):
    PAGE = auto()
    WITHOUT_FIGURES = auto()
    CHECK = auto()  # of a student's values, which needs only the answers
    TRIAL = auto()  # in a search, which the solution may never show


class About(NamedTuple):
    """The part of the problem that is being worked on."""

    prefix: str = ""  # of its answers' names
    title: str = ""
    is_connecting: bool = False  # a gusset or a ply, which goes by Chapter J and not Chapter D
    has_answers: bool = True  # False where a provision's answers are not this problem's

    def heading(self, text: str) -> str:
        return f"{self.title}: {text[0].lower()}{text[1:]}" if self.title else text


class Work(Measures):
    def __init__(
        self,
        catalogue: Catalogue,
        edition: Edition,
        method: Method,
        system: System,
        purpose: Purpose = Purpose.PAGE,
        student: Student | None = None,
    ) -> None:
        check_in()
        super().__init__(system)
        self.catalogue, self.edition, self.purpose = catalogue, edition, purpose
        self.student = student or Student()
        self.solution = Solution(edition, method, system)
        self.method = method
        if OTHER_METHOD in self.student.mistakes and purpose is not Purpose.TRIAL:
            self.method = Method.ASD if method is Method.LRFD else Method.LRFD
        self.part = About()
        self.own_modulus: Quantity | None = None  # where the problem gives E
        self.givens = Givens(self, are_kept=purpose in (Purpose.PAGE, Purpose.WITHOUT_FIGURES))
        self.findings = Findings(self)

    def scratch(self) -> Work:
        student = self.student.on_scratch()
        spare = Work(self.catalogue, self.edition, self.method, self.system, Purpose.TRIAL, student)
        spare.own_modulus = self.own_modulus
        return spare

    @contextmanager
    def about(self, part: About) -> Iterator[None]:
        before, self.part = self.part, part
        try:
            yield
        finally:
            self.part = before

    def unanswered(self, title: str = "") -> AbstractContextManager[None]:
        """For a provision that is borrowed, whose answers would be mistaken for the problem's own."""
        return self.about(self.part._replace(title=title or self.part.title, has_answers=False))

    def section(
        self, title: str, clause: str = "", folded: bool = False, concept: str = ""
    ) -> None:
        """`concept` names the page that explains it, where that is not the kind's own."""
        self.solution.sections.append(
            Section(self.part.heading(title), clause, folded, concept=concept)
        )

    def extra_section(self, title: str, clause: str = "", concept: str = "") -> None:
        """Working that the solution does not rest on, for a student whose book asks for it."""
        self.solution.sections.append(Section(title, clause, True, concept=concept, is_extra=True))

    @contextmanager
    def aside(self, title: str, concept: str = "") -> Iterator[None]:
        """Fold what is worked meanwhile into one section, and keep its answers out of the solution's."""
        sections, answers = self.solution.sections, dict(self.solution.answers)
        start = len(sections)
        yield
        blocks = [
            block
            for section in sections[start:]
            for block in (Heading(section.title, section.clause), *section.blocks)
        ]
        sections[start:] = [
            Section(title, folded=True, blocks=blocks, concept=concept, is_essential=True)
        ]
        self.solution.answers = answers

    def add(self, block: Block) -> None:
        if self.purpose is Purpose.TRIAL and not self.solution.sections:
            self.solution.sections.append(Section(""))  # A trial need not head its working.
        self.solution.sections[-1].blocks.append(block)

    def note(self, text: str, clause: str = "") -> None:
        self.add(Note(text, clause))

    def illustrate(self, figure: Figure) -> None:
        """A figure of the problem itself, which goes with the Given list."""
        self.solution.figures.append(figure)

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
        concept: str = "",
    ) -> Symbol:
        """Work one line, and return its result for the next to use."""
        if not math.isfinite(formula.value):
            raise OverflowError(name)
        unit, answer = self.unit(measure), answer if self.part.has_answers else ""
        own = self.student.writes(
            answer and self.part.prefix + answer, formula.value / unit.size, exact
        )
        value = formula.value if own is None else own * unit.size
        result = Symbol(
            name, value, unit, Precision.EXACT if exact else Precision.COMPUTED, formula
        )
        self.add(Step(title, result, formula, clause, remark, concept))
        if answer:
            self.findings.answer(answer, result)
        return result

    def span_as_used(self, length: Symbol) -> Symbol:
        """By mistake, that is its number of feet taken as inches."""
        if self.student.errs(WRONG_LENGTH_UNIT):
            return self.symbol(length.name, length.value / length.unit.size, SIZE)
        return length

    def at_most(
        self, left: Expr, right: Expr, title: str, then: str, otherwise: str, clause: str = ""
    ) -> bool:
        """Take a branch, showing the comparison that chose it. One side must be a symbol."""
        holds = self.student.takes(_at_most(left, right))
        sign, ways = ("≤", (then, otherwise)) if holds else (">", (otherwise, then))
        self._branch(left, sign, right, title, ways, clause)
        return holds

    def at_least(
        self, left: Expr, right: Expr, title: str, then: str, otherwise: str, clause: str = ""
    ) -> bool:
        holds = self.student.takes(_at_most(right, left))
        sign, ways = ("≥", (then, otherwise)) if holds else ("<", (otherwise, then))
        self._branch(left, sign, right, title, ways, clause)
        return holds

    def _branch(
        self, left: Expr, sign: str, right: Expr, title: str, ways: tuple[str, ...], clause: str
    ) -> None:
        """`ways` are the conclusion drawn, and then the other."""
        unit, branch = _unit_of(left, right), (self.student.branches, ways[1])
        self.add(Comparison(title, left, sign, right, unit, ways[0], clause, branch=branch))

    def check(self, available: Expr, required: Expr, title: str, clause: str = "") -> bool:
        passes = _at_most(required, available)
        unit = _unit_of(available, required)
        relation = "≥" if passes else "<"
        self.add(Comparison(title, available, relation, required, unit, "", clause, passes))
        return passes

    def object_to(self, key: str, text: str) -> None:
        """A fault that rules a shape out of a search, but only warns of one that was named."""
        if self.purpose is Purpose.TRIAL:
            raise Refusal(key, text)
        self.findings.warn(text)


def _at_most(left: Expr, right: Expr) -> bool:
    return left.value <= right.value + TOLERANCE * abs(right.value)


def _unit_of(*sides: Expr) -> Unit:
    return next(side.unit for side in sides if isinstance(side, Symbol))
