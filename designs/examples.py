"""The one-click examples, from each kind's examples.toml."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from designs.kinds.registry import KINDS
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
    listed = KINDS[kind].read("examples.toml").get("example", [])
    return [Example(each["name"], {"kind": kind, **each["problem"]}) for each in listed]
