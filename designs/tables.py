"""Searching, filtering and sorting the shape table."""

import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from designs.calc import numbers
from designs.calc.basis import Edition, System
from designs.calc.catalogue.properties import PROPERTIES
from designs.calc.catalogue.shape_table import ShapeRow, ShapeTable
from designs.calc.errors import Unreadable
from designs.calc.reading.quantities import read_number_and_unit, read_quantity
from designs.calc.reading.typed import tidy
from designs.calc.units import WEIGHT

_FLANGED = "W A d bf tf tw Ix Sx Zx rx Iy Sy Zy ry"
USUAL_COLUMNS = {
    "L": "W A b d t Ix Sx Zx rx y Iy ry x rz",
    "2L": "W A d b t Ix Sx Zx rx y Iy ry",
    "HSS": "W A tdes Ix Sx Zx rx Iy Sy Zy ry J",
    "PIPE": "W A OD tdes Ix Sx Zx rx J",
    **dict.fromkeys(("W", "M", "S", "HP"), f"{_FLANGED} J Cw"),
    **dict.fromkeys(("C", "MC"), f"{_FLANGED} x"),
    **dict.fromkeys(("WT", "MT", "ST"), f"{_FLANGED} y"),
}
EVERY_FAMILY = "W A Ix Sx Zx rx Iy Sy Zy ry"
_RELATIONS: dict[str, Callable[[float, float], bool]] = {
    **dict.fromkeys((">=", "≥", "=>"), operator.ge),
    **dict.fromkeys(("<=", "≤", "=<"), operator.le),
    ">": operator.gt,
    "<": operator.lt,
    "=": operator.eq,
}
_WORDS = {"weight": "W", "area": "A", "ag": "A", "depth": "d"}


def unit_label(key: str, system: System) -> str:
    column = PROPERTIES[key]
    power = {3: "10³ ", 6: "10⁶ ", 9: "10⁹ "}.get(column.metric_power * (system is System.SI), "")
    return power + column.measure.unit(system).printed


def values_of(row: ShapeRow, system: System) -> Mapping[str, float]:
    return row.us if system is System.US else row.metric


def cell(value: float | None) -> str:
    return "" if value is None else numbers.at_least_three(value, numbers.MOST_FIGURES)


@dataclass(frozen=True)
class Bound:
    key: str
    holds: Callable[[float, float], bool]
    limit: float  # in the table's own unit


@dataclass
class Query:
    system: System
    search: str = ""
    family: str = ""
    edition: str = ""
    bounds: str = ""
    sort: str = ""  # a column, with a minus in front for the greatest first
    errors: dict[str, str] = field(default_factory=dict)

    def run(self, table: ShapeTable) -> tuple[list[ShapeRow], list[str]]:
        """The rows that match, and the columns worth showing for them."""
        try:
            bounds = [
                self._bound(text)
                for text in re.split(r";|,(?!\d{3})|\band\b", self.bounds)
                if text.strip()
            ]
        except Unreadable as error:
            self.errors["bounds"] = str(error)
            return [], []
        rows = [
            row
            for row in self._named(table)
            if self.family in ("", row.family)
            and (self.edition not in tuple(Edition) or self.edition in row.editions)
            and all(
                b.key in row.us and b.holds(values_of(row, self.system)[b.key], b.limit)
                for b in bounds
            )
        ]
        key, sign = self.sort.removeprefix("-"), -1 if self.sort.startswith("-") else 1
        if key in PROPERTIES:
            rows.sort(
                key=lambda row: (key not in row.us, sign * values_of(row, self.system).get(key, 0))
            )
        usual = {USUAL_COLUMNS[row.family] for row in rows}
        columns = (usual.pop() if len(usual) == 1 else EVERY_FAMILY).split()
        return rows, list(
            dict.fromkeys(
                [*columns, *(b.key for b in bounds), *([key] if key in PROPERTIES else [])]
            )
        )

    def _named(self, table: ShapeTable) -> list[ShapeRow]:
        if not self.search.strip():
            return table.rows
        found: set[ShapeRow] = set()
        for text in filter(str.strip, self.search.split(",")):
            try:
                found |= set(table.series(text, self.system))
            except Unreadable:
                starts = set(table.completions(text, self.system, len(table.rows)))
                found |= {row for row in table.rows if starts & {row.name, row.metric_name}}
        if not found:
            try:
                self.errors["search"] = (
                    f"{table.find(self.search, self.system).name} is not a listed shape."
                )
            except Unreadable as error:
                self.errors["search"] = str(error)
        return [row for row in table.rows if row in found]

    def _bound(self, text: str) -> Bound:
        found = re.fullmatch(r"([^<>=≤≥]+)([<>=≤≥]+)(.+)", tidy(text))
        if not found or found[2] not in _RELATIONS:
            raise Unreadable(
                f"Cannot read “{text.strip()[:40]}”. Type a property, a sign and a number: Zx ≥ 93.3."
            )
        name = found[1].replace("_", "").strip()
        same_letters = [key for key in PROPERTIES if key.lower() == name.lower()]
        key = (
            name
            if name in PROPERTIES
            else _WORDS.get(name.lower()) or next(iter(same_letters), None)
        )
        if key is None:
            raise Unreadable(f"There is no property “{name[:20]}”. Try W, A, d, Ix, Zx, Sx or ry.")
        column = PROPERTIES[key]
        bare = (
            found[3].strip().removesuffix(unit_label(key, self.system))
            if column.measure is WEIGHT
            else found[3]
        )
        reading = read_number_and_unit(bare)
        if reading.dimension is None:
            return Bound(key, _RELATIONS[found[2]], float(reading.number))
        if column.measure is WEIGHT:
            raise Unreadable(f"Give the weight in {unit_label(key, self.system)}.")
        power = column.metric_power * (self.system is System.SI)
        return Bound(
            key,
            _RELATIONS[found[2]],
            read_quantity(bare, column.measure, self.system).value / 10**power,
        )
