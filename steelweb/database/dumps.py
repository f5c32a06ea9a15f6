"""Copying the whole database to a file, and back, with PostgreSQL's own programs."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from django.db import connection

from steelweb.database.programs import installed_programs

_VARIABLES = {
    "HOST": "PGHOST",
    "PORT": "PGPORT",
    "USER": "PGUSER",
    "PASSWORD": "PGPASSWORD",
    "NAME": "PGDATABASE",
}


class DumpError(Exception):
    pass


def _run(folder: str, program: str, *arguments: str) -> str:
    """Files are named from inside `folder`, since on Windows not every path can be passed."""
    connection.ensure_connection()
    settings = connection.settings_dict
    variables = {name: str(settings[key]) for key, name in _VARIABLES.items() if settings[key]}
    variables |= {
        f"PG{key.upper()}": value
        for key, value in settings["OPTIONS"].items()
        if key.startswith("ssl")
    }
    run = subprocess.run(
        [installed_programs() / program, *arguments],
        cwd=folder,
        env=os.environ | variables,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    if run.returncode:
        raise DumpError(run.stderr.strip())
    return run.stdout


def back_up(path: Path) -> None:
    """The file appears whole or not at all, and only its owner can read it."""
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        partial = Path(folder, "backup")
        partial.touch(0o600)
        _run(folder, "pg_dump", "--format=custom", "--no-owner", "--no-privileges", "--file=backup")
        partial.replace(path)


def is_in_use_elsewhere() -> bool:
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND "
            "application_name LIKE 'steelweb %' AND application_name <> current_setting('application_name')"
        )
        return cursor.fetchone() is not None


def restore(path: Path) -> None:
    """In one transaction, so that a damaged file changes nothing."""
    with tempfile.TemporaryDirectory() as folder:
        try:
            shutil.copyfile(path, Path(folder, "backup"))
        except OSError as error:
            raise DumpError(f"Could not read {path} ({error.strerror or error}).") from error
        if "designs_savedproblem" not in _run(folder, "pg_restore", "--list", "backup"):
            raise DumpError("It is a dump, but not of a Steelweb database.")
        script = Path(folder, "restore.sql")
        _run(folder, "pg_restore", "--no-owner", "--no-privileges", "--file", script.name, "backup")
        # Servers before 17 do not know this setting, which pg_restore always writes.
        script.write_bytes(script.read_bytes().replace(b"SET transaction_timeout = 0;", b"", 1))
        # Tables that came after the backup must go too, or migrating it would find them in the way.
        empty = (
            "SET client_min_messages = warning; DROP SCHEMA public CASCADE; CREATE SCHEMA public"
        )
        _run(
            folder,
            "psql",
            "--no-psqlrc",
            "--single-transaction",
            "--set=ON_ERROR_STOP=1",
            "--command",
            empty,
            "--file",
            script.name,
        )
