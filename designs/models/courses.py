"""Courses, and the work done in them. What was graded is stored as it was graded."""

import json
import secrets
import unicodedata
import uuid
from functools import cached_property
from typing import Any
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db import models

from designs.problem_files import LONGEST_NAME

INSTRUCTOR, ASSISTANT, STUDENT = "instructor", "assistant", "student"
_CODE_LETTERS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"  # None that is taken for another.


def new_code() -> str:
    return "".join(secrets.choice(_CODE_LETTERS) for _ in range(10))


class Course(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE)
    name = models.CharField(max_length=LONGEST_NAME)
    time_zone = models.CharField(max_length=64)
    code = models.CharField(max_length=10, unique=True, default=new_code)
    roster_system = models.CharField(max_length=20, blank=True)
    roster_columns = models.JSONField(
        default=list
    )  # the identity columns, to give back as they came

    def __str__(self) -> str:
        return self.name

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def students(self) -> "models.QuerySet[Member]":
        return self.members.filter(role=STUDENT)

    @property
    def students_by_name(self) -> "list[Member]":
        return sorted(self.students, key=lambda student: student.sort_key)


class Member(models.Model):
    """With no user, a place on the roster that waits to be claimed by its own code."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    course = models.ForeignKey(Course, models.CASCADE, related_name="members")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True)
    role = models.CharField(max_length=12, default=STUDENT)
    name = models.CharField(max_length=200)
    campus_id = models.CharField(max_length=200, blank=True)
    email = models.CharField(max_length=254, blank=True)
    identity = models.JSONField(default=dict)  # its roster row, by column; empty if it has none
    code = models.CharField(max_length=10, unique=True, default=new_code)

    class Meta:
        ordering = ("name", "id")
        constraints = (models.UniqueConstraint("course", "user", name="once_in_a_course"),)

    def __str__(self) -> str:
        return self.name

    @property
    def sort_key(self) -> str:
        """The embedded database sorts by byte, which would put Ångel after Zoë."""
        return unicodedata.normalize("NFKD", self.name).casefold()

    @property
    def is_staff(self) -> bool:
        return self.role != STUDENT


class Assignment(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments")
    name = models.CharField(max_length=LONGEST_NAME)
    text = models.TextField()  # the problems as they were when it was set, as JSON
    points = models.JSONField()  # the most for each
    secret = models.CharField(max_length=64, default=secrets.token_hex)  # seeds the variants
    opens_at = models.DateTimeField()
    due_at = models.DateTimeField()
    key_at = models.DateTimeField(null=True, blank=True)
    attempts = models.PositiveSmallIntegerField(default=3)
    tolerance = models.FloatField(default=1)  # per cent
    diagnoses = models.BooleanField(default=False)

    class Meta:
        ordering = ("due_at", "name")

    def __str__(self) -> str:
        return self.name

    @cached_property
    def problems(self) -> list[dict[str, Any]]:
        problems: list[dict[str, Any]] = json.loads(self.text)
        return problems

    @property
    def most(self) -> float:
        return float(sum(self.points))


class Extension(models.Model):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="extensions")
    member = models.ForeignKey(Member, models.CASCADE)
    due_at = models.DateTimeField(null=True, blank=True)
    more_attempts = models.PositiveSmallIntegerField(default=0)

    class Meta:
        constraints = (models.UniqueConstraint("assignment", "member", name="one_extension"),)

    def __str__(self) -> str:
        return str(self.member)


class Task(models.Model):
    """One student's own variant of one problem."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="tasks")
    member = models.ForeignKey(Member, models.CASCADE, related_name="tasks")
    number = models.PositiveSmallIntegerField()  # from 1
    text = models.TextField()  # the problem with its values drawn, as JSON, less any picture
    earned = models.FloatField(null=True, blank=True)  # the best attempt's score
    override = models.FloatField(null=True, blank=True)
    comment = models.TextField(blank=True)

    class Meta:
        constraints = (models.UniqueConstraint("assignment", "member", "number", name="one_task"),)

    def __str__(self) -> str:
        return f"Problem {self.number}"

    @property
    def score(self) -> float | None:
        return self.earned if self.override is None else self.override


class Attempt(models.Model):
    task = models.ForeignKey(Task, models.CASCADE, related_name="attempts")
    number = models.PositiveSmallIntegerField()
    typed = models.JSONField()
    marks = (
        models.JSONField()
    )  # by answer: its verdict, mistakes, message, points and expected value
    score = models.FloatField(null=True, blank=True)  # none for words, which are graded by hand
    made_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ("number",)
        constraints = (models.UniqueConstraint("task", "number", name="one_of_each_attempt"),)

    def __str__(self) -> str:
        return f"Attempt {self.number}"
