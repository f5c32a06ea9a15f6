"""A problem's keys, as a link carries them."""

import re
from collections.abc import Iterator, Mapping
from typing import Any
from urllib.parse import urlencode

from designs.calc.reading.typed import LONGEST_TEXT, visible

DEEPEST = 10
_BETWEEN_VALUES = re.compile(r";|,\s+(?:(?:and|or)\s)?|\s(?:and|or)\s")
_NUMBER_THEN_UNIT = re.compile(r"-?[\d.,/ -]*\d( ?[A-Za-z'\"%][A-Za-z/^\d -]*\.?)?")


def as_query(fields: Mapping[str, object]) -> str:
    """Fractions, lists and unknowns stay readable in it."""
    return urlencode(fields, safe="/,?")


def dotted(key: str, value: Any) -> Iterator[tuple[str, str]]:
    if isinstance(value, list) and any(isinstance(item, dict | list) for item in value):
        value = {str(number): item for number, item in enumerate(value, 1)}
    if isinstance(value, dict):
        for name, inner in value.items():
            yield from dotted(f"{key}.{name}", inner)
    elif isinstance(value, list):
        yield key, ", ".join(map(str, value))
    elif isinstance(value, bool):
        yield key, str(value).lower()
    else:
        yield key, str(value).removesuffix(".0") if isinstance(value, float) else str(value)


def texts_in(value: object, key: str = "", depth: int = 0) -> Iterator[tuple[str, str]]:
    """Each value that is no table or list, under its dotted key."""
    if not isinstance(value, Mapping | list):
        yield key, value if isinstance(value, str) else ""
    elif depth < DEEPEST:
        for name, inner in value.items() if isinstance(value, Mapping) else enumerate(value, 1):
            yield from texts_in(inner, f"{key}.{name}" if key else str(name), depth + 1)


def with_value(problem: dict[str, Any], key: str, value: object) -> dict[str, Any]:
    """Changes the problem itself. None takes the key out. Raises LookupError where it has no place."""
    *parents, last = key.split(".")
    holder: Any = problem
    for step in parents:
        holder = holder[_index(holder, step)] if isinstance(holder, list) else _table(holder, step)
    if isinstance(holder, list):
        holder[_index(holder, last)] = value
    elif not isinstance(holder, dict):
        raise KeyError(key)
    elif value is None:
        holder.pop(last, None)
    else:
        holder[last] = value
    return problem


def _index(items: list[Any], step: str) -> int:
    if not (re.fullmatch("[0-9]{1,3}", step) and 1 <= int(step) <= len(items)):
        raise IndexError(step)
    return int(step) - 1


def _table(holder: object, step: str) -> Any:
    if not isinstance(holder, dict):
        raise KeyError(step)
    if holder.get(step) is True:  # `amplify = true` is that table with nothing in it.
        holder[step] = {}
    return holder.setdefault(step, {})


def compared_values(raw: object) -> list[str]:
    """In "5, 15 and 30 ft" the last one's unit serves them all."""
    items = _BETWEEN_VALUES.split(visible(raw)) if isinstance(raw, str) else raw
    if not isinstance(items, list) or any(isinstance(item, dict | list) for item in items):
        return []
    values = list(filter(None, (str(item).strip() for item in items)))
    found = [_NUMBER_THEN_UNIT.fullmatch(value[:LONGEST_TEXT]) for value in values]
    if values and found[-1] and (unit := found[-1][1]):
        values = [v + unit if f and not f[1] else v for v, f in zip(values, found, strict=True)]
    return list(dict.fromkeys(values))
