"""Reading a file of problems, as TOML or JSON, however an editor saved it."""

import codecs
import json
import re
import tomllib
from typing import Any, NamedTuple

from designs.calc.reading.readers import without_controls

FORMAT_VERSION = 1
LARGEST_FILE = 50_000_000
LONGEST_NAME = 120
MOST_PROBLEMS = 1000
MOST_VALUES = 1_000_000
DEEPEST = 20
_TOO_DEEP = f"The file is nested more than {DEEPEST} deep."
# Python's TOML reader takes time as the square of a dotted key's length.
_LONG_KEY = re.compile(r"""(?:\.[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+){100}""")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


class FileError(Exception):
    """The file as a whole cannot be read."""


class ProblemFile(NamedTuple):
    problems: list[Any]
    name: str = ""
    course: str = ""


def read_file(data: bytes) -> ProblemFile:
    if len(data) > LARGEST_FILE:
        raise FileError(f"The file is larger than {LARGEST_FILE // 1_000_000} MB.")
    document = _parse(decode(data))
    if isinstance(document, dict) and "problem" in document and "kind" not in document:
        raise FileError("The list of problems is named “problems”: in TOML, [[problems]].")
    if isinstance(document, dict) and ("problems" in document or "format_version" in document):
        file, fewest = _as_a_set(document), int("format_version" not in document)
    else:
        file, fewest = ProblemFile(document if isinstance(document, list) else [document]), 1
    if not fewest <= len(file.problems) <= MOST_PROBLEMS:
        raise FileError(
            f"A file holds from 1 to {MOST_PROBLEMS:,} problems, and this has {len(file.problems):,}."
        )
    return file


def _as_a_set(document: dict[str, Any]) -> ProblemFile:
    version = document.get("format_version", 1)
    if type(version) is not int or version < 1:
        raise FileError("“format_version” must be a whole number, such as 1.")
    if version > FORMAT_VERSION:
        raise FileError(
            f"The file is in format {version}, and this Steelweb reads up to {FORMAT_VERSION}. Update it."
        )
    if others := [key for key in document if key not in (*ProblemFile._fields, "format_version")]:
        raise FileError(f"The key “{others[0]}” stands beside “problems”. Move it into a problem.")
    if not isinstance(document.get("problems"), list):
        raise FileError("“problems” must be a list: in TOML, head each one with [[problems]].")
    heading = {key: document.get(key, "") for key in ("name", "course")}
    for key, text in heading.items():
        if not isinstance(text, str) or len(text) > LONGEST_NAME:
            raise FileError(f"“{key}” must be text of up to {LONGEST_NAME} characters.")
    return ProblemFile(document["problems"], *map(without_controls, heading.values()))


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


def is_guessed(data: bytes) -> bool:
    """Whether `decode` had to fall back on Windows-1252."""
    is_marked = data.startswith(tuple(mark for mark, _ in _MARKS)) or b"\0" in data[:2]
    return not is_marked and data.decode(errors="ignore").encode() != data


def _parse(text: str) -> Any:
    if not text.strip():
        raise FileError("The file is empty.")
    if sum(map(text.count, ",=[{")) > MOST_VALUES or text.count("\n") > 2 * MOST_VALUES:
        raise FileError(f"The file has more than {MOST_VALUES:,} values. Split it.")
    is_json = re.match(r"\s*(\{|\[\s*[{\]])", text)
    if not is_json and _LONG_KEY.search(text):
        raise FileError(_TOO_DEEP)
    try:
        return _shallow(
            json.loads(text, object_pairs_hook=_without_repeats) if is_json else tomllib.loads(text)
        )
    except RecursionError:
        raise FileError(_TOO_DEEP) from None
    except ValueError as error:
        hint = (
            ' Use straight quotes (") round text, not curly ones.'
            if re.search("[=:] *[“”]", text)
            else ' Put quotes round a fraction or a value with a unit: "1/4 in".'
            if re.search(r"= *[\d.-]+(/| +[a-z])", text)
            else ""
        )
        raise FileError(
            f"The file is not valid {'JSON' if is_json else 'TOML'}: {error}.{hint}"
        ) from None


def _shallow(document: Any) -> Any:
    level = [document]
    for _ in range(DEEPEST + 1):
        tables = (each for each in level if isinstance(each, dict | list))
        level = [v for each in tables for v in (each.values() if isinstance(each, dict) else each)]
    if level:
        raise FileError(_TOO_DEEP)
    return document


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for key, value in pairs:
        if key in table:
            raise ValueError(f"the key “{key}” is given twice")
        table[key] = value
    return table
