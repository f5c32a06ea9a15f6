"""Untidy class lists: what is read, what is said about it, and what reading may cost."""

import io
import json
import tracemalloc
import zipfile

import openpyxl
import pytest
from django.core.management import call_command

from designs.models import Member
from designs.problem_files import FileError
from designs.teaching import enrollment
from designs.teaching.rosters import read_roster
from tests.support.courses import Class
from tests.support.sets import signed_in, upload

MAC = b"Name,Student ID\rZo\x91 Mu\x96oz,1\rJos\x8e M\x9fller,2\rJos\x8e M\x9fller,2\r"
PAT, SAM = "pat@example.edu", "sam@example.edu"


def read(text):
    roster = read_roster(text if isinstance(text, bytes) else text.encode())
    return [student[:3] for student in roster.students()], " ".join(roster.notes())


def workbook(rows, part="", before=b"", added=b""):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(saved := io.BytesIO())
    with (
        zipfile.ZipFile(saved) as source,
        zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as changed,
    ):
        for name in source.namelist():
            data = source.read(name)
            changed.writestr(name, data.replace(before, added + before) if part in name else data)
    return output.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        f"{PAT}\n{SAM}\n",
        f"Email\n{PAT}\n{SAM}",
        f"Addresses for the autumn\n\n{PAT}\n{SAM}",
        f"{PAT.upper()}, {SAM}",
        f"{PAT}; mailto:{SAM};",
        f'"{PAT}",\n"{SAM}",',
        f"Name,Email\n,{PAT}\n,{SAM}",
        workbook([[PAT], [SAM]]),
    ],
    ids=range(8),
)
def test_addresses_alone(data):
    students, notes = read(data)
    assert students == [(PAT, "", PAT), (SAM, "", SAM)]
    assert "the address stands in for 2 of 2" in notes


@pytest.mark.parametrize(
    "text",
    [
        f'"Doe, Pat" <{PAT}>; Sam Roe <{SAM}>',
        f"Email\nPat Doe <{PAT}>\nSam Roe <{SAM}>",
        f"Pat Doe,{PAT}\nSam Roe,{SAM}",
        f"{PAT}\tPat\tDoe\n{SAM}\tSam\tRoe",
    ],
)
def test_names_and_addresses_without_headings(text):
    assert read(text)[0] == [("Pat Doe", "", PAT), ("Sam Roe", "", SAM)]


def test_columns_without_headings_are_a_guess_that_is_told():
    students, notes = read("007;Doe, Pat\n008;Roe, Sam")
    assert students == [("Pat Doe", "007", ""), ("Sam Roe", "008", "")]
    assert "column 2 as “Full name”, column 1 as “Campus id”" in notes


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("Roe, Jr., Sam", "Sam Roe, Jr."),
        ("Roe, Sam, Jr.", "Sam Roe, Jr."),
        ("Roe,SR,Sam", "Sam Roe, SR"),
        ("Roe Jr., Sam", "Sam Roe Jr."),
        ("Roe, Sam T. III", "Sam T. Roe III"),
        ("Roe, IV, Sam, PhD", "Sam Roe, IV, PhD"),
        ("Sam Roe, Jr.", "Sam Roe, Jr."),
        ("Sam Roe, IV", "Sam Roe, IV"),
        ("Roe, V", "V Roe"),
        ("Ii, Naosuke", "Naosuke Ii"),
        ("Roe, Sam, Lee", "Roe, Sam, Lee"),
    ],
)
def test_a_suffix_stays_at_the_end(typed, name):
    assert read(f'Name,ID\n"{typed}",1')[0] == [(name, "1", "")]


def test_a_lone_column_is_not_split_at_its_commas():
    assert read("Name\nRoe, Sam\nDoe, Pat") == ([("Sam Roe", "", ""), ("Pat Doe", "", "")], "")


@pytest.mark.parametrize(
    ("rows", "count", "said"),
    [
        (f"Pat Doe,1,{PAT}\n\nPat Doe,1,{PAT.upper()}", 1, "Line 4 repeats Pat Doe, from line 2"),
        (f"Pat Doe,,{PAT}\nPAT DOE,,{PAT.upper()}", 1, "Line 3 repeats"),
        (f"Pat Doe,1,\nPat Doe,1,{PAT}", 1, "Line 3 repeats"),
        ("Pat Doe\nPat Doe", 1, "If they are two people"),
        (f"Pat Doe,1,{PAT}\nSam Roe,2,{PAT}", 2, "Lines 2 and 3 share the address"),
        ("Pat Doe,1\n,2", 1, "Line 3 has neither a name nor an address"),
        (f"Roe, Sam,1,{SAM}", 1, "Line 2 has more cells than there are headings"),
        ("Pat Doe,1,pat.example.edu", 1, "is not an email address"),
        ("Zo? Roe,1", 1, "has lost a letter"),
        ("ZoÃ« Roe,1", 1, "were put back"),
        ("Pat Doe,1\n" * 50, 1, "And 29 more"),
    ],
    ids=range(11),
)
def test_nothing_is_dropped_or_doubtful_without_a_word(rows, count, said):
    students, notes = read(f"Name,ID,Email\n{rows}")
    assert len(students) == count
    assert said in notes


def test_a_quotation_mark_cannot_swallow_the_class():
    with pytest.raises(FileError, match="line 3 is never closed"):
        read('Name,ID\nPat Doe,1\n"Sam Roe,2\nLee Poe,3')


def test_the_largest_class_and_one_more():
    text = "Name,ID\n" + "".join(f"Pat Doe,{n}\n" for n in range(2000))
    assert len(read(text)[0]) == 2000
    with pytest.raises(FileError, match="2,000 students"):
        read(f"{text}Sam Roe,2000")


@pytest.mark.parametrize("row", [b"a\n", b"a@b,", b"a\xe9\n"])
def test_rows_are_counted_as_they_are_read(row):
    data = row * (1_000_000 // len(row))
    tracemalloc.start()
    try:
        with pytest.raises(FileError, match="2,000 students"):
            read_roster(data)
        assert tracemalloc.get_traced_memory()[1] < 20 * len(data)
    finally:
        tracemalloc.stop()


def test_empty_rows_do_not_count():
    assert read("Name,ID\n" + ",\n" * 1_000_000 + "Pat Doe,1")[0] == [("Pat Doe", "1", "")]
    far = b'<row r="90000"><c t="str"><v>Sam Roe</v></c></row>'
    assert len(read(workbook([["Name"], ["Pat Doe"]], "sheet1", b"</sheetData>", far))[0]) == 2


@pytest.mark.parametrize(
    ("part", "before", "added"),
    [
        ("sheet1", b"</sheetData>", b"<row>" + b"<c/>" * 600_000 + b"</row>"),
        ("styles", b"</cellXfs>", b"<xf/>" * 200_000),
    ],
    ids=["cells", "styles"],
)
def test_a_small_workbook_of_very_many_parts(part, before, added):
    with pytest.raises(FileError, match="too large once it is unpacked"):
        read_roster(workbook([["Name"], ["Pat Doe"]], part, before, added))


def test_the_command_tells_its_notes(tmp_path):
    (path := tmp_path / "roster.csv").write_bytes(MAC)
    call_command("roster", path, "--json", stdout=(output := io.StringIO()))
    said = json.loads(output.getvalue())
    assert said["students"][0] == {"name": "Zoë Muñoz", "id": "1", "email": ""}
    assert ["Mac Roman" in said["notes"][0], "Line 4 repeats" in said["notes"][1]] == [True, True]
    call_command("roster", path, stdout=(output := io.StringIO()), stderr=(errors := io.StringIO()))
    assert output.getvalue() == "Zoë Muñoz\t1\t\nJosé Müller\t2\t\n"
    assert "Mac Roman" in errors.getvalue()
    call_command("roster", path, "--encoding", "cp1252", stdout=output, stderr=errors)
    assert "JosŽ" in output.getvalue()


def test_the_preview_keeps_its_notes_and_takes_an_encoding(catalogue):
    lesson = Class(catalogue)
    teacher, url = lesson.clients["instructor"], f"{lesson.url}roster/"
    first = teacher.post(url, {"file": upload(MAC)})
    again = teacher.post(url, {"table": first.context["table"], "name": 0, "id": 1})
    for page in (first, again):
        assert "read as Mac Roman" in page.text
        assert "Line 4 repeats José Müller" in page.text
    russian = "Name\nИван Петров".encode("cp1251")
    assert "is not clear" in teacher.post(url, {"file": upload(russian)}).text
    assert "Иван" in teacher.post(url, {"file": upload(russian), "encoding": "cp1251"}).text
    assert "<i>" not in teacher.post(url, {"file": upload(b"Name\n<i>x\n<i>x")}).text


def test_an_address_gives_way_to_a_name_and_never_replaces_one(catalogue):
    course, addresses = Class(catalogue).course, read_roster(f"{PAT}\n{SAM}".encode())
    enrollment.import_roster(course, read_roster(f"Name,Email\nPat Doe,{PAT}".encode()))
    assert enrollment.import_roster(course, addresses) == 1
    enrollment.join(signed_in("sam").user, Member.objects.get(email=SAM).code, "Sam Roe")
    assert enrollment.import_roster(course, addresses) == 0
    assert [member.name for member in course.students.exclude(email="")] == ["Pat Doe", "Sam Roe"]


def test_namesakes_keep_their_own_rows_when_imported_again(catalogue):
    course, header = Class(catalogue).course, "Student,ID,SIS User ID,SIS Login ID,Section\n"
    rows = ['"Smith, John",203,,js1,A\n', '"Smith, John",204,,js2,B\n']
    enrollment.import_roster(course, read_roster("".join([header, *rows]).encode()))
    before = dict(course.students.values_list("pk", "identity"))
    for order in (rows, rows[::-1]):
        enrollment.import_roster(course, read_roster("".join([header, *order]).encode()))
        assert dict(course.students.values_list("pk", "identity")) == before
