"""Finding the one or two mistakes that reproduce a wrong number, without guessing."""

import math
from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations

from designs.calc.checking.reworking import Made, Reworker
from designs.calc.units import LONG_STEP, MEASURES_BY_UNIT
from designs.calc.working.mistakes import WRONG_LENGTH_UNIT, Mistake

# Each candidate also catches the wrong numbers that happen to fall near it. Of those within a factor
# of two of the right one, all candidates together may catch no more than this share.
BY_CHANCE = 0.075
LOOSEST, TIGHTEST = 0.006, 0.0006
TIED = 0.003
PAIRS_TRIED = 3
MOST_OFFERED = 3
# How far a pair may be from the product of its two effects, and still be worth solving.
NEARLY_INDEPENDENT = 0.03
SIGN_REVERSED = Mistake(
    "sign_reversed",
    "taking the opposite sign",
    "Tension is positive, as are reactions to the right, upward and counterclockwise.",
    "equilibrium",
)
Explanation = tuple[Mistake, ...]


def explanations(
    reworker: Reworker, carried: Mapping[str, float], name: str, mine: float
) -> list[Explanation]:
    """The best first, then any that fit as well."""

    def value_with(made: Made) -> float | None:
        solution = reworker.run(carried, made)
        value = solution.answers[name].value if solution and name in solution.answers else None
        return value if isinstance(value, int | float) else None

    start, right = reworker.work(carried), value_with(())
    if not (start and right and mine):
        return []
    singles: dict[Made, float] = {}
    # Of mistakes that give the same number, the narrowest is the likeliest, so it comes first.
    possible = list(start.student.chances)[: start.student.chances_before[name]]
    for mistake in sorted(possible, key=start.student.chances.__getitem__):
        for way in range(start.student.chances[mistake]):
            if way == 2 and all(value_with(((mistake, tried),)) == right for tried in (0, 1)):
                break  # It has no bearing on this answer.
            value = value_with(made := ((mistake, way),))
            if value and _gap(value, right) > LOOSEST:
                singles[made] = value
    rescaled = list(_rescaled(reworker, name, right))
    by_one = [*((_names(made), value) for made, value in singles.items()), *rescaled]
    tolerance = _tolerance(BY_CHANCE, singles.values(), right)
    if found := _matching(by_one, mine, tolerance):
        return found

    expected = {
        first + second: a * b / right
        for (first, a), (second, b) in combinations(singles.items(), 2)
        if first[0][0] is not second[0][0]
    }
    left = BY_CHANCE - _distinct_in_range(singles.values(), right) * tolerance / math.log(2)
    nearest = sorted(expected, key=lambda made: _gap(expected[made], mine))[:PAIRS_TRIED]
    by_two = [
        (_names(made), value)
        for made in nearest
        if _gap(expected[made], mine) < NEARLY_INDEPENDENT and (value := value_with(made))
    ]
    return _matching(by_two, mine, _tolerance(left, expected.values(), right))


def _names(made: Made) -> Explanation:
    return tuple(mistake for mistake, _ in made)


def _gap(value: float, other: float) -> float:
    return abs(value / other - 1)


def _distinct_in_range(values: Iterable[float], right: float) -> int:
    return len({round(value / right, 3) for value in values if 0.5 <= value / right <= 2})


def _tolerance(share: float, values: Iterable[float], right: float) -> float:
    """As loose as it can be, while these candidates catch only `share` of wrong numbers by chance."""
    each = share * math.log(2) / max(_distinct_in_range(values, right), 1)
    return min(max(each, TIGHTEST), LOOSEST)


def _rescaled(reworker: Reworker, name: str, right: float) -> Iterator[tuple[Explanation, float]]:
    """Mistakes in writing a result down, which need no solving."""
    solution = reworker.solution
    measure, step = MEASURES_BY_UNIT[solution.answers[name].unit], LONG_STEP[solution.system]
    meaning = solution.meaning(name)
    if lengths := meaning.powers_of_span or bool(measure.unit(solution.system).scale.long):
        powers = (1, *range(-1, -lengths - 1, -1))
        yield from (((WRONG_LENGTH_UNIT,), right * step**power) for power in powers)
    if meaning.is_signed:
        yield (SIGN_REVERSED,), -right


def _matching(
    candidates: Iterable[tuple[Explanation, float]], mine: float, tolerance: float
) -> list[Explanation]:
    gaps = [(names, _gap(mine, value)) for names, value in candidates]
    fitting = sorted((each for each in gaps if each[1] <= tolerance), key=lambda e: round(e[1], 7))
    # Rounded to three figures, a value cannot tell apart candidates that are this close.
    tied = (names for names, gap in fitting if gap <= fitting[0][1] + TIED)
    return list(dict.fromkeys(tied))[:MOST_OFFERED]
