"""The web server, granian, on the loopback address; and the workers that print versions."""

import os
import socket
import subprocess
import sys
import time
from collections.abc import Callable
from http.client import HTTPConnection, HTTPException
from pathlib import Path

HOST = "127.0.0.1"
USUAL_PORT = 8000
THREADS_PER_WORKER = 4
PRINTERS = 2
STARTUP_SECONDS = 60
SHUTDOWN_SECONDS = 10


class ServerError(Exception):
    pass


def choose_port(wanted: int | None) -> int:
    """The port asked for; or, when none was, the usual one or the next that is free."""
    for port in range(USUAL_PORT, USUAL_PORT + 20) if wanted is None else [wanted]:
        with socket.socket() as probe:
            if os.name != "nt":  # On Windows this option would share a port that is in use.
                probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            try:
                probe.bind((HOST, port))
            except (OSError, OverflowError):
                continue
            return int(probe.getsockname()[1])
    raise ServerError(f"Port {wanted or USUAL_PORT} is not free. Choose another with --port.")


def serve(port: int, on_ready: Callable[[str], None]) -> None:
    """Serve until interrupted; the workers are gone when this returns or raises."""
    workers = 1 if os.name == "nt" else min(os.cpu_count() or 1, 4)
    options = {
        "interface": "wsgi",
        "host": HOST,
        "port": port,
        "workers": workers,
        "blocking-threads": THREADS_PER_WORKER,
        "workers-kill-timeout": 3,
        "log-level": "error",
    }
    flags = [f"--{name}={value}" for name, value in options.items()]
    command = [sys.executable, "-m", "granian", *flags, "steelweb.wsgi:application"]
    root = Path(__file__).resolve().parent.parent
    child = subprocess.Popen(command, cwd=root)
    children = [child]
    try:
        _wait_until_healthy(child, port)
        printing = [sys.executable, "manage.py", "work"]
        children += [subprocess.Popen(printing, cwd=root) for _ in range(min(workers, PRINTERS))]
        on_ready(f"http://{HOST}:{port}/")
        if child.wait():
            raise ServerError("The web server stopped; its message above says why.")
    finally:
        for each in children:
            each.terminate()
        for each in children:
            try:
                each.wait(SHUTDOWN_SECONDS)
            except subprocess.TimeoutExpired:
                each.kill()


def _wait_until_healthy(child: subprocess.Popen[bytes], port: int) -> None:
    deadline = time.monotonic() + STARTUP_SECONDS
    while child.poll() is None and time.monotonic() < deadline:
        connection = HTTPConnection(HOST, port, timeout=10)
        try:
            connection.request("GET", "/healthz")
            if connection.getresponse().status == 200:
                return
        except (OSError, HTTPException):
            pass
        finally:
            connection.close()
        time.sleep(0.1)
    raise ServerError("The web server did not start; its message above says why.")
