"""CSV that is safe to open in a spreadsheet."""

import csv
import io
from collections.abc import Iterable, Sequence

_STARTS_A_FORMULA = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def _cell(value: object) -> object:
    if isinstance(value, float):
        return f"{value:.6g}"
    if isinstance(value, str) and (
        value.lstrip().startswith(_STARTS_A_FORMULA) or value[:1] in ("\t", "\r", "\n")
    ):
        return f"'{value}"
    return value


def as_csv(rows: Iterable[Sequence[object]]) -> bytes:
    """Text is quoted, so that a spreadsheet that splits at semicolons finds no formula inside it."""
    output = io.StringIO()
    csv.writer(output, quoting=csv.QUOTE_ALL).writerows([map(_cell, row) for row in rows])
    return output.getvalue().encode("utf-8-sig")
