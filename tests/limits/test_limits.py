"""Each limit refuses by name, and lets ordinary use through."""

import json
from datetime import timedelta
from itertools import count

import pytest
from django.core import mail
from django.test import Client
from django.utils import timezone

from designs.forms.state import State
from designs.limits import metering, rates, turns
from designs.models import ProblemSet, Usage
from designs.problem_files import FileError, read_file
from tests.support.sets import TENSION_MEMBER, set_of, signed_in

pytestmark = pytest.mark.usefixtures("catalogue")
PDF = "/solve/tension/pdf/?shape=W8X21"
LIVE = {"HX-Request": "true"}


def solve_many(client, problems):
    return client.post("/api/solve", json.dumps([TENSION_MEMBER] * problems), "application/json")


@pytest.fixture
def slow(monkeypatch):
    """A clock on which each look takes a tenth of a second."""
    ticks = count()
    monkeypatch.setattr(metering, "thread_time", lambda: next(ticks) / 10)


def test_a_request_is_stopped_when_it_has_run_too_long(slow, client):
    assert solve_many(client, 50).status_code == 200
    stopped = solve_many(client, 1000)
    assert stopped.status_code == 413
    assert "stopped after 30 s" in stopped.json()["solutions"][0]["errors"]["file"]
    assert solve_many(signed_in("instructor"), 200).status_code == 200


def test_an_address_that_has_spent_its_time_still_gets_ordinary_pages(slow, client):
    replies = [solve_many(client, 100).status_code for _ in range(16)]
    assert replies == [200] * 15 + [429]  # Each takes a little over 20 s, of 300.
    assert "277 kips" in client.get("/solve/tension/?shape=W8X21").text
    assert solve_many(Client(REMOTE_ADDR="192.0.2.7"), 100).status_code == 200
    assert solve_many(signed_in("classmate"), 100).status_code == 200
    Usage.objects.update(until=timezone.now() - timedelta(seconds=1))
    assert solve_many(client, 100).status_code == 200


@pytest.mark.parametrize(
    ("path", "rate"),
    [
        (PDF, rates.PDFS),
        ("/solve/tension/save/?shape=W8X21", rates.SAVES),
        ("/account/sign-up/", rates.SIGN_UPS),
        ("/account/sign-in/", rates.PASSWORDS),
        ("/admin/login/", rates.PASSWORDS),
        ("/account/reset/", rates.RESETS),
    ],
)
def test_a_rate_lets_the_last_through_and_refuses_the_next(path, rate, client):
    rate.add("address 127.0.0.1", rate.most - 1)
    assert client.post(path, {"paper": "a4"}).status_code in (200, 302)
    saved = ProblemSet.objects.count()
    refused = client.post(path, {"paper": "a4"})
    assert (refused.status_code, ProblemSet.objects.count()) == (429, saved)
    assert f"{rate.most:,} {rate.what}" in refused.text
    assert 0 < int(refused["Retry-After"]) <= 60 * rate.minutes
    assert client.get(path).status_code == 200
    assert "127.0.0.1" not in str(list(Usage.objects.values()))


def test_course_codes_cannot_be_guessed_at_length():
    student = signed_in("student")
    replies = [student.post("/courses/", {"code": "ABCD2345"}).status_code for _ in range(61)]
    assert replies == [200] * 60 + [429]


def test_one_mailbox_is_not_flooded(client, settings):
    settings.CAN_SEND_MAIL = True
    signed_in("student")
    for address in ("student@example.org", "STUDENT@example.org") * 4:
        client.post("/account/reset/", {"email": address})
    assert len(mail.outbox) == 5


def test_large_uploads_are_counted(client):
    rates.UPLOADS.add("address 127.0.0.1", 999)
    assert client.post("/api/solve", " " * 2_000_000, "text/plain").status_code == 429
    assert solve_many(client, 1).status_code == 200


@pytest.mark.parametrize(
    ("ask", "status", "said"),
    [
        (lambda c: c.get("/solve/beam/?title=" + "x" * 60_000), 414, "60,000 characters"),
        (lambda c: c.post("/solve/beam/", {"title": "é" * 20_000}, headers=LIVE), 414, "Shorten"),
        (lambda c: c.post("/sets/import/", CONTENT_LENGTH="52000000"), 413, "50 MB"),
        (lambda c: c.post("/solve/beam/", {"title": "x" * 2_600_000}), 400, "2.5 MB"),
        (lambda c: c.get("/solve/beam/?" + "a=1&" * 5001), 400, "5,000 fields"),
        (
            lambda c: c.generic("POST", "/api/solve", HTTP_TRANSFER_ENCODING="chunked"),
            411,
            "Content-Length",
        ),
    ],
    ids=["link", "live link", "file", "form", "fields", "chunks"],
)
def test_an_oversized_request_is_refused_by_name(ask, status, said, client):
    reply = ask(client)
    assert (reply.status_code, said in reply.text) == (status, True)


def test_the_largest_truss_fits_its_form_and_its_link(client):
    nodes = {f"A{n}": ["12.5 ft", "12.5 ft"] for n in range(50)}
    loads = [{"case": "D", "node": "A10"} | dict.fromkeys(("Fx", "Fy", "M"), "12.5 kips")] * 150
    members = [{"from": "A10", "to": "A11", "type": "beam"}] * 100
    fields = State.of_problem({"nodes": nodes, "members": members, "loads": loads})
    reply = client.post("/solve/statics/", fields, headers=LIVE)
    link = reply["HX-Replace-Url"]
    assert client.get(link).text.count('value="12.5 kips"') >= 450
    assert client.post("/solve/statics/", fields).url == link
    saving = client.post("/solve/statics/", fields | {"go": "save"}, headers=LIVE)["HX-Redirect"]
    assert client.post(saving, {"back": ""}).url.startswith("/solve/statics/?")
    assert client.get(saving.replace("/save/", "/pdf/")).url == link
    client.post(saving, {"new_set": "Trusses"})
    assert len(ProblemSet.objects.get(name="Trusses").kept[0].document["loads"]) == 150


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('{"a":' * 30 + "1" + "}" * 30, "20 deep"),
        ("a = " + "[" * 5000 + "]" * 5000, "20 deep"),
        ("a" + ".a" * 200_000 + " = 1", "20 deep"),
        ("[a" + '."b c"' * 200_000 + "]", "20 deep"),
        ("[" + "[]," * 600_000 + "[]]", "1,000,000 values"),
        (json.dumps([{}] * 1001), "1,000 problems"),
    ],
    ids=["tables", "lists", "dotted", "quoted", "values", "problems"],
)
def test_a_file_past_a_limit(text, said):
    with pytest.raises(FileError, match=said):
        read_file(text.encode())


HOLES = {"on": "plate", "gage": 2, "holes": list(range(2, 185, 3))}


@pytest.mark.parametrize(
    ("problem", "key", "limit"),
    [
        (
            {"kind": "bolt_group", "bolts": [[n, 0] for n in range(201)], "eccentricity": 1},
            "bolts",
            200,
        ),
        (
            {
                "kind": "bolt_group",
                "rows": 201,
                "columns": 2,
                "pitch": 3,
                "gage": 3,
                "eccentricity": 1,
            },
            "rows",
            200,
        ),
        ({"kind": "beam", "shape": "W8X21", "span": 9, "loads": [{"w": 1}] * 61}, "loads", 60),
        ({"kind": "section", "parts": [{"diameter": 1}] * 41}, "parts", 40),
        (
            TENSION_MEMBER | {"connection": {"type": "bolted", "lines": [HOLES]}},
            "connection.lines.1.holes",
            60,
        ),
        (TENSION_MEMBER | {"vary": {f"a{n}": [1] for n in range(31)}}, "vary", 30),
        (TENSION_MEMBER | {"vary": {"a": ["x" * 201]}}, "vary.a", 200),
        (TENSION_MEMBER | {"vary": {"a": ["x"]}, "notes": "{a}" * 40_000}, "vary", "100,000"),
    ],
)
def test_a_count_past_its_limit(problem, key, limit, errors):
    assert str(limit) in errors(problem)[key]


def test_typesetting_is_charged_for_and_its_pdf_is_kept(client, monkeypatch):
    monkeypatch.setattr(metering, "thread_time", lambda: 0)
    monkeypatch.setattr(metering, "FREE_SECONDS", 0)
    rates.GUEST_EFFORT.add("address 127.0.0.1", 300)
    assert client.post(PDF, {"paper": "a4"}).content.startswith(b"%PDF")
    assert rates.GUEST_EFFORT.add("address 127.0.0.1", 0)[0] > 300


def test_long_pdfs_take_turns(monkeypatch):
    monkeypatch.setattr(turns, "WAIT_SECONDS", 0)
    monkeypatch.setattr(turns, "MOST_WITHOUT_A_TURN", 1)
    user = signed_in("user")
    long = f"/sets/{set_of(user, TENSION_MEMBER, TENSION_MEMBER).pk}/pdf/"
    with turns.turn_to_print(2):
        assert "Another PDF" in user.post(long, {"paper": "a4"}).text
        assert user.post(PDF, {"paper": "a4"}).content.startswith(b"%PDF")
    assert user.post(long, {"paper": "a4"}).content.startswith(b"%PDF")
