"""What a student enters for an answer: a word, a value, or the line that they keyed in."""

import math
import re
from contextlib import suppress
from typing import NamedTuple

from designs.calc.checking.lines import readings, refuse_if_too_long
from designs.calc.errors import Unreadable
from designs.calc.reading.quantities import read_number_and_unit, read_quantity
from designs.calc.reading.readers import Context, Flag, words
from designs.calc.reading.typed import LONGEST_TEXT, tidy
from designs.calc.units import LINE_LOAD, MEASURES_BY_UNIT, WEIGHT
from designs.calc.working.expressions import Expr
from designs.calc.working.solution import Answer

NONE_WORKS = "none"
_NONE = re.compile(r"(?i)(none|no \w+|nothing)( (of them|works?|is adequate|will do))*\.?")
_ADEQUACY = {"adequate": True, "ok": True, "not adequate": False, "inadequate": False, "ng": False}
_AFTERWORD = re.compile(r"[<>≤≥✓✔←].*")
_SYMBOL = re.compile(r"[^\W\d_]")


class Line(NamedTuple):
    readings: list[Expr]  # the one by the rules first
    scale: float  # turns its value into the answer's unit
    stated: float | None  # its result, in the answer's unit


class Entry(NamedTuple):
    value: float | str | bool  # in the answer's unit
    line: Line | None = None


def read_mine(raw: object, answer: Answer, context: Context) -> Entry:
    if isinstance(answer.value, bool):
        said = _ADEQUACY.get(str(raw).strip().lower().rstrip("."))
        return Entry(Flag().read(raw, context) if said is None else said)
    if isinstance(raw, str) and _NONE.fullmatch(tidy(raw[:LONGEST_TEXT])):
        return Entry(NONE_WORKS)
    if isinstance(answer.value, str):
        return Entry(words(raw, "a name"))
    try:
        return Entry(_quantity(raw, answer, context))
    except Unreadable:
        if not (
            isinstance(raw, str) and re.search(r"[=≈(\[{*×·÷^+√π]|\d\D{0,9}[-−–/x] ?[\d.]", raw)
        ):
            raise
    return _worked(raw, answer, context)


def _quantity(raw: object, answer: Answer, context: Context) -> float:
    if isinstance(answer.value, int) and isinstance(raw, str):
        raw = re.sub(r"\s*(rows?|bolts?|studs?)\s*$", "", raw, flags=re.IGNORECASE)
    measure = MEASURES_BY_UNIT[answer.unit]
    if measure is WEIGHT:  # Kept as its table gives it, so not in base units.
        raw = re.sub(rf"\s*{answer.unit}\.?$", "", tidy(raw)) if isinstance(raw, str) else raw
        if isinstance(raw, str) and re.search("[a-df-z]", raw):
            line_load = read_quantity(raw, LINE_LOAD, context.system).value
            return line_load * (12_000 if answer.unit == "lb/ft" else 1000 / 9.81)
    return read_quantity(raw, measure, context.system).value / measure.unit(context.system).size


def sides_of(text: str) -> tuple[list[str], list[str]]:
    """Its names and formulas, and then the sides that are numbers."""
    refuse_if_too_long(text)
    sides = [side.strip() for side in re.split("[=≈]", _AFTERWORD.sub("", text)) if side.strip()]
    start = 0
    while start < len(sides) - 1 and _SYMBOL.search(sides[start]) and not _is_keyed(sides[start]):
        start += 1
    return sides[:start], sides[start:]


def _is_keyed(side: str) -> bool:
    with suppress(Unreadable):
        return bool(next(readings(side)))
    return False


def _worked(text: str, answer: Answer, context: Context) -> Entry:
    first, *later = sides_of(text)[1] or [""]
    results = []
    for side in (first, *later):
        try:
            results.append((side, _quantity(side, answer, context)))
        except Unreadable:
            if side is not first and not re.search(r"[(\[{*×·÷+√]|\d ?[-/x^] ?[\d.]", side):
                raise  # It is a result, and its unit is wrong.
    is_a_fraction = bool(later) and re.fullmatch(r"\d+ ?/ ?\d+", first)
    if results and results[0][0] is first and not is_a_fraction:
        return Entry(results[-1][1])
    results = [each for each in results if each[0] is not first]
    found, scale = list(readings(first)), 1.0
    if results and (typed := read_number_and_unit(results[0][0]).as_typed):
        scale = results[0][1] / float(typed)
    stated = results[-1][1] if results else None
    if stated is not None:
        found.sort(key=lambda line: not math.isclose(line.value * scale, stated, rel_tol=0.01))
    return Entry(found[0].value * scale if stated is None else stated, Line(found, scale, stated))
