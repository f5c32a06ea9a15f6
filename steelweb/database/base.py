"""A Django database backend that starts the embedded server when it is first needed."""

import atexit
from collections.abc import Iterable
from typing import Any

from django.conf import settings
from django.db.backends.postgresql import base, client, creation

from steelweb.database import embedded


class DatabaseClient(client.DatabaseClient):
    def runshell(self, parameters: Iterable[str]) -> None:
        self.connection.get_connection_params()
        super().runshell(parameters)


class DatabaseCreation(creation.DatabaseCreation):
    def sql_table_creation_suffix(self) -> str:
        """The tests' database is made as the real one is."""
        return embedded.UNICODE


class DatabaseWrapper(base.DatabaseWrapper):
    client_class = DatabaseClient
    creation_class = DatabaseCreation

    def get_connection_params(self) -> dict[str, Any]:
        server = embedded.server(settings.DATA_FOLDER)
        self.settings_dict.update(
            HOST=embedded.HOST, PORT=server.attach(), USER=embedded.NAME, PASSWORD=server.password
        )
        # Registered after the server's own handler, so the pool closes before the server stops.
        atexit.unregister(_close_pools)
        atexit.register(_close_pools)
        return super().get_connection_params()


def _close_pools() -> None:
    for pool in vars(base.DatabaseWrapper)["_connection_pools"].values():
        pool.close()
