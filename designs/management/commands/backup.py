from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from designs.fixtures import prepare_database
from steelweb.database import dumps


class Command(BaseCommand):
    help = "Copy the whole database to a file. The server can be running."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, **options: Any) -> None:
        prepare_database()
        try:
            dumps.back_up(options["file"])
        except (dumps.DumpError, OSError) as error:
            raise CommandError(f"No backup was made: {error}") from error
