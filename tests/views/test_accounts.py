"""Signing up and in, resetting a password, and leaving."""

import io
import json
import re
import zipfile

import pytest
from django.contrib.auth.models import User
from django.core.management import call_command
from django.test import Client

from designs.models import ProblemSet, SavedProblem
from designs.sets import editing
from tests.support.sets import PASSWORD, QUESTION, TENSION_MEMBER, set_of, signed_in

pytestmark = pytest.mark.usefixtures("catalogue")
NEW = "another-long-phrase"


def sign_in(name, password, client=None, **more):
    return (client or Client()).post(
        "/account/sign-in/", {"username": name, "password": password}, **more
    )


@pytest.mark.parametrize("way", ["up", "in"])
def test_a_guest_keeps_their_work(way, client):
    page = client.post("/solve/tension/save/?shape=W8X21").url
    if way == "up":
        client.post(
            "/account/sign-up/", {"username": "ada", "password1": PASSWORD, "password2": PASSWORD}
        )
    else:
        signed_in("ada")
        sign_in("Ada", PASSWORD, client)
    assert ProblemSet.objects.get(owner__username="ada").kept.count() == 1
    assert client.get(page).status_code == 200
    client.post("/account/sign-out/")
    assert client.get(page).status_code == 404


def test_guessing_is_throttled_without_locking_out_a_classmate():
    signed_in("ada"), signed_in("bo")
    for name in ("ada", "ADA", "Ada") * 2:
        sign_in(name, "a guess")
    assert sign_in("ada", PASSWORD).status_code == 429
    assert sign_in("bo", PASSWORD).status_code == 302
    assert sign_in("ada", PASSWORD, REMOTE_ADDR="192.0.2.7").status_code == 302


def choose_password(link):
    client = Client()
    form = client.get(link, follow=True)
    client.post(form.request["PATH_INFO"], {"new_password1": NEW, "new_password2": NEW})


def test_reset_by_email(client, settings, mailoutbox):
    settings.CAN_SEND_MAIL = True
    signed_in("ada")
    client.post("/account/reset/", {"email": "ada@example.org"})
    choose_password(re.search(r"/account/reset/\S+", mailoutbox[0].body)[0])
    assert sign_in("ada", NEW).status_code == 302


def test_reset_by_command_works_once(client):
    signed_in("ada")
    assert "reset_password" in client.get("/account/reset/").text
    call_command("reset_password", "ADA", stdout=(output := io.StringIO()))
    choose_password(link := output.getvalue().split()[-1])
    assert sign_in("ada", NEW).status_code == 302
    assert "has been used" in client.get(link, follow=True).text


def test_downloading_everything_includes_what_was_deleted():
    client = signed_in("ada")
    editing.set_deleted(set_of(client, TENSION_MEMBER, QUESTION).kept[1], True)
    set_of(signed_in("bo"), TENSION_MEMBER, name="Not hers")
    archive = zipfile.ZipFile(io.BytesIO(client.get("/account/download/").content))
    files = {name: json.loads(archive.read(name)) for name in archive.namelist()}
    assert files.pop("account.json")["email"] == "ada@example.org"
    assert files.pop("mistakes.json") == []
    assert {name: file["problems"] for name, file in files.items()} == {
        "sets/1-homework.json": [TENSION_MEMBER],
        "deleted-problems/1-homework.json": [QUESTION],
    }


def test_deleting_an_account_takes_the_password_and_leaves_nothing():
    client = signed_in("ada")
    problem = set_of(client, TENSION_MEMBER).kept[0]
    assert "not your password" in client.post("/account/delete/", {"password": "no"}).text
    client.post("/account/delete/", {"password": PASSWORD})
    assert not User.objects.exists()
    assert not SavedProblem.objects.filter(pk=problem.pk)
