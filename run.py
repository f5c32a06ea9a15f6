#!/usr/bin/env python3
"""Set Steelweb up and run it. Needs only Python 3.11 or later.

python3 run.py [--port N]      serve the app on this computer
python3 run.py test [ARGS]     run the tests; ARGS go to pytest
python3 run.py bench [NAMES]   measure speed and memory
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)


def say(message: str) -> None:
    # Standard output belongs to the command being run, which may be printing JSON.
    print(message, file=sys.stderr, flush=True)


def install(*requirement_files: str) -> None:
    """Make the virtual environment, and install each file unless it is there unchanged."""
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"Steelweb needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    made = VENV / "made"
    if not (PYTHON.exists() and made.exists()):
        say("Making a private Python environment in .venv ...")
        if subprocess.call([sys.executable, "-m", "venv", str(VENV)], stdout=sys.stderr):
            sys.exit("Could not make .venv. On Debian or Ubuntu, install the package python3-venv.")
        made.touch()
    for name in requirement_files:
        digest = hashlib.sha256((ROOT / name).read_bytes()).hexdigest()
        stamp = VENV / f"{name}.installed"
        if stamp.exists() and stamp.read_text() == digest:
            continue
        say(f"Installing {name} (only the first time; about a minute) ...")
        pip = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", "-r", name]
        if subprocess.call(pip, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sys.stderr):
            sys.exit(f"Could not install {name}: pip's message above says why.")
        stamp.write_text(digest)


def hand_over(*arguments: str) -> None:
    """Go on in the environment's Python, which then receives Ctrl-C and SIGTERM itself."""
    command = [str(PYTHON), *arguments]
    if os.name != "nt":
        os.execv(PYTHON, command)
    child = subprocess.Popen(command)
    while True:
        try:
            sys.exit(child.wait())
        except KeyboardInterrupt:
            continue  # The console sent it to the child too; wait while that shuts down.


def main(arguments: list[str]) -> None:
    if arguments[:1] in (["-h"], ["--help"]):
        print(__doc__)
    elif arguments[:1] == ["test"]:
        install("requirements.txt", "requirements-test.txt")
        os.chdir(ROOT)
        hand_over("-m", "pytest", *arguments[1:])
    elif arguments[:1] == ["bench"]:
        install("requirements.txt", "requirements-bench.txt")
        os.chdir(ROOT)
        hand_over("-m", "benchmarks", *arguments[1:])
    else:
        install("requirements.txt")
        hand_over(str(ROOT / "manage.py"), "serve", *arguments)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
