"""What a form is made of: fields, rows of them, and groups."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import ClassVar

from designs.calc.working.solution import Figure

Options = Sequence[tuple[str, str]]


@dataclass
class Field:
    template: ClassVar[str] = "field"

    key: str
    label: str
    value: str
    widget: str = "text"  # or "select", "checkbox", "textarea"
    options: Options = ()
    figures: Mapping[str, Figure] | None = None  # by option, to choose among as radio buttons
    suggestions: Sequence[str] = ()
    placeholder: str = ""
    hint: str = ""
    width: str = "half"  # or "third", "full"
    echo: str = ""
    error: str = ""
    prompt: str = ""
    row: str = ""  # such as "load 2", where it is in one


@dataclass
class Row:
    number: int
    name: str
    fields: list[Field] = field(default_factory=list)


@dataclass
class Rows:
    template: ClassVar[str] = "rows"

    key: str
    noun: str
    rows: list[Row]
    least: int
    can_add: bool


@dataclass
class Group:
    title: str
    items: list[Field | Rows] = field(default_factory=list)
    guidance: str = ""
    folded: bool | None = None  # None where it cannot be folded

    @property
    def has_message(self) -> bool:
        return any(isinstance(item, Field) and (item.error or item.prompt) for item in self.items)
