"""A problem's keys, as a link carries them."""

from collections.abc import Iterator, Mapping
from typing import Any
from urllib.parse import urlencode


def as_query(fields: Mapping[str, object]) -> str:
    """Fractions, lists and unknowns stay readable in it."""
    return urlencode(fields, safe="/,?")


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
