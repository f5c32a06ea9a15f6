"""Symbols such as `φP_n`, on their own or between dollar signs in a sentence."""

import re
from collections.abc import Iterator
from functools import lru_cache
from html import escape
from typing import NamedTuple
from unicodedata import normalize

_PIECE = re.compile(r"(ratio|tan|\^\d|[^\W\d_]\u0304?′?|\d+|.)(?:_([A-Za-z0-9,]+))?")
_UPRIGHT = ("ratio", "tan", "Σ", "Ω", "Δ")


class Piece(NamedTuple):
    base: str
    subscript: str

    @property
    def is_italic(self) -> bool:
        return self.base[0].isalpha() and self.base not in _UPRIGHT


def pieces(name: str) -> list[Piece]:
    raised = {"^2": "²", "^3": "³"}
    return [
        Piece(raised.get(base, base), subscript)
        for base, subscript in _PIECE.findall(normalize("NFD", name))
    ]


def subscript_runs(subscript: str) -> Iterator[tuple[str, bool]]:
    """Each run of a subscript, and whether it is italic: letters are, words and digits are not."""
    for run in re.findall(r"[A-Za-z]+|[^A-Za-z]+", subscript):
        yield run, run.isalpha() and (len(run) <= 2 or not run.islower())


def segments(text: str) -> Iterator[tuple[str, bool]]:
    """Each stretch of a sentence, and whether it is a symbol."""
    for index, part in enumerate(re.split(r"\$([^$]{1,24})\$", text)):
        if part:
            yield part, bool(index % 2)


def with_minus(text: str) -> str:
    """A true minus sign in front of each negative number."""
    return re.sub(r"(?<![^\s(])-(?=\d)", "−", text)


def plain_name(name: str) -> str:
    return name.replace("_", "")


def plain(text: str) -> str:
    if "$" not in text:
        return text
    return "".join(plain_name(part) if is_symbol else part for part, is_symbol in segments(text))


@lru_cache(maxsize=2048)
def html_name(name: str) -> str:
    def styled(text: str, italic: bool) -> str:
        return f"<i>{escape(text)}</i>" if italic else escape(text)

    written = []
    for piece in pieces(name):
        written.append(styled(piece.base, piece.is_italic))
        if piece.subscript:
            written.append(
                f"<sub>{''.join(styled(*run) for run in subscript_runs(piece.subscript))}</sub>"
            )
    return f'<span class="symbol">{"".join(written)}</span>'


@lru_cache(maxsize=1024)
def html(text: str) -> str:
    return "".join(
        html_name(part) if is_symbol else escape(with_minus(part))
        for part, is_symbol in segments(text)
    )


def lowered(title: str) -> str:
    """A heading as it reads inside a sentence."""
    return title[:1].lower() + title[1:].replace(":", "", 1)
