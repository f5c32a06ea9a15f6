"""The command line: Django's, with the database made ready first."""

import io
import os
import signal
import sys

import django
import psycopg
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line, load_command_class
from django.db import OperationalError

from steelweb import VERSION

# Django's commands that would fail on a database that has never been migrated.
NEED_TABLES = {"changepassword", "createsuperuser", "dumpdata", "loaddata", "runserver", "shell"}
USUAL = ("serve", "solve", "backup", "restore", "reset_password", "roster", "load_fixtures", "work")
ENDINGS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "steelweb.settings")
    for ending in ENDINGS:  # Exiting normally lets the embedded database be stopped on the way out.
        signal.signal(ending, lambda number, _: sys.exit(128 + number))
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(
            encoding="utf-8", errors="backslashreplace"
        )  # Windows pipes have no φ.
    try:
        _run(sys.argv[1:])
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    except OperationalError as error:
        sys.exit(f"The database did not answer: {_cause(error)}")
    except KeyboardInterrupt:
        sys.exit(130)
    finally:
        for ending in ENDINGS:  # It is already on its way out, and has tidying to finish.
            signal.signal(ending, signal.SIG_IGN)


def _run(arguments: list[str]) -> None:
    if arguments in (["--version"], ["version"]):
        print(f"Steelweb {VERSION}")
    elif arguments in ([], ["help"], ["--help"], ["-h"]):
        django.setup()
        for name in USUAL:
            print(f"{name:15} {load_command_class('designs', name).help}")
        print(f"{'createsuperuser':15} Make an account for the admin.")
        print("\n`help COMMAND` gives a command's flags, and `help --commands` lists Django's too.")
    else:
        if NEED_TABLES.intersection(arguments[:1]):
            django.setup()
            from designs.fixtures import prepare_database

            prepare_database()
        execute_from_command_line(sys.argv)


def _cause(error: OperationalError) -> Exception:
    """The pool says only that it waited, so ask PostgreSQL directly."""
    if url := os.environ.get("DATABASE_URL"):
        try:
            psycopg.connect(url, connect_timeout=5).close()
        except psycopg.OperationalError as cause:
            return cause
    return error
