"""The embedded PostgreSQL server: started by the first process to need it, stopped by the last.

Each process holds a lock on a file of its own under `users/`. The system frees a lock however its
process ends, so the locks still held say who is using the server, even after a crash.
"""

import atexit
import os
import shutil
import threading
import time
import uuid
from contextlib import suppress
from functools import cache
from pathlib import Path

import psycopg
from django.core.exceptions import ImproperlyConfigured
from filelock import BaseFileLock, FileLock, Timeout

from steelweb.database.pid_file import PidFile
from steelweb.database.programs import HOME, MAJOR_VERSION, Programs
from steelweb.ports import free_port
from steelweb.storage import secret, write_private

HOST = "127.0.0.1"
NAME = "steelweb"
TRIES_AFTER_A_CRASH = 15
UNICODE = "TEMPLATE template0 ENCODING 'UTF8' LOCALE_PROVIDER builtin BUILTIN_LOCALE 'C.UTF-8'"
CONFIGURATION = f"""
listen_addresses = '{HOST}'
unix_socket_directories = ''
"""


class EmbeddedServer:
    def __init__(self, folder: Path) -> None:
        self.home = folder / "postgresql"
        self.cluster = self.home / "cluster"
        self.users = folder / "users"
        self.password = secret(folder / "database-password")
        self._port_file = folder / "database-port"
        self._pid_file = PidFile(self.cluster)
        self._programs = Programs(self.home)
        self._turn = FileLock(folder / "database.lock", mode=0o600)
        self._thread_turn = threading.Lock()
        self._lease: BaseFileLock | None = None
        self._port = 0

    def attach(self) -> int:
        """Start the server unless it is running, and return its port."""
        with self._thread_turn:
            if not self._port:
                with self._turn:
                    self._refuse_another_version()
                    self._take_lease()
                    port = self._running_port() or self._start_after_any_crash()
                    self._create_database(port)
                    self._port = port
            return self._port

    def revive(self) -> None:
        """Start the server again if it has died. It keeps its port, so its users reconnect."""
        with self._thread_turn, self._turn:
            if self._port and not self._running_port():
                self._pid_file.remove_if_stale()
                self._start(self._port)

    def detach(self) -> None:
        """Stop the server unless another process is using it."""
        if self._lease is None:
            return
        with self._turn:
            self._lease.release()
            self._lease, self._port = None, 0
            # pg_ctl would signal whichever process has the number in the file.
            if not self._used_by_others() and self._pid_file.names_the_server():
                self._programs.run("pg_ctl", "stop", "-D", f"{HOME}/cluster", "-m", "fast", "-w")

    def _take_lease(self) -> None:
        if self._lease is not None:
            return
        self.users.mkdir(mode=0o700, exist_ok=True)
        self._lease = FileLock(self.users / uuid.uuid4().hex, thread_local=False)
        self._lease.acquire()
        owner = os.getpid()
        atexit.register(lambda: self.detach() if os.getpid() == owner else None)

    def _used_by_others(self) -> bool:
        for path in list(self.users.iterdir()):
            if self._lease and path == Path(self._lease.lock_file):
                continue
            try:
                with FileLock(path, timeout=0):
                    pass
            except Timeout:
                return True
            path.unlink(missing_ok=True)
        return False

    def _connect(self, port: int) -> psycopg.Connection:
        return psycopg.connect(
            host=HOST,
            port=port,
            user=NAME,
            password=self.password,
            dbname="postgres",
            require_auth="scram-sha-256",
            connect_timeout=5,
            autocommit=True,
        )

    def _running_port(self) -> int:
        if port := self._pid_file.port():
            with suppress(psycopg.OperationalError):
                self._connect(port).close()
                return port
        return 0

    def _refuse_another_version(self) -> None:
        stamp = self.cluster / "PG_VERSION"
        if stamp.exists() and (made_by := stamp.read_text().strip()) != MAJOR_VERSION:
            raise ImproperlyConfigured(
                f"{self.cluster} was made by PostgreSQL {made_by} and this is {MAJOR_VERSION}, "
                "so it was left untouched. To upgrade: with the Steelweb that made it, run "
                f"`backup FILE`; move {self.home} aside; then, with this one, run `restore FILE`."
            )

    def _start_after_any_crash(self) -> int:
        """A server that is recovering, or a killed one's children, hold the folder for a moment."""
        for _ in range(TRIES_AFTER_A_CRASH if self._pid_file.path.exists() else 0):
            # Another user may be on another machine, with a server that cannot be seen from here.
            if not self._used_by_others():
                self._pid_file.remove_if_stale()
            with suppress(ImproperlyConfigured):
                return self._running_port() or self._start()
            time.sleep(1)
        return self._start()

    def _start(self, port: int = 0) -> int:
        if not self.cluster.exists():
            self._create_cluster()
        port = port or self._choose_port()
        options = ("-D", f"{HOME}/cluster", "-l", f"{HOME}/server.log", "-o", f"-p {port}")
        started, output = self._programs.run("pg_ctl", "start", "-w", *options)
        if not started:
            log = self.home / "server.log"
            raise ImproperlyConfigured(f"PostgreSQL did not start; see {log}.\n{output}")
        write_private(self._port_file, str(port))
        return port

    def _choose_port(self) -> int:
        """The one that it last had, if that is free."""
        try:
            return free_port(HOST, int(self._port_file.read_text()))
        except (OSError, ValueError, OverflowError):
            return free_port(HOST, 0)

    def _create_cluster(self) -> None:
        # Built under another name, so that an interrupted first start leaves no half a cluster.
        draft, password_file = self.home / "draft", self.home / "password"
        shutil.rmtree(draft, ignore_errors=True)
        write_private(password_file, self.password)
        self._programs.hand_over(password_file)
        made, output = self._programs.run(
            "initdb",
            f"--pgdata={HOME}/draft",
            f"--username={NAME}",
            f"--pwfile={HOME}/password",
            "--auth=scram-sha-256",
            # initdb puts its own path into SQL, and that may not be UTF-8. Our database is.
            "--encoding=SQL_ASCII",
            "--locale=C",
        )
        password_file.unlink()
        if not made:
            raise ImproperlyConfigured(f"Could not create a database in {self.home}.\n{output}")
        with (draft / "postgresql.conf").open("a") as file:
            file.write(CONFIGURATION)
        draft.rename(self.cluster)

    def _create_database(self, port: int) -> None:
        with self._connect(port) as connection:
            found = connection.execute("SELECT 1 FROM pg_database WHERE datname = %s", [NAME])
            if not found.fetchone():
                connection.execute(f"CREATE DATABASE {NAME} {UNICODE}")


@cache
def server(folder: Path) -> EmbeddedServer:
    return EmbeddedServer(folder)
