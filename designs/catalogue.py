"""The database's tables as the frozen catalogue that calculations take."""

from functools import lru_cache
from uuid import UUID

from designs import models
from designs.calc.catalogue import Catalogue, rows

TABLES: tuple[type[models.Entry], ...] = (
    models.Shape,
    models.Steel,
    models.BoltGrade,
    models.BoltSize,
    models.Electrode,
)


def current_catalogue() -> Catalogue:
    """One query, unless the tables have changed since this process last read them."""
    return _read(models.CatalogueState.objects.values_list("stamp", flat=True).get())


@lru_cache(maxsize=1)
def _read(stamp: UUID) -> Catalogue:
    return rows.catalogue(*(table._default_manager.order_by("pk").values() for table in TABLES))
