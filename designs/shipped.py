"""The tables in `fixtures/`, read with no database."""

import csv
from collections.abc import Iterator
from functools import cache
from typing import Any

from designs.calc.catalogue import Catalogue, rows
from designs.calc.catalogue.properties import PROPERTIES
from steelweb.folders import FIXTURES_FOLDER

FILES = ("shapes.csv", "steels.csv", "bolt_grades.csv", "bolt_sizes.csv", "electrodes.csv")
METRIC_PREFIX = "metric "
_WORDS = {
    "name",
    "metric_name",
    "edi_name",
    "other_names",
    "family",
    "product",
    "editions",
    "size_groups",
    "system",
}
_FLAGS = {"special_note", "nominal_wall"}


@cache
def shipped_catalogue() -> Catalogue:
    return rows.catalogue(*map(read_table, FILES))


def read_table(file_name: str) -> Iterator[dict[str, Any]]:
    """Each line, by the names of the database's fields."""
    with (FIXTURES_FOLDER / file_name).open(encoding="utf-8", newline="") as file:
        for line in csv.DictReader(file):
            fields: dict[str, Any] = {}
            for name, prefix in (("us", ""), ("metric", METRIC_PREFIX)) if "family" in line else ():
                cells = {key: line.pop(prefix + key) for key in PROPERTIES}
                fields[name] = {key: float(cell) for key, cell in cells.items() if cell}
            yield fields | {name: _value(name, cell) for name, cell in line.items()}


def _value(name: str, cell: str) -> str | float | bool | None:
    if name in _WORDS:
        return cell
    if name in _FLAGS:
        return cell == "yes"
    return float(cell) if cell else None
