"""Who is in a course. A place on the roster is claimed by its secret code, never by an id."""

import re

from django.contrib.auth.models import User
from django.db import transaction

from designs.models import Attempt, Course, Member
from designs.models.courses import STUDENT, new_code
from designs.teaching.rosters import Roster, Student


@transaction.atomic
def join(user: User, typed_code: str, name: str) -> Course | None:
    code = re.sub("[^A-Z0-9]", "", typed_code.upper())
    place = Member.objects.select_for_update().filter(code=code, user=None).first()
    course = place.course if place else Course.objects.filter(code=code).first()
    if course is None:
        return None
    member, is_new = Member.objects.get_or_create(
        {"name": name or user.username}, course=course, user=user
    )
    if place and member.role == STUDENT and (is_new or not member.identity):
        match(member, place)
    return course


@transaction.atomic
def match(joined: Member, place: Member) -> None:
    """Make one of the two. The roster's variant, which may be in print, stays unless work was submitted."""
    if place.name == place.email:  # The roster gave only an address.
        place.name = joined.name
    if Attempt.objects.filter(task__member=joined).exists():
        joined.name, joined.campus_id = place.name, place.campus_id
        joined.email, joined.identity = place.email, place.identity
        place.delete()
        joined.save()
    else:
        place.user, place.code = joined.user, new_code()
        joined.delete()
        place.save()


def _is_same(member: Member, student: Student) -> bool:
    if member.campus_id and student.id:
        # One file may have lost the leading zeros that another kept.
        padded = (
            member.campus_id.lstrip("0") == student.id.lstrip("0") and member.name == student.name
        )
        return padded or member.campus_id == student.id
    return (
        member.email == student.email
        if member.email and student.email
        else member.name == student.name
    )


@transaction.atomic
def import_roster(course: Course, roster: Roster) -> int:
    """Adds and updates, and never removes. Returns how many were added."""
    # A list of latecomers does not change which system the grades go back to.
    is_export = roster.system != "plain" and len(roster.identity_columns) > 1
    if is_export or not course.roster_system:
        course.roster_system, course.roster_columns = roster.system, roster.identity_columns
        course.save(update_fields=["roster_system", "roster_columns"])
    listed, added = list(course.students.exclude(identity={})), 0
    for student in roster.students():
        alike = [each for each in listed if _is_same(each, student)]
        # Namesakes with neither id nor address are told apart by the rest of their rows.
        member = max(
            alike, key=lambda m: len(m.identity.items() & student.row.items()), default=None
        )
        if member:
            listed.remove(member)
        else:
            member, added = Member(course=course), added + 1
        row = student.row if roster.system == course.roster_system else {}
        member.name = student.name if student.is_named else member.name or student.name
        member.identity = member.identity | row or {"": student.name}
        member.campus_id = max(member.campus_id, student.id, key=len)
        member.email = student.email or member.email
        member.save()
    return added
