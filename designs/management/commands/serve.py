import signal
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from django.db import connections

from designs.fixtures import prepare_database
from steelweb import server


class Command(BaseCommand):
    help = "Start the database, bring it up to date, and serve Steelweb on this computer."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, help="default: 8000, or the next that is free")

    def handle(self, *args: Any, **options: Any) -> None:
        # A shell that starts this in the background has it ignore Ctrl-C's signal.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        try:
            port = server.choose_port(options["port"])
            self._say(f"Starting the database (data folder: {settings.DATA_FOLDER}) ...")
            prepare_database(self._say)
            connections.close_all()
            self._say("Starting the web server ...")
            server.serve(port, lambda url: self._say(f"Steelweb is at {url} (Ctrl-C stops it)"))
        except server.ServerError as error:
            raise CommandError(error) from error
        except KeyboardInterrupt:
            self._say("Stopped.")

    def _say(self, message: str) -> None:
        self.stdout.write(message)
        self.stdout.flush()
