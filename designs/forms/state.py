"""What has been typed into a form: text by dotted key, as it travels in a link."""

import re
from collections.abc import Mapping
from copy import copy
from typing import Any

from designs.calc.reading.keys import dotted

ROW_COUNT = "form.rows."


class State(dict[str, str]):
    @classmethod
    def of_problem(cls, problem: Mapping[str, Any]) -> "State":
        return cls(
            pair for key, value in problem.items() if key != "kind" for pair in dotted(key, value)
        )

    def row_count(self, key: str) -> int:
        counted = self.get(ROW_COUNT + key, "")
        numbers = (int(found[1]) for found in map(_row_pattern(key).match, self) if found)
        return max(int(counted) if re.fullmatch("[0-9]{1,3}", counted) else 0, *numbers, 0)

    def replace_under(self, key: str, value: Any) -> None:
        """Put a value in place of whatever was typed, or steered, under its key."""
        stale = (f"{key}.", f"form.{key}.")
        for name in [name for name in self if name.startswith(stale)]:
            del self[name]
        self.pop(ROW_COUNT + key.removeprefix("form."), None)
        self.update(dotted(key, value))

    def add_row(self, key: str) -> None:
        self[ROW_COUNT + key] = str(self.row_count(key) + 1)

    def remove_row(self, key: str, number: int) -> None:
        count, kept = self.row_count(key), {}
        for name, value in self.items():
            found = _row_pattern(key).match(name)
            if not found or int(found[1]) < number:
                kept[name] = value
            elif int(found[1]) > number:
                kept[f"{name[: found.start(1)]}{int(found[1]) - 1}{name[found.end(1) :]}"] = value
        self.clear()
        self.update(kept | {ROW_COUNT + key: str(max(count - 1, 0))})


def _row_pattern(key: str) -> re.Pattern[str]:
    return re.compile(rf"(?:form\.)?{re.escape(key)}\.([0-9]{{1,3}})(?:\.|$)")


def nest(values: Mapping[str, Any]) -> dict[str, Any]:
    """Dotted keys as the tables and lists that they stand for."""
    root: dict[str, Any] = {}
    for key, value in values.items():
        *parents, last = key.split(".")
        table = root
        for parent in parents:
            if not isinstance(table.get(parent), dict):  # A box that is ticked opens a table.
                table[parent] = {}
            table = table[parent]
        table[last] = copy(value)
    fixed = {
        key for key in values if "." not in key and values[key]
    }  # Joints may be named by digits.
    return {key: value if key in fixed else _with_lists(value) for key, value in root.items()}


def _with_lists(value: Any) -> Any:
    if not isinstance(value, dict):
        return value
    if value and all(key.isdigit() for key in value):
        # A blank row between others keeps its place, so that errors carry the right row's number.
        return [_with_lists(value.get(str(n), {})) for n in range(1, max(map(int, value)) + 1)]
    return {key: _with_lists(inner) for key, inner in value.items()}
