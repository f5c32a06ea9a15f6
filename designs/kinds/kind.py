"""All that the rest of the site knows about a kind of problem."""

import tomllib
from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from importlib import resources
from random import Random
from typing import Any

from designs.forms.filling import WithForm


class Area(StrEnum):
    MEMBERS = "Members"
    CONNECTIONS = "Connections"
    BASICS = "Basics"


@dataclass(frozen=True, kw_only=True)
class Kind(WithForm):
    short_title: str
    summary: str
    area: Area

    practice: Callable[[Random], dict[str, Any]]

    def read(self, file_name: str) -> dict[str, Any]:
        """One of the TOML files in its folder, or nothing if it has none of that name."""
        file = resources.files(f"{__package__}.{self.name}") / file_name
        return tomllib.loads(file.read_text("utf-8")) if file.is_file() else {}
