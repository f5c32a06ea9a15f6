"""The site's navigation: a row of areas, and under it the pages of the one in view."""

from functools import cache
from typing import Any, NamedTuple

from django.http import HttpRequest
from django.urls import reverse

from designs.calc.kinds import KINDS

KINDS_BY_AREA = {
    "Members": ("tension", "compression", "beam", "beam_column", "effective_length"),
    "Connections": ("bolted_joint", "weld", "bolt_group", "weld_group", "shear_connection"),
    "Basics": ("loads", "statics", "section", "material", "bar"),
}


class Link(NamedTuple):
    name: str
    label: str
    url: str


@cache
def _areas() -> dict[str, dict[str, Link]]:
    areas = {
        area: [Link(name, KINDS[name].short_title, reverse("solve", args=[name])) for name in names]
        for area, names in KINDS_BY_AREA.items()
    }
    areas["Practice"] = [Link("practice", "Practice", reverse("practice"))]
    areas["Tables"] = [Link(n, n.capitalize(), reverse(n)) for n in ("shapes", "steels", "bolts")]
    areas["Concepts"] = [Link("concepts", "Concepts", reverse("concepts"))]
    return {area: {link.name: link for link in links} for area, links in areas.items()}


def navigation(request: HttpRequest) -> dict[str, Any]:
    return {
        "areas": [(area, next(iter(links.values())).url, links) for area, links in _areas().items()]
    }
