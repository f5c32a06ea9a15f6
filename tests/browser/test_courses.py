import zipfile
from pathlib import Path

from playwright.sync_api import expect

from tests.browser.forms import fill_in
from tests.support.sets import PASSWORD

ROSTER = Path(__file__).parent.parent / "rosters" / "canvas.csv"


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name).first.click()


def signed_up(open_page, name):
    page = open_page("/account/sign-up/?next=/courses/")
    fill_in(page, {"Username": name, "Password": PASSWORD, "Password again": PASSWORD})
    press(page, "Make the account")
    page.wait_for_url("**/courses/")
    return page


def downloaded(page, link):
    with page.expect_download() as download:
        follow(page, link)
    return download.value.path()


def test_from_roster_to_released_key_and_exported_grades(open_page):
    teacher = signed_up(open_page, "teacher")
    teacher.goto("/solve/tension/")
    teacher.get_by_text("Title and statement").click()
    fill_in(teacher, {"Shape": "PL1/2X{width}", "The problem, in words": "Width: {width}"})
    fill_in(teacher, {"Values of {width}": "4 to 12"})
    expect(teacher.locator(".basis")).to_contain_text("This variant has width")
    press(teacher, "Save to a set")
    press(teacher, "Save")

    follow(teacher, "Courses")
    fill_in(teacher, {"Course name": "Steel design"})
    press(teacher, "Make the course")
    follow(teacher, "Import a roster")
    teacher.get_by_label("A roster file").set_input_files(ROSTER)
    press(teacher, "Preview")
    press(teacher, "Import 3 students")
    codes = [
        teacher.locator("li", has_text=id).locator(".code").inner_text()
        for id in ("900101", "000903")
    ]
    follow(teacher, "← Steel design")
    follow(teacher, "Set an assignment")
    fill_in(teacher, {"Name": "Week 1", "Opens": "2020-01-01T09:00"})
    press(teacher, "Set it")

    students = []
    for code, phi in zip(codes, (0.9, 1), strict=True):
        students.append(student := signed_up(open_page, f"student-{phi}"))
        fill_in(student, {"Code": code})
        press(student, "Join")
        follow(student, "Week 1")
        follow(student, "Problem 1")
        width = int(student.get_by_text("Width: ").first.inner_text().split()[-1])
        fill_in(student, {"Available strength": f"{phi * 36 * width / 2} kips"})
        student.get_by_role("button", name="Submit").dblclick()
        expect(student.locator("#attempts h3")).to_contain_text(["5 of 5" if phi < 1 else "0 of 5"])
        expect(student.get_by_text("Attempt 2 of 3")).to_be_visible()
        expect(student.locator(".answer")).to_have_count(0)

    teacher.reload()
    expect(teacher.get_by_text("1 student: stopping at the nominal strength")).to_be_visible()
    follow(teacher, "Times and terms")
    fill_in(teacher, {"Due": "2020-01-08T09:00", "Key released": "2020-01-08T09:00"})
    press(teacher, "Save")
    assignment = teacher.get_by_role("link", name="Print papers and keys")
    expect(assignment).to_be_visible()
    students[1].reload()
    expect(students[1].locator(".answer")).to_contain_text("design strength")

    assignment.click()
    press(teacher, "Print")
    expect(teacher.get_by_text("3 of 3 printed")).to_be_visible(timeout=60_000)
    assert len(zipfile.ZipFile(downloaded(teacher, "Download the papers")).namelist()) == 8
    follow(teacher, "Courses")
    follow(teacher, "Steel design")
    grades = downloaded(teacher, "Canvas").read_text("utf-8-sig").replace('"', "")
    assert "900101,zsample,CE 421-01,5\n" in grades
    assert "000903,aplace,CE 421-01,0\n" in grades
