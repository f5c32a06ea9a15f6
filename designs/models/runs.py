"""A print run of many versions. Its unfinished versions are the queue."""

import uuid

from django.conf import settings
from django.db import models

from designs.models.courses import Course


class Run(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE)
    course = models.ForeignKey(Course, models.CASCADE, null=True, blank=True)
    cover = models.JSONField()
    text = models.TextField()  # the problems, as JSON
    made_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return str(self.cover["title"])


class Version(models.Model):
    run = models.ForeignKey(Run, models.CASCADE, related_name="versions")
    label = models.CharField(max_length=420)
    changes = models.JSONField()  # for each problem: its seed, or the variant already drawn
    is_done = models.BooleanField(default=False)
    paper = models.BinaryField(default=b"")
    key = models.BinaryField(default=b"")
    answers = models.JSONField(default=list)
    fault = models.TextField(blank=True)

    class Meta:
        ordering = ("id",)
        indexes = (models.Index("id", condition=models.Q(is_done=False), name="waiting_versions"),)

    def __str__(self) -> str:
        return self.label
