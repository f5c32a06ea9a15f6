"""Allowances that refill. One for an address is sized for a whole class behind it."""

import math
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db import connection
from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import salted_hmac

from designs.limits.refusing import OverLimit
from designs.models import Usage
from steelweb.security import client_address

_ADD = """
    INSERT INTO designs_usage (key, amount, until) VALUES (%s, %s, %s)
    ON CONFLICT (key) DO UPDATE SET amount = designs_usage.amount + excluded.amount
    RETURNING amount, until
"""
_OWN_LIMITS = " Those who are signed in have limits of their own."


@dataclass(frozen=True)
class Rate:
    what: str
    most: int
    minutes: int

    def add(self, who: str, amount: float) -> tuple[float, datetime]:
        """The amount used so far, and when it is forgotten."""
        now = timezone.now()
        Usage.objects.filter(until__lte=now).delete()
        key = salted_hmac(self.what, who, algorithm="sha256").hexdigest()
        with connection.cursor() as cursor:
            cursor.execute(_ADD, [key, amount, now + timedelta(minutes=self.minutes)])
            used, until = cursor.fetchone()
        return used, until

    def spend(self, who: str, amount: float = 1) -> None:
        used, until = self.add(who, amount)
        if used > self.most:
            seconds = math.ceil((until - timezone.now()).total_seconds())
            whose = {"user": "your account", "address": "your network"}.get(who.split()[0], "this")
            raise OverLimit(
                f"The limit for {whose} is {self.most:,} {self.what} in {self.minutes} minutes. "
                f"Try again in {math.ceil(seconds / 60)} min."
                + (_OWN_LIMITS if who.startswith("address") else ""),
                429,
                seconds,
            )


GUEST_EFFORT = Rate("seconds of long calculations", 300, 10)
USER_EFFORT = Rate("seconds of long calculations", 1200, 60)
PDFS = Rate("PDFs", 600, 10)
SAVES = Rate("saves, copies and imports", 3000, 60)
UPLOADS = Rate("MB of uploads", 1000, 60)
SIGN_UPS = Rate("tries at making an account", 1000, 60)
PASSWORDS = Rate("tries at a password", 1000, 10)
RESETS = Rate("password resets", 200, 60)
RESET_MAILS = Rate("emails to one address", 5, 60)
CODES = Rate("tries at joining or making a course", 60, 60)

# What a POST to each route spends.
BY_ROUTE = {
    **dict.fromkeys(("solve-pdf", "print-set", "print-problem"), PDFS),
    **dict.fromkeys(("solve-save", "new-question", "import-set", "copy-set"), SAVES),
    **dict.fromkeys(
        ("sign-in", "login", "account", "change-password", "delete-account"), PASSWORDS
    ),
    "sign-up": SIGN_UPS,
    "reset-password": RESETS,
    "courses": CODES,
}


def asker(request: HttpRequest) -> str:
    if request.user.is_authenticated:
        return f"user {request.user.pk}"
    return f"address {client_address(request)}"
