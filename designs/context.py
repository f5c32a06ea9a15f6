"""The site's navigation: a row of areas, and under it the pages of the one in view."""

from functools import cache
from typing import Any, NamedTuple

from django.http import HttpRequest
from django.urls import reverse

from designs.aids import AIDS
from designs.kinds.registry import KINDS, by_area


class Link(NamedTuple):
    name: str
    label: str
    url: str


@cache
def _areas(kinds: tuple[str, ...]) -> dict[str, dict[str, Link]]:
    """`kinds` says only which registry this was made from."""
    areas: dict[str, list[Link]] = {
        area: [Link(k.name, k.short_title, reverse("solve", args=[k.name])) for k in listed]
        for area, listed in by_area().items()
    }
    areas["Practice"] = [Link("practice", "Practice", reverse("practice"))]
    areas["Tables"] = [Link(n, n.capitalize(), reverse(n)) for n in ("shapes", "steels", "bolts")]
    areas["Tables"] += [
        Link(f"aid-{name}", aid.short_title, reverse("aid", args=[name]))
        for name, aid in AIDS.items()
    ]
    areas["Concepts"] = [Link("concepts", "Concepts", reverse("concepts"))]
    return {area: {link.name: link for link in links} for area, links in areas.items()}


def navigation(request: HttpRequest) -> dict[str, Any]:
    return {
        "areas": [
            (area, next(iter(links.values())).url, links)
            for area, links in _areas(tuple(KINDS)).items()
        ]
    }
