"""Reading a file of problems, as TOML or JSON, however an editor saved it."""

import codecs
import json
import re
import tomllib
from typing import Any

LARGEST_FILE = 2_000_000
MOST_PROBLEMS = 1000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


class FileError(Exception):
    """The file as a whole cannot be read."""


def read_problems(data: bytes) -> list[Any]:
    if len(data) > LARGEST_FILE:
        raise FileError(f"The file is larger than {LARGEST_FILE // 1_000_000} MB.")
    document = _parse(decode(data))
    if isinstance(document, dict) and "problems" in document:
        if others := [key for key in document if key != "problems"]:
            raise FileError(
                f"The key “{others[0]}” stands beside “problems”. Move it into a problem."
            )
        document = document["problems"]
        if not isinstance(document, list):
            raise FileError("“problems” must be a list: in TOML, head each one with [[problems]].")
    problems = document if isinstance(document, list) else [document]
    if not 1 <= len(problems) <= MOST_PROBLEMS:
        raise FileError(
            f"A file holds from 1 to {MOST_PROBLEMS:,} problems, and this has {len(problems):,}."
        )
    return problems


def decode(data: bytes) -> str:
    """Text with plain line ends. With no byte-order mark, what is not UTF-8 is Windows-1252."""
    encodings = [name for mark, name in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            return re.sub(r"\r+\n?", "\n", data.decode(encoding)).rstrip("\x1a")
        except UnicodeDecodeError:
            continue
    raise FileError("The file is not text in a known encoding. Save it as UTF-8.")


def _parse(text: str) -> Any:
    if not text.strip():
        raise FileError("The file is empty.")
    is_json = re.match(r"\s*(\{|\[\s*[{\]])", text)
    try:
        return (
            json.loads(text, object_pairs_hook=_without_repeats) if is_json else tomllib.loads(text)
        )
    except RecursionError:
        raise FileError("The file is nested too deeply.") from None
    except ValueError as error:
        hint = (
            ' Use straight quotes (") round text, not curly ones.'
            if re.search("[=:] *[“”]", text)
            else ""
        )
        raise FileError(
            f"The file is not valid {'JSON' if is_json else 'TOML'}: {error}.{hint}"
        ) from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for key, value in pairs:
        if key in table:
            raise ValueError(f"the key “{key}” is given twice")
        table[key] = value
    return table
