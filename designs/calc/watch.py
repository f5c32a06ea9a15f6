"""A way for whoever asked for a long calculation to stop it."""

from collections.abc import Callable
from contextvars import ContextVar

WATCHER: ContextVar[Callable[[], None]] = ContextVar("watcher", default=lambda: None)


def check_in() -> None:
    """Called often. The watcher raises an exception of its own, which nothing here catches."""
    WATCHER.get()()
