"""The edition, method and units that someone last chose, for their next empty form."""

from collections.abc import Mapping

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from designs.calc.basis import Edition, Method, System
from designs.calc.reading.inputs import BOTH

COOKIE = "basis"
SHOWN = "form.basis"  # as the form last showed them, so that a change can be told from a link's own
KEPT_SECONDS = 365 * 24 * 3600
OPTIONS: dict[str, list[str]] = {
    "edition": list(Edition),
    "method": [*Method, BOTH],
    "units": list(System),
}


def _read(text: str) -> dict[str, str]:
    words = text.split(":")
    return {key: word for key, known in OPTIONS.items() for word in words if word in known}


def chosen(request: HttpRequest) -> dict[str, str]:
    return _read(request.COOKIES.get(COOKIE, ""))


def written(basis: Mapping[str, str]) -> str:
    return ":".join(basis[key] for key in OPTIONS if key in basis)


def remember(request: HttpRequest, response: HttpResponse, before: str, now: str) -> None:
    was = _read(before)
    if changed := {key: word for key, word in _read(now).items() if was.get(key, word) != word}:
        response.set_cookie(
            COOKIE,
            written(chosen(request) | changed),
            KEPT_SECONDS,
            secure=settings.SESSION_COOKIE_SECURE,
            httponly=True,
            samesite="Lax",
        )
