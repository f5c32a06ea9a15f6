import signal
from argparse import ArgumentParser
from ipaddress import ip_address
from typing import Any

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management.base import BaseCommand, CommandError
from django.db import connections

from designs.fixtures import prepare_database
from steelweb import server
from steelweb.database import embedded


class Command(BaseCommand):
    help = "Start the database, bring it up to date, and serve Steelweb."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, help="default: 8000, or the next that is free")
        parser.add_argument(
            "--host", type=ip_address, default=server.LOOPBACK, help="default: this computer only"
        )
        parser.add_argument(
            "--workers", type=int, default=server.USUAL_WORKERS, help="default: two a core, up to 4"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        if not (options["host"].is_loopback or settings.PUBLIC.origin):
            raise CommandError(
                "To serve other computers, set STEELWEB_URL to the address they use."
            )
        if options["workers"] < 1:
            raise CommandError("There must be at least one worker.")
        # A shell that starts this in the background has it ignore Ctrl-C's signal.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        try:
            host = str(options["host"])
            port = server.choose_port(host, options["port"])
            self._say(f"Starting the database (data folder: {settings.DATA_FOLDER}) ...")
            prepare_database(self._say)
            connections.close_all()
            self._say("Starting the web server ...")
            server.serve(host, port, options["workers"], self._announce, self._keep_database_up)
        except server.ServerError as error:
            raise CommandError(error) from error
        except KeyboardInterrupt:
            self._say("Stopped.")

    def _announce(self, url: str) -> None:
        public = f", serving {settings.PUBLIC.origin}" if settings.PUBLIC.origin else ""
        self._say(f"Steelweb is at {url} (Ctrl-C stops it){public}")

    def _keep_database_up(self) -> None:
        if not settings.DATABASE_IS_EMBEDDED:
            return
        try:
            embedded.server(settings.DATA_FOLDER).revive()
        except ImproperlyConfigured as error:
            self.stderr.write(f"The database stopped, and will be tried again. {error}")

    def _say(self, message: str) -> None:
        self.stdout.write(message)
        self.stdout.flush()
