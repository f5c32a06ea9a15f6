"""The mistakes that a signed-in student has been told of."""

from django.conf import settings
from django.db import models


class MadeMistake(models.Model):
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE)
    name = models.CharField(max_length=60)
    kind = models.CharField(max_length=40)
    problem = models.CharField(
        max_length=64
    )  # a digest, so that checking again does not count twice
    made_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = (models.UniqueConstraint("user", "name", "problem", name="once_a_problem"),)

    def __str__(self) -> str:
        return self.name
