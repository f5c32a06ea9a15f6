"""The content security policy, and who a request is from."""

from collections.abc import Callable
from ipaddress import IPv6Address, ip_address

from django.conf import settings
from django.http import HttpRequest, HttpResponse

POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
    "form-action 'self'; frame-ancestors 'none'"
)
Handler = Callable[[HttpRequest], HttpResponse]


def content_security_policy(get_response: Handler) -> Handler:
    def respond(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        response.headers.setdefault("Content-Security-Policy", POLICY)
        return response

    return respond


def client_address(request: HttpRequest) -> str:
    """Each proxy appends whom it heard from, so anything earlier in the list may be forged."""
    forwarded = request.headers.get("X-Forwarded-For", "").split(",")
    heard = [*forwarded, request.META.get("REMOTE_ADDR", "")]
    try:
        address = ip_address(heard[-1 - settings.PUBLIC.proxies].strip())
    except (IndexError, ValueError):
        return str(heard[-1])
    if isinstance(address, IPv6Address):  # One computer has a whole /64 to choose from.
        return str(address.ipv4_mapped or IPv6Address(int(address) >> 64 << 64))
    return str(address)
