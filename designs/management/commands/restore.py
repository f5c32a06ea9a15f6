from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.contrib.auth.models import User
from django.core.management.base import BaseCommand, CommandError

from designs.fixtures import prepare_database
from designs.models import ProblemSet
from steelweb.database import dumps


class Command(BaseCommand):
    help = "Put a backup in place of the whole database. Stop the server first."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--replace", action="store_true", help="even if there is work in it")

    def handle(self, *args: Any, **options: Any) -> None:
        prepare_database()
        if dumps.is_in_use_elsewhere():
            raise CommandError("Steelweb is running on this database. Stop it first.")
        has_work = User.objects.exists() or ProblemSet.objects.exclude(guest="").exists()
        if has_work and not options["replace"]:
            raise CommandError(
                "This database has accounts or sets, which would be lost. Add --replace to go on."
            )
        try:
            dumps.restore(options["file"])
        except dumps.DumpError as error:
            raise CommandError(f"Nothing was restored: {error}") from error
        prepare_database()
