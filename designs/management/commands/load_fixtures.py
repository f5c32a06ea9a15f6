from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from designs.fixtures import load_fixtures, prepare_database


class Command(BaseCommand):
    help = "Load the shapes, steels, bolts and electrodes. Rows edited in the admin are kept."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--reset", action="store_true", help="undo the admin's edits too")

    def handle(self, *args: Any, **options: Any) -> None:
        prepare_database(self.stdout.write)
        self.stdout.write(f"Rows changed: {load_fixtures(discard_edits=options['reset'])}")
