"""A class at work on a real server: each student posts a form every few seconds, as htmx would."""

import os
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection, HTTPException
from random import Random
from statistics import median, quantiles
from urllib.parse import urlencode

import psutil
from django.contrib.auth.models import User
from django.test import Client
from django.utils.crypto import get_random_string

from benchmarks import problems
from benchmarks.problems import Problem, solved
from benchmarks.serving import serving
from designs import practice
from designs.catalogue import current_catalogue
from designs.forms.state import State
from designs.kinds.registry import KINDS

CLASSES, EVERY, ROUNDS = (100, 150), 5, 12
Form = tuple[str, str]  # its address and its body


def _form(seed: int) -> Form:
    """Any kind, in turn. One in five is a search of all W shapes, and one in five has a wrong answer checked."""
    problem: Problem | None = None
    if seed % 5 == 0:
        make = Random(seed).choice(list(problems.MEMBERS.values()))
        problem = make(seed) | {"shape": "?", "among": ["W"]}
    problem = problem or practice.draw(Random(seed).choice(list(KINDS)), seed, current_catalogue())
    assert problem is not None
    fields = State.of_problem(problem)
    if seed % 5 == 1:
        answers = solved(problem).answers.items()
        name, value = [(n, a.value) for n, a in answers if isinstance(a.value, float)][-1]
        fields[f"mine.{name}"] = f"{value * 1.11:.3f}"
    return f"/solve/{problem['kind']}/", urlencode(fields)


def _signed_in(number: int) -> dict[str, str]:
    client, token = Client(), get_random_string(32)
    user = User.objects.create_user(f"student{number}")
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    return {
        "Cookie": f"csrftoken={token}; sessionid={client.cookies['sessionid'].value}",
        "X-CSRFToken": token,
        "HX-Request": "true",
        "Content-Type": "application/x-www-form-urlencoded",
    }


def _work(
    port: int, start: float, headers: dict[str, str], forms: list[Form]
) -> list[float | None]:
    """Each wait in milliseconds, from when the form was due; None for an error."""
    connection, waits = HTTPConnection("127.0.0.1", port, timeout=30), list[float | None]()
    for turn, (address, body) in enumerate(forms):
        due = start + turn * EVERY
        time.sleep(max(0, due - time.monotonic()))
        try:
            connection.request("POST", address, body, headers)
            reply = connection.getresponse()
            is_solved = b'<article class="solution' in reply.read() and reply.status == 200
        except (OSError, HTTPException):
            connection.close()
            is_solved = False
        waits.append(1000 * (time.monotonic() - due) if is_solved else None)
    connection.close()
    return waits


def _processor_seconds(processes: list[psutil.Process]) -> float:
    return sum(sum(process.cpu_times()[:2]) for process in processes)


def _stolen_seconds() -> float:
    """The time for which a virtual machine's host has kept it waiting."""
    return float(getattr(psutil.cpu_times(), "steal", 0))


def measure() -> Iterator[str]:
    headers = list(map(_signed_in, range(max(CLASSES))))
    for students in CLASSES:
        yield from _measure(headers[:students])


def _measure(headers: list[dict[str, str]]) -> Iterator[str]:
    students = len(headers)
    forms = [[_form(n + students * turn + turn) for turn in range(ROUNDS)] for n in range(students)]
    with serving() as (server, port):
        time.sleep(10)  # The first worker's health is all that the server waits for.
        children = server.children(recursive=True)
        before, draw, now = _processor_seconds(children), Random(0), time.monotonic() + 1
        stolen = -_stolen_seconds()
        starts = [now + draw.uniform(0, EVERY) for _ in range(students)]
        with ThreadPoolExecutor(students) as pool:
            results = list(pool.map(_work, [port] * students, starts, headers, forms))
        busy = _processor_seconds(children) - before
        stolen += _stolen_seconds()
        largest = max(child.memory_info().rss for child in children)
    waits = [wait for result in results for wait in result if wait is not None]
    posts = students * ROUNDS
    yield f"{students} students, a form each every {EVERY} s: {posts:,} posts, {posts - len(waits)} errors"
    yield (
        f"Median {median(waits):.0f} ms, 95% within {quantiles(waits, n=20)[-1]:.0f} ms, "
        f"slowest {max(waits):.0f} ms"
    )
    yield f"{1000 * busy / posts:.0f} ms of processor a post; the largest worker {largest / 1e6:.0f} MB"
    yield f"The host withheld {stolen / (EVERY * ROUNDS * (os.cpu_count() or 1)):.0%} of the cores' time"
