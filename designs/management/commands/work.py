import time
from argparse import ArgumentParser
from contextlib import suppress
from typing import Any

from django.core.management.base import BaseCommand
from django.db import DatabaseError, connection

from designs.models import Version
from steelweb import launcher

IDLE_SECONDS = 1


class Command(BaseCommand):
    help = "Print the versions that are waiting. `serve` starts this by itself."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--until-idle", action="store_true", help="stop when none is waiting")

    def handle(self, *args: Any, **options: Any) -> None:
        with suppress(KeyboardInterrupt):
            if options["until_idle"]:
                self._print_all()
            else:
                self._watch()

    def _watch(self) -> None:
        """Each spell of printing has a process of its own, whose memory ends with it."""
        while not launcher.is_gone():
            try:
                if Version.objects.filter(is_done=False).exists():
                    self._print_a_spell()
            except DatabaseError:
                connection.close()
            time.sleep(IDLE_SECONDS)

    def _print_a_spell(self) -> None:
        spell = launcher.start("steelweb", "work", "--until-idle")
        try:
            while spell.poll() is None and not launcher.is_gone():
                time.sleep(IDLE_SECONDS)
        finally:
            spell.kill()  # Its version goes back into the queue.
            spell.wait()

    def _print_all(self) -> None:
        # Imported here, so that an idle worker holds neither matplotlib nor Typst.
        from designs.render.pdf import SET_HERE
        from designs.teaching.runs import print_next

        SET_HERE.set(True)
        while not launcher.is_gone() and print_next():
            pass
