"""A practice problem as a metric book would set it: the same proportions, in round SI sizes."""

import re
from fractions import Fraction
from typing import Any

from designs.calc.basis import System
from designs.calc.catalogue.shape_table import ShapeTable

# Exact multiples keep a load at midspan, and a spacing dividing its span.
SCALES = {
    "kip/ft": (15, "kN/m"),
    "kip-ft": (1.5, "kN-m"),
    "kips": (5, "kN"),
    "psf": (0.05, "kPa"),
    "ksi": (7, "MPa"),
    "ft": (0.3, "m"),
    "in": (25, "mm"),
}
# Plates, welds and bolts, by sixteenths of an inch.
SMALL_SIZES = {
    2: 3,
    3: 5,
    4: 6,
    5: 8,
    6: 10,
    7: 11,
    8: 12,
    10: 16,
    12: 20,
    14: 22,
    16: 24,
    20: 30,
    24: 40,
}
_SIZE = r"(?:\d+-)?\d+/\d+|\d+(?:\.\d+)?"
_QUANTITY = re.compile(rf"(?<![\w./-])(-?)({_SIZE}) ({'|'.join(SCALES)})\b")
_PLATE = re.compile(rf"\bPL({_SIZE})X({_SIZE})")
_SHAPE = re.compile(r"\b(?:W|WT|L|HSS)\d[\dX/.-]*\d")


def _scaled(size: str, unit: str) -> str:
    value = float(sum(map(Fraction, size.split("-"))))
    small = SMALL_SIZES.get(round(value * 16)) if unit == "in" else None
    return f"{small or round(value * SCALES[unit][0], 6):g}"


def in_si(value: Any, table: ShapeTable) -> Any:
    """Keys and statement go through the one rule, so they cannot come to differ."""
    if isinstance(value, dict):
        return {key: in_si(each, table) for key, each in value.items()}
    if isinstance(value, list):
        return [in_si(each, table) for each in value]
    if not isinstance(value, str):
        return value

    def shape(found: re.Match[str]) -> str:
        if "X" in found[0]:
            return table.find(found[0], System.SI).name
        return table.series(found[0], System.US)[0].name_in(System.SI).partition("X")[0]

    value = _PLATE.sub(
        lambda found: f"PL{_scaled(found[1], 'in')}X{_scaled(found[2], 'in')}", value
    )
    value = _QUANTITY.sub(
        lambda found: f"{found[1]}{_scaled(found[2], found[3])} {SCALES[found[3]][1]}", value
    )
    return _SHAPE.sub(shape, value)
