"""Reading a quantity as a textbook prints it, or as a person types it."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction

from designs.calc.basis import System
from designs.calc.errors import Unreadable
from designs.calc.reading.typed import LONGEST_TEXT, tidy
from designs.calc.units import (
    GRAVITY,
    LINE_LOAD,
    MM_PER_INCH,
    NAMED_DIMENSIONS,
    NEWTONS_PER_KIP,
    PRESSURE,
    Dimension,
    Measure,
    base_size,
)

# In the unit that the quantity is shown in. Anything beyond is a mistake, and would overflow powers.
SMALLEST, LARGEST = 1e-9, 1e12

_FOOT, _POUND = 12 * MM_PER_INCH, NEWTONS_PER_KIP / 1000
_LENGTH, _FORCE, _STRESS = Dimension(0, 1), Dimension(1, 0), Dimension(1, -2)
_SPELLINGS: list[tuple[str, Fraction | int, Dimension]] = [
    ('in inch inches "', MM_PER_INCH, _LENGTH),
    ("ft foot feet lf lft '", _FOOT, _LENGTH),
    ("sf sqft", _FOOT**2, Dimension(0, 2)),
    ("mm millimetre millimetres millimeter millimeters", 1, _LENGTH),
    ("cm", 10, _LENGTH),
    ("m metre metres meter meters", 1000, _LENGTH),
    ("k kip kips", NEWTONS_PER_KIP, _FORCE),
    ("lb lbs lbf pound pounds #", _POUND, _FORCE),
    ("n newton newtons", 1, _FORCE),
    ("kn kilonewton kilonewtons", 1000, _FORCE),
    ("mn", 10**6, _FORCE),
    ("ksi", NEWTONS_PER_KIP / MM_PER_INCH**2, _STRESS),
    ("psi", _POUND / MM_PER_INCH**2, _STRESS),
    ("ksf", NEWTONS_PER_KIP / _FOOT**2, _STRESS),
    ("psf", _POUND / _FOOT**2, _STRESS),
    ("pcf", _POUND / _FOOT**3, Dimension(1, -3)),
    ("kcf", NEWTONS_PER_KIP / _FOOT**3, Dimension(1, -3)),
    ("cf cuft", _FOOT**3, Dimension(0, 3)),
    ("pa", Fraction(1, 10**6), _STRESS),
    ("kpa", Fraction(1, 1000), _STRESS),
    ("mpa", 1, _STRESS),
    ("gpa", 1000, _STRESS),
    ("klf", NEWTONS_PER_KIP / _FOOT, Dimension(1, -1)),
    ("plf", _POUND / _FOOT, Dimension(1, -1)),
    ("kft kipft ftk ftkip ftkips", NEWTONS_PER_KIP * _FOOT, Dimension(1, 1)),
    ("kipin inkip inkips", NEWTONS_PER_KIP * MM_PER_INCH, Dimension(1, 1)),
    ("lbft ftlb ftlbs", _POUND * _FOOT, Dimension(1, 1)),
    ("knm", 10**6, Dimension(1, 1)),
    ("nm", 1000, Dimension(1, 1)),
    ("nmm", 1, Dimension(1, 1)),
    ("deg degree degrees °", 1, Dimension(angle=1)),
    ("% percent", Fraction(1, 100), Dimension()),
]
_UNITS = {
    word: (Fraction(size), dimension)
    for words, size, dimension in _SPELLINGS
    for word in words.split()
}

UNIT_WORDS = frozenset(_UNITS)
_DECIMAL = r"(?:[1-9]\d{0,2}(?:(?:,\d{3})+|(?: \d{3})+)(?![\d/])|\d+)(?:\.\d*)?|\.\d+"
_POWER_OF_TEN = r"10(?:\^|\*\*)\(?"
_NUMBER = re.compile(
    r"(?:(?P<whole>\d+)(?: ?- ?| ))?(?P<top>\d+) ?/ ?(?P<bottom>\d+)(?![\d.])"
    rf"|(?P<decimal>{_DECIMAL})(?:(?:e| ?[x*·] ?{_POWER_OF_TEN})(?P<exponent>[-+]?\d{{1,2}})\)?(?!\d))?"
)
# A comma that cannot mark thousands: by the digits after it, those before it, or the points before it.
_DECIMAL_COMMA = re.compile(
    r"(?P<whole>\d+(?=,(?:\d{1,2}|\d{4,})(?!\d))|0|\d{4,}|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?: \d{3})+))"
    r",(?P<part>\d+)(?![\d,./])(?! \d)"
)
_FEET_THEN_INCHES = re.compile(r" ?(?:'|ft\.?|feet|foot) ?[-,]? ?(?=\.?\d)")
_UNIT_WORD = re.compile(
    r"[ .·*-]*(?:x )?(?P<per>/|per\b)? ?(?:lin(?:ear|eal|\.)? )?(?P<square>sq\.? ?|square )?"
    r"(?P<word>[a-z]+?(?=x[a-z]|[^a-z]|$)|[\"'#°%])\.?(?:(?:\^|\*\*)?(?P<power>[2346])|\^(?P<inverse>-[1234]))?(?:x(?=[a-z]))?"
)
# Metric books give a beam's or a slab's weight as a mass.
_MASS_PER = re.compile(r" ?kg ?(?:/|per) ?m(?:\^?(?P<power>[23]))?\.?")
# Words that say what is measured, and not how much.
_DIAMETER = r"(?:dia(?:m(?:eter)?)?\.?|[ø⌀∅φϕ])"
_DESCRIPTION = re.compile(
    rf"^{_DIAMETER} ?=? ?|[ ,-]*(?:(?<![a-z])(?:{_DIAMETER}|thick|thk\.?|long|wide|deep|o\.? ?c\.?|on center|c/c)"
    r"(?: (?:bolts?|rods?|holes?|pin))?| bolts?)$"
)


@dataclass(frozen=True, slots=True)
class Quantity:
    value: float  # in the base units of the problem's system
    measure: Measure
    typed: str = ""
    converted: bool = False  # it was typed in another unit than it is shown in


@dataclass(frozen=True, slots=True)
class Reading:
    """A typed number, in newtons and millimeters if it came with a unit."""

    number: Fraction
    dimension: Dimension | None
    as_typed: Fraction  # the number in front of the unit
    has_decimal_comma: bool = False


def read_quantity(raw: object, measure: Measure, system: System) -> Quantity:
    """Read `raw` as this measure; a bare number takes the unit that the measure is shown in."""
    reading, unit = read_number_and_unit(raw), measure.unit(system)
    if reading.dimension is None:
        value = float(reading.number) * unit.size
    elif reading.dimension == measure.dimension:
        value = float(reading.number / base_size(measure.dimension, system))
    else:
        found = NAMED_DIMENSIONS.get(reading.dimension)
        example = f", such as 12 {unit.printed}" if unit.name else ""
        what = f"is {found.noun}" if found else "has the wrong unit"
        fix = ""
        if (reading.dimension, measure) == (PRESSURE.dimension, LINE_LOAD):
            what, fix = (
                "is a pressure",
                " On a beam, give it as a pressure, with the beams' spacing.",
            )
        raise Unreadable(f"“{raw}” {what}, but this needs {measure.noun}{example}.{fix}")
    if value and not SMALLEST <= abs(value) / unit.size <= LARGEST:
        raise Unreadable(f"“{raw}” is too {'large' if abs(value) > 1 else 'small'} to be meant.")
    converted = not math.isclose(reading.as_typed, value / unit.size) or reading.has_decimal_comma
    return Quantity(value, measure, str(raw).strip(), converted)


def read_number_and_unit(raw: object) -> Reading:
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise Unreadable("This needs a number, with its unit if it has one.")
    typed = str(raw)
    if len(typed) > LONGEST_TEXT:
        raise Unreadable(f"This is too long to be a number: the most is {LONGEST_TEXT} characters.")
    text = _DESCRIPTION.sub("", tidy(typed).lower())
    sign = -1 if text.startswith("-") else 1
    text = re.sub(rf"^(?={_POWER_OF_TEN})", "1x", re.sub(r"^[-+] ?", "", text))
    if comma := _DECIMAL_COMMA.match(text):
        text = f"{re.sub('[. ]', '', comma['whole'])}.{comma['part']}{text[comma.end() :]}"
    number, rest = _leading_number(text, typed)
    if feet := _FEET_THEN_INCHES.match(rest):
        inches, rest = _leading_number(rest[feet.end() :], typed)
        if rest.strip() and _read_unit(rest, typed) != _UNITS["in"]:
            raise Unreadable(f"After the feet in “{typed}” come inches, as in 12'-6\".")
        if inches >= 12:
            raise Unreadable(f"“{typed}” has 12 or more inches after its feet.")
        return Reading(sign * (number * _FOOT + inches * MM_PER_INCH), _LENGTH, sign * number)
    if not rest:
        return Reading(sign * number, None, sign * number, bool(comma))
    size, dimension = _read_unit(rest, typed)
    return Reading(sign * number * size, dimension, sign * number, bool(comma))


def _leading_number(text: str, typed: str) -> tuple[Fraction, str]:
    found = _NUMBER.match(text)
    if not found:
        raise Unreadable(f"“{typed}” is not a number. Type one such as 4.5 or 4 1/2.")
    rest = text[found.end() :]
    if re.match(r",\d", rest):
        raise Unreadable(f"The comma in “{typed}” is unclear. Use a point for decimals: 1.5.")
    if found["decimal"]:
        digits = re.sub("[, ]", "", found["decimal"])
        return Fraction(digits) * Fraction(10) ** int(found["exponent"] or 0), rest
    if not int(found["bottom"]):
        raise Unreadable(f"“{typed}” divides by zero.")
    part = Fraction(int(found["top"]), int(found["bottom"]))
    if found["whole"] and part >= 1:
        raise Unreadable(f"The fraction in “{typed}” should be less than one, as in 4 1/2.")
    return int(found["whole"] or 0) + part, rest


def _read_unit(text: str, typed: str) -> tuple[Fraction, Dimension]:
    if mass := _MASS_PER.fullmatch(text):
        power = int(mass["power"] or 1)
        return GRAVITY / 1000**power, Dimension(1, -power)
    size, exponents, position, direction = Fraction(1), [0, 0, 0], 0, 1
    while position < len(text):
        found = _UNIT_WORD.match(text, position)
        if not found:
            raise Unreadable(
                f"Cannot read “{typed}”. Type one number and its unit, as in 4 1/2 in."
            )
        if found["word"] not in _UNITS:
            raise Unreadable(
                f"“{found['word']}” is not a unit that Steelweb knows. "
                "It reads in, ft, mm, m, lb, kip, kN, ksi, psf, MPa and their like."
            )
        direction = -1 if found["per"] else direction
        power = direction * (2 if found["square"] else int(found["power"] or found["inverse"] or 1))
        word_size, dimension = _UNITS[found["word"]]
        size *= word_size**power
        exponents = [have + power * more for have, more in zip(exponents, dimension, strict=True)]
        position = found.end()
    return size, Dimension(*exponents)
