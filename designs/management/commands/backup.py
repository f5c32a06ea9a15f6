from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.core.management.base import BaseCommand, CommandError
from django.db import connection

from designs.models import ProblemSet
from steelweb.database import dumps, embedded


class Command(BaseCommand):
    help = "Copy the whole database to a file, as it is. The server can be running."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, **options: Any) -> None:
        is_embedded = settings.DATABASE_IS_EMBEDDED
        where = settings.DATA_FOLDER if is_embedded else "DATABASE_URL"
        # Making one here would put an empty backup in place of a good one.
        if (
            is_embedded and not embedded.server(settings.DATA_FOLDER).cluster.exists()
        ) or ProblemSet._meta.db_table not in connection.introspection.table_names():
            raise CommandError(f"There is no Steelweb database at {where}. Is STEELWEB_DATA right?")
        try:
            dumps.back_up(options["file"])
        except (dumps.DumpError, OSError) as error:
            raise CommandError(f"No backup was made: {error}") from error
        sets = ProblemSet.objects.exclude(owner=None, guest="").count()
        self.stdout.write(f"Copied from {where}: accounts {User.objects.count()}, sets {sets}.")
