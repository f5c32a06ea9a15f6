"""Who may do what in a course. Anyone else is answered as if it were not there."""

from collections.abc import Callable
from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.views.decorators.cache import never_cache

from designs.models import Member
from designs.models.courses import ASSISTANT, INSTRUCTOR, STUDENT
from designs.views.accounts import SIGNED_OUT, stale_form

STAFF = (INSTRUCTOR, ASSISTANT)
EVERYONE = (*STAFF, STUDENT)
View = Callable[..., HttpResponse]


def user_of(request: HttpRequest) -> User:
    assert isinstance(request.user, User)
    return request.user


def _signed_in(view: View) -> View:
    """A form sent after its session ended is offered again, so that nothing typed is lost."""
    checked = login_required(view)

    @wraps(view)
    def guarded(request: HttpRequest, **where: Any) -> HttpResponse:
        if request.POST and not request.user.is_authenticated:
            return stale_form(request, SIGNED_OUT)
        return checked(request, **where)

    return guarded


def for_roles(*roles: str) -> Callable[[View], View]:
    """The view gets the asker's membership, and runs in the course's time zone."""

    def decorate(view: View) -> View:
        @never_cache
        @_signed_in
        @wraps(view)
        def guarded(request: HttpRequest, course_id: UUID, **where: Any) -> HttpResponse:
            members = Member.objects.select_related("course").filter(role__in=roles)
            me = get_object_or_404(members, course=course_id, user=user_of(request))
            with timezone.override(me.course.zone):
                return view(request, me, **where)

        return guarded

    return decorate
