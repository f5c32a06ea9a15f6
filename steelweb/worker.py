"""What each of the server's workers runs: the application, warmed up, and tied to its parents."""

import gc
import multiprocessing
import os
import signal
import threading
import time
from contextlib import suppress
from importlib import import_module

from django.conf import settings
from django.db import DatabaseError, connections

from steelweb import launcher
from steelweb.wsgi import application

__all__ = ["application"]


def _warm_up() -> None:
    import_module(settings.ROOT_URLCONF)
    with suppress(DatabaseError):
        import_module("designs.warming").warm_up()
    connections.close_all()
    gc.freeze()  # What is loaded by now stays, so the collector need not walk it again.
    gc.set_threshold(20_000)  # A page makes thousands of small objects, and few cycles.


def _end_with_parents(granian: int) -> None:
    """After `kill -9` of either, nothing may be left holding the port."""
    while not launcher.is_gone() and launcher.is_alive(granian):
        time.sleep(0.5)
    if os.getppid() == granian:
        with suppress(OSError):
            os.kill(granian, signal.SIGTERM)
    os._exit(0)


if _parent := multiprocessing.parent_process():
    threading.Thread(target=_end_with_parents, args=[_parent.pid], daemon=True).start()
_warm_up()
