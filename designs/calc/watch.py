"""A way for whoever asked for a long calculation to pause it or stop it."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar

Watcher = Callable[[float], None]
WATCHERS: ContextVar[tuple[Watcher, ...]] = ContextVar("watchers", default=())
ELSEWHERE: ContextVar[Callable[[], AbstractContextManager[None]]] = ContextVar(
    "elsewhere", default=nullcontext
)


def check_in(seconds_elsewhere: float = 0) -> None:
    """Called often. A watcher may wait, or raise an exception of its own that nothing here catches."""
    for watcher in WATCHERS.get():
        watcher(seconds_elsewhere)


@contextmanager
def watching(watcher: Watcher) -> Iterator[None]:
    token = WATCHERS.set((*WATCHERS.get(), watcher))
    try:
        yield
    finally:
        WATCHERS.reset(token)


def working_elsewhere() -> AbstractContextManager[None]:
    """Around work that another process does, which may first have to wait its turn."""
    return ELSEWHERE.get()()
