import os
import time
from argparse import ArgumentParser
from contextlib import suppress
from typing import Any

from django.core.management.base import BaseCommand
from django.db import DatabaseError, connection

from designs.models import Version

IDLE_SECONDS = 1


class Command(BaseCommand):
    help = "Print the versions that are waiting. `serve` starts this by itself."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--until-idle", action="store_true", help="stop when none is waiting")

    def handle(self, *args: Any, **options: Any) -> None:
        parent = os.getppid()
        with suppress(KeyboardInterrupt):
            while os.getppid() == parent:  # It does not outlive a server that was killed.
                if not self._print_one():
                    if options["until_idle"]:
                        return
                    time.sleep(IDLE_SECONDS)

    def _print_one(self) -> bool:
        try:
            if not Version.objects.filter(is_done=False).exists():
                return False
            # Imported here, so that an idle worker holds neither matplotlib nor Typst.
            from designs.teaching.runs import print_next

            return print_next()
        except DatabaseError:
            connection.close()
            return False
