"""What each of the server's workers runs: the application, warmed up, and tied to its parents."""

import gc
import os
import threading
import time
from contextlib import suppress
from importlib import import_module

import psutil
from django.conf import settings
from django.db import DatabaseError, connections

from steelweb.wsgi import application

__all__ = ["application"]


def _warm_up() -> None:
    import_module(settings.ROOT_URLCONF)
    with suppress(DatabaseError):
        import_module("designs.warming").warm_up()
    connections.close_all()
    gc.freeze()  # What is loaded by now stays, so the collector need not walk it again.
    gc.set_threshold(20_000)  # A page makes thousands of small objects, and few cycles.


def _is_alive(process: psutil.Process) -> bool:
    with suppress(psutil.NoSuchProcess):
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    return False


def _end_with(launcher: psutil.Process, granian: psutil.Process) -> None:
    """After `kill -9` of either, nothing may be left holding the port."""
    while _is_alive(launcher) and _is_alive(granian):
        time.sleep(0.5)
    with suppress(psutil.NoSuchProcess):
        granian.terminate()
    os._exit(0)


_parents = psutil.Process(int(os.environ["STEELWEB_LAUNCHER"])), psutil.Process(os.getppid())
threading.Thread(target=_end_with, args=_parents, daemon=True).start()
_warm_up()
