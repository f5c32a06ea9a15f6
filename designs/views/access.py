"""Who may read a set: its owner, or anyone who has its link."""

from dataclasses import dataclass
from uuid import UUID

from django.http import HttpRequest
from django.shortcuts import get_object_or_404
from django.urls import reverse

from designs.models import ProblemSet
from designs.sets.owners import owner_of


@dataclass(frozen=True)
class Reading:
    set: ProblemSet
    url: str  # the address that it was reached by; its other pages lie under it
    is_own: bool


def reading(request: HttpRequest, set_id: UUID | None = None, link: str = "") -> Reading:
    """Another's set is answered as if it were not there."""
    if set_id:
        own = get_object_or_404(owner_of(request).sets, pk=set_id)
        return Reading(own, reverse("set", args=[set_id]), True)
    shared = get_object_or_404(ProblemSet.objects.exclude(link=""), link=link, deleted_at=None)
    return Reading(shared, reverse("shared:set", args=[link]), False)
