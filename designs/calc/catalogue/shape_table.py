"""Finding shapes by name, by series, and by the start of a name."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from designs.calc import numbers
from designs.calc.basis import Edition, System
from designs.calc.catalogue.designations import Key, key_of, split
from designs.calc.catalogue.properties import PROPERTIES
from designs.calc.catalogue.shapes import (
    FAMILY_FORMS,
    WEIGHT_PER_AREA,
    Form,
    Shape,
    double_angle,
    double_channel,
    plate,
)
from designs.calc.errors import Unreadable
from designs.calc.reading.quantities import read_quantity
from designs.calc.reading.typed import tidy, with_lost_spaces
from designs.calc.units import AREA, SIZE, convert

_TEE_OF = {"W": "WT", "M": "MT", "S": "ST"}


@dataclass(frozen=True, eq=False)
class ShapeRow:
    """One line of the database, with its values as tabulated."""

    name: str
    metric_name: str
    edi_name: str
    family: str
    editions: tuple[Edition, ...]
    us: Mapping[str, float]
    metric: Mapping[str, float]

    def name_in(self, system: System) -> str:
        return self.name if system is System.US else self.metric_name


class ShapeTable:
    def __init__(self, rows: Iterable[ShapeRow]) -> None:
        self.rows = list(rows)
        self._by_name = {row.name: row for row in self.rows}
        self._by_key: dict[System, dict[Key, ShapeRow]] = {system: {} for system in System}
        self._by_family: dict[str, list[ShapeRow]] = defaultdict(list)
        self._keys: dict[tuple[ShapeRow, System], Key] = {}
        self._shapes: dict[tuple[ShapeRow, System], Shape] = {}
        for row in self.rows:
            self._by_family[row.family].append(row)
            for system in System:
                self._keys[row, system] = key = key_of(row.name_in(system))
                self._by_key[system][key] = row
            if "SCH" in row.edi_name:
                self._by_key[System.US][key_of(row.edi_name)] = row
        self._lightest_first = {
            system: [(name.upper(), name) for name in (r.name_in(system) for r in self.rows[::-1])]
            for system in System
        }

    def find(self, typed: str, system: System, assumed: list[str] | None = None) -> Shape:
        """The shape of this US or metric name, with its properties in `system`.

        Whatever had to be assumed in reading it is added to `assumed`.
        """
        assumed = [] if assumed is None else assumed
        family, sizes, suffix = split(typed)
        if family == "PL":
            return _read_plate(sizes, suffix, system)
        if family in ("2C", "2MC") and len(sizes) in (2, 3):
            channel = self._find_one_of_two(f"{family[1:]}{sizes[0]}X{sizes[1]}", system, assumed)
            return double_channel(channel, _read_size(sizes[2], system) if sizes[2:] else 0.0)
        if family == "2L" and len(sizes) in (3, 4) and suffix in ("", "LLBB", "SLBB"):
            return self._find_angles(typed, sizes, suffix, system, assumed)
        key = key_of(typed)
        if row := self._row(key, system):
            return self.shape(row, system)
        if row := self._row(key_of(with_lost_spaces(typed)), system) or self._rounded(key):
            assumed.append(f"“{tidy(typed)}” is read as {row.name_in(system)}.")
            return self.shape(row, system)
        raise Unreadable(self._not_found(typed, key, system))

    def _find_one_of_two(self, name: str, system: System, assumed: list[str]) -> Shape:
        try:
            return self.find(name, system, assumed)
        except Unreadable:
            raise Unreadable(self._not_found(name, key_of(name), system, "2")) from None

    def _find_angles(
        self, typed: str, sizes: tuple[str, ...], legs: str, system: System, assumed: list[str]
    ) -> Shape:
        name = f"L{'X'.join(sizes[:3])}"
        angle, gap = self._find_one_of_two(name, system, assumed), 0.0
        if not legs and angle["b"] != angle["d"]:
            assumed.append(
                f"In “{tidy(typed)}” the long legs are taken as back to back. For the short legs, add SLBB."
            )
        if sizes[3:]:
            # A bare gap is in the unit of the name that it is part of.
            is_metric = key_of(name).sizes[0] > 2 * key_of(angle.listed_as).sizes[0] + 20
            naming = System.SI if is_metric else System.US
            gap = convert(_read_size(sizes[3], naming), SIZE, naming, system)
        return self.double_angle(angle, gap, legs != "SLBB")

    def double_angle(self, angle: Shape, gap: float, long_legs_together: bool) -> Shape:
        """The table's pair, if it has one with this gap. Its metric names put 3/8 in at 9 mm."""
        own, inches = key_of(angle.listed_as).sizes, convert(gap, SIZE, angle.system, System.US)
        legs = "" if own[0] == own[1] else "LLBB" if long_legs_together else "SLBB"
        for listed in (0, 0.375, 0.75, 1.5):
            row = self._by_key[System.US].get(Key("2L", (*own, listed) if listed else own, legs))
            if row and abs(inches - listed) < 0.025 + 0.01 * listed:
                return self.shape(row, angle.system)
        return double_angle(angle, gap, long_legs_together)

    def _rounded(self, key: Key) -> ShapeRow | None:
        """Some books round a weight to a whole number: C310X31 for C310X30.8."""
        if len(key.sizes) != 2 or key.sizes[1] % 1 or key.family in ("HSS", "PIPE"):
            return None
        rows = [
            row
            for naming in System
            for row in self._by_family.get(key.family, [])
            if (own := self._keys[row, naming]).sizes[0] == key.sizes[0]
            and abs(own.sizes[1] - key.sizes[1]) <= 0.5
        ]
        return rows[0] if len(rows) == 1 else None

    def shape(self, row: ShapeRow, system: System) -> Shape:
        if (row, system) not in self._shapes:
            self._shapes[row, system] = self._build(row, system)
        return self._shapes[row, system]

    def series(self, typed: str, system: System, edition: Edition | None = None) -> list[ShapeRow]:
        """The shapes whose names begin so: W, W12, L4X4, HSS6X4, or one shape."""
        key = key_of(typed)
        if key.family not in self._by_family:
            families = numbers.listing([f.title() if f == "PIPE" else f for f in FAMILY_FORMS])
            raise Unreadable(f"“{typed}” cannot be searched. The families are {families}.")
        for naming in _own_first(system):
            found = [
                row
                for row in self._by_family[key.family]
                if (edition is None or edition in row.editions)
                and (own := self._keys[row, naming]).sizes[: len(key.sizes)] == key.sizes
                and key.suffix in ("", own.suffix)
            ]
            if found:
                return found
        manual = f"The {edition.manual}-edition Manual" if edition else "The Manual"
        raise Unreadable(f"{manual} has no {typed.strip()} shapes.")

    def listed_weight(self, shape: Shape) -> float:
        """In lb/ft. The metric table rounds the weights of two shapes that tie differently."""
        if shape.form is Form.PLATE:
            return convert(shape["A"], AREA, shape.system, System.US) * WEIGHT_PER_AREA[System.US]
        if not shape.listed_as:
            return shape.pieces * self.listed_weight(shape.single)
        return self._by_name[shape.listed_as].us["W"]

    def neighbors(self, shape: Shape) -> Iterator[tuple[int, Shape]]:
        """Those listed near it, each with how many rows away."""
        rows = self._by_family[shape.family]
        own = rows.index(self._by_name[shape.listed_as])
        for n in range(max(own - 2, 0), min(own + 3, len(rows))):
            if n != own:
                yield abs(n - own), self.shape(rows[n], shape.system)

    def completions(self, typed: str, system: System, most: int = 40) -> list[str]:
        start = "".join(typed.upper().replace("×", "X").split())
        for naming in _own_first(system):
            names = self._lightest_first[naming]
            if start and (found := [name for upper, name in names if upper.startswith(start)]):
                return found[:most]
        return []

    def tee_cut_from(self, shape: Shape) -> Shape | None:
        return self._relative(shape, _TEE_OF.get(shape.family), 0.5)

    def parent_of(self, tee: Shape) -> Shape | None:
        return self._relative(tee, tee.family.removesuffix("T"), 2)

    def _relative(self, shape: Shape, family: str | None, factor: float) -> Shape | None:
        sizes = tuple(round(size * factor + 1e-9, 3) for size in key_of(shape.listed_as).sizes)
        row = self._by_key[System.US].get(Key(family or "", sizes, ""))
        return self.shape(row, shape.system) if row else None

    def _row(self, key: Key, system: System) -> ShapeRow | None:
        found = (self._by_key[naming].get(key) for naming in _own_first(system))
        return next(filter(None, found), None)

    def _build(self, row: ShapeRow, system: System) -> Shape:
        values = row.us
        if system is System.SI:
            values = {k: v * 10 ** PROPERTIES[k].metric_power for k, v in row.metric.items()}
        form = Form.ROUND if "OD" in values else FAMILY_FORMS[row.family]
        piece, gap = None, 0.0
        if form is Form.DOUBLE_ANGLE:
            sizes = self._keys[row, System.US].sizes
            piece = self.shape(self._by_key[System.US][Key("L", sizes[:3], "")], system)
            gap = convert(sum(sizes[3:]), SIZE, System.US, system)
        name = row.name_in(system)
        return Shape(name, row.family, form, system, values, row.name, row.editions, piece, gap)

    def _not_found(self, typed: str, key: Key, system: System, pair: str = "") -> str:
        name = re.sub(r"(?<=\d) (?=\d)", "-", tidy(typed)).replace(" ", "").upper()
        scored = [
            (_distance(key, own), row.name_in(naming))
            for row in self._by_family.get(key.family, [])
            for naming in System
            if len((own := self._keys[row, naming]).sizes) == len(key.sizes)
        ]
        if scored and all(key.sizes):
            nearest = sorted(scored)[:3]
            close = [pair + found for distance, found in nearest if distance <= 1.5 * nearest[0][0]]
            return f"No {pair}{name}. Did you mean {numbers.listing(close, 'or')}?"
        if examples := self.completions(typed, system, 1):
            return f"{name} is only the start of a name. Finish it, as in {examples[0]}."
        return f"No {name} in the AISC tables."


def _own_first(system: System) -> list[System]:
    return sorted(System, key=lambda other: other is not system)


def _distance(typed: Key, listed: Key) -> float:
    # The first size names the series, which is the part least likely to be wrong.
    misses = [
        abs(math.log(max(a, 1e-3) / b)) for a, b in zip(typed.sizes, listed.sizes, strict=True)
    ]
    return sum(misses) + 3 * sum(misses[:1]) + 0.01 * (typed.suffix != listed.suffix)


def _read_size(text: str, system: System) -> float:
    if system is System.SI and "/" in text and text[-1].isdigit():
        raise Unreadable(f"Under SI a bare size is in millimeters. For inches, type {text} in.")
    size = read_quantity(text, SIZE, system).value
    if size < 0:
        raise Unreadable(f"The size {text} cannot be negative.")
    return size


def _read_plate(sizes: tuple[str, ...], suffix: str, system: System) -> Shape:
    if len(sizes) != 2 or suffix or not all(sizes):
        example = "PL1/2X8" if system is System.US else "PL12X200"
        raise Unreadable(f"A plate is its thickness and its width, as in {example}.")
    # In "12 x 200 mm" the one unit serves both sizes.
    unit = sizes[1].lstrip("0123456789./- ") if sizes[0][-1].isdigit() else ""
    thickness, width = sorted(_read_size(text, system) for text in (sizes[0] + unit, sizes[1]))
    if not thickness:
        raise Unreadable("A plate's thickness and width must be more than zero.")
    return plate(thickness, width, system)
