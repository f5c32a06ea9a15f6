"""A long PDF takes gigabytes while it is set, so a machine sets one at a time."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from filelock import FileLock, Timeout

from designs.limits.refusing import OverLimit

MOST_WITHOUT_A_TURN = 25
WAIT_SECONDS = 5


@contextmanager
def turn_to_print(problems: int) -> Iterator[None]:
    lock = FileLock(settings.DATA_FOLDER / "printing.lock", mode=0o600)
    try:
        if problems > MOST_WITHOUT_A_TURN:
            lock.acquire(WAIT_SECONDS)
    except Timeout:
        raise OverLimit(
            f"Another PDF of over {MOST_WITHOUT_A_TURN} problems is being set. Try again in a minute.",
            429,
            60,
        ) from None
    try:
        yield
    finally:
        lock.release()
