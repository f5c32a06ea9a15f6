"""What each of the server's workers runs: the application, warmed up, and tied to its parents."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import time
from contextlib import suppress
from importlib import import_module

from django.conf import settings
from django.db import DatabaseError, connections

from steelweb import launcher, wsgi
from steelweb.gateway import Gateway


def _gateway() -> Gateway:
    # These need Django set up, which importing wsgi has done.
    from designs.limits.scheduling import THREADS
    from designs.limits.sizes import LARGEST_REQUEST

    return Gateway(wsgi.application, THREADS, LARGEST_REQUEST)


def _warm_up() -> None:
    import_module(settings.ROOT_URLCONF)
    with suppress(DatabaseError):
        import_module("designs.warming").warm_up()
    connections.close_all()
    gc.freeze()  # What is loaded by now stays, so the collector need not walk it again.
    gc.set_threshold(20_000)  # A page makes thousands of small objects, and few cycles.
    # After each query or read, a thread waits this long for a busy one to give way.
    sys.setswitchinterval(0.001)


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
application = _gateway()
_warm_up()
