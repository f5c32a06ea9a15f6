"""Handing in, grading, and releasing the key."""

import csv
import io
import re
import zipfile
from datetime import UTC, datetime

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from designs.models import Assignment, Member, SavedProblem, Task, Version
from designs.teaching import runs
from tests.support import ROOT
from tests.support.courses import SECRETS, Class
from tests.support.sets import signed_in, upload

ROSTERS = ROOT / "tests" / "rosters"


@pytest.fixture
def lesson(catalogue):
    return Class(catalogue)


def import_roster(lesson, data):
    teacher = lesson.clients["instructor"]
    page = teacher.post(f"{lesson.url}roster/", {"file": upload(data)})
    columns = {role: index for role, _, index in page.context["roles"] if index is not None}
    teacher.post(
        f"{lesson.url}roster/", columns | {"table": page.context["table"], "confirm": "yes"}
    )


def exported(lesson, system):
    data = lesson.clients["assistant"].get(f"{lesson.url}grades/{system}.csv").content
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))


def test_times_are_read_in_the_courses_zone(lesson):
    assert lesson.assignment.opens_at == datetime(2020, 1, 1, 15, tzinfo=UTC)
    assert "23:59 CDT" in lesson.get("student").text


def test_an_assignment_is_frozen_and_a_variant_stays(lesson):
    before = lesson.get("student", "1/").context["statement"]
    SavedProblem.objects.filter(set=lesson.source).delete()
    assert lesson.get("student", "1/").context["statement"] == before
    assert "{width}" not in before


@pytest.mark.parametrize(
    ("An", "rupture", "score"),
    [(1, 1, 10), (1.009, 0.991, 10), (1, 1.2, 4), (1.2, 1.2, 6), (1.2, 1, 6), (3, 3, 0), (0, 0, 0)],
    ids=["right", "within 1%", "one wrong", "carried", "recovered", "implausible", "zeros"],
)
def test_credit(An, rupture, score, lesson):
    lesson.submit(
        "student", An=An * lesson.net_area("student"), rupture=rupture * lesson.right("student")
    )
    assert lesson.task("student").score == score


@pytest.mark.parametrize("typed", ["", "three", "4 kips"])
def test_a_typing_error_costs_no_attempt_and_reveals_nothing(typed, lesson):
    page = lesson.submit("student", An=typed, rupture=f"{lesson.right('student'):.4f}")
    assert not lesson.task("student").attempts.exists()
    assert "Right" not in page.text
    assert f'value="{lesson.right("student"):.4f}"' in page.text


def test_attempts_count_once_run_out_and_keep_the_best(lesson):
    area = lesson.net_area("student")
    for _ in range(2):
        lesson.submit("student", An=area, rupture="-")
    other_tab = lesson.submit("student", An=77, rupture=1)
    assert ("not counted" in other_tab.text, 'value="77"' in other_tab.text) == (True, True)
    lesson.submit("student", attempt=2, An=77, rupture=1)
    assert "no attempts left" in lesson.submit("student", attempt=3, An=area, rupture=2).text
    assert [attempt.score for attempt in lesson.task("student").attempts.all()] == [4, 0]
    assert lesson.task("student").score == 4


@pytest.mark.parametrize("allowed", [True, False])
def test_the_diagnosis_is_shown_if_allowed_and_counted_either_way(allowed, catalogue):
    lesson = Class(catalogue, **({"diagnoses": "on"} if allowed else {}))
    for role in ("student", "classmate"):
        lesson.submit(role, An=lesson.net_area(role), rupture=lesson.right(role) / 0.75)
    assert ("nominal strength" in lesson.get("student", "1/").text) == allowed
    assert "2 students: " in lesson.get("instructor").text


def test_opening_closing_extending_and_releasing(lesson):
    lesson.shift(opens_at=1)
    assert lesson.get("student", "1/").status_code == 404
    assert "Week 1" not in lesson.clients["student"].get(lesson.url).text
    lesson.shift(opens_at=-2, due_at=-1)
    assert "closed" in lesson.submit("student", An=1, rupture=1).text
    assert SECRETS[1] not in lesson.get("student", "2/").text
    extension = {
        "member": lesson.member("classmate").pk,
        "due_at": "2199-01-01T00:00",
        "more_attempts": 0,
    }
    lesson.post("assistant", "extend/", extension)
    lesson.shift(key_at=-1)
    assert SECRETS[1] in lesson.get("student", "2/").text
    assert SECRETS[0] not in lesson.get("student", "1/").text
    assert SECRETS[1] not in lesson.get("classmate", "2/").text
    assert lesson.submit("classmate", An=1, rupture=1).status_code == 302


def test_words_are_marked_by_hand_and_a_regrade_is_previewed(lesson):
    lesson.submit("student", An=lesson.net_area("student") * 1.015, rupture="-")
    lesson.submit("student", 2, answer="It buckles.")
    assert "to mark" in lesson.get("instructor").text
    lesson.post(
        "assistant", f"2/{lesson.member('student').pk}/", {"override": 3.5, "comment": "Say why."}
    )
    assert "Say why." in lesson.get("student", "2/").text
    Assignment.objects.update(tolerance=2)
    assert "0 → 4" in lesson.get("instructor", "regrade/").text
    assert lesson.task("student").score == 0
    lesson.post("instructor", "regrade/")
    assert exported(lesson, "plain")[1:] == [["classmate", "", "", ""], ["student", "", "", "7.5"]]


def test_a_place_is_claimed_by_its_code_and_not_by_its_id(lesson):
    import_roster(lesson, (ROSTERS / "moodle.csv").read_bytes())
    place, thief, owner = (
        Member.objects.get(campus_id="000903"),
        signed_in("thief"),
        signed_in("owner"),
    )
    thief.post("/courses/", {"code": "000903"})
    thief.post("/courses/", {"code": lesson.course.code, "name": place.name})
    assert not lesson.member("thief").campus_id
    owner.post("/courses/", {"code": place.code})
    thief.post("/courses/", {"code": place.code})
    assert Member.objects.get(campus_id="000903").user == owner.user


def test_matching_keeps_work_and_importing_again_adds_no_one(lesson):
    lesson.submit("student", An=lesson.net_area("student"), rupture="-")
    import_roster(lesson, data := (ROSTERS / "canvas.csv").read_bytes())
    student, place = lesson.member("student"), Member.objects.get(campus_id="900101")
    lesson.clients["instructor"].post(
        f"{lesson.url}people/{student.pk}/do/match/", {f"place-{student.pk}": place.pk}
    )
    import_roster(lesson, data)
    rows = exported(lesson, "canvas")
    assert rows[:2] == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Week 1"],
        ["    Points Possible", "", "", "", "", "15"],
    ]
    assert ["Sample, Zoë", "101", "900101", "zsample", "CE 421-01", "4"] in rows
    assert len(rows) == 6


@pytest.mark.parametrize(
    ("file", "system", "header", "row"),
    [
        (
            "brightspace.csv",
            "brightspace",
            "OrgDefinedId|Username|Last Name|First Name|Email|Week 1 Points Grade|End-of-Line Indicator",
            "#000903|#aplace|Placeholder|Ångel|aplace@example.edu||#",
        ),
        (
            "blackboard.xls",
            "blackboard",
            "Last Name|First Name|Username|Student ID|Week 1 [Total Pts: 15 Score]",
            "Placeholder|Ångel|aplace|000903|",
        ),
        (
            "moodle.csv",
            "moodle",
            "First name|Last name|ID number|Email address|Week 1",
            "Ångel|Placeholder|000903|aplace@example.edu|",
        ),
    ],
)
def test_identity_columns_go_back_as_they_came(file, system, header, row, lesson):
    import_roster(lesson, (ROSTERS / file).read_bytes())
    first, *rest = map("|".join, exported(lesson, system))
    assert (first, row in rest) == (header, True)


@pytest.mark.parametrize("system", ["plain", "canvas", "moodle", "blackboard", "brightspace"])
def test_no_cell_can_run_as_a_formula(system, lesson):
    import_roster(lesson, b"Name,ID,Email\n=1+1,@SUM(A1),+x@example.org\n-2+3,7,")
    Assignment.objects.update(name="=HYPERLINK(1)")
    assert not [
        cell
        for row in exported(lesson, system)
        for cell in row
        if cell.lstrip().startswith(tuple("=+-@"))
    ]


def test_the_gradebook_takes_a_fixed_number_of_queries(lesson, stopped_clock):
    def queries():
        with CaptureQueriesContext(connection) as made:
            lesson.get("instructor"), lesson.clients["instructor"].get(lesson.url)
        return len(made)

    few = queries()
    for n in range(20):
        member = Member.objects.create(course=lesson.course, name=f"Student {n}")
        Task.objects.create(assignment=lesson.assignment, member=member, number=1, earned=1)
    assert queries() == few


def test_each_students_printed_variant_is_the_one_on_their_screen(lesson, monkeypatch):
    teacher, page = (
        lesson.clients["instructor"],
        lesson.post("instructor", "print/", {"paper": "letter"}).url,
    )
    with monkeypatch.context() as patch:
        patch.setattr(runs, "as_pdf", lambda *_, **__: exit())
        with pytest.raises(SystemExit):
            runs.print_next()  # A worker dies part way.
    assert runs.print_next()
    assert "1 of 2 printed" in teacher.get(page).text
    assert (runs.print_next(), runs.print_next()) == (True, False)
    assert not Version.objects.exclude(fault="")
    archive = zipfile.ZipFile(io.BytesIO(teacher.get(f"{page}?download").content))
    assert {"papers/002-student.pdf", "keys/002-student.pdf", "answers.pdf"} <= set(
        archive.namelist()
    )
    rows = csv.DictReader(io.StringIO(archive.read("answers.csv").decode("utf-8-sig")))
    printed = {row["Version"]: float(row["Value"]) for row in rows if row["Answer"] == "rupture"}
    assert printed == pytest.approx({role: lesson.right(role) for role in printed}, rel=1e-5)
    assert len(printed) == 2


def test_a_second_extension_adds_to_the_first(lesson):
    lesson.shift(opens_at=-2, due_at=-1, key_at=-1)
    who = {"member": lesson.member("student").pk, "more_attempts": 1}
    lesson.post("instructor", "extend/", who | {"due_at": "2199-01-01T00:00"})
    lesson.post("instructor", "extend/", who)
    page = lesson.get("student", "1/")
    assert ("Attempt 1 of 4" in page.text, "key" in page.context) == (True, False)


def test_a_mark_by_hand_is_bounded_and_lapses_when_the_words_change(lesson):
    lesson.submit("student", 2, answer="First thoughts")
    marking = f"2/{lesson.member('student').pk}/"
    assert "worth 5" in lesson.post("instructor", marking, {"override": 50}).text
    lesson.post("instructor", marking, {"override": 5})
    lesson.submit("student", 2, attempt=2, answer="Second thoughts")
    assert lesson.task("student", 2).score is None


def test_an_answer_sent_after_the_session_ended_is_kept(lesson):
    (client := lesson.clients["student"]).logout()
    path, sent = (
        f"{lesson.url}{lesson.assignment.pk}/2/",
        {"attempt": 1, "mine.answer": "A long essay"},
    )
    assert "A long essay" in client.post(path, sent, headers={"origin": "http://testserver"}).text


def test_a_list_of_latecomers_keeps_the_systems_columns(lesson):
    import_roster(lesson, (ROSTERS / "canvas.csv").read_bytes())
    import_roster(lesson, "Name,ID\nÅngel Placeholder,903\nLate Comer,12".encode())
    rows = exported(lesson, "canvas")
    assert ["Placeholder, Ångel", "103", "000903", "aplace", "CE 421-01", ""] in rows
    assert ["Late Comer", "", "12", "", "", ""] in rows
    assert len(rows) == 8


@pytest.mark.parametrize("allowed", [True, False])
def test_a_line_is_graded_echoed_and_gives_no_answer_away(allowed, catalogue):
    lesson = Class(catalogue, **({"diagnoses": "on"} if allowed else {}))
    An = lesson.net_area("student")
    lesson.submit("student", An="-", rupture="0.75(58)(1.234)")
    page = lesson.get("student", "1/").text
    assert "<mn>1.234</mn>" in page
    assert ('class="slipped"' in page) == allowed
    attempt = page.partition('id="attempts"')[2].partition("</div>\n")[0]
    shown = [float(number) for number in re.findall(r"\d+\.\d+", attempt)]
    assert 1.234 in shown
    assert pytest.approx(An, rel=0.005) not in shown
    lesson.submit("student", attempt=2, An="-", rupture=f"φPn = 0.75 × 58 × {An:.4f}")
    assert lesson.task("student").earned == 6
