"""Checking a student's own answers against a solution."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from designs.calc import numbers
from designs.calc.checking import sorts
from designs.calc.checking.answers import in_words
from designs.calc.checking.choices import PLAUSIBLE, check_shape, is_near_the_best, same_words
from designs.calc.checking.diagnosis import Diagnoser, Diagnosis
from designs.calc.checking.entries import NONE_WORKS, Entry, Line
from designs.calc.checking.repairs import CONVINCING, Repairer
from designs.calc.checking.reworking import Reworker
from designs.calc.units import MEASURES_BY_UNIT
from designs.calc.working.solution import Marked, Solution, SolvedCase, Suspect, Verdict

RIGHT, FOLLOWS, WRONG = "right", "follows", "wrong"
TOLERANCE = 0.01
NEAR_MISS = 0.025
ROUNDED_INSIDE = 0.05  # how far rounding the numbers in a line may move it
_GO_OVER_IT = "Check your arithmetic, and the values that you read from tables."


def close(mine: float, value: object, tolerance: float) -> bool:
    return isinstance(value, int | float) and math.isclose(
        mine, value, rel_tol=0, abs_tol=tolerance * abs(value) * (1 + 1e-9) + 1e-7
    )


def _is_to_two_figures(mine: float, value: float) -> bool:
    return bool(value) and math.isclose(mine, float(f"{value:.2g}"), rel_tol=1e-9)


@dataclass
class Checker:
    reworker: Reworker
    entries: Mapping[str, Entry]
    tolerance: float = TOLERANCE
    for_credit: bool = False  # so that nothing follows from a value that no honest work would give

    def __post_init__(self) -> None:
        self.solution = self.reworker.solution
        self.mine = {name: entry.value for name, entry in self.entries.items()}
        self.numbers = {name: v for name, v in self.mine.items() if isinstance(v, float)}
        self.shape = self.mine.get("shape")
        if self.solution.cases or (
            self.for_credit and not is_near_the_best(self.reworker, self.shape)
        ):
            self.shape = None

    def verdicts(self) -> dict[str, Verdict]:
        """In the order that the solution works them."""
        names = [name for name in self.solution.answers if name in self.mine]
        if not self.solution.cases:
            return {name: self._verdict(name) for name in names}
        found = {
            case.prefix + name: self._in_the_whole(verdict, case)
            for case in self.solution.cases
            for name, verdict in self._of_case(case).verdicts().items()
        }
        return {name: found[name] for name in names}

    def _name_in_the_whole(self, case: SolvedCase, name: str) -> str:
        return case.prefix + name if case.prefix + name in self.solution.answers else name

    def _of_case(self, case: SolvedCase) -> "Checker":
        """A value that the cases share is entered once, and carries into each."""
        entries = {
            name: self.entries[given]
            for name in case.solution.answers
            if (given := self._name_in_the_whole(case, name)) in self.entries
        }
        reworker = Reworker(self.reworker.steps, self.reworker.catalogue, case.solution)
        return Checker(reworker, entries, self.tolerance, self.for_credit)

    def _in_the_whole(self, verdict: Verdict, case: SolvedCase) -> Verdict:
        suspects = verdict.suspects and tuple(
            each._replace(ask=self._name_in_the_whole(case, each.ask)) for each in verdict.suspects
        )
        return replace(verdict, suspects=suspects)

    def _carries(self, name: str) -> bool:
        right = float(self.solution.answers[name].value)
        return not self.for_credit or (
            bool(right) and 1 / PLAUSIBLE <= self.numbers[name] / right <= PLAUSIBLE
        )

    def _agrees(self, name: str, solution: Solution | None, tolerance: float) -> bool:
        mine, answer = self.mine[name], solution and solution.answers.get(name)
        if not (solution and answer):
            return False
        if isinstance(mine, str):
            return same_words(mine, str(answer.value), solution)
        if isinstance(mine, bool):
            return mine is answer.value
        return close(mine, answer.value, 0 if isinstance(answer.value, int) else tolerance)

    def _amount(self, name: str, number: str) -> str:
        unit = MEASURES_BY_UNIT[self.solution.answers[name].unit].unit(self.solution.system)
        return numbers.with_unit(number, unit)

    def _right(self, name: str) -> Verdict:
        value = self.solution.answers[name].value
        is_a_number = isinstance(value, float) and name in self.numbers
        exact = self._amount(name, numbers.trimmed(float(value), 5)) if is_a_number else ""
        return Verdict(RIGHT, "Right.", remark=exact and f"The solution has {exact}.")

    def _verdict(self, name: str) -> Verdict:
        if self.mine[name] == NONE_WORKS:
            is_so = self.solution.is_design and self.solution.adequate is False
            is_so &= bool(self.solution.meaning(name).sought_when)
            return Verdict(RIGHT, "Right.") if is_so else Verdict(WRONG, "Not so: there is one.")
        if name == "shape":
            outcome, message = check_shape(self.reworker, str(self.mine[name]))
            return Verdict(RIGHT if outcome else WRONG, message)
        if line := self.entries[name].line:
            return self._of_line(name, line)
        return self._without_fault(name) or self._diagnosed(name)

    def _carried(self, name: str) -> tuple[Reworker, dict[str, float]]:
        others = (other for other in self.numbers if other != name and self._carries(other))
        return self.reworker.with_shape(self.shape), {n: self.numbers[n] for n in others}

    def _without_fault(self, name: str) -> Verdict | None:
        if self._agrees(name, self.solution, self.tolerance):
            return self._right(name)
        if rounded_up := self._before_rounding(name):
            return rounded_up
        reworker, carried = self._carried(name)
        from_mine = reworker.run(carried) if carried or reworker is not self.reworker else None
        if self._agrees(name, from_mine, self.tolerance):
            return Verdict(FOLLOWS, "This follows from your earlier values, so fix those first.")
        if name in self.numbers and self._agrees(
            name, reworker.run(rounding=True), self.tolerance / 2
        ):
            message = "Your method is right, but rounding each step has moved the result. Carry more figures."
            return Verdict(FOLLOWS, message)
        return None

    def _before_rounding(self, name: str) -> Verdict | None:
        find, answer = self.solution.unrounded.get(name), self.solution.answers[name]
        least = find() if find and name in self.numbers else None
        size = answer.symbol.unit.size if answer.symbol else 1
        if least and close(self.numbers[name], least / size, self.tolerance):
            remark = f"That is what is required. Round it up, to {in_words(self.solution, name)}."
            return Verdict(RIGHT, "Right.", remark=remark)
        return None

    def _diagnoser(self, name: str) -> Diagnoser:
        reworker, carried = self._carried(name)
        from_mine = reworker.run(carried) if carried else None
        answer = from_mine and from_mine.answers.get(name)
        if not answer or close(
            float(answer.value), self.solution.answers[name].value, TOLERANCE / 2
        ):
            carried = {}  # They hardly bear on it, and without them the trials can be shared.
        return Diagnoser(reworker, carried, name)

    def _diagnosed(self, name: str, diagnoser: Diagnoser | None = None) -> Verdict:
        if name not in self.numbers:
            return Verdict(
                WRONG, "Not so. Enter the numbers that you compared, to see which is off."
            )
        mine, diagnoser = self.numbers[name], diagnoser or self._diagnoser(name)
        found = diagnoser.diagnose(mine, set(self.mine))
        said, is_measured = (
            self._amount(name, numbers.plain(mine)),
            type(self.solution.answers[name].value) is float,
        )
        is_declared = bool(found.sure) and not found.sure[0].words
        if is_measured and _is_to_two_figures(mine, diagnoser.right) and not is_declared:
            message = "That is right to two figures, which is too few. Give three or four figures."
            return Verdict(WRONG, message, suspects=())
        if found.sure:
            return _named(said, found)
        suspects = tuple(Suspect(f"Did you get it by {c.doing}?", ask) for c, ask in found.suspects)
        if is_measured and close(mine, diagnoser.right, NEAR_MISS):
            opening = "This is a near miss, perhaps from rounding early. Carry four figures, and round at the end."
        elif suspects:
            opening = f"{said} could come about in more than one way."
        else:
            opening = f"No usual mistake gives {said}."
        return Verdict(WRONG, f"{opening} {self._what_would_help(found)}", suspects=suspects)

    def _what_would_help(self, found: Diagnosis) -> str:
        if self.for_credit or not found.ask:  # For credit, only what is asked for can be entered.
            return "Enter the line that you keyed in, to see which number in it is off."
        label = self.solution.label(found.ask)
        return f"To narrow it down, enter your value for “{label}”, or the line that you keyed in."

    def _of_line(self, name: str, line: Line) -> Verdict:
        """Its stated result is judged first, since that is the answer."""
        judged = [self._with_value(name, each.value * line.scale) for each in line.readings]
        verdicts = (each._without_fault(name) for each in judged)
        faultless = next(((n, v) for n, v in enumerate(verdicts) if v), None)
        is_stated = line.stated is not None
        agrees = not is_stated or close(line.stated or 0, judged[0].numbers[name], TOLERANCE)
        if is_stated and agrees and faultless and faultless[0]:
            faultless = None  # The result says how the line was meant.
        reading, by_line = faultless or (0, None)
        marked, own = Marked(line.readings[reading]), judged[reading].numbers[name]
        if is_stated and (verdict := self._without_fault(name)):
            slip = f" As it is read here, though, the line comes to {numbers.trimmed(own, 4)}."
            remark = verdict.remark + ("" if agrees or by_line else slip)
            return replace(verdict, marked=marked, remark=remark)
        diagnoser = self._diagnoser(name)
        repairer = Repairer(diagnoser, marked.line, line.scale, tells=not self.for_credit)
        if not by_line and close(own, diagnoser.right, ROUNDED_INSIDE):
            by_line = self._with_value(name, repairer.unrounded() * line.scale)._without_fault(name)
        if by_line and (agrees or _is_to_two_figures(line.stated or 0, own)):
            return replace(by_line, marked=marked)
        if by_line:
            message = (
                f"The line is right, but it does not come to {numbers.plain(line.stated or 0)}."
            )
            return Verdict(
                WRONG, f"{message} {sorts.ARITHMETIC.advice}", (sorts.ARITHMETIC,), marked=marked
            )
        verdict = judged[0]._repaired(name, diagnoser, repairer, marked)
        slip = f" The line also comes to {numbers.trimmed(own, 4)}, and not to your result."
        return verdict if agrees else replace(verdict, message=verdict.message + slip)

    def _with_value(self, name: str, value: float) -> "Checker":
        return replace(self, entries={**self.entries, name: Entry(value)})

    def _repaired(
        self, name: str, diagnoser: Diagnoser, repairer: Repairer, marked: Marked
    ) -> Verdict:
        repair = repairer.best() if diagnoser.right else None
        if repair:
            marked = marked._replace(wrong=repair.wrong, missing=repair.missing)
        if repair and repair.score >= CONVINCING:
            return Verdict(WRONG, repair.message, repair.mistakes, marked=marked)
        bare = self._diagnosed(name, diagnoser)
        if bare.mistakes:
            return replace(bare, suspects=None, marked=Marked(marked.line))
        if repair:
            return Verdict(
                WRONG, f"One change would make it right. {repair.message}", marked=marked
            )
        strangers = repairer.strangers()
        message = f"No one change makes this line right. {_GO_OVER_IT}"
        if 0 < len(strangers) <= 3:
            typed = numbers.listing([numbers.plain(each.value) for each in strangers], "or")
            message = (
                f"No one change makes this line right. The solution has no {typed}, so look there."
            )
            marked = marked._replace(wrong=tuple(strangers) if len(strangers) == 1 else ())
        return Verdict(WRONG, message, suspects=bare.suspects, marked=marked)


def _named(said: str, found: Diagnosis) -> Verdict:
    best, *others = found.sure
    advice = " ".join(dict.fromkeys(mistake.advice for mistake in best.mistakes))
    message = f"{said} is what you get by {best.doing}. {advice}"
    message += "".join(f" It fits just as well with {other.doing}." for other in others)
    return Verdict(WRONG, message, best.mistakes, tuple(c.mistakes for c in others), suspects=())
