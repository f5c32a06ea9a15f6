"""Starting a process that ends with the one that started it, however that one ends."""

import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import psutil
from django.conf import settings

VARIABLE = "STEELWEB_LAUNCHER"


def start(module: str, *arguments: str) -> subprocess.Popen[bytes]:
    variables = {
        VARIABLE: str(os.getpid()),
        "STEELWEB_DATA": str(settings.DATA_FOLDER),  # A relative path would mean another folder.
        "OPENBLAS_NUM_THREADS": "1",  # The matrices are tiny, and threads for them only spin.
    }
    return subprocess.Popen(
        [sys.executable, "-m", module, *arguments],
        cwd=Path(__file__).resolve().parent.parent,
        env=os.environ | variables,
    )


def is_alive(pid: int) -> bool:
    with suppress(psutil.NoSuchProcess):
        return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
    return False


def is_gone() -> bool:
    """Never, for a process that was started by hand."""
    return VARIABLE in os.environ and not is_alive(int(os.environ[VARIABLE]))
