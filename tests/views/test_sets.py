"""Saving, arranging, sharing, exporting and importing."""

import base64
import io
import json
import re
import tomllib
import zipfile
from html import unescape

import pytest
from django.test import Client
from PIL import Image

from designs.calc.reading import pictures
from designs.kinds.registry import KINDS
from designs.models import ProblemSet, SavedProblem
from designs.sets import editing
from designs.sets.samples import samples
from tests.support import known, random_problems
from tests.support.sets import (
    HOSTILE,
    QUESTION,
    TENSION_MEMBER,
    picture_bytes,
    set_of,
    signed_in,
    upload,
)

pytestmark = pytest.mark.usefixtures("catalogue")
SAVE = "/solve/tension/save/?shape=W8X21"


@pytest.fixture
def user():
    return signed_in("student")


def titles(made):
    return [problem.title for problem in made.kept]


def imported(client, data, name="set.toml"):
    preview = client.post("/sets/import/", {"file": upload(data, name)}).context["preview"]
    client.post(f"/sets/import/{preview.pk}/")
    return ProblemSet.objects.get(pk=preview.pk, is_preview=False)


def test_a_guest_saves_and_another_guest_cannot_see_it(client):
    page = client.post(SAVE, {"new_set": "Week 1", "number": "4.2"}).url
    assert "277 kips" in client.get(page).text
    assert Client().get(page).status_code == 404
    assert "Week 1" not in Client().get("/sets/").text


def test_arranging(user):
    made = set_of(user, *(TENSION_MEMBER | {"title": title} for title in "abc"))
    a, b, c = (f"/problems/{problem.pk}/do/" for problem in made.kept)
    for action, order in [
        (c + "up/", "acb"),
        (a + "up/", "acb"),
        (a + "duplicate/", "aacb"),
        (c + "delete/", "aab"),
        (c + "restore/", "aacb"),
        (b + "erase/", "aacb"),  # Only what is deleted can be erased.
        (c + "down/", "aabc"),
    ]:
        user.post(action)
        assert "".join(titles(made)) == order


def test_deleting_a_set_offers_to_undo_it(user):
    made = set_of(user, TENSION_MEMBER)
    page = user.post(f"/sets/{made.pk}/do/delete/", follow=True).text
    assert user.get(f"/sets/{made.pk}/").status_code == 404
    user.post(re.search(r'action="([^"]+)">.*?Undo', page)[1])
    assert "A secret tie" in user.get(f"/sets/{made.pk}/").text


def test_editing_a_calculation_keeps_its_number_and_can_move_it(user):
    first, second = set_of(user, TENSION_MEMBER | {"notes": "ask"}), set_of(user)
    problem = first.kept[0]
    form_url = user.get(f"/sets/{first.pk}/{problem.pk}/").context["form_url"]
    save = user.get(form_url.replace("W8X21", "W8X24") + "&go=save").url
    user.post(save, user.get(save).context["form"].initial | {"into": second.pk})
    assert not first.kept
    assert second.kept[0].document == TENSION_MEMBER | {"notes": "ask", "shape": "W8X24"}


def test_two_tabs_do_not_overwrite_each_other(user):
    made = set_of(user, TENSION_MEMBER)
    edit, sent = f"/problems/{made.kept[0].pk}/edit/", {"into": made.pk, "version": 1}
    user.post(edit, sent | {"title": "first"})
    second = user.post(edit, sent | {"title": "second"})
    assert (second.status_code, titles(made)) == (409, ["first"])
    assert 'value="second"' in second.text
    user.post(edit, sent | {"title": "second", "as_new": "yes"})
    assert titles(made) == ["first", "second"]
    user.post(
        edit, sent | {"title": "knowingly", "version": second.context["form"]["version"].value()}
    )
    assert titles(made) == ["knowingly", "second"]


def test_a_session_that_ends_mid_edit_loses_nothing(user):
    made = set_of(user, QUESTION)
    edit = f"/problems/{made.kept[0].pk}/edit/"
    sent = {
        "into": made.pk,
        "version": 1,
        "statement": "A long question",
        "model_answer": "A long answer",
    }
    user.logout()
    page = user.post(edit, sent | {"upload": upload(picture_bytes(), "p.png")})
    assert all(kept in page.text for kept in ("A long question", "A long answer", "data:image/png"))
    assert str(made.pk) in page.text
    user.force_login(user.user)
    user.post(edit, sent | {"picture": page.context["form"]["picture"].value()})
    assert made.kept[0].document.keys() >= {"picture", "model_answer"}
    assert made.kept[0].keys["statement"] == "A long question"


@pytest.mark.parametrize(
    ("origin", "kept"), [("http://testserver", True), ("http://elsewhere.test", False)]
)
def test_a_stale_form_is_offered_again_only_if_it_was_ours(origin, kept):
    reply = Client(enforce_csrf_checks=True).post(
        SAVE, {"notes": "typed words"}, headers={"origin": origin}
    )
    assert (reply.status_code, "typed words" in reply.text) == (403, kept)
    assert not SavedProblem.objects.exclude(set__in=samples())


def test_search(user):
    set_of(user, TENSION_MEMBER, QUESTION | {"notes": "Über copes"})
    set_of(signed_in("other"), TENSION_MEMBER)
    for sought, count in {"w8×21": 1, "über COPES": 1, "homework": 2, "shape": 0, "%": 0}.items():
        assert len(user.get("/sets/", {"q": sought}).context["found"]) == count, sought


def test_a_full_set_refuses_and_keeps_what_was_typed(user, monkeypatch):
    made = set_of(user, TENSION_MEMBER)
    monkeypatch.setattr(editing, "MOST_PROBLEMS", 1)
    page = user.post(SAVE, {"into": made.pk, "notes": "mine"}).text
    assert ("up to 1 problems" in page, "mine" in page, made.kept.count()) == (True, True, 1)


def test_a_users_text_stays_text(user):
    words = dict.fromkeys(("title", "statement", "notes"), HOSTILE)
    made = set_of(
        user, TENSION_MEMBER | words, QUESTION | words | {"model_answer": HOSTILE}, name=HOSTILE
    )
    pages = ["/sets/", f"/sets/{made.pk}/", *(f"/sets/{made.pk}/{p.pk}/" for p in made.kept)]
    for page in (user.get(path).text for path in pages):
        assert "<script>alert" not in page
        assert HOSTILE in unescape(page)
    disposition = user.get(f"/sets/{made.pk}/export.json")["Content-Disposition"]
    assert re.fullmatch(r'attachment; filename="[\w-]+\.json"', disposition)


@pytest.mark.parametrize("suffix", ["toml", "json"])
def test_export_then_import_gives_the_same_set(suffix, user, catalogue):
    documents = [
        QUESTION | {"picture": pictures.from_upload(picture_bytes()), "notes": HOSTILE + "\n漢字\t"}
    ]
    documents.append({"kind": "beam", "span": "not yet"})
    for kind in KINDS:
        documents += known.example_problems(kind, catalogue)
        documents += [random_problems.make(kind, seed) for seed in range(2)]
    made = set_of(user, *documents, name='Zoë\'s "set"')
    again = imported(signed_in("other"), user.get(f"/sets/{made.pk}/export.{suffix}").content)
    assert again.name == made.name
    assert [problem.document for problem in again.kept] == json.loads(json.dumps(documents))


def test_an_empty_set_comes_back_too(user):
    assert not imported(user, user.get(f"/sets/{set_of(user).pk}/export.toml").content).kept


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_import_reads_files_as_editors_save_them(encoding, ending, user):
    text = 'kind = "Tension"\ntitle = "Café"\nshape = "W8×21"\n'.replace("\n", ending)
    made = imported(user, text.encode(encoding), "week 3.toml")
    assert (made.name, titles(made), made.kept[0].keys["kind"]) == ("week 3", ["Café"], "tension")


def test_import_names_each_error_and_saves_nothing(user):
    problems = [
        TENSION_MEMBER,
        TENSION_MEMBER | {"shape": "W8X22"},
        {"kind": "weld", "size": None},
        7,
        TENSION_MEMBER | {"draft": True, "title": []},
    ]
    page = user.post("/sets/import/", {"file": upload(json.dumps({"problems": problems}).encode())})
    assert [list(each.errors) for each, _ in page.context["rows"]] == [
        [],
        ["shape"],
        ["size"],
        ["problem"],
        ["title"],
    ]
    assert "4 problems cannot" in page.text
    assert not ProblemSet.objects.filter(owner=user.user)


def test_a_preview_is_not_yet_a_set(user):
    user.post("/sets/import/", {"file": upload(json.dumps(TENSION_MEMBER).encode())})
    assert not user.get("/sets/").context["sets"]


def test_a_later_format_is_refused_by_name(user):
    page = user.post("/sets/import/", {"file": upload(b"format_version = 99\nproblems = []")})
    assert "in format 99" in page.text


def test_a_photograph_is_turned_upright_shrunk_and_stripped():
    exif = Image.Exif()
    exif[0x0112], exif[0x010F] = 6, "a camera"
    kept = pictures.from_upload(picture_bytes((4000, 2000), "JPEG", exif=exif))
    image = Image.open(io.BytesIO(base64.b64decode(kept.partition(",")[2])))
    assert (image.size, dict(image.getexif())) == ((800, 1600), {})


@pytest.mark.parametrize("data", [b"<svg onload='x'/>", picture_bytes()[:60]])
def test_what_is_no_picture_is_refused_with_the_words_kept(data, user):
    page = user.post("/problems/question/", {"statement": "Kept", "upload": upload(data, "p.png")})
    assert "cannot be read as a picture" in page.text
    assert "Kept" in page.text


def test_the_samples_solve_and_can_be_copied(client, solved):
    assert [sample.kept.count() for sample in samples()] == [8, 10, 7]
    for sample in samples():
        assert all(solved(problem.document).statement for problem in sample.kept)
        copy = client.post(f"/shared/{sample.link}/copy/").url
        exported = tomllib.loads(client.get(f"{copy}export.toml").text)
        assert exported["problems"] == [problem.document for problem in sample.kept]


def test_going_back_to_the_calculation_keeps_what_was_typed(client):
    typed = {"number": "7b", "statement": "In words", "notes": "Ask about U"}
    form = client.post(SAVE, typed | {"back": "yes"}).url
    assert (
        typed.items() <= client.get(f"{form}&go=save", follow=True).context["form"].initial.items()
    )


def test_a_moved_problem_is_found_at_its_old_address(user):
    first, second = set_of(user, TENSION_MEMBER), set_of(user)
    editing.move(problem := first.kept[0], second)
    assert user.get(f"/sets/{first.pk}/{problem.pk}/").url == f"/sets/{second.pk}/{problem.pk}/"


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (b'kind = "tension"\nshape = "W8X21"', "Problem 1:  Tension member"),
        ('kind = "question"\nstatement = "Café"'.encode("cp1252"), "read as Windows-1252"),
        (
            b'kind = "question"\nstatement = "x"\nconcept = [1]\ndraft = true',
            "nothing was imported",
        ),
        (b'kind = "tension"\nshape = "W8X21"\nnumber = 4.10', "in quotes"),
        (b'kind = "weld"\nsize = 1/4', "quotes round a fraction"),
        (b'[[problem]]\nkind = "weld"', "[[problems]]"),
    ],
)
def test_what_the_preview_says(data, said, user):
    assert said in user.post("/sets/import/", {"file": upload(data)}).text


def test_a_sets_name_stays_text_in_a_file_name(user):
    made = set_of(user, TENSION_MEMBER, name='../..\\x"; a=b\r\nSet-Cookie: é')
    said = user.get(f"/sets/{made.pk}/export.toml")["Content-Disposition"]
    assert said == "attachment; filename*=utf-8''x-ab-set-cookie-%C3%A9.toml"
    listed = zipfile.ZipFile(io.BytesIO(user.get("/account/download/").content)).namelist()
    assert "sets/1-x-ab-set-cookie-é.json" in listed
