"""Holding each request to its rates, and to the processor time that it may take.

An ordinary page costs no query here: only a request that turns out long asks about its allowance.
"""

from contextlib import suppress
from time import thread_time
from typing import Any

from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse

from designs.calc.watch import watching
from designs.limits import rates
from designs.limits.refusing import OverLimit, refusal
from designs.limits.sizes import body_size
from steelweb.security import Handler

FREE_SECONDS = 0.5
RECHECK_SECONDS = 2
GUEST_SECONDS, USER_SECONDS = 30, 300  # A user may be regrading a whole class.
FREE_BYTES = 1_000_000


class Stopwatch:
    def __init__(self, request: HttpRequest) -> None:
        self.request, self.start = request, thread_time()
        self.allowed: float = FREE_SECONDS

    @property
    def seconds(self) -> float:
        return thread_time() - self.start

    @property
    def terms(self) -> tuple[rates.Rate, int]:
        if self.request.user.is_authenticated:
            return rates.USER_EFFORT, USER_SECONDS
        return rates.GUEST_EFFORT, GUEST_SECONDS

    def check(self, seconds_elsewhere: float) -> None:
        self.start -= seconds_elsewhere
        # What another process has already finished is charged for, but not thrown away.
        if seconds_elsewhere or self.seconds <= self.allowed:
            return
        rate, longest = self.terms
        if self.seconds > longest:
            raise OverLimit(
                f"This was stopped after {longest} s of calculation. Ask for fewer problems at "
                "once, or require less of their variants.",
                413,
            )
        rate.spend(rates.asker(self.request), 0)
        # Others that began beside this one may use up the allowance meanwhile.
        self.allowed = min(self.allowed + RECHECK_SECONDS, longest)

    def charge(self) -> None:
        if self.seconds > FREE_SECONDS:
            with suppress(DatabaseError):  # The reply is made, and may confirm a save.
                self.terms[0].add(rates.asker(self.request), self.seconds)


class Metering:
    def __init__(self, get_response: Handler) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        stopwatch = Stopwatch(request)
        try:
            with watching(stopwatch.check):
                return self.get_response(request)
        finally:
            stopwatch.charge()

    def process_view(self, request: HttpRequest, *_: Any) -> HttpResponse | None:
        route = request.resolver_match and request.resolver_match.url_name
        try:
            if request.method == "POST" and (rate := rates.BY_ROUTE.get(route or "")):
                rate.spend(rates.asker(request))
            if (size := body_size(request)) > FREE_BYTES:
                rates.UPLOADS.spend(rates.asker(request), size / 1e6)
        except OverLimit as over:
            return refusal(request, over)
        return None

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        return refusal(request, error) if isinstance(error, OverLimit) else None
