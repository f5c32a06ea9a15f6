"""What a design table is made of."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from designs.aids.asking import Asked
from designs.calc.catalogue.shapes import Form
from designs.calc.units import Measure
from designs.calc.working.solution import Figure


class Cell(NamedTuple):
    value: float | None  # in base units; None where the table has no entry
    problem: Mapping[str, Any] | None = None  # whose solution works it out
    answer: str = ""  # that has the value, in that solution


class Column(NamedTuple):
    label: str
    measure: Measure
    group: str = ""


class Row(NamedTuple):
    label: str
    cells: list[Cell]
    is_bold: bool = False


@dataclass(frozen=True)
class Listing:
    """The listings of one aid all have the same columns, so that one CSV file holds them."""

    title: str
    heading: str  # of the rows' labels
    columns: list[Column]
    rows: list[Row]
    figure: Figure | None = None


@dataclass(frozen=True, kw_only=True)
class DesignAid:
    name: str
    short_title: str
    title: str
    like: str  # the Manual's tables, as its 15th edition numbers them
    notes: str
    make: Callable[[Asked], list[Listing]]
    forms: tuple[Form, ...] = ()  # of the shapes that it lists, if it lists any
    usual_shapes: str = ""
    has_shapes_across: bool = False  # on the page, as the Manual's column tables do
    fields: Mapping[str, str] = field(default_factory=dict)  # its own keys, with their labels
