"""Importing a roster: a preview, in which the columns can be mapped, and then the import."""

from typing import Any

from django.contrib import messages
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from designs.decoding import ENCODINGS
from designs.models import Member
from designs.problem_files import FileError
from designs.teaching import enrollment, rosters
from designs.teaching.roster_columns import ROLES
from designs.teaching.roster_files import LARGEST_ROSTER
from designs.teaching.rosters import Roster
from designs.views.roles import STAFF, for_roles

SALT = "roster listing"


@for_roles(*STAFF)
@require_http_methods(["GET", "HEAD", "POST"])
def import_roster(request: HttpRequest, me: Member) -> HttpResponse:
    context: dict[str, Any] = {"name": "courses", "course": me.course, "encodings": ENCODINGS}
    try:
        if request.method == "POST":
            roster = _sent(request)
            listing = [roster.table, roster.lines, roster.assumed]
            context |= {
                "table": signing.dumps(listing, salt=SALT, compress=True),
                "notes": roster.assumed,
                "header": list(enumerate(roster.table[0])),
                "roles": [(role, words, roster.columns.get(role)) for role, words in ROLES.items()],
            }
            context |= {"students": roster.students(), "notes": roster.notes()}
            if "confirm" in request.POST:
                added = enrollment.import_roster(me.course, roster)
                messages.success(
                    request, f"The roster was imported, with {added} new to the course."
                )
                return redirect("people", me.course_id)
    except FileError as error:
        context["fault"] = str(error)
    return render(request, "courses/roster.html", context)


def _sent(request: HttpRequest) -> Roster:
    if uploads := request.FILES.getlist("file"):
        encoding = request.POST.get("encoding", "")
        data = uploads[0].read(LARGEST_ROSTER + 1)
        return rosters.read_roster(data, encoding if encoding in ENCODINGS else "")
    try:
        table, lines, assumed = signing.loads(request.POST.get("table", ""), salt=SALT)
    except signing.BadSignature:
        raise FileError("Choose a file.") from None
    indexes = {str(n): n for n in range(len(table[0]))}
    chosen = {role: request.POST.get(role, "") for role in ROLES}
    columns = {role: indexes[typed] for role, typed in chosen.items() if typed in indexes}
    return Roster(table, columns, lines, assumed)
