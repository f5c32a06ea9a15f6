"""Importing a roster: a preview, in which the columns can be mapped, and then the import."""

from typing import Any

from django.contrib import messages
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from designs.models import Member
from designs.problem_files import FileError
from designs.teaching import enrolment, rosters
from designs.teaching.rosters import Roster
from designs.views.roles import STAFF, for_roles

SALT = "roster"


@for_roles(*STAFF)
@require_http_methods(["GET", "HEAD", "POST"])
def import_roster(request: HttpRequest, me: Member) -> HttpResponse:
    context: dict[str, Any] = {"name": "courses", "course": me.course}
    try:
        if request.method == "POST":
            roster = _sent(request)
            context |= {
                "table": signing.dumps(roster.table, salt=SALT, compress=True),
                "header": list(enumerate(roster.table[0])),
                "roles": [
                    (role, words, roster.columns.get(role)) for role, words in rosters.ROLES.items()
                ],
            }
            context["students"] = roster.students()
            if "confirm" in request.POST:
                added = enrolment.import_roster(me.course, roster)
                messages.success(
                    request, f"The roster was imported, with {added} new to the course."
                )
                return redirect("people", me.course_id)
    except FileError as error:
        context["fault"] = str(error)
    return render(request, "courses/roster.html", context)


def _sent(request: HttpRequest) -> Roster:
    if uploads := request.FILES.getlist("file"):
        return rosters.read_roster(uploads[0].read(rosters.LARGEST_ROSTER + 1))
    try:
        table = signing.loads(request.POST.get("table", ""), salt=SALT)
    except signing.BadSignature:
        raise FileError("Choose a file.") from None
    indexes = {str(n): n for n in range(len(table[0]))}
    chosen = {role: request.POST.get(role, "") for role in rosters.ROLES}
    return Roster(
        table, {role: indexes[typed] for role, typed in chosen.items() if typed in indexes}
    )
