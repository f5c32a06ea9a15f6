"""The web server, granian; and the workers that print versions."""

import os
import subprocess
import time
from collections.abc import Callable
from http.client import HTTPConnection, HTTPException

from steelweb import launcher
from steelweb.ports import free_port

LOOPBACK = "127.0.0.1"
USUAL_PORT = 8000
# A connection stays with its worker, so more workers than cores spreads a class more evenly.
USUAL_WORKERS = 1 if os.name == "nt" else min(2 * (os.cpu_count() or 1), 4)
# Well above the slow requests that a worker lets wait, however many workers there are.
CONNECTIONS_PER_WORKER = 1024
PRINTERS = 2
STARTUP_SECONDS = 60
SHUTDOWN_SECONDS = 10
WATCH_SECONDS = 2
Child = subprocess.Popen[bytes]


class ServerError(Exception):
    pass


def choose_port(host: str, wanted: int | None) -> int:
    """The port asked for; or, when none was, the usual one or the next that is free."""
    why = ""
    for port in range(USUAL_PORT, USUAL_PORT + 20) if wanted is None else [wanted]:
        try:
            return free_port(host, port)
        except (OSError, OverflowError) as error:
            why = getattr(error, "strerror", str(error))
    raise ServerError(
        f"Port {wanted or USUAL_PORT} on {host} is not free ({why}). Choose another with --port."
    )


def serve(
    host: str, port: int, workers: int, on_ready: Callable[[str], None], watch: Callable[[], None]
) -> None:
    """Serve until interrupted, calling `watch` now and then. The workers are gone at the end."""
    options = {
        "interface": "asginl",
        "host": host,
        "port": port,
        "workers": workers,
        "backpressure": CONNECTIONS_PER_WORKER,
        "workers-kill-timeout": 3,
        "log-level": "error",
    }
    flags = [f"--{name}={value}" for name, value in options.items()]
    web = launcher.start(
        "granian", *flags, "--no-ws", "--respawn-failed-workers", "steelweb.worker:application"
    )
    printers: list[Child] = []
    near = {"0.0.0.0": LOOPBACK, "::": "::1"}.get(host, host)
    try:
        _wait_until_healthy(web, near, port)
        on_ready(f"http://{f'[{near}]' if ':' in near else near}:{port}/")
        while web.poll() is None:
            printers = [printer for printer in printers if printer.poll() is None]
            while len(printers) < min(workers, PRINTERS):
                printers.append(launcher.start("steelweb", "work"))
            time.sleep(WATCH_SECONDS)
            watch()
        if web.returncode:
            raise ServerError(f"The web server stopped, with status {web.returncode}.")
    finally:
        _stop([web, *printers])


def _stop(children: list[Child]) -> None:
    for child in children:
        child.terminate()
    for child in children:
        try:
            child.wait(SHUTDOWN_SECONDS)
        except subprocess.TimeoutExpired:
            child.kill()


def _wait_until_healthy(child: Child, host: str, port: int) -> None:
    deadline = time.monotonic() + STARTUP_SECONDS
    while child.poll() is None and time.monotonic() < deadline:
        connection = HTTPConnection(host, port, timeout=10)
        try:
            connection.request("GET", "/healthz", headers={"Host": "localhost"})
            if connection.getresponse().status == 200:
                return
        except (OSError, HTTPException):
            pass
        finally:
            connection.close()
        time.sleep(0.1)
    raise ServerError("The web server did not start; its message above says why.")
