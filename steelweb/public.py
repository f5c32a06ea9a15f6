"""The address at which others reach the site, where one is set."""

import os
from typing import NamedTuple
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured


class Public(NamedTuple):
    origin: str = ""
    host: str = ""
    proxies: int = 0

    @property
    def is_secure(self) -> bool:
        return self.origin.startswith("https:")


def public_address() -> Public:
    typed = os.environ.get("STEELWEB_URL", "").strip().rstrip("/").lower()
    if not typed:
        return Public()
    try:
        url = urlsplit(typed)
        is_usual = url.port in (None, {"http": 80, "https": 443}[url.scheme])
        if not url.hostname or url.username or typed != f"{url.scheme}://{url.netloc}":
            raise ValueError
    except (KeyError, ValueError):
        raise ImproperlyConfigured(
            "STEELWEB_URL should look like https://steel.example.edu, with no path."
        ) from None
    # Steelweb speaks no TLS itself, so https means that a proxy is in front.
    proxies = os.environ.get("STEELWEB_PROXIES") or str(int(url.scheme == "https"))
    if proxies not in list("0123456789"):
        raise ImproperlyConfigured("STEELWEB_PROXIES should be the number of proxies, such as 1.")
    host = f"[{url.hostname}]" if ":" in url.hostname else url.hostname
    return Public(f"{url.scheme}://{host}" if is_usual else typed, host, int(proxies))
