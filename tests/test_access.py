"""Every route, asked for by the owner, by another user and by nobody."""

import re

import pytest
from django.db import transaction
from django.test import Client
from django.urls import URLResolver

from designs import urls
from designs.models import ProblemSet, SavedProblem
from tests.sets import TIE, set_of, signed_in

pytestmark = pytest.mark.usefixtures("catalogue")
OPEN, OWNER, LINK, USER, OWN_ONLY = "open", "owner", "link", "any user", "each sees their own"
RULES = {
    **dict.fromkeys(
        ("home", "solve", "solve-pdf", "solve-latex", "shapes", "shape", "steels", "bolts"), OPEN
    ),
    **dict.fromkeys(
        ("concepts", "concept", "api-solve", "health", "sign-up", "sign-in", "sign-out"), OPEN
    ),
    **dict.fromkeys(("reset-password", "choose-password", "import-set", "give-a-problem"), OPEN),
    **dict.fromkeys(
        ("sets", "solve-save", "new-question", "download-everything", "practice"), OWN_ONLY
    ),
    **dict.fromkeys(("account", "change-password", "delete-account"), USER),
    **dict.fromkeys(("change-set", "change-problem", "edit-problem", "confirm-import"), OWNER),
    **{
        f"{prefix}{page.name}": rule
        for page in urls.of_a_set
        for prefix, rule in (("", OWNER), ("shared:", LINK))
    },
}
ACTIONS = {
    "change-set": ["rename", "share", "revoke", "delete", "restore", "erase"],
    "change-problem": ["up", "down", "duplicate", "delete", "restore", "erase"],
}


def routes(patterns=urls.urlpatterns, start="/", namespace=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            inner = f"{pattern.namespace}:" if pattern.namespace else ""
            yield from routes(pattern.url_patterns, start + str(pattern.pattern), inner)
        else:
            yield namespace + pattern.name, start + str(pattern.pattern)


def stored():
    return list(ProblemSet.objects.exclude(owner=None).values()), list(
        SavedProblem.objects.exclude(set__owner=None).values()
    )


@pytest.fixture
def world():
    owner = signed_in("owner")
    made = set_of(owner, TIE, TIE)
    ProblemSet.objects.filter(pk=made.pk).update(link="the-link")
    return owner, made, made.kept[0]


def replies(client, route, world):
    """To a GET and a POST of each of its addresses, with whether the owner's work changed."""
    name, pattern = route
    _, made, problem = world
    values = {"set_id": made.pk, "problem_id": problem.pk, "link": "the-link", "kind": "tension"}
    values |= {
        "suffix": "toml",
        "name": "W8X21" if name == "shape" else "slip",
        "uidb64": "MQ",
        "token": "x",
    }
    sent = {
        "name": "Taken",
        "title": "Taken",
        "into": made.pk,
        "version": 1,
        "paper": "a4",
        "statement": "Taken",
    }
    for action in ACTIONS.get(name, [""]):
        path = re.sub(r"<(?:\w+:)?(\w+)>", lambda found: str(values.get(found[1], action)), pattern)  # noqa: B023
        path += f"?shape=W8X21&form.saved={problem.pk}&q=tie" * name.startswith(("solve", "sets"))
        for ask in (client.get, lambda path: client.post(path, sent)):
            with transaction.atomic():
                before = stored()
                reply = ask(path)
                after = stored()
                transaction.set_rollback(True)
            if reply.status_code != 405:
                yield (
                    reply,
                    any(
                        row not in now
                        for was, now in zip(before, after, strict=True)
                        for row in was
                    )
                    or made.problems.count() != 2,
                )


@pytest.mark.parametrize("route", list(routes()), ids=lambda route: route[0])
@pytest.mark.parametrize("asker", ["owner", "another", "nobody"])
def test_who_may(route, asker, world):
    rule = RULES[route[0]]
    client = {"owner": lambda: world[0], "another": lambda: signed_in("other"), "nobody": Client}[
        asker
    ]()
    found = list(replies(client, route, world))
    assert found
    for reply, changed in found:
        to_sign_in = reply.status_code == 302 and "sign-in/?next" in reply.url
        assert to_sign_in == (rule == USER and asker == "nobody")
        if asker == "owner" or rule in (OPEN, LINK):
            assert reply.status_code in (200, 302) or route[0] == "api-solve"
        if asker != "owner":
            assert not changed
            assert rule == LINK or b"secret tie" not in reply.content
            assert rule != OWNER or reply.status_code in (403, 404)


@pytest.mark.parametrize("ending", ["revoke", "delete"])
def test_a_link_stops_working(ending, world):
    owner, made, _ = world
    owner.post(f"/sets/{made.pk}/do/{ending}/")
    shared = [route for route in routes() if route[0].startswith("shared:")]
    assert {
        reply.status_code for route in shared for reply, _ in replies(Client(), route, world)
    } == {404}


def test_a_link_reaches_no_problem_of_another_set(world):
    other = set_of(world[0], TIE).kept[0]
    assert Client().get(f"/shared/the-link/{other.pk}/").status_code == 404
