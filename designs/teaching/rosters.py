"""Reading a class list, as a learning system exports it or a person makes it."""

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import openpyxl

from designs.calc.reading.readers import without_controls
from designs.problem_files import FileError, decode

LARGEST_ROSTER = 5_000_000
LARGEST_UNPACKED = 40_000_000
MOST_STUDENTS = 2000
MOST_COLUMNS = 40
LONGEST_CELL = 200
ROWS_ABOVE_THE_HEADER = 30
ROLES = {
    "name": "Full name",
    "first": "First name",
    "last": "Last name",
    "id": "Campus id",
    "email": "Email",
}
# Headings without their spaces, case or accents. Each role takes the first of its own that is there.
_HEADINGS = {
    "id": "sisuserid orgdefinedid studentid idnumber studentnumber studentno campusid universityid "
    "matrikelnummer idnummer numerodeid numerodidentification id",
    "name": "student name fullname studentname",
    "first": "firstname first givenname givennames forename vorname prenom nombre",
    "last": "lastname last surname familyname nachname nomdefamille nom apellidos",
    "email": "email emailaddress studentemail mail emailadresse adressedecourriel direcciondecorreo",
}
_NO_STUDENT = re.compile(
    r"points possible|student, test|test student|total:?( \d+)?", re.IGNORECASE
)
Table = list[list[str]]


class Student(NamedTuple):
    name: str
    id: str
    email: str
    row: dict[str, str]  # the identity columns, as they came


def _key(heading: str) -> str:
    return re.sub("[^a-z]", "", unicodedata.normalize("NFKD", heading).lower())


def guess_columns(header: list[str]) -> dict[str, int]:
    keys = [_key(heading) for heading in header]
    if system_of(header) == "canvas":
        keys[1] = ""  # Its ID is its own, and not the campus's.
    found = {
        role: next((keys.index(k) for k in known.split() if k in keys), None)
        for role, known in _HEADINGS.items()
    }
    return {role: index for role, index in found.items() if index is not None}


def system_of(header: list[str]) -> str:
    keys = [_key(heading) for heading in header]
    if keys[:2] == ["student", "id"] and "section" in keys:
        return "canvas"
    if "orgdefinedid" in keys or "endoflineindicator" in keys:
        return "brightspace"
    if {"username", "lastname"} <= set(keys) and "idnumber" not in keys:
        return "blackboard"
    return "moodle" if {"idnumber", "idnummer", "emailaddress"} & set(keys) else "plain"


def read_table(data: bytes) -> Table:
    """From the header down, without empty rows."""
    if len(data) > LARGEST_ROSTER:
        raise FileError(f"The roster is larger than {LARGEST_ROSTER // 1_000_000} MB.")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise FileError("This is an old Excel workbook. Save it as .xlsx or CSV.")
    readings = _sheets(data) if data.startswith(b"PK") else _splits(decode(data))
    tables = [
        [cells for row in table if any(cells := [_clean(c) for c in row[:MOST_COLUMNS]])]
        for table in readings
    ]
    starts = [table[n:] for table in tables for n in range(min(len(table), ROWS_ABOVE_THE_HEADER))]
    if not starts:
        raise FileError("The roster is empty.")
    table = max(starts, key=lambda table: (len(guess_columns(table[0])), sum(map(bool, table[0]))))
    if len(table) > MOST_STUDENTS + 5:
        raise FileError(f"A roster has up to {MOST_STUDENTS:,} students.")
    return table


def _clean(cell: str) -> str:
    text = unicodedata.normalize(
        "NFC", " ".join(without_controls(cell).replace("\u200b", "").split())
    )
    return text.strip("\ufeff")[:LONGEST_CELL]


def _splits(text: str) -> list[Table]:
    text = re.sub(r'\A"?sep=.*\n', "", text)
    try:
        return [
            list(csv.reader(io.StringIO(text), delimiter=mark, skipinitialspace=True))
            for mark in ",;\t|"
        ]
    except csv.Error as error:
        raise FileError(f"The roster cannot be read as CSV: {error}.") from None


def _sheets(data: bytes) -> list[Table]:
    try:
        if (
            sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist())
            > LARGEST_UNPACKED
        ):
            raise FileError(
                "The workbook is too large once it is unpacked. Save the roster as CSV."
            )
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            rows = MOST_STUDENTS + 2 * ROWS_ABOVE_THE_HEADER
            return [
                [
                    [_shown(cell) for cell in row]
                    for row in sheet.iter_rows(max_row=rows, max_col=MOST_COLUMNS)
                ]
                for sheet in book.worksheets[:10]
            ]
    except FileError:
        raise
    except Exception:  # A damaged workbook fails in many ways.
        raise FileError("The file cannot be read as an .xlsx workbook. Save it as CSV.") from None


def _shown(cell: Any) -> str:
    """A number formatted as 000000 shows its leading zeros, and so has them."""
    value = cell.value
    if isinstance(value, int | float) and value == int(value):
        return str(int(value)).zfill(
            len(cell.number_format) if set(cell.number_format or "x") == {"0"} else 0
        )
    return "" if value is None else str(value)


@dataclass(frozen=True)
class Roster:
    table: Table
    columns: Mapping[str, int]

    @property
    def system(self) -> str:
        return system_of(self.table[0])

    @cached_property
    def identity_columns(self) -> list[str]:
        header = self.table[0]
        keys = [_key(heading) for heading in header]
        if self.system == "canvas":
            return header[: keys.index("section") + 1]
        return [
            h for n, h in enumerate(header) if n in self.columns.values() or keys[n] == "username"
        ]

    def students(self) -> list[Student]:
        if not {"name", "first", "last"} & set(self.columns):
            known = ", ".join(filter(None, self.table[0]))
            raise FileError(f"No column is clearly the students' names. The headings are: {known}.")
        found: dict[object, Student] = {}
        for row in self.table[1:]:
            student = self._student(row)
            if student is None:
                continue
            same = found.setdefault(
                student.id or (student.name, student.email, *student.row.values()), student
            )
            if same[:3] != student[:3]:
                raise FileError(f"{same.name} and {student.name} have the same id, {student.id}.")
        if not found:
            raise FileError("The roster has headings, but no students.")
        return list(found.values())

    def _student(self, row: list[str]) -> Student | None:
        cell = {role: row[n] if n < len(row) else "" for role, n in self.columns.items()}
        name = " ".join(filter(None, (cell.get("first"), cell.get("last")))) or cell.get("name", "")
        if "name" in cell and not {"first", "last"} <= set(cell):
            name = " ".join(filter(None, (cell.get("first"), cell["name"], cell.get("last"))))
        if not any(map(str.isalnum, name)) or _NO_STUDENT.fullmatch(name) or row == self.table[0]:
            return None
        last, comma, first = name.partition(",")
        if (
            comma
            and first.strip()
            and "first" not in cell
            and not re.fullmatch(r" ?(Jr|Sr|II+)\.?", first)
        ):
            name = f"{first.strip()} {last.strip()}"
        campus_id = re.sub(r"""^[#']|^="(.*)"$""", r"\1", cell.get("id", ""))
        if re.fullmatch(r"\d[.,]\d+E\+\d+", campus_id, re.IGNORECASE):
            raise FileError(
                f"A spreadsheet has rounded {name}'s id to {campus_id}. Export the roster again."
            )
        kept = {
            h: c for h, c in zip(self.table[0], row, strict=False) if h in self.identity_columns
        }
        return Student(name[:LONGEST_CELL], campus_id, cell.get("email", "").lower(), kept)


def read_roster(data: bytes) -> Roster:
    table = read_table(data)
    return Roster(table, guess_columns(table[0]))
