"""Saying that a limit was passed, in the form that the asker reads."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string


class OverLimit(Exception):
    def __init__(self, message: str, status: int, retry_seconds: int = 0) -> None:
        super().__init__(message)
        self.status, self.retry_seconds = status, retry_seconds


def refusal(request: HttpRequest, over: OverLimit) -> HttpResponse:
    """It reads neither the request's body nor the database."""
    reply: HttpResponse
    if request.path.startswith("/api/"):
        reply = JsonResponse({"solutions": [{"errors": {"file": str(over)}}]})
    elif "HX-Request" in request.headers:
        reply = HttpResponse(str(over), "text/plain; charset=utf-8")
    else:
        reply = HttpResponse(render_to_string("refused.html", {"why": over}))
    reply.status_code = over.status
    if over.retry_seconds:
        reply["Retry-After"] = str(over.retry_seconds)
    return reply
