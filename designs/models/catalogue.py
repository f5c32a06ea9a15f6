"""The tables that calculations read: shapes, steels, bolts and electrodes."""

import math
from typing import Any, ClassVar

from django.core.exceptions import ValidationError
from django.db import models

from designs.calc.basis import Edition, System
from designs.calc.catalogue.steels import Product

EDITIONS = [
    (" ".join(editions), " and ".join(editions))
    for editions in (list(Edition), [Edition.AISC_16], [Edition.AISC_22])
]


def validate_positive(value: float) -> None:
    if not (value > 0 and math.isfinite(value)):
        raise ValidationError("This must be a number greater than zero.")


def _positive(label: str | None = None, **options: Any) -> "models.FloatField[float, float]":
    return models.FloatField(label, validators=[validate_positive], **options)


def _editions() -> "models.CharField[str, str]":
    return models.CharField(max_length=20, choices=EDITIONS, default=EDITIONS[0][0])


class CatalogueState(models.Model):
    """One row. A trigger on every catalogue table changes `stamp`, so each process can tell."""

    stamp = models.UUIDField()
    fixtures_digest = models.CharField(max_length=64, blank=True)

    def __str__(self) -> str:
        return str(self.stamp)


class Entry(models.Model):
    # The fields that tell one line of the fixture file from another.
    identity: ClassVar[tuple[str, ...]]

    fixture_key = models.CharField(max_length=100, blank=True, editable=False)
    edited = models.BooleanField(default=False, editable=False)

    class Meta:
        abstract = True


class Shape(Entry):
    identity = ("name",)

    name = models.CharField(max_length=40, unique=True)
    metric_name = models.CharField(max_length=40, unique=True)
    edi_name = models.CharField("EDI name", max_length=40, blank=True)
    family = models.CharField(max_length=4)
    editions = _editions()
    special_note = models.BooleanField(
        default=False, help_text="The Manual footnotes this shape, as for a flange over 2 in thick."
    )
    us = models.JSONField("US properties")
    metric = models.JSONField("metric properties")

    def __str__(self) -> str:
        return self.name


class Steel(Entry):
    identity = ("name", "product", "editions", "up_to_in")

    name = models.CharField(max_length=40)
    product = models.CharField(max_length=20, choices=[(p.value, p.value) for p in Product])
    editions = _editions()
    up_to_in = _positive("thickness up to (in)", null=True, blank=True)
    up_to_mm = _positive("thickness up to (mm)", null=True, blank=True)
    Fy_ksi = _positive("Fy (ksi)")
    Fu_ksi = _positive("Fu (ksi)")
    Fy_MPa = _positive("Fy (MPa)")
    Fu_MPa = _positive("Fu (MPa)")
    size_groups = models.CharField(
        max_length=9, blank=True, help_text="Older ASTM A6 groups that this row serves, as “1 2”."
    )
    nominal_wall = models.BooleanField(
        default=False, help_text="Tubes of this steel are designed with their full nominal wall."
    )

    def __str__(self) -> str:
        return f"{self.name} {self.product}"

    def clean(self) -> None:
        if (self.up_to_in is None) != (self.up_to_mm is None):
            raise ValidationError("Give the thickness limit in both inches and millimeters.")
        for Fy, Fu in ((self.Fy_ksi, self.Fu_ksi), (self.Fy_MPa, self.Fu_MPa)):
            if Fy and Fu and Fy > Fu:
                raise ValidationError("Fy cannot be greater than Fu.")
        if not set(self.size_groups.split()) <= set("12345"):
            raise ValidationError({"size_groups": "Type groups from 1 to 5, with spaces between."})


class BoltGrade(Entry):
    identity = ("name", "editions")

    name = models.CharField(max_length=20)
    other_names = models.CharField(max_length=100, blank=True, help_text="Separated by commas.")
    editions = _editions()
    Fnt_ksi = _positive("Fnt (ksi)")
    Fnv_N_ksi = _positive("Fnv, threads included (ksi)")
    Fnv_X_ksi = _positive("Fnv, threads excluded (ksi)")
    Fnt_MPa = _positive("Fnt (MPa)")
    Fnv_N_MPa = _positive("Fnv, threads included (MPa)")
    Fnv_X_MPa = _positive("Fnv, threads excluded (MPa)")

    def __str__(self) -> str:
        return f"{self.name} ({self.editions})"


class BoltSize(Entry):
    identity = ("system", "diameter")

    system = models.CharField(
        max_length=2,
        choices=[(system.value, system.value) for system in System],
        help_text="US sizes are in inches and kips; SI sizes in millimetres and kilonewtons.",
    )
    diameter = _positive()
    standard_hole = _positive()
    oversized_hole = _positive()
    short_slot = _positive("short slot's length")
    long_slot = _positive("long slot's length")
    least_edge = _positive("least edge distance")
    oversized_edge_increase = _positive()
    short_slot_edge_increase = _positive()
    pretension_A325 = _positive(null=True, blank=True)
    pretension_A490 = _positive(null=True, blank=True)
    pretension_F3148 = _positive(null=True, blank=True)
    pretension_F3043 = _positive(null=True, blank=True)

    def __str__(self) -> str:
        return f"M{self.diameter:g}" if self.system == System.SI else f"{self.diameter:g} in"


class Electrode(Entry):
    identity = ("name",)

    name = models.CharField(max_length=10, unique=True)
    FEXX_ksi = _positive("FEXX (ksi)")
    FEXX_MPa = _positive("FEXX (MPa)")

    def __str__(self) -> str:
        return self.name
