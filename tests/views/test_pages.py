"""The forms and routes, without a browser."""

import json
import re
from html import unescape
from urllib.parse import parse_qsl, urlsplit

import pytest
from django.db import OperationalError
from django.test import Client

from designs.calc.working.solution import Solution
from designs.examples import examples
from designs.forms.filling import fill
from designs.forms.state import State
from designs.kinds.registry import KINDS, solve
from designs.links import problem_url
from tests.support import known, random_problems

pytestmark = pytest.mark.django_db
LIVE = {"HX-Request": "true"}


def note_beside(key, page):
    return unescape(re.search(rf'<small id="n-{re.escape(key)}"[^>]*>(.*?)</small>', page)[1])


@pytest.mark.parametrize("kind", KINDS)
def test_a_problem_survives_the_form_and_the_forms_link(kind, catalogue, answers):
    problems = [
        p for p in map(known.problem, known.SOLVABLE) if p["kind"] == kind and "mine" not in p
    ]
    problems += known.example_problems(kind, catalogue)
    drawn = (random_problems.make(kind, seed) for seed in range(25))
    problems += [problem for problem in drawn if isinstance(solve(problem, catalogue), Solution)]
    for problem in problems:
        filled = fill(KINDS[kind], State.of_problem(problem), catalogue)
        again = fill(KINDS[kind], State(parse_qsl(filled.query)), catalogue)
        assert not filled.unknown_keys
        assert answers(filled.problem) == answers(again.problem) == answers(problem), problem


@pytest.mark.parametrize("kind", KINDS)
def test_every_example_is_one_click_from_its_solution(kind, client):
    assert f'href="/solve/{kind}/"' in client.get("/").text
    blank = client.get(f"/solve/{kind}/").text
    assert "aria-invalid" not in blank
    assert len(examples(kind)) >= 2
    for example in examples(kind):
        assert example.url in unescape(blank)
        assert '<article class="solution">' in client.get(example.url).text


@pytest.mark.parametrize("kind", KINDS)
def test_random_problems_make_pages(kind, client):
    pages = [client.get(problem_url(random_problems.make(kind, seed))).text for seed in range(8)]
    assert sum('<article class="solution">' in page for page in pages) >= 6


def test_a_quantity_echoes_how_it_was_read(client):
    page = client.get("/solve/bar/", {"diameter": "4 1/2", "length": "12'-6\""}).text
    assert note_beside("diameter", page) == "→ 4.5 in"
    assert note_beside("length", page) == "→ 12.5 ft"


def test_an_error_stands_beside_its_field_and_what_was_typed_stays(client):
    page = client.get("/solve/tension/", {"shape": "W14X69", "length": "25 kips"}).text
    assert note_beside("shape", page) == "No W14X69. Did you mean W14X68?"
    assert "is a force" in note_beside("length", page)
    assert 'value="W14X69"' in page
    assert 'class="solution"' not in page


def test_a_misspelt_key_in_a_link_is_an_error_but_a_tracking_tag_is_not(client):
    assert "Did you mean “length”?" in client.get("/solve/tension/?shape=W8X21&lenght=25").text
    assert 'class="solution"' in client.get("/solve/tension/?shape=W8X21&utm_source=mail").text


def test_shapes_are_suggested(client):
    assert '<option value="W14X68">' in client.get("/solve/tension/?shape=w14x6").text


def test_a_live_post_returns_the_workspace_and_its_address(client):
    reply = client.post("/solve/tension/", {"shape": "W8X21", "load.D": "30"}, headers=LIVE)
    assert "<html" not in reply.text
    assert "277 kips" in reply.text
    assert "277 kips" in client.get(reply["HX-Replace-Url"]).text


def test_answers_to_questions_no_longer_asked_are_kept_but_not_used(client):
    sent = {"shape": "W8X21", "form.connection": "none", "connection.bolt": "7/8"}
    reply = client.post("/solve/tension/", sent, headers=LIVE)
    assert '<input type="hidden" name="connection.bolt" value="7/8">' in reply.text
    assert "connection.bolt" not in reply["HX-Replace-Url"]


def test_rows_are_added_and_removed_without_scripts(client):
    url = problem_url(known.problem("course-wt-staggered"))
    assert "Line of bolts 5" in client.get(f"{url}&add=connection.lines").text
    page = client.get(f"{url}&remove=connection.lines.2").text
    assert re.findall(r'name="connection.lines.\d.gage" value="([^"]*)"', page) == [
        "-5.5 in",
        "1.5 in",
        "5.5 in",
    ]


def test_a_regular_grid_can_be_taken_on_line_by_line(catalogue, answers):
    example = examples("tension")[0]
    state = State(parse_qsl(urlsplit(example.url).query)) | {"form.pattern": "lines"}
    problem = fill(KINDS["tension"], State(state), catalogue).problem
    assert problem["connection"]["lines"][1]["holes"] == "1.25, 4.25, 7.25, 10.25"
    assert answers(problem) == answers(example.problem)


def test_users_text_stays_text(client):
    text = '<script>alert("$x_y$")</script>'
    page = client.get("/solve/tension/", {"shape": "W8X21", "title": text, "statement": text}).text
    assert "<script>alert" not in page
    assert page.count("&lt;script&gt;alert(&quot;$x_y$&quot;)") == 5
    assert "<script>alert" not in client.get("/solve/tension/", {"shape": text, text: text}).text


def test_an_unknown_kind_is_not_found(client):
    assert client.get("/solve/welding/").status_code == 404


def test_the_form_needs_its_csrf_token_and_the_api_does_not():
    strict = Client(enforce_csrf_checks=True)
    assert strict.post("/solve/tension/", {"shape": "W8X21"}, headers=LIVE).status_code == 403
    body = json.dumps({"problems": [known.problem("type-k"), {"kind": "tension"}]})
    solved, refused = strict.post("/api/solve", body, "application/json").json()["solutions"]
    assert solved["answers"]["maximum"] == {"value": 84, "unit": "kip"}
    assert {"title", "text", "clause"} <= set(solved["steps"][0])
    assert list(refused["errors"]) == ["shape"]


def test_the_api_names_what_is_wrong_with_a_body(client):
    reply = client.post("/api/solve", '{"kind": ', "application/json")
    assert reply.status_code == 400
    assert "not valid JSON" in reply.json()["solutions"][0]["errors"]["file"]


def test_health_follows_the_database(client, monkeypatch):
    assert client.get("/healthz").json() == {"database": "ok"}

    def lost(*_):
        raise OperationalError

    monkeypatch.setattr("django.db.backends.utils.CursorWrapper.execute", lost)
    assert client.get("/healthz").status_code == 503
