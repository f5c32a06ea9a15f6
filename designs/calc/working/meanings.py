"""What a kind's answers mean, as the kind itself declares."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import Any

BLANK = "{}"  # ends a name that stands for many, as force_{} does for each member's force

# Given a way to read the problem's keys: whether a design was asked to find this answer.
Sought = Callable[[Callable[[str], Any]], bool]


def always(typed_at: Callable[[str], Any]) -> bool:
    return True


def unknown(key: str) -> Sought:
    return lambda typed_at: str(typed_at(key)).strip() == "?"


class Rounding(Enum):
    NONE = auto()
    UP_TO_A_COUNT = auto()
    UP_TO_A_LENGTH = auto()  # a whole inch, or 10 mm
    UP_TO_A_SIZE = auto()  # one that is made, and is written as a fraction of an inch


@dataclass(frozen=True)
class Meaning:
    name: str  # in words that give nothing away
    datum: str = ""  # where it is measured from, or which way is positive
    rounding: Rounding = Rounding.NONE
    sought_when: Sought | None = None
    options: Mapping[str, str] = field(default_factory=dict)  # for a word: each value, as shown
    is_signed: bool = False
    is_aside: bool = False  # never what a problem asks for, unless it says so
    powers_of_span: int = 0  # how many times a span in feet must be converted to reach it

    @property
    def label(self) -> str:
        return ", ".join(filter(None, (self.name, self.datum)))

    @property
    def label_when_sought(self) -> str:
        return self.label + (", rounded up" if self.rounding is not Rounding.NONE else "")


def of_part(prefix: str, part: str, meanings: Mapping[str, Meaning]) -> dict[str, Meaning]:
    return {
        prefix + name: replace(each, name=f"{part}: {each.name[0].lower()}{each.name[1:]}")
        for name, each in meanings.items()
    }


def matches(declared: str, name: str) -> bool:
    if declared.endswith(BLANK):
        return name.startswith(declared.removesuffix(BLANK))
    return name == declared


@dataclass(frozen=True)
class Answers:
    meanings: Mapping[str, Meaning] = field(default_factory=dict)
    final: tuple[str, ...] = ()  # what a problem asks for, unless it is a design

    same_by_either_method: tuple[str, ...] = ()

    def is_same_by_either_method(self, name: str) -> bool:
        return any(matches(declared, name) for declared in self.same_by_either_method)

    def get(self, name: str) -> Meaning | None:
        if name in self.meanings:
            return self.meanings[name]
        for declared, meaning in self.meanings.items():
            if matches(declared, name):
                own = name[len(declared) - len(BLANK) :].replace("_", " at ")
                return replace(meaning, name=meaning.name.format(own))
        return None
