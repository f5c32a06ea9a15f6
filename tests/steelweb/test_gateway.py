"""The gateway, under a real granian, with an application that reports what it was given."""

import json
import subprocess
import sys
from contextlib import closing
from http.client import HTTPConnection

import pytest

from steelweb.gateway import HUNG_UP, Gateway
from steelweb.ports import free_port
from tests.support import ROOT
from tests.support.processes import eventually, is_listening

_seen = []


def _report(environ, start_response):
    if environ["PATH_INFO"] == "/wait":
        _seen.append("waiting")
        _seen.append("hung up" if environ[HUNG_UP].wait(60) else "never told")
    start_response("200 OK", [("Set-Cookie", " a=1"), ("Set-Cookie", " b=2")])
    told = {key: value for key, value in environ.items() if isinstance(value, str)}
    return [json.dumps(told | {"read": len(environ["wsgi.input"].read()), "seen": _seen}).encode()]


application = Gateway(_report, threads=2, largest_body=3_000_000)


@pytest.fixture
def connect():
    port = free_port("127.0.0.1", 0)
    flags = ["--interface=asginl", "--no-ws", f"--port={port}", "--workers-kill-timeout=3"]
    command = [sys.executable, "-m", "granian", *flags, "tests.steelweb.test_gateway:application"]
    with subprocess.Popen(command, cwd=ROOT) as server:
        try:
            assert eventually(lambda: is_listening(port))
            yield lambda: closing(HTTPConnection("127.0.0.1", port, timeout=60))
        finally:
            server.terminate()


def asked(connect, *request, **options):
    with connect() as connection:
        connection.request(*request, **options)
        reply = connection.getresponse()
        return json.load(reply) | {"cookies": reply.headers.get_all("Set-Cookie")}


def test_a_request_and_its_reply_pass_whole(connect):
    headers = {"X-Forwarded-For": "192.0.2.1", "X_Forwarded_For": "192.0.2.2", "X-Odd": b"\xe9"}
    told = asked(connect, "POST", "/caf%C3%A9/?a=%2B", b"x" * 2_000_000, headers)
    assert told["PATH_INFO"].encode("latin-1").decode() == "/café/"
    assert (told["QUERY_STRING"], told["REMOTE_ADDR"]) == ("a=%2B", "127.0.0.1")
    assert (told["read"], told["cookies"]) == (2_000_000, ["a=1", "b=2"])
    assert (told["HTTP_X_FORWARDED_FOR"], told["HTTP_X_ODD"]) == ("192.0.2.1", "é")


@pytest.mark.parametrize(("method", "body"), [("GET", None), ("POST", b"x" * 100_000)], ids=[0, 1])
def test_the_application_is_told_when_its_client_hangs_up(method, body, connect):
    with connect() as connection:
        connection.request(method, "/wait", body)
        assert eventually(lambda: asked(connect, "GET", "/")["seen"])
        assert asked(connect, "GET", "/")["seen"] == ["waiting"]
    assert eventually(lambda: len(asked(connect, "GET", "/")["seen"]) == 2)
    assert asked(connect, "GET", "/")["seen"] == ["waiting", "hung up"]


def test_unfinished_uploads_hold_no_thread_and_an_oversized_one_is_not_awaited(connect):
    with connect() as first, connect() as second:
        for connection in (first, second):
            connection.request("POST", "/wait", b"x", {"Content-Length": "100"})
        told = asked(connect, "POST", "/", b"x", {"Content-Length": "4000000"})
    assert (told["read"], told["CONTENT_LENGTH"], told["seen"]) == (0, "4000000", [])
