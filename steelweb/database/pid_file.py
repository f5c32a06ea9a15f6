"""A cluster's postmaster.pid, which outlives a crash and may then name any process at all."""

import sys
from contextlib import suppress
from pathlib import Path

import psutil


class PidFile:
    def __init__(self, cluster: Path) -> None:
        self.cluster = cluster
        self.path = cluster / "postmaster.pid"

    def port(self) -> int:
        return self._number(3)

    def names_the_server(self) -> bool:
        pid = self._number(0)
        return pid > 0 and self._may_be_serving(pid)

    def remove_if_stale(self) -> None:
        """Only when no process of PostgreSQL's is at work in the cluster, answering or not."""
        if self.path.exists() and not any(map(self._may_be_serving, psutil.pids())):
            self.path.unlink(missing_ok=True)

    def _number(self, line: int) -> int:
        """0 if it is not there: a power cut can leave the file empty, or full of zeros."""
        try:
            # As bytes, since another line is a path, in any encoding.
            return int(self.path.read_bytes().splitlines()[line])
        except (OSError, IndexError, ValueError):
            return 0

    def _may_be_serving(self, pid: int) -> bool:
        try:
            process = psutil.Process(pid)
            with suppress(psutil.AccessDenied, OSError):
                if not self._is_owners_postgres(process):
                    return False
                # The server and each of its children work from inside the cluster.
                if folder := process.cwd():
                    return self._is_cluster(folder, pid)
        except psutil.NoSuchProcess:
            return False
        # It cannot be examined, so it counts unless the file names another process.
        return abs(self._number(0)) in (0, pid)

    def _is_cluster(self, folder: str, pid: int) -> bool:
        try:
            return self.cluster.samefile(folder)
        except OSError:  # Deleted or out of reach, which ours is not, unless under another name.
            return abs(self._number(0)) == pid

    def _is_owners_postgres(self, process: psutil.Process) -> bool:
        if sys.platform != "win32" and process.uids().effective != self.cluster.stat().st_uid:
            return False  # PostgreSQL serves only a folder that its own account owns.
        is_postgres = process.name().lower().removesuffix(".exe") == "postgres"
        return is_postgres and process.status() != psutil.STATUS_ZOMBIE
