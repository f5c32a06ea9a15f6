"""The one-click examples, from fixtures/examples.toml."""

import tomllib
from dataclasses import dataclass
from functools import cache
from typing import Any

from django.conf import settings

from designs.links import problem_url


@dataclass(frozen=True)
class Example:
    name: str
    problem: dict[str, Any]  # as a link carries it, so it may steer the form under `form`

    @property
    def url(self) -> str:
        return problem_url(self.problem)


@cache
def examples(kind: str) -> list[Example]:
    listed = tomllib.loads((settings.FIXTURES_FOLDER / "examples.toml").read_text("utf-8"))[
        "example"
    ]
    return [Example(**example) for example in listed if example["problem"]["kind"] == kind]
