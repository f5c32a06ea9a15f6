"""The record of a solved problem, from which every output is rendered.

Text here is the service's own, and may hold symbols between dollar signs: `$A_n$`. The user's
title and statement are kept apart from it and are never read as markup.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import Any, ClassVar, NamedTuple

from designs.calc.basis import Edition, Method, System
from designs.calc.reading.typed import Doubt, Picture
from designs.calc.units import Unit
from designs.calc.working.expressions import Expr, Symbol
from designs.calc.working.meanings import Answers, Meaning
from designs.calc.working.mistakes import Mistake

# Forgives binary rounding, so that a load equal to the strength passes.
TOLERANCE = 1e-9


class Shows(Enum):
    """What a figure would give away, on a question paper."""

    SETTING = auto()  # only what the problem states, even where something is to be designed
    SECTION = auto()
    SIZES = auto()
    RESULTS = auto()


@dataclass(frozen=True)
class Figure:
    """What a figure shows. Its painter decides how it looks."""

    shows: ClassVar[Shows] = Shows.SIZES

    caption: str

    @property
    def is_inset(self) -> bool:
        """Small, and set beside the steps that it explains."""
        return False

    @property
    def is_detail(self) -> bool:
        """Whether a brief solution does without it."""
        return self.is_inset

    def without_results(self) -> "Figure":
        return self


@dataclass(frozen=True, slots=True)
class Step:
    title: str
    result: Symbol
    formula: Expr
    clause: str = ""
    remark: str = ""
    concept: str = ""  # where it has a page other than its section's


@dataclass(frozen=True, slots=True)
class Comparison:
    """The inequality that chose a branch or, with `passes`, settled a check."""

    title: str
    left: Expr
    relation: str
    right: Expr
    unit: Unit
    conclusion: str
    clause: str = ""
    passes: bool | None = None
    branch: tuple[int, str] | None = None  # its number, and the conclusion that was not drawn


@dataclass(frozen=True, slots=True)
class Note:
    text: str
    clause: str = ""


@dataclass(frozen=True, slots=True)
class Table:
    title: str
    columns: list[str]
    rows: list[list[str]]
    marked: int | None = None
    totals: list[str] | None = None
    is_detail: bool = False


@dataclass(frozen=True, slots=True)
class Equation:
    """Terms that add up to zero, written out before they are solved."""

    title: str
    terms: Expr


@dataclass(frozen=True, slots=True)
class Heading:
    """Inside a section that holds several."""

    title: str
    clause: str = ""


@dataclass(frozen=True, slots=True)
class SideBySide:
    """Where the two methods part: each one's steps, under its name."""

    columns: "Mapping[str, list[Block]]"


Block = Heading | Equation | Step | Comparison | Note | Table | Figure | SideBySide


class Aid(NamedTuple):
    """A design table, and the query that opens it at the right place."""

    label: str
    name: str
    query: Mapping[str, str]


@dataclass(slots=True)
class Section:
    title: str
    clause: str = ""
    folded: bool = False
    blocks: list[Block] = field(default_factory=list)
    is_rejected_trial: bool = False  # about a shape that a search passed over
    concept: str = ""
    is_extra: bool = False  # the solution does not rest on it
    is_essential: bool = False  # folded only for its length
    aids: tuple[Aid, ...] = ()
    of: "tuple[Section, ...]" = ()  # the sections that it was cut from, or that it joins

    @property
    def lineage(self) -> "list[Section]":
        return [self, *(each for source in self.of for each in source.lineage)]


@dataclass(frozen=True, slots=True)
class Reference:
    """The catalogue entry that a value was read from."""

    table: str  # "shape", "steel" or "bolt"
    name: str = ""
    shown: str = ""  # a shape's name, in the problem's own units


class Origin(Enum):
    TYPED = auto()
    ASSUMED = auto()
    LOOKED_UP = auto()
    DESIGNED = auto()


@dataclass(frozen=True, slots=True)
class Given:
    label: str
    text: str
    symbol: str = ""
    origin: Origin = Origin.TYPED
    source: str = ""  # the table that it was read from
    reference: Reference | None = None
    names_the_part: bool = False  # its shape or its steel
    subject: str = ""  # the part that it describes, where that is not the main one

    @property
    def statement(self) -> str:
        return f"${self.symbol}$ = {self.text}" if self.symbol else self.text

    @property
    def assumed(self) -> bool:
        return self.origin is Origin.ASSUMED

    @property
    def provenance(self) -> str:
        return "assumed" if self.assumed else self.source

    @property
    def line(self) -> str:
        return f"{self.subject}{', ' if self.subject else ''}{self.label}: {self.statement}"


@dataclass(frozen=True, slots=True)
class Answer:
    value: float | str | bool
    unit: str = ""
    symbol: Symbol | None = field(default=None, compare=False)  # leads back to its step


class Suspect(NamedTuple):
    message: str
    ask: str  # the answer whose value would confirm it


class Marked(NamedTuple):
    """A student's own line, with what is wrong in it."""

    line: Expr
    wrong: tuple[Expr, ...] = ()
    missing: tuple[float, ...] = ()


@dataclass(frozen=True)
class Verdict:
    """On one of a student's own answers."""

    outcome: str  # "right", "follows" or "wrong"
    message: str
    mistakes: tuple[Mistake, ...] = ()
    alternatives: tuple[tuple[Mistake, ...], ...] = ()  # other sets that fit as well
    suspects: tuple[Suspect, ...] | None = None  # None where it is no wrong number
    marked: Marked | None = None
    remark: str = ""  # on one that is right


@dataclass(frozen=True, slots=True)
class LimitState:
    name: str
    title: str
    available: Symbol
    required: Symbol | None = None
    is_a_limit: bool = False  # on a slenderness or a deflection, and not a strength
    working: Section | None = field(default=None, compare=False, repr=False)

    @property
    def ratio(self) -> float | None:
        """Infinite where no strength is left."""
        if self.required is None:
            return None
        return self.required.value / self.available.value if self.available.value > 0 else math.inf

    @property
    def passes(self) -> bool:
        return self.ratio is None or self.ratio <= 1 + TOLERANCE


@dataclass(frozen=True)
class Lead:
    """A problem that starts from this one's results."""

    label: str
    problem: dict[str, object]


class Difference(NamedTuple):
    """What a book that makes another choice would get, and the keys that make that choice."""

    text: str
    changes: Mapping[str, object]  # by dotted key; None takes one out


class SolvedCase(NamedTuple):
    """One of several solutions that are shown as one."""

    prefix: str  # of its answers' names
    label: str
    solution: "Solution"


@dataclass(frozen=True)
class Written:
    """The answer to a question that is not a calculation."""

    model_answer: str
    concept: str
    picture: Picture | None
    picture_text: str


@dataclass(kw_only=True)
class Headed:
    """The user's own words about a problem, and those of their values that read two ways."""

    number: str = ""
    title: str = ""
    statement: str = ""
    notes: str = ""
    doubts: list[Doubt] = field(default_factory=list)


@dataclass
class Solution(Headed):
    edition: Edition
    method: Method
    system: System
    kind: str = ""
    declared: Answers = field(default_factory=Answers)
    has_method: bool = True  # whether LRFD and ASD can differ in it
    choices: Mapping[str, str] = field(default_factory=dict)
    too_slender: str = ""  # the warning, where it passes the slenderness that is advised
    written: Written | None = None
    headline: list[str] = field(default_factory=list)
    adequate: bool | None = None
    proviso: str = ""  # said in the answer, if that would otherwise be a plain "adequate"
    limit_states: list[LimitState] = field(default_factory=list)
    governing: LimitState | None = None
    givens: list[Given] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)
    answers: dict[str, Answer] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    not_checked: list[str] = field(default_factory=list)
    leads: list[Lead] = field(default_factory=list)
    is_design: bool = False  # so its givens and figures show what was to be found
    document: Mapping[str, Any] = field(default_factory=dict)  # as typed, with its values drawn
    drawn: dict[str, str | int | float] = field(default_factory=dict)
    points: dict[str, float] = field(default_factory=dict)  # for each answer that is asked for
    check: dict[str, Verdict] = field(default_factory=dict)
    problem: Any = None  # as it was read
    differences: list[Difference] = field(default_factory=list)
    cases: tuple[SolvedCase, ...] = ()  # where it is by both methods, or compares values
    summary: Table | None = None  # of the values compared
    is_brief: bool = False
    # For a size that was rounded up: what it was before, in base units, worked when it is wanted.
    unrounded: dict[str, Callable[[], float | None]] = field(default_factory=dict)

    @property
    def fails(self) -> bool:
        return self.adequate is False or any(case.solution.fails for case in self.cases)

    def case_of(self, name: str) -> SolvedCase:
        return next(case for case in reversed(self.cases) if name.startswith(case.prefix))

    def locate(self, name: str) -> "tuple[Solution, str]":
        """The single solution that an answer comes from, and its name there."""
        if not self.cases:
            return self, name
        case = self.case_of(name)
        return case.solution.locate(name.removeprefix(case.prefix))

    def typed_at(self, key: str) -> Any:
        """What the problem has under a dotted key, or None."""
        value: Any = self.document
        for part in key.split("."):
            value = value.get(part) if isinstance(value, Mapping) else None
        return value

    def working_of(self, state: LimitState) -> Section | None:
        if state.working:
            return state.working
        ends = (state.available, state.required)
        return next((s for end in ends for s, step in self.steps() if step.result is end), None)

    def meaning(self, name: str) -> Meaning:
        if not self.cases:
            return self.declared.get(name) or Meaning(name.replace("_", " ").capitalize())
        case = self.case_of(name)
        own = case.solution.meaning(name.removeprefix(case.prefix))
        is_repeated = case.prefix or self.cases[-1].prefix + name in self.answers
        return replace(own, name=f"{case.label}: {own.name}") if is_repeated else own

    def label(self, name: str) -> str:
        meaning = self.meaning(name)
        is_sought = meaning.sought_when and meaning.sought_when(self.typed_at)
        return meaning.label_when_sought if is_sought else meaning.label

    @property
    def by_method(self) -> "tuple[SolvedCase, ...]":
        """The solutions whose answers stand side by side; where there is one method, this alone."""
        return self.cases if self.cases and not self.summary else (SolvedCase("", "", self),)

    def drop_figures(self) -> None:
        self.figures = []
        for section in self.sections:
            section.blocks = [block for block in section.blocks if not isinstance(block, Figure)]

    def steps(self) -> Iterator[tuple[Section, Step]]:
        for section in self.sections:
            yield from ((section, block) for block in section.blocks if isinstance(block, Step))


@dataclass
class Refused(Headed):
    """Why a problem was not solved, by key, with whatever could be drawn before that."""

    errors: dict[str, str]
    missing: set[str] = field(default_factory=set)
    figures: list[Figure] = field(default_factory=list)
