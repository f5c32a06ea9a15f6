"""axe on every page, with data in it, at desktop and phone width."""

from urllib.parse import urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.urls import resolve

from designs.examples import examples
from designs.kinds.registry import KINDS
from tests.browser.forms import fill_in
from tests.releases import LATEST
from tests.support.processes import manage, serving
from tests.support.sets import PASSWORD
from tests.views.test_access import routes

# These give a file, JSON or a redirect, or take only a POST.
NOT_PAGES = {
    *("api-solve", "health", "give-a-problem", "sign-out", "download-everything", "export-grades"),
    *("export-set", "copy-set", "change-set", "change-problem", "confirm-import"),
    *("change-course", "change-member", "delete-assignment"),
}
TENSION_MEMBER = "?shape=W8X21&load.D=30"
SIZES = ({"width": 1280, "height": 900}, {"width": 375, "height": 700})


@pytest.fixture(scope="module")
def site(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("stored")
    assert manage(folder, "restore", LATEST.dump).returncode == 0
    with serving(folder) as (_, address):
        yield address


def pages_by_role():
    stored, rows = LATEST.pages, LATEST.read("rows.json")
    course, own, shared = stored["course"], stored["set"], stored["shared"]
    assignment = stored["task"].removesuffix("1/")
    member = next(row["fields"]["member"] for row in rows if row["model"] == "designs.task")
    calculation, *_, question, draft = (path.split("/")[3] for path in stored["problems"])
    return {
        "": [
            *("/", "/practice/", "/concepts/", "/concepts/slip/", "/steels/", "/bolts/"),
            *("/aids/columns/?q=W4", "/aids/beam-chart/?Lb=15&M=300"),
            f"/solve/tension/{TENSION_MEMBER}&mine.available=0.9(36)(6.16)&mine.rupture=31",
            *("/shapes/?q=W8", "/shapes/W8X21/", "/solve/tension/", "/solve/tension/?shape=W8X2"),
            *(f"/solve/tension/{page}/{TENSION_MEMBER}" for page in ("save", "pdf", "latex")),
            f"/solve/tension/{TENSION_MEMBER}&mine.available=308&form.hints.available=2",
            "/solve/tension/spread/?shape=PL1/2X{b}&vary.b=4+to+9",
            *(f"/account/{page}/" for page in ("sign-up", "sign-in", "reset", "reset/MQ/x")),
            *("/sets/", "/sets/import/", "/problems/question/", shared, f"{shared}{question}/"),
            *("/no-such-page/", "/?" + "a" * 60_001),
        ],
        "instructor": [
            *("/sets/", own, f"{own}pdf/", f"{own}versions/", f"{own}{draft}/", stored["run"]),
            *(f"{own}{calculation}/pdf/", f"/problems/{question}/edit/", "/courses/"),
            *(f"/account/{page}" for page in ("", "password/", "delete/")),
            *(f"{course}{page}" for page in ("", "people/", "roster/", "assign/")),
            *(f"{assignment}{page}" for page in ("", "edit/", "extend/", "regrade/", "print/")),
            f"{assignment}1/{member}/",
        ],
        "student": ["/practice/", course, assignment, stored["task"], f"{assignment}2/"],
    }


def faults_on(page, path):
    page.set_viewport_size(SIZES[0])
    status = page.goto(path).status
    assert status == 200 or path.startswith(("/no-such", "/?a")), path
    page.evaluate("for (const part of document.querySelectorAll('details')) part.open = true")
    # Only scrolling and the size of targets change with the width.
    by_width = {"runOnly": ["scrollable-region-focusable", "target-size"]}
    for size, rules in zip(SIZES, ({}, by_width), strict=True):
        page.set_viewport_size(size)
        if rules:  # On a phone the contents drop open over the page, and are closed again by a tap.
            page.evaluate(
                "document.querySelector('details.contents, .contents details')?.removeAttribute('open')"
            )
        page.evaluate("document.fonts.ready.then(() => new Promise(requestAnimationFrame))")
        found = Axe().run(page, options=rules | {"resultTypes": ["violations"]}).response
        for fault in found["violations"]:
            if fault["impact"] in ("serious", "critical"):
                yield path[:60], size["width"], fault["id"], fault["nodes"][0]["html"][:150]
    if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
        yield path[:60], "scrolls sideways"


def test_every_page_is_listed():
    paths = [path for each in pages_by_role().values() for path in each if "no-such" not in path]
    visited = {resolve(urlsplit(path).path).url_name for path in paths}
    assert {name.removeprefix("shared:") for name, _ in routes()} - NOT_PAGES == visited


@pytest.mark.parametrize("role", ["", "instructor", "student"])
def test_pages(role, open_page):
    page = open_page("/account/sign-in/")
    if role:
        fill_in(page, {"Username": role, "Password": PASSWORD})
        page.get_by_role("button", name="Sign in").click()
        page.wait_for_url("**/sets/")
    assert [fault for path in pages_by_role()[role] for fault in faults_on(page, path)] == []


def test_a_solution_of_every_kind(open_page):
    page = open_page("/")
    assert [fault for kind in KINDS for fault in faults_on(page, examples(kind)[0].url)] == []
