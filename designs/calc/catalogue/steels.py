"""Steels: a grade's strengths by product form and thickness."""

import difflib
import math
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum

from designs.calc import numbers
from designs.calc.basis import Edition, System
from designs.calc.errors import Unreadable
from designs.calc.reading.typed import LONGEST_TEXT, tidy


class Product(StrEnum):
    SHAPE = "shape"
    PLATE = "plate"
    BOX = "rectangular HSS"
    ROUND = "round HSS"
    PIPE = "pipe"
    ROD = "rod"


@dataclass(frozen=True)
class SteelRow:
    name: str
    product: Product
    editions: tuple[Edition, ...]
    up_to: Mapping[System, float] | None  # the greatest thickness; None where there is no limit
    Fy: Mapping[System, float]
    Fu: Mapping[System, float]
    size_groups: tuple[int, ...] = ()
    nominal_wall: bool = False


@dataclass(frozen=True)
class Grade:
    name: str
    rows: tuple[SteelRow, ...]

    def rows_for(self, product: Product, edition: Edition | None) -> list[SteelRow]:
        """The thinnest first."""
        rows = [
            r
            for r in self.rows
            if r.product is product and (edition is None or edition in r.editions)
        ]
        return sorted(rows, key=lambda row: row.up_to[System.US] if row.up_to else math.inf)


def _key(name: str) -> str:
    text = re.sub(r"ASTM|GRADE|GR(?![A-Z])|GR(?=[A-C]\b)|STEEL|KSI", " ", tidy(name).upper())
    text = re.sub(r"/[AF] ?\d+M|(?<=\d)M\b", " ", text)
    return re.sub(r"[^A-Z0-9]", "", text)


class SteelTable:
    def __init__(self, rows: Iterable[SteelRow]) -> None:
        by_name: dict[str, list[SteelRow]] = defaultdict(list)
        for row in rows:
            by_name[row.name].append(row)
        self.grades = [Grade(name, tuple(rows)) for name, rows in by_name.items()]
        self._by_standard: dict[str, list[Grade]] = defaultdict(list)
        self._by_key: dict[str, Grade] = {}
        for grade in self.grades:
            standard = _key(grade.name.split(" Gr.")[0])
            self._by_standard[standard].append(grade)
            if standard == _key(grade.name) or grade.name.split()[-1].isdigit():
                self._add_names_by_strength(standard, grade)
        self._by_key |= {key: one[0] for key, one in self._by_standard.items() if len(one) == 1}
        self._by_key |= {_key(grade.name): grade for grade in self.grades}

    def _add_names_by_strength(self, standard: str, grade: Grade) -> None:
        """People write A242 Gr. 46 for one row of a grade, and A572M Gr. 345 in metric."""
        for system in System:
            for Fy in {row.Fy[system] for row in grade.rows}:
                rows = tuple(row for row in grade.rows if row.Fy[system] == Fy)
                self._by_key[f"{standard}{Fy:g}"] = Grade(grade.name, rows)

    def find(self, typed: str) -> Grade:
        typed = typed.strip()[:LONGEST_TEXT]
        key = _key(typed)
        if key in self._by_key:
            return self._by_key[key]
        if key in self._by_standard:
            names = [grade.name for grade in self._by_standard[key]]
            raise Unreadable(f"Say which grade: {numbers.listing(names, 'or')}.")
        names_by_key = {_key(grade.name): grade.name for grade in self.grades}
        close = [names_by_key[k] for k in difflib.get_close_matches(key, names_by_key, 3, 0.65)]
        fix = f"Did you mean {numbers.listing(close, 'or')}?" if close else "Try A992 or A36."
        raise Unreadable(
            f"No steel is called “{typed}”. {fix} For any other, give Fy and Fu (in a form, type “other” first)."
        )
