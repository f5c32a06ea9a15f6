"""A way for whoever asked for a long calculation to stop it."""

from collections.abc import Callable
from contextvars import ContextVar

WATCHER: ContextVar[Callable[[float], None]] = ContextVar("watcher", default=lambda _: None)


def check_in(seconds_elsewhere: float = 0) -> None:
    """Called often. The watcher raises an exception of its own, which nothing here catches."""
    WATCHER.get()(seconds_elsewhere)
