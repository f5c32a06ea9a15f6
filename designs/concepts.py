"""The concept pages, from each kind's concepts.toml. Symbols go between dollar signs."""

from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from django.urls import reverse

from designs.calc.working import markup
from designs.kinds.registry import KINDS


@dataclass(frozen=True)
class Concept:
    name: str
    position: int  # in the list of them all
    topic: str
    title: str
    text: str
    figure: str  # the class of a figure in the problem's solution; or, in lower case, a schematic
    caption: str
    invitation: str
    problem: dict[str, Any]

    @property
    def plain_title(self) -> str:
        return markup.plain(self.title)

    @property
    def paragraphs(self) -> list[str]:
        return [" ".join(paragraph.split()) for paragraph in self.text.strip().split("\n\n")]


@cache
def concepts() -> dict[str, Concept]:
    found = (
        Concept(name, **table | {"problem": {"kind": kind.name, **table["problem"]}})
        for kind in KINDS.values()
        for name, table in kind.read("concepts.toml").items()
    )
    return {concept.name: concept for concept in sorted(found, key=lambda c: c.position)}


@lru_cache(maxsize=64)
def concept_url(name: str) -> str:
    return reverse("concept", args=[name]) if name in concepts() else ""
