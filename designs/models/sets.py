"""Saved problems. Only the problems are stored: solutions are worked afresh."""

import json
import uuid
from typing import Any

from django.conf import settings
from django.db import models

from designs.calc.calculation import Calculation
from designs.kinds.registry import ALL_KINDS
from designs.problem_files import LONGEST_NAME


class ProblemSet(models.Model):
    """It belongs to an account, or to a guest's session, or, as a sample, to neither."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True)
    guest = models.CharField(max_length=64, blank=True, db_index=True)
    name = models.CharField(max_length=LONGEST_NAME)
    course = models.CharField(max_length=LONGEST_NAME, blank=True)
    link = models.CharField(max_length=64, blank=True)  # the secret in its read-only address
    is_preview = models.BooleanField(default=False)  # of an import that is not yet confirmed
    changed_at = models.DateTimeField(auto_now=True)
    deleted_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ("-changed_at",)
        constraints = (
            models.UniqueConstraint("link", condition=~models.Q(link=""), name="one_set_to_a_link"),
        )

    def __str__(self) -> str:
        return self.name

    @property
    def kept(self) -> "models.QuerySet[SavedProblem]":
        return self.problems.filter(deleted_at=None)


class SavedProblem(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    set = models.ForeignKey(ProblemSet, models.CASCADE, related_name="problems")
    position = models.IntegerField()
    text = models.TextField()  # JSON, but not jsonb, which would lose the order of the keys
    picture = models.TextField(blank=True)  # apart from the text, so that a list need not read it
    form_query = models.TextField(blank=True)  # reopens the form with the choices that were made
    version = models.IntegerField(default=1)
    deleted_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ("position",)

    def __str__(self) -> str:
        return ". ".join(filter(None, (self.number.rstrip("."), self.title)))

    @property
    def keys(self) -> dict[str, Any]:
        """The problem, without its picture."""
        keys: dict[str, Any] = json.loads(self.text)
        return keys

    @property
    def document(self) -> dict[str, Any]:
        return self.keys | ({"picture": self.picture} if self.picture else {})

    def write(self, document: dict[str, Any]) -> None:
        keys = dict(document)
        self.picture = keys.pop("picture", "")
        self.text = json.dumps(keys, ensure_ascii=False)

    @property
    def kind(self) -> Calculation:
        return ALL_KINDS[self.keys["kind"]]

    @property
    def number(self) -> str:
        return str(self.keys.get("number", ""))

    @property
    def title(self) -> str:
        return str(self.keys.get("title") or self.kind.title)
