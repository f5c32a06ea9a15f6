"""The one-click examples, from fixtures/examples.toml."""

import tomllib
from dataclasses import dataclass
from functools import cache
from typing import Any
from urllib.parse import urlencode

from django.conf import settings
from django.urls import reverse

from designs.forms.state import State


@dataclass(frozen=True)
class Example:
    name: str
    problem: dict[str, Any]

    @property
    def url(self) -> str:
        return problem_url(self.problem)


def problem_url(problem: dict[str, Any]) -> str:
    query = urlencode(State.of_problem(problem), safe="/,?")
    return f"{reverse('solve', args=[problem['kind']])}?{query}"


@cache
def examples(kind: str) -> list[Example]:
    listed = tomllib.loads((settings.FIXTURES_FOLDER / "examples.toml").read_text("utf-8"))[
        "example"
    ]
    return [Example(**example) for example in listed if example["problem"]["kind"] == kind]
