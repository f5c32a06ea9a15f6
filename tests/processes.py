"""Running manage.py as a user would, on a data folder of the test's own."""

import os
import re
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

MANAGE = [sys.executable, str(Path(__file__).parent.parent / "manage.py")]


def environment(folder, **more):
    inherited = {key: value for key, value in os.environ.items() if key != "DATABASE_URL"}
    return inherited | {"STEELWEB_DATA": str(folder)} | more


def manage(folder, *arguments, stdin="", **variables):
    command, env = [*MANAGE, *arguments], environment(folder, **variables)
    return subprocess.run(
        command, input=stdin, env=env, capture_output=True, encoding="utf-8", timeout=120
    )


@contextmanager
def serving(folder):
    command = [*MANAGE, "serve", "--port", "0"]
    with subprocess.Popen(
        command, env=environment(folder), stdout=subprocess.PIPE, encoding="utf-8"
    ) as process:
        try:
            addresses = (re.search(r"http://\S+(?=/)", line) for line in process.stdout)
            yield process, next(filter(None, addresses))[0]
        finally:
            process.terminate()
            process.wait(60)
