"""How numbers are printed."""

import math
from collections.abc import Sequence
from fractions import Fraction

from designs.calc.units import Unit

FIGURES = 3
MOST_FIGURES = 7
MILLION = 1e6
# Lifts a value that is a half on paper, and a hair under in binary, so that it rounds up.
_NUDGE = 1 + 1e-12


def rounded(value: float, figures: int = FIGURES) -> str:
    """To so many significant figures, and whole up to a million: 22.2, 81.0, 1,083, 4,160,000."""
    if value == 0:
        return "0"
    if value == math.inf:
        return "∞"
    value *= _NUDGE if abs(value) < 1e9 else 1
    mantissa, _, power = f"{value:.{figures - 1}e}".partition("e")
    exponent = int(power)
    if abs(value) >= MILLION:
        value = float(f"{mantissa}e{exponent}")
    return f"{value:,.{max(0, figures - 1 - exponent)}f}"


def trimmed(value: float, figures: int = MOST_FIGURES) -> str:
    """Without trailing zeros: 4.5, 1.1875, 50."""
    text = rounded(value, figures)
    return text.rstrip("0").rstrip(".") if "." in text else text


def at_least_three(value: float, figures: int) -> str:
    """Up to `figures` figures, keeping the zeros that make up three: 20.0, 0.400, 22.22."""
    return max(trimmed(value, figures), rounded(value), key=len) if figures > 3 else rounded(value)


def ratio(value: float) -> str:
    """With enough figures to show which side of 1 it is on."""
    return at_least_three(value, figures_to_tell_apart(value, 1))


def parse_printed(text: str) -> float:
    return float(text.replace(",", ""))


def last_digit(text: str) -> float:
    """What the last figure that counts in a printed result is worth."""
    size = abs(parse_printed(text))
    if size >= MILLION:
        return 10.0 ** (len(str(int(size))) - FIGURES)
    return 10.0 ** -len(text.partition(".")[2])


def is_short(value: float) -> bool:
    """Whether six figures hold the value exactly, as they do for most that people type."""
    return math.isclose(value, float(f"{value:.6g}"), rel_tol=1e-11)


def plain(value: float) -> str:
    """Exactly where that is short, and otherwise to four figures."""
    return trimmed(value) if is_short(value) else trimmed(value, 4)


def fraction(value: float) -> str:
    """As a detailer writes inches, 1-1/4, where the value is a whole number of 32nds."""
    exact = Fraction(round(abs(value) * 32), 32)
    if not math.isclose(exact, abs(value), abs_tol=1e-9):
        return plain(value)
    whole, part = divmod(exact, 1)
    text = f"{whole}-{part}" if whole and part else str(exact)
    return f"-{text}" if value < 0 and exact else text


def with_unit(number: str, unit: Unit) -> str:
    return f"{number} {unit.printed}".strip() if unit.name != "deg" else f"{number}°"


def amount(value: float, unit: Unit) -> str:
    """A computed value, given in base units, with its unit: 22.2 in²."""
    return with_unit(rounded(value / unit.size), unit)


def measurement(value: float, unit: Unit) -> str:
    """A given value with its unit, inches as fractions: 7/8 in, 25 ft."""
    shown = value / unit.size
    return with_unit(fraction(shown) if unit.name == "in" else plain(shown), unit)


def listing(words: Sequence[str], joiner: str = "and") -> str:
    return f"{', '.join(words[:-1])} {joiner} {words[-1]}" if len(words) > 1 else "".join(words)


def figures_to_tell_apart(a: float, b: float) -> int:
    """So that 1.003 is never shown as failing against 1.00."""
    if math.isclose(a, b, rel_tol=1e-9):
        return FIGURES
    enough = (n for n in range(FIGURES, MOST_FIGURES) if rounded(a, n) != rounded(b, n))
    return next(enough, MOST_FIGURES)


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"
