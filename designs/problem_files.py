"""Reading a file of problems, as TOML or JSON, however an editor saved it."""

import json
import re
import tomllib
from typing import Any, NamedTuple

from designs import decoding
from designs.calc.reading.readers import without_controls

FORMAT_VERSION = 1
LARGEST_FILE = 50_000_000
LONGEST_NAME = 120
MOST_PROBLEMS = 1000
MOST_VALUES = 1_000_000
DEEPEST = 20
_SET_KEYS = ("problems", "name", "course", "format_version")
_TOO_DEEP = f"The file is nested more than {DEEPEST} deep."
# Python's TOML reader takes time as the square of a dotted key's length.
_LONG_KEY = re.compile(r"""(?:\.[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+){100}""")


class FileError(Exception):
    """The file as a whole cannot be read."""


class ProblemFile(NamedTuple):
    problems: list[Any]
    name: str = ""
    course: str = ""
    assumed: str = ""  # a sentence, if the encoding was a guess


def read_file(data: bytes) -> ProblemFile:
    if len(data) > LARGEST_FILE:
        raise FileError(f"The file is larger than {LARGEST_FILE // 1_000_000} MB.")
    text, assumed = decode(data)
    document = _parse(text)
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
    return file._replace(assumed=assumed)


def _as_a_set(document: dict[str, Any]) -> ProblemFile:
    version = document.get("format_version", 1)
    if type(version) is not int or version < 1:
        raise FileError("“format_version” must be a whole number, such as 1.")
    if version > FORMAT_VERSION:
        raise FileError(
            f"The file is in format {version}, and this Steelweb reads up to {FORMAT_VERSION}. Update it."
        )
    if others := [key for key in document if key not in _SET_KEYS]:
        raise FileError(f"The key “{others[0]}” stands beside “problems”. Move it into a problem.")
    if not isinstance(document.get("problems"), list):
        raise FileError("“problems” must be a list: in TOML, head each one with [[problems]].")
    heading = {key: document.get(key, "") for key in ("name", "course")}
    for key, text in heading.items():
        if not isinstance(text, str) or len(text) > LONGEST_NAME:
            raise FileError(f"“{key}” must be text of up to {LONGEST_NAME} characters.")
    return ProblemFile(document["problems"], *map(without_controls, heading.values()))


def decode(data: bytes, encoding: str = "") -> decoding.Decoded:
    try:
        return decoding.decode(data, encoding)
    except decoding.NotText as error:
        raise FileError(str(error)) from None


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
