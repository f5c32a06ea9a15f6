#!/usr/bin/env python3
"""Set Steelweb up and run it. Needs only Python 3.11 to 3.15.

python3 run.py [--port N]      serve the app on this computer
python3 run.py test [ARGS]     run the tests; ARGS go to pytest
python3 run.py bench [NAMES]   measure speed and memory
"""

from __future__ import annotations  # An old Python must get far enough to be told so.

import hashlib
import os
import subprocess
import sys
import sysconfig
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON, NEWEST_PYTHON = (3, 11), (3, 15)


def say(message: str) -> None:
    # Standard output belongs to the command being run, which may be printing JSON.
    print(message, file=sys.stderr, flush=True)


def why_unfit() -> str:
    """What keeps this Python from installing Steelweb's wheels, if anything is known to."""
    version = sys.version_info[:2]
    if not OLDEST_PYTHON <= version <= NEWEST_PYTHON:
        return f"is version {version[0]}.{version[1]}"
    if sys.implementation.name != "cpython":
        return f"is {sys.implementation.name}"
    if sys.maxsize < 2**32:
        return "is 32-bit"
    if sysconfig.get_platform() == "win-arm64":
        return "is built for Windows on ARM"
    if sysconfig.get_config_var("Py_GIL_DISABLED"):
        return "is free-threaded"
    return ""


def python_to_get() -> str:
    versions = f"3.{OLDEST_PYTHON[1]} to 3.{NEWEST_PYTHON[1]}"
    if sys.platform == "win32":
        return (
            f'Get Python {versions} from python.org, as "Windows installer (64-bit)", even on an '
            f"ARM computer. Then name it, as in: py -V:3.{NEWEST_PYTHON[1]} run.py"
        )
    if sys.platform == "darwin":
        return f"Get Python {versions} from python.org, and run this with it."
    return f"Run this with a 64-bit Python {versions}, on a Linux with glibc 2.28 or later."


def make_environment() -> None:
    """Unless there is one. One whose Python is unfit, or has been uninstalled, is replaced."""
    made = VENV / "made"
    ask = "import runpy, sys; sys.exit(bool(runpy.run_path(sys.argv[1])['why_unfit']()))"
    is_fit = PYTHON.exists() and not subprocess.call(
        [str(PYTHON), "-I", "-c", ask, str(ROOT / "run.py")], stdin=subprocess.DEVNULL
    )
    if is_fit and made.exists():
        return
    why = why_unfit()
    if why:
        sys.exit(f"Steelweb cannot be installed, because this Python {why}. {python_to_get()}")
    say("Making a private Python environment in .venv ...")
    afresh = [] if is_fit else ["--clear"]
    if subprocess.call([sys.executable, "-m", "venv", *afresh, str(VENV)], stdout=sys.stderr):
        sys.exit("Could not make .venv. On Debian or Ubuntu, install the package python3-venv.")
    made.touch()


def stamp(name: str) -> Path:
    return VENV / f"{name}.installed"


def digest(name: str) -> str:
    return hashlib.sha256((ROOT / name).read_bytes()).hexdigest()


def has_changed(name: str) -> bool:
    """Whether a file of requirements has been installed, but not as it now stands."""
    return stamp(name).exists() and stamp(name).read_text() != digest(name)


def install(*requirement_files: str) -> None:
    """Make the virtual environment, and install each file unless it is there unchanged."""
    make_environment()
    for name in requirement_files:
        if stamp(name).exists() and not has_changed(name):
            continue
        say(f"Installing {name} (only when it is new; about a minute) ...")
        options = ["--disable-pip-version-check", "--only-binary", ":all:", "-r", name]
        pip = [str(PYTHON), "-m", "pip", "install", *options]
        if subprocess.call(pip, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sys.stderr):
            sys.exit(
                f"Could not install {name}: pip's message above says why. If the network is well "
                f"and a package has no wheel, delete .venv. {python_to_get()}"
            )
        stamp(name).write_text(digest(name))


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
