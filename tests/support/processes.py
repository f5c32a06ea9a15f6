"""Running manage.py as a user would, on a data folder of the test's own."""

import os
import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress

import psutil

from tests.support import ROOT

MANAGE = [sys.executable, str(ROOT / "manage.py")]
NOT_INHERITED = ("DATABASE_URL", "DJANGO_ALLOW_ASYNC_UNSAFE")


def environment(folder, **more):
    inherited = {key: value for key, value in os.environ.items() if key not in NOT_INHERITED}
    return inherited | {"STEELWEB_DATA": str(folder)} | more


def manage(folder, *arguments, stdin="", **variables):
    command, env = [*MANAGE, *arguments], environment(folder, **variables)
    return subprocess.run(
        command, input=stdin, env=env, capture_output=True, encoding="utf-8", timeout=120
    )


@contextmanager
def serving(folder, port=0, program=MANAGE, cwd=None, **variables):
    command, env = (
        [*program, "serve", "--port", str(port), "--workers", "1"],
        environment(folder, **variables),
    )
    with subprocess.Popen(
        command, env=env, cwd=cwd, stdout=subprocess.PIPE, encoding="utf-8"
    ) as process:
        try:
            addresses = (re.search(r"http://\S+(?=/)", line) for line in process.stdout)
            yield process, next(filter(None, addresses))[0]
        finally:
            process.terminate()
            process.wait(60)


def postmaster(folder):
    """The embedded server's process id and port."""
    lines = (folder / "postgresql/cluster/postmaster.pid").read_text().splitlines()
    return int(lines[0]), int(lines[3])


def family(*pids):
    parents = [psutil.Process(pid) for pid in pids if psutil.pid_exists(pid)]
    return [*parents, *(child for parent in parents for child in parent.children(True))]


def kill(processes):
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            process.kill()


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def eventually(holds):
    for _ in range(600):
        if holds():
            return True
        time.sleep(0.2)
    return False
