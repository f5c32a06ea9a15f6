"""The page for a request that failed. It reads neither the session nor the database."""

import sys

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string


def server_error(request: HttpRequest) -> HttpResponse:
    lost = isinstance(sys.exception(), OperationalError | InterfaceError)
    if lost and "HX-Request" in request.headers:
        return HttpResponse("Steelweb cannot reach its database just now.", "text/plain", 503)
    page = render_to_string("500.html", {"database_is_lost": lost})
    return HttpResponse(page, status=503 if lost else 500)
