"""The students in a class list, as a learning system exports it or a person makes it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from designs.problem_files import FileError
from designs.teaching import roster_columns
from designs.teaching.roster_columns import ADDRESS, ROLES, Table, is_address, key_of
from designs.teaching.roster_files import LONGEST_CELL, MOST_STUDENTS, TOO_MANY, read_listing

MOST_REMARKS = 20
_NO_STUDENT = re.compile(
    r"points possible|student, test|test student|total:?( \d+)?", re.IGNORECASE
)
_SUFFIX = r"(?:(?i:[js]n?r|esq|ph\.?d|iii)|II|IV|2nd|3rd|[4-6]th|P\.E|M\.D)\.?"


class Student(NamedTuple):
    name: str
    id: str
    email: str
    row: dict[str, str]  # the identity columns, as they came

    @property
    def is_named(self) -> bool:
        return self.name != self.email


@dataclass(frozen=True)
class Roster:
    table: Table
    columns: Mapping[str, int]
    lines: Sequence[int] = ()  # where each row was in the file
    assumed: Sequence[str] = ()  # in reading the file

    @cached_property
    def system(self) -> str:
        return roster_columns.system_of(self.table[0])

    @cached_property
    def identity_columns(self) -> list[str]:
        header = self.table[0]
        keys = [key_of(heading) for heading in header]
        if self.system == "canvas":
            return header[: keys.index("section") + 1]
        return [
            h for n, h in enumerate(header) if n in self.columns.values() or keys[n] == "username"
        ]

    def students(self) -> list[Student]:
        return self._read[0]

    def notes(self) -> list[str]:
        """All that was assumed, and each row that was left out or looks wrong."""
        remarks = self._read[1]
        more = len(remarks) - MOST_REMARKS
        rest = [f"And {more:,} more like these."] if more > 0 else []
        return [*self.assumed, *remarks[:MOST_REMARKS], *rest]

    @cached_property
    def _read(self) -> tuple[list[Student], list[str]]:
        if not {"name", "first", "last", "email"} & set(self.columns):
            known = ", ".join(filter(None, self.table[0]))
            raise FileError(f"No column is clearly the students' names. The headings are: {known}.")
        found: dict[object, tuple[int, Student]] = {}
        first_with: dict[str, int] = {}  # by address
        remarks: list[str] = []
        lines = self.lines or range(1, len(self.table) + 1)
        for line, row in zip(lines[1:], self.table[1:], strict=True):
            if (student := self._student(row, line, remarks)) is None:
                continue
            if (key := _identity(student)) in found:
                earlier, same = found[key]
                found[key] = earlier, _merged(same, student, f"lines {earlier} and {line}")
                remarks.append(_repeat(student, earlier, line))
                continue
            found[key] = line, student
            if student.email in first_with:
                remarks.append(
                    f"Lines {first_with[student.email]} and {line} share the address "
                    f"{student.email}. They are listed as two students."
                )
            elif student.email:
                first_with[student.email] = line
        students = [student for _, student in found.values()]
        if not students:
            raise FileError(" ".join(["The roster has headings, but no students.", *remarks[:1]]))
        if len(students) > MOST_STUDENTS:
            raise FileError(TOO_MANY)
        if unnamed := sum(not student.is_named for student in students):
            remarks.insert(
                0, f"With no name given, the address stands in for {unnamed} of {len(students)}."
            )
        if len(parts := {"name", "first", "last"} & set(self.columns)) == 1 and parts != {"name"}:
            remarks.insert(0, f"The names come from “{ROLES[parts.pop()]}” alone.")
        return students, remarks

    def _student(self, row: list[str], line: int, remarks: list[str]) -> Student | None:
        cell = {role: row[n] if n < len(row) else "" for role, n in self.columns.items()}
        name, email = _name(cell), cell.get("email", "")
        if _NO_STUDENT.fullmatch(name) or row == self.table[0]:
            return None
        if sent_to := re.fullmatch(rf"([^<>]*)<{ADDRESS}>|(){ADDRESS}", email or name):
            name = name if name and email else (sent_to[1] or "").strip(' "')
            email = sent_to[2] or sent_to[4]
        email = email.lower()
        campus_id = re.sub(r"""^[#']|^="(.*)"$""", r"\1", cell.get("id", ""))
        if not _has_words(name) and not is_address(email):
            if _has_words(name + campus_id + email) or "\ufffd" in name or "??" in name:
                remarks.append(f"Line {line} has neither a name nor an address, so it is left out.")
            return None
        if not _has_words(name):
            name = email
        elif "first" not in cell:
            name = _given_name_first(name)
        if re.fullmatch(r"\d([.,]\d+)?E\+\d+", campus_id, re.IGNORECASE):
            raise FileError(
                f"A spreadsheet has rounded {name}'s id to {campus_id}. Export the roster again."
            )
        if len(row) > len(self.table[0]):
            remarks.append(
                f"Line {line} has more cells than there are headings: check {name}. "
                "A name with a comma needs quotation marks."
            )
        elif _has_words(email) and not is_address(email):
            remarks.append(f"On line {line}, “{email}” is not an email address.")
        if re.search(r"[?\ufffd]", name):
            remarks.append(f"On line {line}, “{name}” has lost a letter. Export it again as UTF-8.")
        elif re.search(r"[\d@]", name) and name != email:
            remarks.append(f"On line {line}, “{name}” does not look like a name.")
        kept = {
            h: row[n] if n < len(row) else ""
            for n, h in enumerate(self.table[0])
            if h in self.identity_columns
        }
        return Student(name[:LONGEST_CELL], campus_id, email, kept)


def _has_words(text: str) -> bool:
    return any(map(str.isalnum, text))


def _name(cell: Mapping[str, str]) -> str:
    first, last, full = (cell.get(role, "") for role in ("first", "last", "name"))
    if {"first", "last"} <= set(cell):
        return f"{first} {last}".strip() or full
    # “Name” beside “Vorname” is a surname, but it may also be the whole name.
    part = first or last
    if part != full and f" {part} " in f" {full.replace(',', ' ')} ":
        return _given_name_first(full) if first else full
    return " ".join(filter(None, (first, full, last)))


def _given_name_first(name: str) -> str:
    """“Roe, Jr., Sam” and “Roe, Sam, Jr.” are both Sam Roe, Jr. What is not clear stays as typed."""
    family, *rest = [part.strip() for part in name.split(",") if part.strip()]
    suffix = f"{_SUFFIX}|VI?|PE|MD" if len(rest) > 1 else _SUFFIX  # Alone, these may be initials.
    suffixes = [part for part in rest if re.fullmatch(suffix, part)]
    others = [part for part in rest if part not in suffixes]
    if len(others) != 1:
        return name
    given, _, ending = others[0].rpartition(" ")
    if given and re.fullmatch(_SUFFIX, ending):
        return ", ".join([f"{given} {family} {ending}", *suffixes])
    return ", ".join([f"{others[0]} {family}", *suffixes])


def _identity(student: Student) -> object:
    if student.id:
        return student.id
    if is_address(student.email):
        return student.name.casefold(), student.email
    return tuple(cell.casefold() for cell in (student.name, *student.row.values()))


def _merged(first: Student, again: Student, where: str) -> Student:
    if first.is_named and again.is_named and first.name.casefold() != again.name.casefold():
        raise FileError(f"{first.name} and {again.name} have the same id, {again.id}, on {where}.")
    if first.email and again.email and first.email != again.email:
        raise FileError(
            f"{first.email} and {again.email} have the same id, {again.id}, on {where}."
        )
    name = first.name if first.is_named else again.name
    return first._replace(name=name, email=first.email or again.email)


def _repeat(student: Student, earlier: int, line: int) -> str:
    said = f"Line {line} repeats {student.name}, from line {earlier}, who is listed once."
    if student.id or student.email:
        return said
    return f"{said} If they are two people, give each an id or an address."


def read_roster(data: bytes, encoding: str = "") -> Roster:
    table, lines, assumed, has_header = read_listing(data, encoding)
    columns = roster_columns.by_heading(table[0])
    if not has_header:
        columns = roster_columns.by_cells(table[1:])
        taken = ", ".join(
            f"column {columns[role] + 1} as “{words}”"
            for role, words in ROLES.items()
            if role in columns
        )
        said = f"There are no headings, so the students start on line {lines[1]}"
        assumed.append(f"{said}, with {taken}." if taken else f"{said}.")
    elif not columns:
        assumed.append(
            f"Line {lines[0]} was taken as the headings. If it is a student, add headings above it."
        )
    return Roster(table, columns, lines, assumed)
