"""Addresses that carry a problem, or lead to a table."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import parse_qsl

from django.urls import reverse
from django.utils.text import slugify

from designs.calc.basis import System
from designs.calc.reading.keys import as_query, dotted
from designs.calc.reading.typed import Doubt
from designs.calc.working.solution import Reference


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


def changed_url(address: str, changes: Mapping[str, object]) -> str:
    path, _, query = address.partition("?")
    fields = dict(parse_qsl(query, keep_blank_values=True))
    fields.update(pair for key, value in changes.items() for pair in dotted(key, value))
    return f"{path}?{as_query(fields)}"


def aid_url(name: str, query: Mapping[str, object]) -> str:
    return f"{reverse('aid', args=[name])}?{as_query(query)}"


def solve_url(kind: str, query: str) -> str:
    return f"{reverse('solve', args=[kind])}?{query}"


def shape_url(us_name: str, system: System) -> str:
    return reverse("shape", args=[us_name.replace("/", "_")]) + _units(system)


def reference_url(reference: Reference, system: System) -> str:
    if reference.table == "shape":
        return shape_url(reference.name, system)
    anchor = f"#{slugify(reference.name)}" if reference.name else ""
    return reverse(f"{reference.table}s") + _units(system) + anchor


def _units(system: System) -> str:
    return "" if system is System.US else "?units=SI"
