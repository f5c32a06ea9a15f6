"""Finding the slip that gives a wrong number, and saying no more than the number can tell."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from designs.calc import numbers
from designs.calc.aisc import materials, methods
from designs.calc.basis import Method
from designs.calc.checking import odds, slips, sorts
from designs.calc.checking.derivation import Derivation, Node, Values, steps_of
from designs.calc.checking.lookalikes import Lookalikes
from designs.calc.checking.reworking import Made, Reworker
from designs.calc.checking.sorts import LIKELY, Words
from designs.calc.units import LONG_STEP, MEASURES_BY_UNIT
from designs.calc.working.expressions import Symbol, symbols
from designs.calc.working.mistakes import WRONG_LENGTH_UNIT, Mistake
from designs.calc.working.solution import Comparison, Step

MOVED = 0.006  # A slip that changes the answer by less cannot be seen in it.
PAIR_WEIGHT, PAIRS_TRIED = 0.05, 3
# How far a pair may be from the product of its two effects, and still be worth solving.
NEARLY_INDEPENDENT = 0.03
MOST_BRANCHES = 3
SURE, WORTH_ASKING = 0.55, 0.008  # shares of all that could explain the number
MOST_OFFERED = 3

SIGN_REVERSED = Mistake(
    "sign_reversed",
    "taking the opposite sign",
    "Tension is positive, as are reactions to the right, upward and counterclockwise.",
    "equilibrium",
)


class Candidate(NamedTuple):
    value: float  # in the answer's unit
    weight: float
    mistakes: tuple[Mistake, ...]
    words: Words = ()  # none for a declared mistake, which has its own
    column: int | None = None  # of the derivation's changes
    made: Made = ()
    step: str = ""  # the name of the one that a general slip is made in

    @property
    def doing(self) -> str:
        if self.words:
            return sorts.in_words(self.words)
        return numbers.listing([mistake.doing for mistake in self.mistakes], "and by")


class Diagnosis(NamedTuple):
    sure: list[Candidate]  # the best, and then any declared ones that fit as well
    suspects: list[tuple[Candidate, str]]  # each with the answer that would confirm it
    ask: str  # the answer that would tell most, if there is one


@dataclass
class Diagnoser:
    reworker: Reworker
    carried: Mapping[str, float]
    name: str

    def __post_init__(self) -> None:
        self.start = self.reworker.run(self.carried) or self.reworker.solution
        if self.name not in self.start.answers:
            self.start = self.reworker.solution
        answer = self.start.answers[self.name]
        self.right = float(answer.value)
        self.derivation = Derivation.of(self.start, self.name)
        self.size = answer.symbol.unit.size if answer.symbol else 1.0
        shape = getattr(self.reworker.problem, "shape", None)
        known = Lookalikes(self.reworker.solution, self.reworker.catalogue, shape)
        self.lookalikes = list(known.within(self.derivation))
        self._worked: dict[Node, Values] = {}

    @cached_property
    def named_values(self) -> list[Symbol]:
        """Every value that the solution names, used for this answer or not."""
        steps = steps_of(self.start)
        every = [s for step in steps for s in (step.result, *symbols(step.formula)) if s.name]
        return list({(each.name, each.value): each for each in every}.values())

    def diagnose(self, mine: float, entered: set[str]) -> Diagnosis:
        if not (self.right and mine):
            return Diagnosis([], [], "")
        declared = list(self._declared(mine))
        every = [*declared, *self._rescaled(), *self._branches(), *self._general()]
        groups = _grouped([*every, *self._pairs(declared, mine)], self.right)
        values = np.array([group[0].value for group in groups])
        weights = np.array([_weight(group) for group in groups])
        figures, background = odds.figures_in(mine), odds.background(mine, self.right)
        scores = weights * odds.density(mine, values, figures)
        enough = odds.threshold(values, weights, self.right, figures) if groups else 0
        enough = max(enough * min(1, 5 * background / odds.UNEXPLAINED), background)
        total = scores.sum() + background
        ranked = [(groups[n], scores[n]) for n in np.argsort(-scores)[: 2 * MOST_OFFERED]]
        askable = self._askable(entered)
        if sure := _sure(ranked, enough, total):
            return Diagnosis(sure, [], "")
        likely = [group[0] for group, score in ranked if score > WORTH_ASKING * total]
        suspects = [(each, self._confirms(each, askable)) for each in likely[:MOST_OFFERED]]
        return Diagnosis([], suspects, self._most_telling(every, mine, figures, askable))

    def _value_with(self, made: Made = (), flipped: int | None = None) -> float | None:
        solution = self.reworker.run(self.carried, made, flipped=flipped)
        answer = solution and solution.answers.get(self.name)
        return answer.value if answer and isinstance(answer.value, int | float) else None

    def _declared(self, mine: float) -> Iterator[Candidate]:
        work = self.reworker.work(self.carried)
        if work is None or self.name not in work.student.chances_before:
            return
        chances, estimates = work.student.chances, self._estimates()
        for mistake in list(chances)[: work.student.chances_before[self.name]]:
            unmoved = 0
            for way in range(chances[mistake]):
                if way == unmoved == 2:
                    break  # It has no bearing on this answer.
                made: Made = ((mistake, way),)
                value = estimates.get(made)
                if value is None or (
                    value != self.right and _gap(value, mine) < NEARLY_INDEPENDENT
                ):
                    value = self._value_with(made)
                unmoved += value == self.right
                if value and _gap(value, self.right) > MOVED:
                    # Of mistakes that give the same number, the narrowest is the likeliest.
                    weight = mistake.weight / chances[mistake] ** 0.25
                    yield Candidate(value, weight, (mistake,), made=made)

    def _estimates(self) -> dict[Made, float]:
        """A mistake that only swaps one value for another is solved in full only if it comes near."""
        nodes, is_lrfd = self.derivation.nodes, self.start.method is Method.LRFD
        factors = [node for node in nodes if isinstance(node.expr, methods.Factor)]
        swaps: dict[Made, dict[Node, float]] = {
            ((methods.NO_FACTOR, 0),): dict.fromkeys(factors, 1)
        }
        for way, usual in enumerate(methods.USUAL_FACTORS):
            swaps[((methods.WRONG_FACTOR, way),)] = dict.fromkeys(factors, usual[not is_lrfd])
        swapped = [e.values for e in self.lookalikes if e.sort is materials.STRENGTHS_SWAPPED]
        for way, names in enumerate((("F_y",), ("F_u",), ("F_y", "F_u")) if swapped else ()):
            own = {n: value for each in swapped for n, value in each.items() if n.name in names}
            swaps[((materials.STRENGTHS_SWAPPED, way),)] = own
        if not factors:
            return {}
        values = self.derivation.worked(_as_columns(swaps.values()))[self.derivation.root]
        return dict(zip(swaps, (values / self.size).tolist(), strict=True))

    def _pairs(self, singles: list[Candidate], mine: float) -> Iterator[Candidate]:
        """Each is estimated as the product of its two effects, and only the nearest are solved."""
        estimated = [
            (a.value * b.value / self.right, a, b)
            for a, b in combinations(singles, 2)
            if a.mistakes != b.mistakes
        ]
        estimated.sort(key=lambda each: _gap(each[0], mine))
        is_settled = any(_gap(mine, single.value) < MOVED / 2 for single in singles)
        for n, (estimate, a, b) in enumerate(estimated):
            value: float | None = estimate
            if _gap(estimate, mine) < NEARLY_INDEPENDENT:
                is_tried = n < PAIRS_TRIED and not is_settled
                value = self._value_with(a.made + b.made) if is_tried else None
            if value and all(_gap(value, other.value) > 1e-9 for other in (a, b)):
                weight = PAIR_WEIGHT * a.weight * b.weight
                yield Candidate(value, weight, a.mistakes + b.mistakes, made=a.made + b.made)

    def _rescaled(self) -> Iterator[Candidate]:
        """Mistakes in writing a result down, which need no solving."""
        whole, name = self.reworker.solution, self.name
        unit = MEASURES_BY_UNIT[whole.answers[name].unit].unit(whole.system)
        meaning, step = whole.meaning(name), LONG_STEP[whole.system]
        if lengths := meaning.powers_of_span or bool(unit.scale.long):
            for power in (1, *range(-1, -lengths - 1, -1)):
                yield Candidate(self.right * step**power, 1, (WRONG_LENGTH_UNIT,))
        if meaning.is_signed:
            yield Candidate(-self.right, 1, (SIGN_REVERSED,))
        for other, answer in self.start.answers.items():
            theirs = whole.meaning(other)
            if isinstance(answer.value, float) and answer.unit == unit.name and other != name:
                is_kin = other.partition("_")[0] == name.partition("_")[0]
                words = (f"giving the value of “{theirs.label}”",)
                yield Candidate(
                    answer.value, LIKELY / (1 if is_kin else 4), (sorts.OTHER_VALUE,), words
                )

    def _branches(self) -> Iterator[Candidate]:
        """The last few comparisons that its steps follow from, each taken the other way."""
        work = self.reworker.work(self.carried)
        formulas = {
            id(node.parts[0].expr) for node in self.derivation.nodes if node.operator == "step"
        }
        bearing = []
        for section in self.start.sections if work else ():
            for block, after in pairwise(section.blocks):
                is_used = isinstance(after, Step) and id(after.formula) in formulas
                if isinstance(block, Comparison) and block.branch and is_used:
                    bearing.append(block.branch)
        for number, otherwise in bearing[-MOST_BRANCHES:]:
            if otherwise and (value := self._value_with(flipped=number)):
                yield Candidate(value, LIKELY, (sorts.BRANCH,), (f"working as if {otherwise}",))

    def _general(self) -> Iterator[Candidate]:
        derivation = self.derivation
        found = [s for s in slips.slips(derivation, self.lookalikes, self.named_values) if s.values]
        changes = _as_columns([slip.values for slip in found])
        self._worked = derivation.worked(changes)
        values = held = self._worked[derivation.root] / self.size
        if any(node.operator in ("min", "max") for node in derivation.nodes):
            held = derivation.worked(changes, holds=True)[derivation.root] / self.size
        for column, (slip, value, other) in enumerate(
            zip(found, values.tolist(), held.tolist(), strict=True)
        ):
            step = next(iter(slip.values)).within
            yield Candidate(value, slip.weight, (slip.sort,), slip.words, column, step=step)
            if other != value:
                yield Candidate(other, slip.weight / 2, (slip.sort,), slip.words, column, step=step)

    def _askable(self, entered: set[str]) -> dict[str, Node]:
        """The earlier answers that this one is worked from, in the order that they are found."""
        nodes = {(s.value, s.unit): node for node, s in self.derivation.symbols()}
        found = {}
        for name, answer in self.start.answers.items():
            node = answer.symbol and nodes.get((answer.symbol.value, answer.symbol.unit))
            if node and node is not self.derivation.root and name not in entered:
                found[name] = node
        return dict(sorted(found.items(), key=lambda each: self.derivation.nodes.index(each[1])))

    def _value_under(self, candidate: Candidate, name: str, node: Node) -> float:
        """Over the right one."""
        if candidate.made and self.reworker.has_run(self.carried, candidate.made):
            solution = self.reworker.run(self.carried, candidate.made)
            answer = solution and solution.answers.get(name)
            value = answer.symbol.value if answer and answer.symbol else node.value
        elif candidate.column is not None and node in self._worked:
            value = self._worked[node][candidate.column]
        else:
            value = node.value
        return float(value / node.value) if node.value else 1.0

    def _confirms(self, candidate: Candidate, askable: dict[str, Node]) -> str:
        moved = (n for n in askable if _gap(self._value_under(candidate, n, askable[n]), 1) > MOVED)
        return next(moved, self.name)

    def _most_telling(
        self, every: list[Candidate], mine: float, figures: int, askable: dict[str, Node]
    ) -> str:
        """The earliest answer whose value splits the slips that fit about as well as any does."""
        values = np.array([each.value for each in every])
        with np.errstate(all="ignore"):
            about_as_far = np.nan_to_num(1 / (1 + (np.log(values / mine) / 0.03) ** 4))
        about_as_far[np.abs(values / self.right - 1) < MOVED] = 0
        weights = (odds.density(mine, values, figures) + about_as_far) * [c.weight for c in every]
        fitting = [n for n in np.argsort(-weights)[:24] if weights[n] > 0]

        def entropy(name: str) -> float:
            shares: dict[str, float] = defaultdict(float)
            for n in fitting:
                shares[f"{self._value_under(every[n], name, askable[name]):.3g}"] += weights[n]
            shares["1"] += 0.1 * sum(shares.values())  # It may be none of them.
            whole = sum(shares.values())
            return -sum(w / whole * math.log(w / whole) for w in shares.values() if w)

        told = {name: entropy(name) for name in askable}
        return next((name for name in told if told[name] >= 0.75 * max(told.values()) > 0), "")


def _as_columns(changes: Collection[Mapping[Node, float]]) -> dict[Node, Values]:
    columns: dict[Node, Values] = defaultdict(lambda: np.full(len(changes), np.nan))
    for column, change in enumerate(changes):
        for node, value in change.items():
            columns[node][column] = value
    return columns


def _gap(value: float, other: float) -> float:
    return abs(value / other - 1)


def _grouped(candidates: list[Candidate], right: float) -> list[list[Candidate]]:
    """Those that give one number, with a declared mistake first, and then by weight."""
    groups: dict[float, list[Candidate]] = defaultdict(list)
    for each in candidates:
        if math.isfinite(each.value) and each.value and _gap(each.value, right) > MOVED:
            groups[round(each.value / right, 5) or each.value].append(each)
    for group in groups.values():
        if len(group) > 1:
            group.sort(key=lambda each: (bool(each.words), len(each.mistakes), -each.weight))
    return list(groups.values())


def _weight(group: list[Candidate]) -> float:
    """Most of those in a group are one slip, described in several ways."""
    return group[0].weight if len(group) == 1 else 1.2 * max(each.weight for each in group)


def _sure(
    ranked: list[tuple[list[Candidate], float]], enough: float, total: float
) -> list[Candidate]:
    """The best, if it is sure enough, and then whatever else fits as well."""
    if not ranked or ranked[0][1] <= enough:
        return []
    (best, *_), score = ranked[0]
    tied = [(group, own) for group, own in ranked if own > score / 4]
    if sum(own for _, own in tied[:2]) < SURE * total:
        return []
    rivals = [group[0] for group, _ in tied[1:]]
    rivals += [each for each in ranked[0][0][1:] if _is_another_slip(each, best)]
    found: dict[tuple[Mistake, ...], Candidate] = {}
    for each in (best, *rivals):
        found.setdefault(each.mistakes, each)
    return list(found.values())[: 2 if best.words else MOST_OFFERED]


def _is_another_slip(other: Candidate, best: Candidate) -> bool:
    """Of two that give the very same number. A general slip is often a declared one, in other words."""
    if not other.words:
        return len(other.mistakes) <= len(best.mistakes)
    if len(best.mistakes) > 1:
        return other.weight > best.weight
    is_apart = sorts.COUNT in other.mistakes and best.mistakes[0] is methods.NO_FACTOR
    is_elsewhere = other.step not in ("", best.step) and other.weight >= best.weight / 3
    return is_elsewhere if best.words else is_apart
