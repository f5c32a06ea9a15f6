"""A few places, and the threads that are waiting for one."""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import count
from threading import Event, Lock
from time import process_time

# Of the worker's processor time. By the clock, a busy machine would let in threads that slow it more.
OVERSTAY_SECONDS = 0.2
GLANCE_SECONDS = 0.05
_numbers = count()


@dataclass(order=True)
class Ticket:
    """The lowest rank goes first, and within a rank the oldest."""

    rank: float = 0
    number: int = field(default_factory=lambda: next(_numbers))
    called: Event = field(default_factory=Event, compare=False)


class Lane:
    """A spare place opens for each holder that overstays, since not all work can be interrupted."""

    def __init__(self, places: int, spare: int = 0) -> None:
        self.places, self.spare = places, spare
        self.waiting: list[Ticket] = []
        self._entered: dict[int, float] = {}  # when, by ticket number
        self._lock = Lock()

    def enter(self, ticket: Ticket, while_waiting: Callable[[], None]) -> None:
        """Give up any place held, and wait for one. Call `leave` even if `while_waiting` raises."""
        with self._lock:
            self._entered.pop(ticket.number, None)
            ticket.called.clear()
            self.waiting.append(ticket)
            self._call_next()
        # A long line looks up less often, since each look interrupts the threads at work.
        while not ticket.called.wait(min(GLANCE_SECONDS * len(self.waiting), 1)):
            while_waiting()
            with self._lock:
                self._call_next()

    def leave(self, ticket: Ticket) -> None:
        with self._lock:
            self._entered.pop(ticket.number, None)
            if ticket in self.waiting:
                self.waiting.remove(ticket)
            self._call_next()

    def should_give_way(self, ticket: Ticket) -> bool:
        """A holder that keeps asking this is not overstaying."""
        with self._lock:
            self._entered[ticket.number] = process_time()
            return bool(self.waiting) and min(self.waiting) < ticket

    def _call_next(self) -> None:
        now = process_time()
        while self.waiting and self._has_room(now):
            ticket = min(self.waiting)
            self.waiting.remove(ticket)
            self._entered[ticket.number] = now
            ticket.called.set()

    def _has_room(self, now: float) -> bool:
        overstayed = sum(now - since > OVERSTAY_SECONDS for since in self._entered.values())
        return len(self._entered) < self.places + min(overstayed, self.spare)
