"""Text as phones, word processors and PDFs deliver it, and the numbers in it that read two ways."""

import math
import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

LONGEST_TEXT = 80

_LOOKALIKES = str.maketrans(
    dict.fromkeys("’‘′´`", "'")
    | dict.fromkeys("”“″", '"')
    | dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("×✕⨯", "x")
    | dict.fromkeys("•∙⋅‧", "·")
    | {"º": "°", "∕": "⁄", "\u2064": " "}
)
_SINGLE_FRACTION = re.compile("[¼-¾⅐-⅞]")
_RAISED_FRACTION = re.compile("[⁰¹²³⁴-⁹]+[⁄/∕][₀-₉]+")
_RAISED = re.compile("[⁺⁻]?[⁰¹²³⁴-⁹]+")
_SOFT_HYPHEN = re.compile(r"(?<=\d)\u00ad(?=\d+[/⁄]\d)")
# A fraction with no whole number in front of it, though perhaps with one run into it.
_RUN_TOGETHER = (
    r"(?<![\d.,/])(?<!\d[ -])(?<!\d - )([1-9]\d{{1,5}}){slash}(2|3|4|8|16|32|64)(?![\d.])"
)
_FROM_A_PDF, _AS_TYPED = (re.compile(_RUN_TOGETHER.format(slash=slash)) for slash in "⁄/")


class Doubt(NamedTuple):
    """A value that was read one way, and may have been meant another."""

    key: str
    warning: str
    other: str  # the part in doubt, spelled as it may have been meant
    retyped: str  # the whole value, with that in it


class Picture(NamedTuple):
    url: str  # a data URL
    width: int
    height: int


def visible(text: str) -> str:
    if text.isascii():
        return text
    text = _SOFT_HYPHEN.sub("-", text).translate(_LOOKALIKES)
    return "".join(
        c for c in text if unicodedata.category(c) != "Cf" and not "\ufe00" <= c <= "\ufe0f"
    )


def tidy(text: str) -> str:
    """Plain characters for the look-alikes, and a mixed number's lost space put back."""
    return _FROM_A_PDF.sub(_mixed, _plain(text)).replace("⁄", "/")


def with_lost_spaces(text: str) -> str:
    """For a name that means nothing as typed: L5X31/2X1/2 is L5X3-1/2X1/2."""
    return _AS_TYPED.sub(_mixed, tidy(text))


def _plain(text: str) -> str:
    if not text.isascii():
        text = visible(text)
        # Spaced first, or 4½ would become 41/2.
        for fractions in (_SINGLE_FRACTION, _RAISED_FRACTION):
            text = fractions.sub(lambda m: " " + _compatible(m[0]).replace("⁄", "/"), text)
        text = _compatible(_RAISED.sub(lambda m: "^" + m[0], text))
    return " ".join(text.replace("''", '"').split())


def _compatible(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(_LOOKALIKES)


def _splits(found: re.Match[str]) -> list[str]:
    """Each mixed number that an improper fraction's digits could be, the smallest first."""
    digits, bottom = found[1], int(found[2])
    return [
        f"{digits[:n]}-{digits[n:]}/{bottom}"
        for n in range(1, len(digits))
        if int(digits) > bottom > (top := int(digits[n:]))
        and digits[n] != "0"
        and math.gcd(top, bottom) == 1
    ]


def _mixed(found: re.Match[str]) -> str:
    return next(iter(_splits(found)), found[0])


def lost_spaces(key: str, typed: str) -> Iterator[Doubt]:
    text = _plain(typed[: 20 * LONGEST_TEXT])
    for found in (*_AS_TYPED.finditer(text), *_FROM_A_PDF.finditer(text)):
        others, read = _splits(found), f"{int(found[1]) / int(found[2]):g}"
        if "⁄" in found[0] and others:
            read, *others = others
        for other in others:
            warning = f"“{found[0]}” is read as {read}. If a space was lost, it may be {other}."
            yield Doubt(key, warning, other, text[: found.start()] + other + text[found.end() :])


def decimal_comma(key: str, typed: str) -> Iterator[Doubt]:
    """In a list, where a comma parts the values."""
    text = _plain(typed[:LONGEST_TEXT])
    if pair := re.fullmatch(r"(\d+),(\d+)( ?[a-zA-Z'\"]+\.?)", text):
        other = f"{pair[1]}.{pair[2]}{pair[3]}"
        warning = f"“{text}” is read as two values. If the comma is a decimal mark, it is {other}."
        yield Doubt(key, warning, other, other)
