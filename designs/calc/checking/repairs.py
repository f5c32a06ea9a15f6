"""The smallest change that makes a student's own line right."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from designs.calc import numbers
from designs.calc.aisc import methods
from designs.calc.checking import known as knowns
from designs.calc.checking import sorts
from designs.calc.checking.derivation import Derivation, Node, Values, spoken
from designs.calc.checking.diagnosis import Diagnoser
from designs.calc.checking.known import CONVERTED, NEARBY, OWN, Known, is_written_for
from designs.calc.checking.lines import Keyed
from designs.calc.checking.slips import CONFUSED, transposed
from designs.calc.working.expressions import Constant, Expr
from designs.calc.working.markup import lowered
from designs.calc.working.mistakes import WRONG_LENGTH_UNIT, Mistake
from designs.calc.working.solution import Origin

SCATTER, FARTHEST = 0.003, 0.012  # of a repaired line from the right value
CONVINCING, PLAUSIBLE = 0.02, 0.003  # scores


class Repair(NamedTuple):
    score: float
    message: str
    mistakes: tuple[Mistake, ...]
    wrong: tuple[Expr, ...] = ()
    missing: tuple[float, ...] = ()


class Recognized(NamedTuple):
    weight: float
    sort: Mistake
    what: str


class Repairer:
    def __init__(self, diagnoser: Diagnoser, line: Expr, scale: float, tells: bool) -> None:
        """Without `tells`, a message gives no value that the student was to work out."""
        self.diagnoser, self.tells = diagnoser, tells
        self.line, self.target = Derivation(line), diagnoser.right / scale
        self.numbers = [node for node in self.line.nodes if isinstance(node.expr, Keyed)]
        self.known, self.named = list(knowns.values(diagnoser)), diagnoser.named_values
        self.standing = {node: self._standing(node) for node in self.numbers}

    def unrounded(self) -> float:
        """Its value, were each number that is a rounding of one of the solution's put in exactly."""
        changes = {}
        for node in self.numbers:
            sure = (each.number for each in self.known if each.weight >= NEARBY)
            if near := [number for number in sure if is_written_for(node.expr, number)]:
                changes[node] = np.array([min(near, key=lambda n: abs(n - node.value))])
        return float(self._values(changes)[0]) if changes else self.line.root.value

    def best(self) -> Repair | None:
        found = [*self._replacing(), *self._adding(), *self._replacing_together()]
        best = max(found, key=lambda each: each.score, default=None)
        return best if best and best.score >= PLAUSIBLE else None

    def strangers(self) -> list[Expr]:
        """Its numbers that the solution has nothing like."""
        return [node.expr for node in self.numbers if not self.standing[node]]

    def _standing(self, node: Node) -> float:
        """How surely it belongs in the line: 0 where the solution has no such number."""
        is_exponent = any(u.operator == "power" and u.parts[1] is node for u in node.users)
        is_usual = is_exponent or (node.value == 10 and node.is_raised) or node.value == 1 / 16
        weights = (k.weight for k in self.known if is_written_for(node.expr, k.number))
        return max([*weights, CONVERTED * is_usual])

    def _values(self, changes: dict[Node, Values]) -> Values:
        return self.line.worked(changes)[self.line.root]

    def _fits(self, changes: dict[Node, Values]) -> Iterator[tuple[int, float]]:
        """Each change that makes the line right, with how closely."""
        gaps = np.abs(self._values(changes) / self.target - 1)
        fitting = np.flatnonzero(gaps < FARTHEST)
        # Where quite different numbers all do, the change only makes a term vanish.
        tried = np.abs(next(iter(changes.values()))[fitting])
        is_loose = len(fitting) > 1 and tried.max() > 3 * tried.min() > 0
        for n in fitting:
            yield int(n), (0.05 if is_loose else 1) / (1 + (float(gaps[n]) / SCATTER) ** 2) ** 2

    def _is_in_line(self, number: float) -> bool:
        return any(is_written_for(node.expr, number) for node in self.numbers)

    def _is_folded_in(self, node: Node) -> bool:
        """Whether the line has a value that was worked from this one."""
        return any(n.operator == "step" and self._is_in_line(n.value) for n in node.later())

    def _replacing(self) -> Iterator[Repair]:
        known = [*self.known, Known(0, NEARBY / 3)]
        values = np.array([each.number for each in known], dtype=float)
        alike = [tuple(n for n in self.numbers if n.value == one.value) for one in self.numbers]
        for nodes in dict.fromkeys([*((node,) for node in self.numbers), *alike]):
            for n, fit in self._fits(dict.fromkeys(nodes, values)):
                repair = self._replacement(nodes[0], known[n])
                yield repair._replace(score=repair.score * fit, wrong=tuple(n.expr for n in nodes))

    def _replacement(self, node: Node, known: Known) -> Repair:
        typed, standing = spoken(node), self.standing[node]
        doubt = (
            0.04 + 0.1 * (node.value == 1)
            if standing == OWN
            else 0.1
            if standing >= CONVERTED
            else 1 - 2 * standing
        )
        is_there = known.number > 2 and self._is_in_line(known.number)
        leap = abs(math.log((known.number or node.value or 1) / (node.value or 1)))
        score = doubt * known.weight * (0.15 if is_there else 1) / (1 + leap / 2)
        if found := max(self._recognized(node, known), default=None, key=lambda r: r.weight):
            belongs = standing == OWN and found.sort not in (WRONG_LENGTH_UNIT, sorts.K)
            weight = found.weight * (1 if not belongs else 0.03 if node.value in (1, 2, 4) else 0.6)
            score = max(score * 3, weight * max(known.weight, CONVERTED))
            return Repair(score, f"{typed} is {found.what}. {self._use(known)}", (found.sort,))
        if known.number in (0, 1):
            return Repair(score * 1.5, f"{typed} does not belong in this line.", (sorts.EXTRA,))
        sort = sorts.OTHER_VALUE
        if not (known.name or (known.node and known.node.symbol)):
            sort = sorts.COUNT if node.value % 0.5 == known.number % 0.5 == 0 else sorts.CONSTANT
        return Repair(score, f"{typed} is not right here. {self._use(known)}", (sort,))

    def _use(self, known: Known) -> str:
        node, number = known.node, numbers.trimmed(known.number, 4)
        name = known.name or (node.name if node else "")
        if not self.tells and not (node and not node.parts):
            return f"It should be ${name}$." if name else "Work it out again."
        if not (node and node.symbol):
            where = f", as in ${node.within}$" if node and node.within else ""
            return f"Use {f'${name}$ = ' * bool(name)}{number}{where}."
        amount = f"{number}, in {known.unit}" if known.unit else node.symbol.amount
        givens = self.diagnoser.reworker.solution.givens
        labels = (g.label for g in givens if g.symbol == name and g.origin is Origin.LOOKED_UP)
        label = f", the {lowered(label)}" if name and (label := next(labels, "")) else ""
        return f"Use {f'${name}$ = ' * bool(name)}{amount}{label}."

    def _recognized(self, node: Node, known: Known) -> Iterator[Recognized]:
        """What the wrong number is, if it is something that could be taken for the right one."""
        if any(math.isclose(node.value, each) for each in transposed(known.number)):
            yield Recognized(1, sorts.DIGITS, "miscopied, with two digits swapped")
        if (right := known.node) is None or not right.value:
            return
        scale = known.number / abs(right.value)
        for each in self.diagnoser.lookalikes:
            if right in each.values and is_written_for(node.expr, each.values[right] * scale):
                what = f"from {each.what}" if each.is_whole else each.what
                yield Recognized(each.weight**0.5 * 2, each.sort, what)
        if isinstance(right.expr, Constant) and node.value in CONFUSED.get(right.value, ()):
            yield Recognized(1, sorts.CONSTANT, "another formula's constant")
        if not (symbol := right.symbol):
            return
        shown = symbol.value / symbol.unit.size
        if known.unit and symbol.unit.size != 1 and is_written_for(node.expr, shown):
            # A conversion that is left off the whole result is a missing factor instead.
            what = f"still in {symbol.unit.printed}"
            yield Recognized(3 if node.is_raised else 0.05, WRONG_LENGTH_UNIT, what)
        for other in self.named:
            is_alike = other.unit == symbol.unit and other.value != symbol.value
            if is_alike and is_written_for(node.expr, other.value * scale):
                is_its_nominal = symbol.name in (f"φ{other.name}", f"{other.name}/Ω")
                weight = 1 if is_its_nominal else 0.3 if other.unit.name else 0.05
                yield Recognized(weight, sorts.OTHER_VALUE, f"${other.name}$")

    def _replacing_together(self) -> Iterator[Repair]:
        """Several numbers that came from one wrong row, or one wrong grade."""
        for each in self.diagnoser.lookalikes:
            changes = {
                node: np.array([right.value])
                for right, value in each.values.items()
                for node in self.numbers
                if is_written_for(node.expr, value) and not is_written_for(node.expr, right.value)
            }
            for _, fit in self._fits(changes) if len({n.value for n in changes}) > 1 else ():
                typed = numbers.listing(list(dict.fromkeys(map(spoken, changes))))
                right = numbers.listing([n.symbol.statement for n in each.values if n.symbol])
                message = f"{typed} are from {each.what}. Use {right}."
                yield Repair(2 * fit, message, (each.sort,), tuple(node.expr for node in changes))

    def _adding(self) -> Iterator[Repair]:
        factors = list(knowns.factors(self.diagnoser))
        values = np.array([factor.number for factor in factors], dtype=float)
        for node in self.line.nodes:
            if node.is_a_factor or any(user.operator == "negative" for user in node.users):
                continue
            place = "" if node is self.line.root else f"{spoken(node)} "
            for verb, power in (("multiply", 1), ("divide", -1)):
                for n, fit in self._fits({node: node.value * values**power}):
                    sort, what = self._left_out(factor := factors[n])
                    score = fit * factor.weight * self._likeliness(node, factor)
                    message = f"The line leaves out {what}: {verb} {place}by it."
                    yield Repair(score, message, (sort,), missing=(factor.number,))

    def _likeliness(self, node: Node, factor: Known) -> float:
        """Of that factor's having been left off this part of the line."""
        source, strangers = factor.node, self.strangers()
        likeliness = 1 if node is self.line.root else 0.35
        if factor.raises not in (None, abs(self.target) > abs(self.line.root.value)):
            likeliness *= 0.05
        if source and self._is_in_line(factor.number):
            likeliness *= 0.1
        if source and self._is_folded_in(source):
            likeliness *= 0.3
        if factor.weight < OWN and not factor.unit and any(part.value == 1 for part in node.parts):
            likeliness *= 0.1  # The 1 stands in its place.
        # A number of the student's own may be one of the solution's, less just this factor.
        whole = source.later() if source else self.diagnoser.derivation.nodes
        lessened = [each.value / factor.number for each in whole if each.symbol]
        if all(any(is_written_for(own, n) for n in lessened) for own in strangers):
            return likeliness * (1.5 if strangers and factor.weight == OWN else 1)
        return likeliness * 0.3

    def _left_out(self, factor: Known) -> tuple[Mistake, str]:
        node, number = factor.node, numbers.trimmed(factor.number, 4)
        if node is None:
            if factor.unit:
                return WRONG_LENGTH_UNIT, f"the conversion of {number}"
            return sorts.COUNT, f"a factor of {number}"
        sort = methods.NO_FACTOR if isinstance(node.expr, methods.Factor) else sorts.FACTOR_DROPPED
        if not (node.name or node.parts):
            return sort, f"the {number} in {spoken(node.users[0])}"
        return sort, spoken(node) + (f" = {number}" if self.tells or not node.parts else "")
