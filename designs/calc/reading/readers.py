"""How each sort of input is read. A kind's model names a reader for each of its keys."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import Any

from pydantic import BaseModel
from pydantic_core import core_schema

from designs.calc import numbers
from designs.calc.basis import Edition, System
from designs.calc.catalogue import Catalogue
from designs.calc.catalogue.designations import has_free_sizes
from designs.calc.catalogue.fasteners import BoltChoice, Electrode
from designs.calc.catalogue.shape_table import ShapeRow
from designs.calc.catalogue.shapes import Shape
from designs.calc.errors import Unreadable
from designs.calc.reading.quantities import Quantity, read_quantity
from designs.calc.reading.typed import (
    LONGEST_TEXT,
    Doubt,
    decimal_comma,
    lost_spaces,
    tidy,
    visible,
)
from designs.calc.units import NUMBER, SIZE, Measure


class Unknown(Enum):
    """The "?" of a design problem."""

    VALUE = "?"


UNKNOWN = Unknown.VALUE


@dataclass(frozen=True)
class Context:
    catalogue: Catalogue
    edition: Edition = Edition.AISC_16
    system: System = System.US
    assumed: list[str] = field(default_factory=list)  # in reading the values so far


class Reader:
    models: tuple[type[BaseModel], ...] = ()  # what it reads a table of keys as

    def read(self, raw: object, context: Context) -> Any:
        raise NotImplementedError

    def echo(self, value: Any, context: Context) -> str:
        """How the input was understood, to show beside its field."""
        return ""

    def unit(self, system: System) -> str:
        """The unit that a bare number takes."""
        return ""

    def doubts(self, key: str, typed: str) -> Iterable[Doubt]:
        """The other ways in which this could have been meant."""
        return ()

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(
            lambda raw, info: self.read(raw, info.context)
        )


def words(raw: object, what: str) -> str:
    if not isinstance(raw, str):
        raise Unreadable(f"This needs {what}, in quotes.")
    if is_unknown(raw):
        raise Unreadable("This cannot be the unknown.")
    return visible(raw).strip()


def is_unknown(raw: object) -> bool:
    return isinstance(raw, str) and visible(raw).strip() == UNKNOWN.value


@dataclass(frozen=True)
class Amount(Reader):
    measure: Measure
    zero: bool = False
    negative: bool = False

    def read(self, raw: object, context: Context) -> Quantity:
        if is_unknown(raw):
            raise Unreadable("This cannot be the unknown.")
        quantity = read_quantity(raw, self.measure, context.system)
        if quantity.value < 0 and not self.negative:
            raise Unreadable("This cannot be negative.")
        if quantity.value == 0 and not (self.zero or self.negative):
            raise Unreadable("This must be more than zero.")
        return quantity

    def echo(self, value: Quantity, context: Context) -> str:
        unit = value.measure.unit(context.system)
        return numbers.with_unit(numbers.plain(value.value / unit.size), unit)

    def unit(self, system: System) -> str:
        return self.measure.unit(system).printed

    def doubts(self, key: str, typed: str) -> Iterable[Doubt]:
        return lost_spaces(key, typed)


@dataclass(frozen=True)
class Bounded(Amount):
    """A plain number, more than zero unless `least` says otherwise."""

    measure: Measure = NUMBER
    least: float = 0
    most: float = 1

    def read(self, raw: object, context: Context) -> Quantity:
        quantity = super().read(raw, context)
        if not self.least <= quantity.value <= self.most:
            raise Unreadable(f"This must lie between {self.least:g} and {self.most:g}.")
        return quantity


@dataclass(frozen=True)
class Diameter(Amount):
    measure: Measure = SIZE

    def read(self, raw: object, context: Context) -> Quantity:
        metric = (
            re.fullmatch(r"[Mm] ?(\d{1,3})(?: bolts?)?", tidy(raw))
            if isinstance(raw, str)
            else None
        )
        return super().read(f"{metric[1]} mm" if metric else raw, context)


@dataclass(frozen=True)
class Count(Reader):
    most: int
    least: int = 1

    def read(self, raw: object, context: Context) -> int:
        value = Amount(NUMBER, negative=True).read(raw, context).value
        if value != int(value) or not self.least <= value <= self.most:
            raise Unreadable(f"This needs a whole number from {self.least} to {self.most}.")
        return int(value)


@dataclass(frozen=True)
class Name(Reader):
    """Of a joint, or of a member by its two joints."""

    longest: int = 8

    def read(self, raw: object, context: Context) -> str:
        name = visible(str(raw)).strip()
        if not re.fullmatch("[A-Za-z0-9]+", name) or len(name) > self.longest:
            raise Unreadable(
                f"“{name[:20]}” cannot name a joint. Use a few letters or digits, such as A or U1."
            )
        return name


class Flag(Reader):
    def read(self, raw: object, context: Context) -> bool:
        word = visible(str(raw)).strip().lower()
        if word not in ("true", "yes", "false", "no"):
            raise Unreadable("This is true or false.")
        return word in ("true", "yes")


class TableOrFlag(Reader):
    """True stands for the table with nothing in it."""

    def __init__(self, model: type[BaseModel]) -> None:
        self.models = (model,)

    def read(self, raw: object, context: Context) -> BaseModel | None:
        if isinstance(raw, dict):
            return self.models[0].model_validate(raw, context=context)
        return self.models[0]() if Flag().read(raw, context) else None


class Choice(Reader):
    def __init__(self, *options: str, also: Mapping[str, str] | None = None) -> None:
        self.options = options
        self.meanings = {**(also or {}), **{option: option for option in options}}

    def read(self, raw: object, context: Context) -> str:
        for word, option in self.meanings.items():
            if self._key(word) == self._key(str(raw)):
                return option
        known = numbers.listing([f"“{option}”" for option in self.options], "or")
        raise Unreadable(f"“{str(raw)[:LONGEST_TEXT]}” is not one of the choices: {known}.")

    @staticmethod
    def _key(text: str) -> str:
        return re.sub(r"[\s_–-]|^\s*aisc", "", visible(text).lower())


@dataclass(frozen=True)
class Text(Reader):
    longest: int

    def read(self, raw: object, context: Context) -> str:
        if isinstance(raw, bool) or not isinstance(raw, str | int | float):
            raise Unreadable("This needs text, in quotes.")
        if isinstance(raw, float):
            raise Unreadable("Put this in quotes, or 4.10 would be read as 4.1.")
        if len(str(raw)) > self.longest:
            raise Unreadable(f"This is too long: the most is {self.longest:,} characters.")
        return without_controls(str(raw))


def without_controls(text: str) -> str:
    return re.sub("[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff]", "", text)


class ShapeName(Reader):
    def read(self, raw: object, context: Context) -> Shape:
        return context.catalogue.shapes.find(
            words(raw, "a shape's name"), context.system, context.assumed
        )

    def echo(self, value: Shape, context: Context) -> str:
        return value.name

    def doubts(self, key: str, typed: str) -> Iterable[Doubt]:
        return lost_spaces(key, typed) if has_free_sizes(typed) else ()


@dataclass(frozen=True)
class Series:
    name: str
    rows: list[ShapeRow]
    is_paired: bool = False  # channels, two by two


_TUBES: dict[str, Callable[[Mapping[str, float]], bool]] = {
    "square": lambda values: "OD" not in values and values["Ht"] == values["B"],
    "rectangular": lambda values: "OD" not in values and values["Ht"] != values["B"],
    "round": lambda values: "OD" in values,
}


class SeriesName(Reader):
    def read(self, raw: object, context: Context) -> Series:
        typed = words(raw, "a series such as W12")
        tubes = re.fullmatch(rf"(?i)({'|'.join(_TUBES)})\s*(HSS.*)", typed)
        name = tubes[2] if tubes else typed
        is_paired = bool(re.match(r"(?i)2\s*M?C", name))
        rows = context.catalogue.shapes.series(name[is_paired:], context.system, context.edition)
        name = "".join(name.upper().split()).replace("PIPE", "Pipe")
        if not tubes:
            return Series(name, rows, is_paired)
        sort = tubes[1].lower()
        if not (rows := [row for row in rows if _TUBES[sort](row.us)]):
            raise Unreadable(f"No {name} is {sort}.")
        return Series(f"{sort} {name}", rows)

    def echo(self, value: Series, context: Context) -> str:
        return f"{value.name} ({len(value.rows)})"


class BoltGradeName(Reader):
    def read(self, raw: object, context: Context) -> BoltChoice:
        return context.catalogue.fasteners.grade(words(raw, "a bolt grade"), context.edition)

    def echo(self, value: BoltChoice, context: Context) -> str:
        return value.spelling


class ElectrodeName(Reader):
    def read(self, raw: object, context: Context) -> Electrode:
        return context.catalogue.fasteners.electrode(words(raw, "an electrode, such as E70"))

    def echo(self, value: Electrode, context: Context) -> str:
        return value.name


@dataclass(frozen=True)
class Wrapper(Reader):
    inner: Reader

    def unit(self, system: System) -> str:
        return self.inner.unit(system)

    def doubts(self, key: str, typed: str) -> Iterable[Doubt]:
        return self.inner.doubts(key, typed)


class OrUnknown(Wrapper):
    def read(self, raw: object, context: Context) -> Any:
        return UNKNOWN if is_unknown(raw) else self.inner.read(raw, context)

    def echo(self, value: Any, context: Context) -> str:
        return "to be found" if value is UNKNOWN else self.inner.echo(value, context)


@dataclass(frozen=True)
class Many(Wrapper):
    """A list, or one value, or several in one text with commas between."""

    most: int = 20
    least: int = 1
    thousands: bool = False  # the values are large enough for 1,250 to be one of them

    @staticmethod
    def split(text: str, thousands: bool = False) -> list[str]:
        comma = r",\s" if thousands else ","
        return [
            part.strip()
            for part in re.split(rf";|{comma}|\s(?:or|and)\s", visible(text))
            if part.strip()
        ]

    def read(self, raw: object, context: Context) -> tuple[Any, ...]:
        if isinstance(raw, str):
            raw = self.split(raw, self.thousands)
        items = raw if isinstance(raw, list) else [raw]
        if not self.least <= len(items) <= self.most:
            count = f"from {self.least} to {self.most}" if self.least < self.most else self.most
            raise Unreadable(f"This takes {count} values, with commas between.")
        return tuple(self.inner.read(item, context) for item in items)

    def doubts(self, key: str, typed: str) -> Iterable[Doubt]:
        could_be_one = self.least <= 1 and not self.thousands
        return [
            *self.inner.doubts(key, typed),
            *(decimal_comma(key, typed) if could_be_one else ()),
        ]

    def echo(self, value: tuple[Any, ...], context: Context) -> str:
        return ", ".join(filter(None, (self.inner.echo(item, context) for item in value)))


class ByType(Reader):
    """A table whose `type` key says which model reads it; the model under "" needs no type."""

    def __init__(self, types: dict[str, type[BaseModel]]) -> None:
        self.types = types
        self.models = tuple(types.values())

    def read(self, raw: object, context: Context) -> BaseModel:
        names = [name for name in self.types if name]
        if isinstance(raw, dict) and "type" in raw:
            name = Choice(*names).read(raw["type"], context)
            return self.types[name].model_validate(raw | {"type": name}, context=context)
        plain = self.types.get("")
        if plain and isinstance(raw, dict):
            typed_keys = {key for model in self.models for key in model.model_fields}
            if not (typed_keys - set(plain.model_fields)).intersection(raw):
                return plain.model_validate(raw, context=context)
        raise Unreadable(f"Give its type: {numbers.listing(names, 'or')}.")
