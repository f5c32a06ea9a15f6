"""Bringing the database up to date: its tables, and the files in `fixtures/`."""

import hashlib
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor

from designs import shipped
from designs.catalogue import TABLES
from designs.models import CatalogueState, Entry
from designs.sets.samples import load_samples, sample_files

FILES = dict(zip(TABLES, shipped.FILES, strict=True))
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
    for fields in shipped.read_table(FILES[model]):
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
