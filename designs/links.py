"""Addresses that carry a problem, or lead to a table."""

from collections.abc import Iterator, Mapping
from typing import Any
from urllib.parse import parse_qsl, urlencode

from django.urls import reverse
from django.utils.text import slugify

from designs.calc.basis import System
from designs.calc.solution import Reference
from designs.calc.typed import Doubt


def problem_url(problem: Mapping[str, Any]) -> str:
    pairs = [pair for key, value in problem.items() if key != "kind" for pair in dotted(key, value)]
    return solve_url(problem["kind"], as_query(dict(pairs)))


def retyped_url(address: str, doubt: Doubt) -> str:
    """The same form, with a doubtful value spelled the other way."""
    path, _, query = address.partition("?")
    fields = dict(parse_qsl(query, keep_blank_values=True))
    key, _, number = doubt.key.rpartition(".")
    if doubt.key in fields:
        fields[doubt.key] = doubt.retyped
    elif key in fields:  # One of a list, which a link carries as a single text.
        items = fields[key].split(", ")
        items[int(number) - 1 : int(number)] = [doubt.retyped]
        fields[key] = ", ".join(items)
    return f"{path}?{as_query(fields)}"


def as_query(fields: Mapping[str, object]) -> str:
    """Fractions, lists and unknowns stay readable in it."""
    return urlencode(fields, safe="/,?")


def solve_url(kind: str, query: str) -> str:
    return f"{reverse('solve', args=[kind])}?{query}"


def dotted(key: str, value: Any) -> Iterator[tuple[str, str]]:
    if isinstance(value, list) and any(isinstance(item, dict | list) for item in value):
        value = {str(number): item for number, item in enumerate(value, 1)}
    if isinstance(value, dict):
        for name, inner in value.items():
            yield from dotted(f"{key}.{name}", inner)
    elif isinstance(value, list):
        yield key, ", ".join(map(str, value))
    elif isinstance(value, bool):
        yield key, str(value).lower()
    else:
        yield key, str(value).removesuffix(".0") if isinstance(value, float) else str(value)


def shape_url(us_name: str, system: System) -> str:
    return reverse("shape", args=[us_name.replace("/", "_")]) + _units(system)


def reference_url(reference: Reference, system: System) -> str:
    if reference.table == "shape":
        return shape_url(reference.name, system)
    anchor = f"#{slugify(reference.name)}" if reference.name else ""
    return reverse(f"{reference.table}s") + _units(system) + anchor


def _units(system: System) -> str:
    return "" if system is System.US else "?units=SI"
