import re
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager

import psutil


@contextmanager
def serving(*flags: str) -> Iterator[tuple[psutil.Process, int]]:
    """A real server, and its port."""
    command = [sys.executable, "manage.py", "serve", "--port", "0", *flags]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            said = (re.search(r"http://[\d.]+:(\d+)/", line) for line in server.stdout or ())
            yield psutil.Process(server.pid), int(next(filter(None, said))[1])
        finally:
            server.terminate()
