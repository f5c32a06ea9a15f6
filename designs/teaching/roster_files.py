"""Finding the table in a class list's file, and counting its rows as they are read."""

import csv
import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import NamedTuple

from designs.calc.reading.readers import without_controls
from designs.problem_files import FileError, decode
from designs.teaching import workbooks
from designs.teaching.roster_columns import ADDRESS, Table, by_heading, is_a_students
from designs.teaching.workbooks import Rows

LARGEST_ROSTER = 5_000_000
MOST_STUDENTS = 2000
MOST_ROWS = 2 * MOST_STUDENTS  # Some are headings, totals or repeats.
MOST_LINES = 50_000
MOST_COLUMNS = 40
LONGEST_CELL = 200
ROWS_ABOVE_THE_HEADER = 30
TOO_MANY = f"A roster has up to {MOST_STUDENTS:,} students."
_NOT_BLANK = re.compile(r"[^\s\x00-\x1f\x7f\u200b\ufeff,;|]")
_RECIPIENT = re.compile(rf'[\s,;]*+(?:([^<>@\d\t\n]{{0,200}})<{ADDRESS}>|"?{ADDRESS}"?)')


class Listing(NamedTuple):
    table: Table  # from the header down, without empty rows
    lines: list[int]  # where each row is in the file
    assumed: list[str]
    has_header: bool = True  # If it has none, the table's is made up.


class _Start(NamedTuple):
    fitness: tuple[int, ...]
    has_header: bool
    rows: Rows


def read_listing(data: bytes, encoding: str = "") -> Listing:
    if len(data) > LARGEST_ROSTER:
        raise FileError(f"The roster is larger than {LARGEST_ROSTER // 1_000_000} MB.")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise FileError("This is an old Excel workbook. Save it as .xlsx or CSV.")
    is_workbook = data.startswith(b"PK\x03\x04")
    start, assumed = _in_workbook(data) if is_workbook else _in_text(data, encoding)
    rows = list(islice(start.rows, MOST_ROWS + 1))
    if len(rows) > MOST_ROWS:
        raise FileError(TOO_MANY)
    if not rows:
        raise FileError("The roster is empty.")
    if not start.has_header:
        width = max(len(cells) for _, cells in rows)
        rows.insert(0, (0, [f"Column {n + 1}" for n in range(width)]))
    return Listing([cells for _, cells in rows], [n for n, _ in rows], assumed, start.has_header)


def _in_workbook(data: bytes) -> tuple[_Start, list[str]]:
    starts = {title: _start(rows) for title, rows in workbooks.sheets(data, MOST_COLUMNS).items()}
    if not starts:
        raise FileError("The roster is empty.")
    best = max(starts, key=lambda title: starts[title].fitness)
    others = [f"“{title}”" for title in starts if title != best and any(starts[title].fitness[:2])]
    said = f"Only the sheet “{best}” was read, and not {', '.join(others)}."
    return starts[best], [said] if others else []


def _in_text(data: bytes, encoding: str) -> tuple[_Start, list[str]]:
    text, guess = decode(data, encoding)
    assumed = [guess] if guess else []
    if (mended := _mended(text)) != text:
        text = mended
        assumed.append("The file's accents had been garbled, as Ã© for é, and were put back.")
    text = re.sub(r'\A"?sep=.*', "", text)
    if recipients := _recipients(text):
        return _Start((), True, iter([(0, ["Name", "Email"]), *recipients])), assumed
    starts, fault = [], None
    for mark in ",;\t|":
        try:
            starts.append(_start(_split(text, mark)))
        except FileError as error:
            fault = fault or error
    best = max(starts, key=lambda start: start.fitness, default=None)
    if best is None or (fault and best.fitness[0] < 2):
        raise fault or FileError("The roster is empty.")
    return best, assumed


def _mended(text: str) -> str:
    """UTF-8 that a spreadsheet opened as Windows-1252 or Mac Roman, and saved again."""
    for encoding in ("cp1252", "latin-1", "mac-roman"):
        with suppress(UnicodeError):
            if re.search("[\xc0-\u017f]", mended := text.encode(encoding).decode("utf-8-sig")):
                return mended
    return text


def _recipients(text: str) -> list[tuple[int, list[str]]]:
    """The rows of a file that is all addresses, as a mail program lists them; or none."""
    rows: list[tuple[int, list[str]]] = []
    at, line = 0, 1
    while found := _RECIPIENT.match(text, at):
        line, at = line + found[0].count("\n"), found.end()
        rows.append(
            (line, [_clean((found[1] or "").strip(" \"',;")), _clean(found[2] or found[3])])
        )
        if len(rows) > MOST_ROWS:
            raise FileError(TOO_MANY)
    return [] if _NOT_BLANK.search(text, at) else rows


def _lines(text: str, numbers: list[int]) -> Iterator[str]:
    """Each adds its number to `numbers`. Blank ones, which may be millions, are passed in a stride."""
    at = number = 0
    while found := _NOT_BLANK.search(text, at):
        start = text.rfind("\n", 0, found.start()) + 1
        number += text.count("\n", at, start) + 1
        at = text.find("\n", start) + 1 or len(text)
        if len(numbers) > MOST_LINES:
            raise FileError(f"The roster has more than {MOST_LINES:,} lines.")
        numbers.append(number)
        yield text[start:at]


def _split(text: str, mark: str) -> Rows:
    numbers: list[int] = []
    # A quotation mark that is never closed swallows the rest of the file, and this last row too.
    lines = chain(_lines(text, numbers), ["end"])
    reader, read = csv.reader(lines, delimiter=mark, skipinitialspace=True), 0
    try:
        for row in reader:
            if read == len(numbers):
                return
            if reader.line_num > len(numbers):
                raise FileError(f"A quotation mark on line {numbers[read]} is never closed.")
            yield numbers[read], row
            read = reader.line_num
    except csv.Error as error:
        raise FileError(f"Line {numbers[read]} cannot be read as CSV: {error}.") from None


def _clean(cell: str) -> str:
    words = without_controls(cell[: 5 * LONGEST_CELL]).replace("\u200b", "").split()
    return unicodedata.normalize("NFC", " ".join(words)).strip("\ufeff")[:LONGEST_CELL]


def _cleaned(rows: Rows) -> Iterator[tuple[int, list[str]]]:
    for number, row in rows:
        if any(map(_NOT_BLANK.search, row := row[:MOST_COLUMNS])):
            cells = list(map(_clean, row))
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                yield number, cells


def _start(rows: Rows) -> _Start:
    """The rows from the likeliest header, judged by the first few alone."""
    rows = _cleaned(rows)
    head = list(islice(rows, ROWS_ABOVE_THE_HEADER))
    table = [cells for _, cells in head]
    if not table:
        return _Start((0, 0, 0, 0), True, rows)
    marks = [(len(by_heading(cells)), sum(map(bool, cells))) for cells in table]
    at, has_header = marks.index(max(marks)), True
    known, students = marks[at][0], [n for n, cells in enumerate(table) if is_a_students(cells)]
    if not known and students:
        first = students[0]
        has_header = first > 0 and marks[first - 1][1] >= marks[first][1] > 1
        at = first - 1 if has_header else first
    # A list of names alone may hold commas that separate nothing.
    fits = all(len(cells) <= len(table[at]) for cells in table[at:])
    fitness = (known, 0 if known else len(students), marks[at][1], fits)
    return _Start(fitness, has_header, chain(head[at:], rows))
