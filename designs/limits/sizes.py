"""The size of a request, judged before its body is read."""

import re

from django.conf import settings
from django.core import exceptions
from django.http import HttpRequest, HttpResponse

from designs.limits.refusing import OverLimit, refusal
from designs.problem_files import LARGEST_FILE
from steelweb.security import Handler

LARGEST_REQUEST = LARGEST_FILE + 1_000_000
LONGEST_LINK = 60_000  # The server itself drops an address of 65,535 bytes, with no explanation.


def body_size(request: HttpRequest) -> int:
    stated = request.headers.get("Content-Length", "")
    return int(stated) if re.fullmatch("[0-9]{1,20}", stated) else 0


def must_fit_a_link(query: str) -> None:
    if len(query) > LONGEST_LINK:
        raise OverLimit(
            f"This problem is too long for a link, which holds {LONGEST_LINK:,} characters. "
            "Shorten its text, or import it as a file.",
            414,
        )


def refuse_oversized(get_response: Handler) -> Handler:
    def respond(request: HttpRequest) -> HttpResponse:
        try:
            must_fit_a_link(request.META.get("QUERY_STRING", ""))
            if "Transfer-Encoding" in request.headers and not body_size(request):
                raise OverLimit("Send the body with a Content-Length, and not in chunks.", 411)
            if body_size(request) > LARGEST_REQUEST:
                raise OverLimit(f"The file is larger than {LARGEST_FILE // 1_000_000} MB.", 413)
        except OverLimit as over:
            return refusal(request, over)
        return get_response(request)

    return respond


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    """For the limits that Django holds a request to."""
    match exception:
        case exceptions.RequestDataTooBig():
            why = f"The form holds more than {settings.DATA_UPLOAD_MAX_MEMORY_SIZE / 1e6:g} MB of text."
        case exceptions.TooManyFieldsSent():
            why = f"The form has more than {settings.DATA_UPLOAD_MAX_NUMBER_FIELDS:,} fields."
        case exceptions.TooManyFilesSent():
            why = "Send one file at a time."
        case exceptions.DisallowedHost():
            why = "Steelweb is not set up for this address. Whoever runs it can set STEELWEB_URL."
        case _:
            why = "The request was damaged, and could not be read."
    return refusal(request, OverLimit(why, 400))
