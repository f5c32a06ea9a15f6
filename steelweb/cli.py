"""The command line: Django's, with the database made ready first."""

import io
import os
import signal
import sys

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line
from django.db import OperationalError

# Django's commands that would fail on a database that has never been migrated.
NEED_TABLES = {"changepassword", "createsuperuser", "dumpdata", "loaddata", "runserver", "shell"}


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "steelweb.settings")
    # Exiting normally lets the embedded database be stopped on the way out.
    for name in ("SIGTERM", "SIGHUP"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), lambda number, _: sys.exit(128 + number))
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # Windows pipes default to a page with no φ.
    try:
        if NEED_TABLES.intersection(sys.argv[1:2]):
            django.setup()
            from designs.fixtures import prepare_database

            prepare_database()
        execute_from_command_line(sys.argv)
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    except OperationalError as error:
        sys.exit(f"The database did not answer: {error}")
    except KeyboardInterrupt:
        sys.exit(130)
