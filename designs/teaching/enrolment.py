"""Who is in a course. A place on the roster is claimed by its secret code, never by an id."""

import re

from django.contrib.auth.models import User
from django.db import transaction

from designs.models import Attempt, Course, Member
from designs.models.courses import STUDENT, new_code
from designs.teaching.rosters import Roster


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
    """Make one of the two. The roster's variant, which may be in print, stays unless work was handed in."""
    if Attempt.objects.filter(task__member=joined).exists():
        joined.name, joined.campus_id = place.name, place.campus_id
        joined.email, joined.identity = place.email, place.identity
        place.delete()
        joined.save()
    else:
        place.user, place.code = joined.user, new_code()
        joined.delete()
        place.save()


@transaction.atomic
def import_roster(course: Course, roster: Roster) -> int:
    """Adds and updates, and never removes. Returns how many were added."""
    course.roster_system, course.roster_columns = roster.system, roster.identity_columns
    course.save(update_fields=["roster_system", "roster_columns"])
    listed, added = list(course.students.exclude(identity={})), 0
    for student in roster.students():
        same = (
            m
            for m in listed
            if (
                m.campus_id == student.id
                if m.campus_id and student.id
                else m.email == student.email
                if m.email and student.email
                else m.name == student.name
            )
        )
        member = next(same, None)
        if member:
            listed.remove(member)
        else:
            member, added = Member(course=course), added + 1
        member.name, member.identity = student.name, student.row
        member.campus_id, member.email = (
            student.id or member.campus_id,
            student.email or member.email,
        )
        member.save()
    return added
