"""What a form is made of: fields, rows of them, and groups."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, ClassVar

from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

Options = Sequence[tuple[str, str]]
LONGEST_REMEMBERED = 20


@dataclass
class Field:
    template: ClassVar[str] = "field"

    key: str
    label: str
    value: str
    widget: str = "text"  # or "select", "checkbox", "textarea"
    options: Options = ()
    pictures: Mapping[str, str] | None = None  # SVG by option, to choose among as radio buttons
    suggestions: Sequence[str] = ()
    placeholder: str = ""
    hint: str = ""
    width: str = "half"  # or "third", "full"
    echo: str = ""
    error: str = ""
    prompt: str = ""
    row: str = ""  # such as "load 2", where it is in one

    @property
    def pictured_options(self) -> list[tuple[str, str, SafeString]]:
        return [
            (value, label, mark_safe((self.pictures or {}).get(value, "")))
            for value, label in self.options
        ]

    @property
    def html(self) -> SafeString:
        """Most of a form's fields are the same in every request, so their markup is remembered."""
        if len(self.value) > LONGEST_REMEMBERED:
            return render_to_string("solve/field.html", {"field": self})
        lists = {"options": tuple(self.options), "suggestions": tuple(self.suggestions)}
        return _remembered(
            **vars(self) | lists | {"pictures": tuple((self.pictures or {}).items())}
        )


@lru_cache(maxsize=2048)
def _remembered(pictures: tuple[tuple[str, str], ...], **details: Any) -> SafeString:
    return render_to_string(
        "solve/field.html", {"field": Field(pictures=dict(pictures), **details)}
    )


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
