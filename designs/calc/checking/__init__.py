"""Checking a student's own answers against a solution."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

from designs.calc import numbers
from designs.calc.checking import diagnosis
from designs.calc.checking.choices import PLAUSIBLE, check_shape, is_near_the_best, same_words
from designs.calc.checking.reworking import Reworker
from designs.calc.reading.quantities import read_quantity
from designs.calc.reading.readers import Context, Flag, words
from designs.calc.reading.typed import tidy
from designs.calc.units import LINE_LOAD, MEASURES_BY_UNIT, WEIGHT
from designs.calc.working.solution import Answer, Solution, SolvedCase, Verdict

RIGHT, FOLLOWS, WRONG = "right", "follows", "wrong"
TOLERANCE = 0.01
NEAR_MISS = 0.025
MOST_SUGGESTED = 3
_ADEQUACY = {"adequate": True, "ok": True, "not adequate": False, "inadequate": False, "ng": False}


def read_mine(raw: object, answer: Answer, context: Context) -> float | str | bool:
    """A typed value, in the answer's own unit."""
    if isinstance(answer.value, bool):
        said = _ADEQUACY.get(str(raw).strip().lower().rstrip("."))
        return Flag().read(raw, context) if said is None else said
    if isinstance(answer.value, str):
        return words(raw, "a name")
    if isinstance(answer.value, int) and isinstance(raw, str):
        raw = re.sub(r"\s*(rows?|bolts?)\s*$", "", raw, flags=re.IGNORECASE)
    measure = MEASURES_BY_UNIT[answer.unit]
    if measure is WEIGHT:  # Kept as its table gives it, so not in base units.
        raw = re.sub(rf"\s*{answer.unit}\.?$", "", tidy(raw)) if isinstance(raw, str) else raw
        if isinstance(raw, str) and re.search("[a-df-z]", raw):
            line_load = read_quantity(raw, LINE_LOAD, context.system).value
            return line_load * (12_000 if answer.unit == "lb/ft" else 1000 / 9.81)
    return read_quantity(raw, measure, context.system).value / measure.unit(context.system).size


def close(mine: float, value: object, tolerance: float) -> bool:
    return isinstance(value, int | float) and math.isclose(
        mine, value, rel_tol=0, abs_tol=tolerance * abs(value) * (1 + 1e-9) + 1e-7
    )


@dataclass
class Checker:
    reworker: Reworker
    mine: Mapping[str, float | str | bool]
    tolerance: float = TOLERANCE
    for_credit: bool = False  # so that nothing follows from a value that no honest work would give

    def __post_init__(self) -> None:
        self.solution = self.reworker.solution
        self.numbers = {name: v for name, v in self.mine.items() if isinstance(v, float)}
        self.shape = self.mine.get("shape")
        if self.solution.cases or (
            self.for_credit and not is_near_the_best(self.reworker, self.shape)
        ):
            self.shape = None

    def _carries(self, name: str) -> bool:
        right = float(self.solution.answers[name].value)
        return not self.for_credit or (
            bool(right) and 1 / PLAUSIBLE <= self.numbers[name] / right <= PLAUSIBLE
        )

    def verdicts(self) -> dict[str, Verdict]:
        """In the order that the solution works them."""
        names = [name for name in self.solution.answers if name in self.mine]
        if not self.solution.cases:
            return {name: self._verdict(name) for name in names}
        found = {
            case.prefix + name: verdict
            for case in self.solution.cases
            for name, verdict in self._of_case(case).verdicts().items()
        }
        return {name: found[name] for name in names}

    def _of_case(self, case: SolvedCase) -> "Checker":
        """A value that the cases share is entered once, and carries into each."""
        whole, own = self.solution, case.solution
        mine = {
            name: self.mine[given]
            for name in own.answers
            if (given := case.prefix + name if case.prefix + name in whole.answers else name)
            in self.mine
        }
        reworker = Reworker(self.reworker.steps, self.reworker.catalogue, own)
        return Checker(reworker, mine, self.tolerance, self.for_credit)

    def _agrees(self, name: str, solution: Solution | None, tolerance: float) -> bool:
        mine, answer = self.mine[name], solution and solution.answers.get(name)
        if not (solution and answer):
            return False
        if isinstance(mine, str):
            return same_words(mine, str(answer.value), solution)
        if isinstance(mine, bool):
            return mine is answer.value
        return close(mine, answer.value, 0 if isinstance(answer.value, int) else tolerance)

    def _verdict(self, name: str) -> Verdict:
        if name == "shape":
            outcome, message = check_shape(self.reworker, str(self.mine[name]))
            return Verdict(RIGHT if outcome else WRONG, message)
        if self._agrees(name, self.solution, self.tolerance):
            return Verdict(RIGHT, "Right.")
        reworker = self.reworker.with_shape(self.shape)
        carried = {
            other: value
            for other, value in self.numbers.items()
            if other != name and self._carries(other)
        }
        from_mine = reworker.run(carried) if carried or reworker is not self.reworker else None
        if self._agrees(name, from_mine, self.tolerance):
            return Verdict(FOLLOWS, "This follows from your earlier values, so fix those first.")
        if name not in self.numbers:
            return Verdict(
                WRONG, "Not so. Enter the numbers that you compared, to see which is off."
            )
        if self._agrees(name, reworker.run(rounding=True), self.tolerance / 2):
            message = "Your method is right, but rounding each step has moved the result. Carry more figures."
            return Verdict(FOLLOWS, message)
        return self._diagnosed(name, reworker, carried, from_mine or self.solution)

    def _diagnosed(
        self, name: str, reworker: Reworker, carried: dict[str, float], start: Solution
    ) -> Verdict:
        mine, answer = self.numbers[name], start.answers.get(name, self.solution.answers[name])
        assert not isinstance(answer.value, str)
        if close(answer.value, self.solution.answers[name].value, TOLERANCE / 2):
            carried = {}  # They hardly bear on it, and without them the trials can be shared.
        found = diagnosis.explanations(reworker, carried, name, mine)
        said = numbers.with_unit(
            numbers.plain(mine), MEASURES_BY_UNIT[answer.unit].unit(start.system)
        )
        if found:
            best, *others = found
            message = (
                f"{said} is what you get by {numbers.listing([m.doing for m in best], 'and by')}. "
            )
            message += " ".join(mistake.advice for mistake in best)
            for other in others:
                message += (
                    f" It fits just as well with {numbers.listing([m.doing for m in other])}."
                )
            return Verdict(WRONG, message, best, tuple(others))
        if isinstance(answer.value, float) and close(mine, answer.value, NEAR_MISS):
            return Verdict(
                WRONG,
                "This is a near miss, most likely from rounding early. Carry four figures, and round at the end.",
            )
        return Verdict(WRONG, f"No usual mistake gives {said}. {self._what_would_help(name)}")

    def _what_would_help(self, name: str) -> str:
        if self.for_credit:  # There, only what is asked for can be entered.
            return "Check your arithmetic, and the values that you read from tables."
        earlier = [n for n in self.reworker.behind(name) if n not in self.mine][-MOST_SUGGESTED:]
        if not earlier:
            return "Check your arithmetic and the values that you read from tables, or take a hint."
        asked = numbers.listing([f"“{self.solution.label(each)}”" for each in earlier], "or")
        return f"To narrow it down, enter your value for {asked}."
