"""Several lines of working, each placed at the answer that it finds."""

import math
import re
from contextlib import suppress

from designs.calc import numbers
from designs.calc.checking.derivation import Derivation
from designs.calc.checking.entries import read_mine, sides_of
from designs.calc.checking.known import is_written_for
from designs.calc.checking.lines import keyed_in
from designs.calc.errors import Unreadable
from designs.calc.reading.readers import Context
from designs.calc.working.solution import Solution

PASTED = "working"  # the key under `mine`
MOST_LINES = 40
LEAST_SCORE = 2.0
_SPELLED = {"phi": "φ", "ϕ": "φ", "ø": "φ", "omega": "ω", "delta": "δ", "lambda": "λ", "kl": "lc"}


def place(text: str, solution: Solution, context: Context) -> tuple[dict[str, str], list[str]]:
    """The lines by the name of their answer, and those that found none."""
    lines = list(dict.fromkeys(filter(None, map(str.strip, re.split(r"[\r\n;]+", text)))))
    numbers = {
        name: _numbers_behind(solution, name)
        for name, a in solution.answers.items()
        if type(a.value) is float
    }
    scored = [
        (-score, n, position, name)
        for n, line in enumerate(lines[:MOST_LINES])
        for position, name in enumerate(numbers)
        if (score := _score(line, name, solution, numbers[name], context)) >= LEAST_SCORE
    ]
    placed: dict[str, str] = {}
    for _, n, _, name in sorted(scored):
        if name not in placed and lines[n] not in placed.values():
            placed[name] = lines[n]
    return placed, [line for line in lines if line not in placed.values()]


def _key(name: str) -> str:
    key = re.sub(r"[\s_$(),]|(?<=[φω])_?[tcbv](?=[a-z]\w)", "", name.lower())
    for spelled, letter in _SPELLED.items():
        key = key.replace(spelled, letter)
    return re.sub(r"(?<=φ)[tcbv](?=[a-z]\w)|(?<=ω)[tcbv]$", "", key)


def _numbers_behind(solution: Solution, name: str) -> list[float]:
    nodes = Derivation.of(*solution.locate(name)).nodes[:-1]
    shown = [node.value / node.symbol.unit.size for node in nodes if node.symbol]
    return shown + [node.value for node in nodes]


def _score(
    line: str, name: str, solution: Solution, behind: list[float], context: Context
) -> float:
    answer, score = solution.answers[name], 0.0
    with suppress(Unreadable):
        entry, names = read_mine(line, answer, context), sides_of(line)[0][:1]
        if not isinstance(entry.value, float):
            return 0
        label = solution.meaning(name).name
        own = {
            name,
            *re.findall(r"\$(.+?)\$", label),
            answer.symbol.name if answer.symbol else name,
        }
        if any(_key(typed) in map(_key, own) for typed in names):
            score += 3
        elif any(len(typed) > 4 and _key(typed) in _key(label) for typed in names):
            score += 2
        if entry.line:
            keyed = keyed_in(entry.line.readings[0])
            shared = sum(any(is_written_for(each, number) for number in behind) for each in keyed)
            score += 2 * shared / max(len(keyed), 1)
        if entry.value and answer.value and entry.value / float(answer.value) > 0:
            score += 1.2 / (1 + 10 * abs(math.log(entry.value / float(answer.value))))
    return score - 0.1 * solution.meaning(name).is_aside


def not_placed(lines: list[str]) -> str:
    shown = numbers.listing([f"“{line[:30].replace('$', '')}”" for line in lines[:3]], "or")
    return (
        f"No answer was found for {shown}. Start a line with its symbol, or put it in its own box."
    )
