"""Sharing a worker among its requests, so that slow work never holds up a page.

A request has a thread of its own, but works only while it has a place in a lane. One that turns
out slow changes lanes when it checks in, and one whose client has gone stops there.
"""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from threading import BoundedSemaphore, Event
from time import monotonic, thread_time

from django.db import connection
from django.http import HttpRequest, HttpResponse
from django.urls import Resolver404, resolve

from designs.calc.watch import ELSEWHERE, watching
from designs.limits import rates
from designs.limits.lanes import Lane, Ticket
from designs.limits.refusing import OverLimit, refusal
from designs.limits.sizes import body_size
from steelweb.gateway import HUNG_UP
from steelweb.security import Handler

# More threads at work contend for the interpreter's lock, which lengthens the longest waits.
# The database's pool has a connection for each place in these.
QUICK, SLOW = Lane(2, spare=6), Lane(1)
TYPESETTING, ACCOUNTS, HEALTH = Lane(2), Lane(2), Lane(1)
MOST_SLOW = 300
THREADS = MOST_SLOW + 100
ROOM = BoundedSemaphore(MOST_SLOW)

# In processor time. A request gives way to those that have had fewer slices, until it is long:
# long ones finish in the order that they came, so that few hold much memory at once.
SLICE_SECONDS, QUICK_SECONDS, LONG_SECONDS = 0.05, 0.25, 2
# In the quick lane each slice only sets a request back, or an overload would starve the searches.
SETBACK_SECONDS = 2
PATIENCE_SECONDS = 300
QUICK_BYTES = 200_000

_PDFS = {route for route, rate in rates.BY_ROUTE.items() if rate is rates.PDFS}
_SLOW_POSTS = {*_PDFS, "import-set", "import-roster", "versions", "regrade"}
# Any other POST is finished even if its client has gone, since it may be a save or a hand-in.
_DROPPABLE_POSTS = {*_PDFS, "import-set", "versions", "solve", "api-solve"}
# These wait on a password's hash, or on the mail server.
_ACCOUNT_POSTS = {
    *(route for route, rate in rates.BY_ROUTE.items() if rate is rates.PASSWORDS),
    *("sign-up", "reset-password", "choose-password"),
}


def _busy() -> OverLimit:
    return OverLimit("Steelweb is busy with other long work. Try again in a minute.", 429, 60)


class Turn:
    def __init__(self, hung_up: Event, is_droppable: bool) -> None:
        self.hung_up, self.is_droppable = hung_up, is_droppable
        self.ticket, self.arrived, self.start = Ticket(), monotonic(), thread_time()
        self.lane: Lane | None = None
        self.is_slow = self.is_aside = False

    def move_to(self, lane: Lane | None) -> None:
        if lane not in (QUICK, HEALTH) and not self.is_slow:
            if not ROOM.acquire(blocking=False):
                raise _busy()
            self.is_slow = True
        if not connection.in_atomic_block:
            connection.close()  # There are far more waiting than the pool has connections.
        if self.lane and self.lane is not lane:
            self.lane.leave(self.ticket)
        self.lane = lane
        if lane:
            self.ticket.rank = self._rank_in(lane)
            lane.enter(self.ticket, self._while_waiting)
        self._stop_if_abandoned()

    def check(self, _seconds_elsewhere: float) -> None:
        self._stop_if_abandoned()
        # To wait inside a transaction could be to wait for a request that needs its locks.
        if self.is_aside or connection.in_atomic_block:
            return
        lane = SLOW if self.is_slow or thread_time() - self.start > QUICK_SECONDS else QUICK
        self.ticket.rank = self._rank_in(lane)
        if lane is not self.lane or lane.should_give_way(self.ticket):
            self.move_to(lane)

    @contextmanager
    def aside(self, lane: Lane | None) -> Iterator[None]:
        """The request returns to the slow lane when it next checks in."""
        self.move_to(lane)
        self.is_aside = True
        try:
            yield
        finally:
            self.is_aside = False
            self._leave()

    def end(self) -> None:
        self._leave()
        if self.is_slow:
            ROOM.release()

    def _rank_in(self, lane: Lane) -> float:
        slices = int(min(thread_time() - self.start, LONG_SECONDS) / SLICE_SECONDS)
        if lane is QUICK:
            return self.arrived + slices * SETBACK_SECONDS
        return slices if lane is SLOW else 0

    def _leave(self) -> None:
        if self.lane:
            self.lane.leave(self.ticket)
        self.lane = None

    def _stop_if_abandoned(self) -> None:
        if self.is_droppable and self.hung_up.is_set():
            raise OverLimit("This was stopped, since nobody was waiting for it.", 499)

    def _while_waiting(self) -> None:
        self._stop_if_abandoned()
        if self.is_droppable and monotonic() - self.arrived > PATIENCE_SECONDS:
            raise _busy()


_TURN: ContextVar[Turn | None] = ContextVar("turn", default=None)


def standing_aside(lane: Lane | None = None) -> AbstractContextManager[None]:
    """For a wait on another process, during which this request's place is free."""
    return turn.aside(lane) if (turn := _TURN.get()) else nullcontext()


def _route(request: HttpRequest) -> str:
    try:
        return resolve(request.path_info).url_name or ""
    except Resolver404:
        return ""


def _first_lane(request: HttpRequest, route: str) -> Lane:
    if route == "health":
        return HEALTH
    if request.method != "POST":
        return QUICK
    if route in _SLOW_POSTS or body_size(request) > QUICK_BYTES:
        return SLOW
    return ACCOUNTS if route in _ACCOUNT_POSTS else QUICK


def take_turns(get_response: Handler) -> Handler:
    def respond(request: HttpRequest) -> HttpResponse:
        route = _route(request)
        is_droppable = request.method != "POST" or route in _DROPPABLE_POSTS
        turn = Turn(request.META.get(HUNG_UP) or Event(), is_droppable)
        mine, elsewhere = _TURN.set(turn), ELSEWHERE.set(lambda: turn.aside(TYPESETTING))
        try:
            turn.move_to(_first_lane(request, route))
            with watching(turn.check):
                return get_response(request)
        except OverLimit as over:
            return refusal(request, over)
        finally:
            turn.end()
            _TURN.reset(mine)
            ELSEWHERE.reset(elsewhere)

    return respond
