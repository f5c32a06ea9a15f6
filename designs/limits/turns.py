"""A long PDF takes gigabytes while it is set, so a machine sets one at a time."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from time import monotonic

from django.conf import settings
from filelock import FileLock, Timeout

from designs.calc.watch import check_in
from designs.limits.refusing import OverLimit
from designs.limits.scheduling import standing_aside

MOST_WITHOUT_A_TURN = 25
WAIT_SECONDS = 240


@contextmanager
def turn_to_print(problems: int) -> Iterator[None]:
    lock = FileLock(settings.DATA_FOLDER / "printing.lock", mode=0o600)
    try:
        if problems > MOST_WITHOUT_A_TURN:
            with standing_aside():
                _wait_for(lock)
            check_in()
        yield
    finally:
        lock.release()


def _wait_for(lock: FileLock) -> None:
    deadline = monotonic() + WAIT_SECONDS
    while True:
        with suppress(Timeout):
            lock.acquire(0.5, poll_interval=0.25)
            return
        check_in()
        if monotonic() >= deadline:
            raise OverLimit(
                f"Another PDF of over {MOST_WITHOUT_A_TURN} problems is being set. "
                "Try again in a minute.",
                429,
                60,
            )
