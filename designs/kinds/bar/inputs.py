"""The keys of the kind `bar`."""

import re
from typing import Annotated

from designs.calc.errors import Unreadable
from designs.calc.reading.inputs import AnySteel, Problem, Share, Size, Span
from designs.calc.reading.quantities import Quantity
from designs.calc.reading.readers import Amount, Context, Count, Reader
from designs.calc.units import AREA, FORCE, SIZE

MOST_READINGS = 200


class Readings(Reader):
    """Pairs of a load and an elongation: as lists, or as text with one pair to a line."""

    def read(self, raw: object, context: Context) -> list[tuple[Quantity, Quantity]]:
        rows = re.split(r"[\r\n]+", raw.strip()) if isinstance(raw, str) else raw
        if not isinstance(rows, list) or not 2 <= len(rows) <= MOST_READINGS:
            raise Unreadable(
                f"Give from 2 to {MOST_READINGS} readings, each a load and an elongation."
            )
        return [self._pair(number, row, context) for number, row in enumerate(rows, 1)]

    def _pair(self, number: int, row: object, context: Context) -> tuple[Quantity, Quantity]:
        try:
            pair = self._split(row) if isinstance(row, str) else row
            if not isinstance(pair, list) or len(pair) != 2:
                raise Unreadable("Give a load and then an elongation, with a comma between.")
            force, stretch = Amount(FORCE, zero=True), Amount(SIZE, zero=True)
            return force.read(pair[0], context), stretch.read(pair[1], context)
        except Unreadable as error:
            raise Unreadable(f"Reading {number}: {error}") from None

    @staticmethod
    def _split(line: str) -> list[str]:
        """A spreadsheet parts its cells with a tab or a semicolon, and a person with a comma or a space."""
        for between in (r"[\t;]", r",\s", r"\s+(?=[\d.])", ","):
            if len(cells := re.split(between, line.strip())) == 2:
                return cells
        return []

    def echo(self, value: list[tuple[Quantity, Quantity]], context: Context) -> str:
        return f"{len(value)} readings"


class Bar(Problem):
    diameter: Size | None = None
    area: Annotated[Quantity, Amount(AREA)] | None = None
    length: Span | None = None
    force: Annotated[Quantity, Amount(FORCE)] | None = None
    elongation: Size | None = None
    test: Annotated[list[tuple[Quantity, Quantity]], Readings()] | None = None
    elastic_points: Annotated[int, Count(MOST_READINGS)] | None = None
    final_length: Span | None = None
    final_diameter: Size | None = None
    steel: AnySteel | None = None
    strain_hardening: Share | None = None
    strain_fracture: Share | None = None
