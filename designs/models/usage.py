from django.db import models


class Usage(models.Model):
    """How much of one allowance one asker has used. Every server counts in this table."""

    key = models.CharField(primary_key=True, max_length=64)  # a keyed hash, so no address is kept
    amount = models.FloatField()
    until = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return self.key
