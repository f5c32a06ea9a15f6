"""Plain pages from one worker, while slow requests crowd it."""

import json
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from http.client import HTTPConnection
from itertools import count
from urllib.parse import urlencode

import psutil
from django.utils.crypto import get_random_string

from benchmarks import problems
from benchmarks.serving import serving
from designs.forms.state import State
from designs.models import Usage

SLOW, ROUNDS, CLASS = 6, 5, 60
GIVE_UP_SECONDS = 60
_seeds = count()


def _link(problem: problems.Problem, page: str = "") -> str:
    return f"/solve/{problem['kind']}/{page}?{urlencode(State.of_problem(problem))}"


def _unmet() -> problems.Problem:
    """A search of all W shapes for each of 200 draws, none of which will do."""
    loads = [{"case": case, "P": "{p}", "at": 3 + 4 * n} for n, case in enumerate("DLSWDL")]
    varying = {"vary": {"p": "5 to 50 by 0.1"}, "require": {"shape": "W4X13"}}
    return problems.beam(next(_seeds)) | {"shape": "?", "among": ["W"], "loads": loads} | varying


def _ask(port: int, path: str, body: str | None = None) -> HTTPConnection:
    token = get_random_string(32)
    headers = {
        "Cookie": f"csrftoken={token}",
        "X-CSRFToken": token,
        "Content-Type": "application/x-www-form-urlencoded",
    }
    connection = HTTPConnection("127.0.0.1", port, timeout=GIVE_UP_SECONDS)
    connection.request("GET" if body is None else "POST", path, body, headers)
    return connection


def _ask_slowly(port: int, number: int) -> HTTPConnection:
    if number % 2:
        return _ask(port, "/api/solve", json.dumps(_unmet()))
    return _ask(port, _link(_unmet()))


def _wait(port: int, path: str) -> float:
    start = time.perf_counter()
    with closing(_ask(port, path)) as connection, suppress(TimeoutError):
        reply = connection.getresponse()
        is_solved = b'<article class="solution' in reply.read()
        if reply.status != 200 or is_solved != path.startswith("/solve/"):
            raise ValueError(f"The wrong reply to {path}, with status {reply.status}.")
    return 1000 * (time.perf_counter() - start)


def _waits(port: int) -> list[float]:
    paths = ["/", _link(problems.beam(next(_seeds))), "/static/css/base.css", "/healthz"]
    with ThreadPoolExecutor(len(paths)) as pool:
        return list(pool.map(_wait, [port] * len(paths), paths))


def _slowest(rounds: list[list[float]]) -> str:
    slowest = map(max, zip(*rounds, strict=True))
    return "home {:.0f}, a beam {:.0f}, a stylesheet {:.0f}, /healthz {:.0f} ms".format(*slowest)


def _after_abandoned(port: int) -> list[float]:
    for number in range(SLOW):
        with closing(_ask_slowly(port, number)):
            time.sleep(0.3)
    return _waits(port)


def _beside_awaited(port: int) -> list[float]:
    connections = [_ask_slowly(port, number) for number in range(SLOW)]
    waits = [_waits(port) for _ in range(ROUNDS)]
    for connection in connections:
        connection.close()
    return list(map(max, zip(*waits, strict=True)))


def _busy_share(server: psutil.Process) -> float:
    """Of one core, over a second."""
    children = server.children(recursive=True)
    before = sum(sum(child.cpu_times()[:2]) for child in children)
    time.sleep(1)
    return sum(sum(child.cpu_times()[:2]) for child in children) - before


def _is_printed(connection: HTTPConnection) -> bool:
    with closing(connection):
        return connection.getresponse().read().startswith(b"%PDF")


def _printing(port: int) -> str:
    start, rounds = time.perf_counter(), []
    asked = [_ask(port, _link(problems.beam(n), "pdf/"), "paper=a4") for n in range(CLASS)]
    with ThreadPoolExecutor(1) as pool:
        printed = pool.submit(sum, map(_is_printed, asked))
        while not printed.done():
            rounds.append(_waits(port))
            time.sleep(0.5)
    seconds = time.perf_counter() - start
    return f"{printed.result()} of {CLASS} PDFs at once in {seconds:.0f} s: {_slowest(rounds)}"


def measure() -> Iterator[str]:
    cases: dict[str, Callable[[int], list[float]]] = {
        "Idle": _waits,
        f"After {SLOW} abandoned slow requests": _after_abandoned,
        f"Beside {SLOW} that are still awaited": _beside_awaited,
    }
    Usage.objects.all().delete()  # Another benchmark may have spent this address's allowance.
    with serving("--workers", "1") as (server, port):
        time.sleep(5)  # The printer is still starting.
        yield f"One worker. The slowest of {ROUNDS} rounds, asking for four pages together."
        for name, case in cases.items():
            waits = _slowest([case(port) for _ in range(ROUNDS)])
            time.sleep(0.5)
            yield f"{name}: {waits}; then {_busy_share(server):.0%} of a core in use"
        yield _printing(port)
