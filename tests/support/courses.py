"""A course with an open assignment, to test with."""

import json
from datetime import timedelta
from uuid import UUID

from django.utils import timezone

from designs.models import Assignment, Course, Member
from designs.teaching import grading
from tests.support.sets import QUESTION, set_of, signed_in

SECRETS = ["a private note", "the model answer"]
VARYING = {
    "kind": "tension",
    "statement": "An A36 plate is 1/2 by {width} in, with two 3/4 in bolts across it.",
    "notes": SECRETS[0],
    "shape": "PL1/2X{width}",
    "steel": "A36",
    "connection": {"type": "bolted", "bolt": "3/4", "on": "plate", "holes_across": 2},
    "vary": {"width": {"from": 5, "to": 12, "step": 0.01}},
    "ask": {"An": 4, "rupture": 6},
}


class Class:
    def __init__(self, catalogue, **terms):
        self.catalogue = catalogue
        self.clients = {
            role: signed_in(role) for role in ("instructor", "assistant", "student", "classmate")
        }
        teacher = self.clients["instructor"]
        teacher.post("/courses/", {"name": "Steel", "time_zone": "America/Chicago"})
        self.course = Course.objects.get()
        self.url = f"/courses/{self.course.pk}/"
        teacher.post(f"{self.url}do/add-assistant/", {"username": "assistant"})
        # A variant is seeded by the member's id and the assignment's secret, so both are fixed.
        for number, role in enumerate(("student", "classmate"), 1):
            self.clients[role].post("/courses/", {"code": self.course.code.lower()})
            Member.objects.filter(user__username=role).update(id=UUID(int=number))
        self.source = set_of(teacher, VARYING, QUESTION | {"model_answer": SECRETS[1]})
        usual = {"name": "Week 1", "source": self.source.pk, "attempts": 2, "tolerance": 1}
        usual |= {"opens_at": "2020-01-01T09:00", "due_at": "2199-07-01T23:59"}
        teacher.post(f"{self.url}assign/", usual | terms)
        Assignment.objects.update(secret="the same in every run")
        self.assignment = Assignment.objects.get()

    def member(self, role):
        return Member.objects.get(user__username=role)

    def task(self, role, number=1):
        return grading.task_for(self.assignment, self.member(role), number, self.catalogue)

    def net_area(self, role):
        width = float(json.loads(self.task(role).text)["shape"].partition("X")[2])
        return (width - 2 * 0.875) / 2

    def right(self, role):
        return 0.75 * 58 * self.net_area(role)

    def get(self, role, path=""):
        return self.clients[role].get(f"{self.url}{self.assignment.pk}/{path}")

    def post(self, role, path, sent=None):
        return self.clients[role].post(f"{self.url}{self.assignment.pk}/{path}", sent)

    def submit(self, role, number=1, attempt=1, **values):
        sent = {f"mine.{name}": value for name, value in values.items()}
        return self.post(role, f"{number}/", sent | {"attempt": attempt})

    def shift(self, **hours):
        times = {key: timezone.now() + timedelta(hours=count) for key, count in hours.items()}
        Assignment.objects.update(**times)
