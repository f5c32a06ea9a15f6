"""What has been typed into a form: text by dotted key, as it travels in a link."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

ROW_COUNT = "form.rows."


class State(dict[str, str]):
    @classmethod
    def of_problem(cls, problem: Mapping[str, Any]) -> "State":
        return cls(
            pair for key, value in problem.items() if key != "kind" for pair in _flat(key, value)
        )

    def row_count(self, key: str) -> int:
        counted = self.get(ROW_COUNT + key, "")
        numbers = (int(found[1]) for found in map(_row_pattern(key).match, self) if found)
        return max(int(counted) if re.fullmatch("[0-9]{1,3}", counted) else 0, *numbers, 0)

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
    return re.compile(rf"(?:form\.)?{re.escape(key)}\.([0-9]{{1,3}})\.")


def _flat(key: str, value: Any) -> Iterator[tuple[str, str]]:
    if isinstance(value, list) and any(isinstance(item, dict | list) for item in value):
        value = {str(number): item for number, item in enumerate(value, 1)}
    if isinstance(value, dict):
        for name, inner in value.items():
            yield from _flat(f"{key}.{name}", inner)
    elif isinstance(value, list):
        yield key, ", ".join(map(str, value))
    else:
        yield key, str(value).lower() if isinstance(value, bool) else str(value)


def nest(values: Mapping[str, Any]) -> dict[str, Any]:
    """Dotted keys as the tables and lists that they stand for."""
    root: dict[str, Any] = {}
    for key, value in values.items():
        *parents, last = key.split(".")
        table = root
        for parent in parents:
            table = table.setdefault(parent, {})
        table[last] = value
    return {key: _with_lists(value) for key, value in root.items()}


def _with_lists(value: Any) -> Any:
    if not isinstance(value, dict):
        return value
    if value and all(key.isdigit() for key in value):
        # A blank row between others keeps its place, so that errors carry the right row's number.
        return [_with_lists(value.get(str(n), {})) for n in range(1, max(map(int, value)) + 1)]
    return {key: _with_lists(inner) for key, inner in value.items()}
