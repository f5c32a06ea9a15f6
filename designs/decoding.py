"""Bytes as text. Where nothing marks the encoding, the likeliest is taken, and the guess is told."""

import codecs
import re
from itertools import islice
from typing import NamedTuple

from designs.spelling import oddness

# Those that are guessed among, with the likeliest first.
LATIN = {
    "cp1252": "Windows-1252",
    "mac-roman": "Mac Roman",
    "cp1250": "Windows-1250 (Central European)",
    "cp850": "DOS 850",
    "cp1254": "Windows-1254 (Turkish)",
}
ENCODINGS = {
    "utf-8": "UTF-8",
    **LATIN,
    "iso8859-2": "ISO 8859-2 (Central European)",
    "cp1257": "Windows-1257 (Baltic)",
    "cp1251": "Windows-1251 (Cyrillic)",
    "cp1253": "Windows-1253 (Greek)",
    "cp1255": "Windows-1255 (Hebrew)",
    "cp1256": "Windows-1256 (Arabic)",
    "gb18030": "GB 18030 (Simplified Chinese)",
    "cp950": "Big5 (Traditional Chinese)",
    "cp932": "Shift JIS (Japanese)",
    "cp949": "Windows-949 (Korean)",
}
WORDS_WEIGHED = 1000
ODDEST = 4  # for a word, on average
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# By which of the first four bytes are zero.
_UNMARKED = {"0111": "utf-32-le", "1110": "utf-32-be"}
_STRAYS = re.compile("[\udc80-\udcff]+")  # the bytes that are no part of any UTF-8 letter
# What another encoding hardly ever spells by chance.
_SURELY_UTF8 = re.compile("[\xa0-\u017f\u0800-\ud7ff]|[\u0180-\u07ff]{2}")
_REST_OF_WORD = re.compile(rb"[\x80-\xff][\w\x80-\xff]{0,30}")


class NotText(Exception):
    pass


class Decoded(NamedTuple):
    text: str  # with plain line ends
    assumed: str = ""  # a sentence, if the encoding was a guess


class _Word(NamedTuple):
    at: int
    raw: bytes


def decode(data: bytes, encoding: str = "") -> Decoded:
    """A byte-order mark outranks `encoding`."""
    if data.startswith(codecs.BOM_UTF8):
        data, encoding = data.removeprefix(codecs.BOM_UTF8), ""
    encoding = _wide(data) or encoding
    try:
        text, assumed = data.decode(encoding or "utf-8"), ""
    except UnicodeDecodeError as error:
        if encoding:
            line = data[: error.start].decode(encoding, "replace")
            raise NotText(
                f"Line {_plain(line).count(chr(10)) + 1} is not "
                f"{ENCODINGS.get(encoding, encoding.upper())} text. Save the file as UTF-8."
            ) from None
        text, assumed = _guess(data)
    return Decoded(_plain(text).rstrip("\x1a"), assumed)


def _plain(text: str) -> str:
    return re.sub(r"\r\r?\n", "\n", text).replace("\r", "\n") if "\r" in text else text


def _wide(data: bytes) -> str:
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), "")
    if marked or b"\0" not in data[:2]:
        return marked
    zeros = "".join(str(int(not byte)) for byte in data[:4])
    return _UNMARKED.get(zeros, "utf-16-be" if data[0] == 0 else "utf-16-le")


def _guess(data: bytes) -> Decoded:
    escaped = data.decode(errors="surrogateescape")
    is_mixed = bool(_SURELY_UTF8.search(escaped))

    def read(raw: bytes, encoding: str) -> str:
        if not is_mixed:
            return raw.decode(encoding, "replace")
        return _STRAYS.sub(
            lambda run: run[0].encode(errors="surrogateescape").decode(encoding, "replace"),
            raw.decode(errors="surrogateescape"),
        )

    words = _doubtful_words(data, is_mixed)
    # Only a Mac ends its lines with a bare carriage return.
    usual = "mac-roman" if b"\r" in data and b"\n" not in data else "cp1252"
    odd = {name: sum(oddness(read(word.raw, name)) for word in words) for name in LATIN}
    best = min(LATIN, key=lambda name: (odd[name] + (name != usual), name != usual))
    samples = {read(word.raw, best): word.at for word in reversed(words[:3])}
    shown = ", ".join(f"“{w}” on line {_line(data, at)}" for w, at in reversed(samples.items()))
    if _is_another_script(words) or (len(words) > 1 and odd[best] > ODDEST * len(words)):
        raise NotText(
            f"The file is not UTF-8, and its encoding is not clear: {LATIN[best]} would give "
            f"{shown}. Save it as UTF-8."
        )
    how = (
        "The file is UTF-8 but for some bytes, which were"
        if is_mixed
        else "The file is not UTF-8, so it was"
    )
    return Decoded(read(data, best), f"{how} read as {LATIN[best]}, giving {shown}.")


def _doubtful_words(data: bytes, is_mixed: bool) -> list[_Word]:
    """The first words that depend on the guess, and always at least one."""
    start = 0
    try:
        data.decode()
    except UnicodeDecodeError as error:
        start = error.start if is_mixed else 0
    words, end = list[_Word](), 0
    for found in islice(_REST_OF_WORD.finditer(data, start), WORDS_WEIGHED):
        before = data[max(end, found.start() - 30) : found.start()]
        raw, end = re.split(rb"[^\w\x80-\xff]", before)[-1] + found[0], found.end()
        if not (is_mixed and words) or _STRAYS.search(raw.decode(errors="surrogateescape")):
            words.append(_Word(found.start(), raw))
    return words


def _is_another_script(words: list[_Word]) -> bool:
    """A Latin word has few accents together. In Cyrillic or Chinese, every byte is a high one."""
    unbroken = [
        word for word in words if re.search(rb"(?<![A-Za-z\x80-\xff])[\x80-\xff]{4}", word.raw)
    ]
    return 3 * len(unbroken) >= len(words)


def _line(data: bytes, at: int) -> int:
    return max(data.count(b"\n", 0, at), data.count(b"\r", 0, at)) + 1
