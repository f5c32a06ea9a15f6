"""Problems with values that vary. Substitution is plain: nothing that is typed is evaluated."""

import hashlib
import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from typing import Any

from designs.calc import numbers
from designs.calc.errors import Refusal
from designs.calc.reading.keys import DEEPEST
from designs.calc.working.solution import Refused, Solution

KEYS = ("vary", "seed", "require", "ask")
MOST_DRAWS = 200
MOST_NAMES = 30
MOST_VALUES = 1_000_000
MOST_POINTS = 1000
LONGEST_VALUE = 200
LONGEST_PROBLEM = 100_000  # characters, apart from a picture; drawing values could multiply them
WRITTEN = "answer"  # what `ask` names in a written question
PLACEHOLDER = re.compile(r"\{([A-Za-z]\w{0,29})\}")
_NUMBER = r"(-?\d{1,12}(?:\.\d{1,9})?|-?\.\d{1,9})"
_RANGE = re.compile(rf"{_NUMBER} +to +{_NUMBER}(?: +(?:by|step) +{_NUMBER})?")
Value = str | int | float


@dataclass(frozen=True)
class Steps:
    """A range, worked in decimals so that 0.1 + 0.2 is 0.3."""

    start: Decimal
    step: Decimal
    size: int

    def __len__(self) -> int:
        return self.size

    def __getitem__(self, index: int) -> Value:
        value = self.start + index * self.step
        return int(value) if value == int(value) else float(value)


Values = Steps | Sequence[Value]


def read_values(key: str, raw: object) -> Values:
    if isinstance(raw, str) and (found := _RANGE.fullmatch(raw.strip())):
        raw = {"from": found[1], "to": found[2], "step": found[3] or 1}
    if isinstance(raw, dict):
        return _steps(key, raw)
    if isinstance(raw, str) and not re.search(r"\bto\b", raw):
        raw = [part.strip() for part in re.split(r";|,(?!\d{3}(?!\d))", raw) if part.strip()]
    if isinstance(raw, list) and raw and all(type(value) in (str, int, float) for value in raw):
        if any(isinstance(value, str) and len(value) > LONGEST_VALUE for value in raw):
            raise Refusal(key, f"A value may be up to {LONGEST_VALUE} characters long.")
        return raw
    raise Refusal(
        key,
        "Give a range of plain numbers, such as 20 to 60 by 5, or a list, such as W8X21, W8X24.",
    )


def _steps(key: str, table: dict[str, Any]) -> Steps:
    try:
        start, end, step = (
            Decimal(str(({"step": 1} | table)[name])) for name in ("from", "to", "step")
        )
        if set(table) - {"from", "to", "step"} or not all(
            abs(n) < 10**12 for n in (start, end, step)
        ):
            raise KeyError
        if step > 0 and start <= end and (size := int((end - start) / step) + 1) <= MOST_VALUES:
            return Steps(start, step, size)
    except (KeyError, InvalidOperation, ArithmeticError):
        raise Refusal(key, "A range has three plain numbers: from, to and step.") from None
    raise Refusal(
        key, f"A range must rise, by a step above zero, through at most {MOST_VALUES:,} values."
    )


def read_vary(raw: object) -> dict[str, Values]:
    if not isinstance(raw, dict) or len(raw) > MOST_NAMES:
        raise Refusal(
            "vary", f"This needs a table of up to {MOST_NAMES} names, each with its values."
        )
    for name in raw:
        if not PLACEHOLDER.fullmatch(f"{{{name}}}"):
            raise Refusal(f"vary.{name[:40]}", "A name is a letter, then letters, digits or _.")
    return {name: read_values(f"vary.{name}", values) for name, values in raw.items()}


def read_seed(raw: object) -> int:
    if type(raw) not in (int, str) or not re.fullmatch(r"-?[0-9]{1,30}", str(raw).strip()):
        raise Refusal("seed", "This needs a whole number.")
    return int(str(raw))


def draws(vary: Mapping[str, Values], seed: int) -> Iterator[dict[str, Value]]:
    """Never change how these are drawn: a seed is promised to give the same variant for good."""
    seen, possible = [], math.prod(map(len, vary.values()))
    for attempt in range(MOST_DRAWS):
        digests = {
            name: hashlib.sha256(f"{seed}:{attempt}:{name}".encode()).digest() for name in vary
        }
        drawn = {
            name: vary[name][int.from_bytes(d) % len(vary[name])] for name, d in digests.items()
        }
        if drawn not in seen:
            seen.append(drawn)
            yield drawn
        if len(seen) == possible:
            return


def as_text(value: Value) -> str:
    return value if isinstance(value, str) else format(Decimal(repr(value)), "f")


def listed(drawn: Mapping[str, Value]) -> str:
    return "; ".join(f"{name} = {as_text(value)}" for name, value in drawn.items())


def substitute(value: Any, drawn: Mapping[str, Value], depth: int = 0) -> Any:
    if isinstance(value, str):
        return PLACEHOLDER.sub(lambda f: as_text(drawn[f[1]]) if f[1] in drawn else f[0], value)
    if depth < DEEPEST and isinstance(value, dict):
        return {key: substitute(inner, drawn, depth + 1) for key, inner in value.items()}
    if depth < DEEPEST and isinstance(value, list):
        return [substitute(inner, drawn, depth + 1) for inner in value]
    return value


def first_variant(
    document: Mapping[str, Any], solve: Callable[[dict[str, Any]], Solution | Refused]
) -> Solution | Refused:
    """The first draw that solves and meets `require`. A problem that does not vary has one draw."""
    plain = {key: value for key, value in document.items() if key not in KEYS}
    vary, seed = read_vary(document.get("vary", {})), read_seed(document.get("seed", 0))
    if vary and len(repr(plain | {"picture": ""})) > LONGEST_PROBLEM:
        raise Refusal(
            "vary", f"A problem that varies may be up to {LONGEST_PROBLEM:,} characters long."
        )
    refused: list[Refused] = []
    not_askable: list[Refusal] = []  # Some answers exist only in some variants.
    tried = 0
    for drawn in draws(vary, seed):
        tried += 1
        outcome = solve(substitute(plain, drawn) if drawn else plain)
        if isinstance(outcome, Refused):
            refused.append(outcome)
        elif meets(document.get("require", {}), outcome):
            try:
                outcome.points, outcome.drawn = read_points(document.get("ask", {}), outcome), drawn
                return outcome
            except Refusal as refusal:
                not_askable.append(refusal)
    if not_askable:
        raise not_askable[0]
    if len(refused) < tried:
        fix = "Widen the ranges, or require less."
        raise Refusal("require", f"None of the {tried} variants tried meets this. {fix}")
    return refused[0]


def _table(key: str, raw: object) -> dict[str, Any]:
    if not isinstance(raw, dict):
        raise Refusal(key, "This needs a table of answer names, in braces.")
    return raw


def read_points(raw: object, solution: Solution) -> dict[str, float]:
    known, points = [WRITTEN] if solution.written else list(solution.answers), {}
    for name, value in _table("ask", raw).items():
        if name not in known:
            raise Refusal(
                f"ask.{name[:40]}", f"There is no such answer. It has {numbers.listing(known)}."
            )
        if not re.fullmatch(_NUMBER, str(value)) or not 0 <= float(value) <= MOST_POINTS:
            raise Refusal(f"ask.{name}", f"Points are a number from 0 to {MOST_POINTS:,}.")
        points[name] = float(value)
    return points


def meets(raw: object, solution: Solution) -> bool:
    """A required answer is true or false, a name, a number to within 1%, or {from, to}."""
    for name, wanted in _table("require", raw).items():
        if name not in solution.answers:
            return False
        value = solution.answers[name].value
        if isinstance(value, bool | str):
            holds = str(value).lower() == str(wanted).lower().replace(
                " ", "_" if name != "shape" else ""
            )
        else:
            low, high = _bounds(f"require.{name}", wanted)
            holds = low <= value <= high
        if not holds:
            return False
    return True


def _bounds(key: str, wanted: object) -> tuple[float, float]:
    if isinstance(wanted, str) and (found := _RANGE.fullmatch(wanted.strip())):
        return float(found[1]), float(found[2])
    try:
        if isinstance(wanted, dict) and wanted and set(wanted) <= {"from", "to"}:
            return float(wanted.get("from", "-inf")), float(wanted.get("to", "inf"))
        middle = float(str(wanted))
    except (TypeError, ValueError, OverflowError):
        raise Refusal(key, "Give a plain number, or a range such as 0.7 to 1.") from None
    return middle - 0.01 * abs(middle), middle + 0.01 * abs(middle)
