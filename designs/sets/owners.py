"""Whose sets are whose. A guest is known by a secret in the session."""

import secrets
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.contrib.auth.models import User
from django.contrib.auth.signals import user_logged_in
from django.db.models import QuerySet
from django.dispatch import receiver
from django.http import HttpRequest

from designs.models import ProblemSet, SavedProblem

GUEST = "guest"
GUEST_STAY = timedelta(days=365)


@dataclass(frozen=True)
class Owner:
    user: User | None = None
    guest: str = ""

    @property
    def everything(self) -> QuerySet[ProblemSet]:
        if self.user:
            return ProblemSet.objects.filter(owner=self.user)
        return (
            ProblemSet.objects.filter(guest=self.guest) if self.guest else ProblemSet.objects.none()
        )

    @property
    def saved(self) -> QuerySet[ProblemSet]:
        """Deleted sets included."""
        return self.everything.filter(is_preview=False)

    @property
    def sets(self) -> QuerySet[ProblemSet]:
        return self.saved.filter(deleted_at=None)

    @property
    def problems(self) -> QuerySet[SavedProblem]:
        """Deleted problems included."""
        return SavedProblem.objects.filter(set__in=self.sets).select_related("set")


def owner_of(request: HttpRequest) -> Owner:
    if isinstance(request.user, User):
        return Owner(request.user)
    return Owner(guest=request.session.get(GUEST, ""))


def owner_for_saving(request: HttpRequest) -> Owner:
    if not request.user.is_authenticated:
        request.session.setdefault(GUEST, secrets.token_urlsafe(24))
        request.session.set_expiry(GUEST_STAY)
    return owner_of(request)


@receiver(user_logged_in)
def keep_guests_work(request: HttpRequest, user: User, **_: Any) -> None:
    if guest := request.session.pop(GUEST, ""):
        ProblemSet.objects.filter(guest=guest).update(owner=user, guest="")
        request.session.set_expiry(None)
