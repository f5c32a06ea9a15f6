"""Every route, asked for by the owner, by another user and by nobody."""

import io
import re
import zipfile
from collections import defaultdict
from itertools import product

import pytest
from django.db import transaction
from django.test import Client
from django.urls import URLResolver

from designs import urls
from designs.models import ProblemSet, SavedProblem
from tests.support.courses import SECRETS, Class
from tests.support.sets import TENSION_MEMBER, set_of, signed_in

pytestmark = pytest.mark.usefixtures("catalogue")
OPEN, OWNER, LINK, USER, OWN_ONLY = "open", "owner", "link", "any user", "each sees their own"
RULES = {
    **dict.fromkeys(
        ("home", "solve", "solve-pdf", "solve-latex", "shapes", "shape", "steels", "bolts", "aid"),
        OPEN,
    ),
    **dict.fromkeys(
        ("concepts", "concept", "api-solve", "health", "sign-up", "sign-in", "sign-out"), OPEN
    ),
    **dict.fromkeys(
        ("reset-password", "choose-password", "import-set", "give-a-problem", "solve-spread"), OPEN
    ),
    **dict.fromkeys(
        ("sets", "solve-save", "new-question", "download-everything", "practice"), OWN_ONLY
    ),
    **dict.fromkeys(("courses", "account", "change-password", "delete-account"), USER),
    **dict.fromkeys(("change-set", "change-problem", "edit-problem", "confirm-import"), OWNER),
    **{
        f"{prefix}{page.name}": rule
        for page in urls.of_a_set
        for prefix, rule in (("", OWNER), ("shared:", LINK))
    },
}
# These are walked by the second half of this file: who may, of the roles in a course.
STAFF, MEMBERS = {"instructor", "assistant"}, {"instructor", "assistant", "student", "classmate"}
COURSE_RULES = {
    **dict.fromkeys(("course", "assignment"), MEMBERS),
    **dict.fromkeys(
        ("people", "import-roster", "export-grades", "new-assignment", "marking"), STAFF
    ),
    **dict.fromkeys(("edit-assignment", "extend", "regrade", "print-for-each"), STAFF),
    **{
        key: {"instructor"}
        for key in ("change-course", "change-member", "delete-assignment", "run", "versions")
    },
    "task": {"student", "classmate"},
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
    made = set_of(owner, TENSION_MEMBER, TENSION_MEMBER)
    ProblemSet.objects.filter(pk=made.pk).update(link="the-link")
    return owner, made, made.kept[0]


def replies(client, route, world):
    """To a GET and a POST of each of its addresses, with whether the owner's work changed."""
    name, pattern = route
    _, made, problem = world
    values = {"set_id": made.pk, "problem_id": problem.pk, "link": "the-link", "kind": "tension"}
    values |= {
        "suffix": "toml",
        "name": {"shape": "W8X21", "aid": "bolts"}.get(name, "slip"),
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


@pytest.mark.parametrize(
    "route",
    [route for route in routes() if route[0] not in COURSE_RULES],
    ids=lambda route: route[0],
)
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
    other = set_of(world[0], TENSION_MEMBER).kept[0]
    assert Client().get(f"/shared/the-link/{other.pk}/").status_code == 404


@pytest.mark.parametrize("role", [*sorted(MEMBERS), "outsider", "nobody"])
def test_every_route_as_each_role_before_the_key_is_out(role, catalogue):
    lesson = Class(catalogue)
    lesson.submit("student", 2, answer="the student's own words")
    run = lesson.post("instructor", "print/", {"paper": "a4"}).url.split("/")[2]
    client = lesson.clients.get(role) or (signed_in(role) if role == "outsider" else Client())
    values = {"course_id": lesson.course.pk, "assignment_id": lesson.assignment.pk, "run_id": run}
    values |= {
        "set_id": lesson.source.pk,
        "problem_id": lesson.source.kept[0].pk,
        "system": "plain",
    }
    values |= {
        "member_id": lesson.member("student").pk,
        "suffix": "json",
        "kind": "beam",
        "name": "slip",
    }
    hidden = [*SECRETS, f"{lesson.right('classmate'):.3g} kips", str(lesson.right("classmate"))[:6]]
    hidden += ["own words"] * (role != "student") + [lesson.course.code] * (role != "assistant")
    for (name, pattern), number in product(routes(), (1, 2)):
        action = {"change-course": "new-code", "change-member": "remove"}.get(name, "delete")
        known = defaultdict(lambda action=action: action, values | {"number": number})
        path = re.sub(r"<(?:\w+:)?(\w+)>", r"{\1}", pattern).format_map(known)
        if name == "sign-out" or (number == 2 and "number" not in pattern):
            continue
        for ask in (client.get, client.post):
            with transaction.atomic():
                reply = ask(path)
                transaction.set_rollback(True)
            if name in COURSE_RULES and reply.status_code != 405:
                refused = reply.status_code == 404 or "sign-in" in reply.get("Location", "")
                assert refused == (role not in COURSE_RULES[name]), (name, reply.status_code)
            if role not in STAFF:
                text = unpacked(reply.content)
                assert [secret for secret in hidden if secret in text] == [], name


def unpacked(data):
    if data.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(data))
        data = b"".join(map(archive.read, archive.namelist()))
    return data.decode(errors="ignore")


def test_every_route_but_the_api_refuses_a_post_without_its_token():
    forger = Client(enforce_csrf_checks=True)
    forger.force_login(signed_in("victim").user)
    parts = {"uuid": "00000000-0000-4000-8000-000000000000", "int": "1"}
    for name, pattern in [*routes(), ("admin", "/admin/designs/steel/add/")]:
        path = re.sub(r"<(?:(\w+):)?\w+>", lambda found: parts.get(found[1], "x"), pattern)
        assert (forger.post(path).status_code == 403) == (name != "api-solve"), name
