"""Class lists. Each file in tests/rosters is made up, and lists the same three students."""

import io
import json
from contextlib import suppress

import openpyxl
import pytest
from django.core.management import call_command
from hypothesis import given
from hypothesis import strategies as st

from designs.problem_files import FileError
from designs.teaching.rosters import Roster, read_roster
from tests.support import ROOT

FILES = sorted((ROOT / "tests" / "rosters").iterdir())
STUDENTS = [
    ("Zoë Sample", "900101"),
    ("Test Two O'Example-Muñoz", "900102"),
    ("Ångel Placeholder", "000903"),
]


def listed(data):
    return [(student.name, student.id) for student in read_roster(data).students()]


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_each_systems_file(path):
    call_command("roster", path, "--json", stdout=(output := io.StringIO()))
    students = json.loads(output.getvalue())["students"]
    assert [(student["name"], student["id"]) for student in students] == STUDENTS
    assert students[0]["email"] == (
        "" if path.stem in ("canvas", "blackboard") else "zsample@example.edu"
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("mark", [",", ";", "\t"])
def test_any_encoding_separator_and_case(encoding, mark):
    rows = [
        ["Steel, autumn"],
        [],
        [" STUDENT id", "full NAME"],
        *(row[::-1] for row in STUDENTS),
        ["", ""],
    ]
    assert listed("\r\n".join(map(mark.join, rows)).encode(encoding)) == STUDENTS


def test_a_workbook_keeps_the_zeros_that_it_shows():
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet()
    for row in (["Class list"], [], ["Name", "ID"], *((name, int(id)) for name, id in STUDENTS)):
        sheet.append(row)
    sheet["B6"].number_format = "000000"
    book.save(output := io.BytesIO())
    assert listed(output.getvalue()) == STUDENTS


def test_unclear_columns_can_be_mapped():
    roster = read_roster(b"Wer,Nr\nAda Quill,007\n")
    with pytest.raises(FileError, match="Wer, Nr"):
        roster.students()
    assert Roster(roster.table, {"name": 0, "id": 1}).students()[0][:2] == ("Ada Quill", "007")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"Name,ID\n", "no students"),
        (b"Name,ID\nA,1\nB,1", "same id"),
        (b"PK\x03\x04", "workbook"),
        (b"Name,ID\nA,9.00E+11", "rounded"),
    ],
)
def test_what_cannot_be_read_is_named(data, cause):
    with pytest.raises(FileError, match=cause):
        listed(data)


@given(st.sampled_from(FILES), st.integers(0, 400), st.binary(max_size=8))
def test_a_damaged_roster_is_read_or_refused(path, at, damage):
    data = path.read_bytes()
    with suppress(FileError):
        assert all(name for name, _ in listed(data[:at] + damage + data[at + 3 :]))


def test_a_row_of_marks_is_no_student():
    assert listed(b"```\nName,ID\n---,---\nAda Quill,7\n```") == [("Ada Quill", "7")]
