"""Bringing the database up to date: its tables, and the files in `fixtures/`."""

import csv
import hashlib
from collections.abc import Callable, Iterator
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.db import connection, models, transaction
from django.db.migrations.executor import MigrationExecutor

from designs.calc.catalogue.properties import PROPERTIES
from designs.models import BoltGrade, BoltSize, CatalogueState, Electrode, Entry, Shape, Steel
from designs.sets.samples import load_samples, sample_files

FILES: dict[type[Entry], str] = {
    Shape: "shapes.csv",
    Steel: "steels.csv",
    BoltGrade: "bolt_grades.csv",
    BoltSize: "bolt_sizes.csv",
    Electrode: "electrodes.csv",
}
METRIC_PREFIX = "metric "
_PREPARING_LOCK = 360


def prepare_database(say: Callable[[str], None] = lambda _: None) -> None:
    """Migrate and load the fixtures, where needed. Processes that start together take turns."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_PREPARING_LOCK])
        try:
            executor = MigrationExecutor(connection)
            if executor.migration_plan(executor.loader.graph.leaf_nodes()):
                say("Making the tables ...")
                call_command("migrate", verbosity=0, skip_checks=True)
            if CatalogueState.objects.get().fixtures_digest != _digest():
                say("Loading shapes, steels, bolts and sample sets ...")
                load_fixtures()
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_PREPARING_LOCK])


@transaction.atomic
def load_fixtures(discard_edits: bool = False) -> int:
    """Make the tables match the files, sparing rows edited in the admin. Counts rows changed."""
    changed = sum(_load(model, discard_edits) for model in FILES)
    load_samples()
    CatalogueState.objects.update(fixtures_digest=_digest())
    return changed


def _digest() -> str:
    paths = [*(settings.FIXTURES_FOLDER / name for name in FILES.values()), *sample_files()]
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()


def _load(model: type[Entry], discard_edits: bool) -> int:
    rows = model._default_manager
    stored = {row.fixture_key: row for row in rows.exclude(fixture_key="")}
    new, changed = [], 0
    for fields in _read(model):
        key = "|".join(str(fields[name]) for name in model.identity)
        row = stored.pop(key, None)
        if row is None:
            new.append(model(fixture_key=key, **fields))
        elif discard_edits if row.edited else _differs(row, fields):
            changed += rows.filter(pk=row.pk).update(edited=False, **fields)
    if dropped := [row.pk for row in stored.values() if discard_edits or not row.edited]:
        rows.filter(pk__in=dropped).delete()
    rows.bulk_create(new, ignore_conflicts=True)  # A row added by hand keeps its name.
    return changed + len(new) + len(dropped)


def _differs(row: Entry, fields: dict[str, Any]) -> bool:
    return any(getattr(row, name) != value for name, value in fields.items())


def _read(model: type[Entry]) -> Iterator[dict[str, Any]]:
    with (settings.FIXTURES_FOLDER / FILES[model]).open(encoding="utf-8", newline="") as file:
        for line in csv.DictReader(file):
            fields: dict[str, Any] = {}
            if model is Shape:
                for name, prefix in (("us", ""), ("metric", METRIC_PREFIX)):
                    cells = {key: line.pop(prefix + key) for key in PROPERTIES}
                    fields[name] = {key: float(cell) for key, cell in cells.items() if cell}
            yield fields | {name: _value(model, name, cell) for name, cell in line.items()}


def _value(model: type[Entry], name: str, cell: str) -> str | float | bool | None:
    field = model._meta.get_field(name)
    if isinstance(field, models.BooleanField):
        return cell == "yes"
    if isinstance(field, models.FloatField):
        return float(cell) if cell else None
    return cell
