"""What a power cut leaves in postmaster.pid blocks nothing, and a live server is never doubled."""

import os
import subprocess
import sys

import psutil
import pytest
from django.core.exceptions import ImproperlyConfigured
from filelock import FileLock

from steelweb.database import embedded
from steelweb.database.pid_file import PidFile
from steelweb.launcher import is_alive
from tests.support.processes import eventually, family, kill, postmaster


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("data")


@pytest.fixture
def server(folder, monkeypatch):
    monkeypatch.setattr(embedded, "TRIES_AFTER_A_CRASH", 2)
    server = embedded.EmbeddedServer(folder)
    server.attach()
    yield server
    server.detach()


@pytest.fixture
def bystander(server):
    """A process of the server's own account, since PostgreSQL overlooks any other."""
    user = None if os.name == "nt" else server.cluster.stat().st_uid
    command = [sys.executable, "-c", "input()"] if user is None else ["cat"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, user=user) as process:
        yield process
        process.kill()


def crash(folder):
    processes = family(postmaster(folder)[0])
    kill(processes)
    assert eventually(lambda: not any(is_alive(each.pid) for each in processes))


def renumber(server, pid):
    path = server.cluster / "postmaster.pid"
    path.write_bytes(b"%d\n%s" % (pid, path.read_bytes().partition(b"\n")[2]))


def answers(server):
    with server._connect(server.attach()) as connection:
        return connection.execute("SELECT 1").fetchone() == (1,)


def test_a_process_that_has_the_number_is_left_alone_and_blocks_nothing(server, folder, bystander):
    crash(folder)
    renumber(server, bystander.pid)
    server.detach()
    assert answers(server)
    assert bystander.poll() is None


def test_nor_does_it_block_a_revival(server, folder, bystander):
    crash(folder)
    renumber(server, bystander.pid)
    server.revive()
    assert answers(server)


def test_nor_does_another_clusters_server(server, folder, tmp_path):
    other = embedded.EmbeddedServer(tmp_path)
    other.attach()
    crash(folder)
    renumber(server, postmaster(tmp_path)[0])
    server.detach()
    assert answers(server)
    assert answers(other)
    other.detach()


@pytest.mark.parametrize("left", [b"", bytes(90)], ids=["empty", "zeros"])
def test_a_file_that_never_reached_the_disk_blocks_nothing(left, server, folder):
    crash(folder)
    (server.cluster / "postmaster.pid").write_bytes(left)
    server.detach()
    assert answers(server)


def test_a_server_in_a_folder_that_is_out_of_reach_is_not_ours(server, tmp_path, monkeypatch):
    monkeypatch.setattr(psutil.Process, "cwd", lambda _: str(tmp_path / "gone"))
    pid_file = PidFile(tmp_path)
    if os.name != "nt":
        os.chown(tmp_path, server.cluster.stat().st_uid, -1)
    pid_file.path.touch()
    pid_file.remove_if_stale()
    assert not pid_file.path.exists()


@pytest.mark.parametrize("can_examine", [True, False])
@pytest.mark.parametrize("is_emptied", [True, False])
def test_a_live_servers_file_is_kept(can_examine, is_emptied, server, monkeypatch):
    def refuse(process):
        raise psutil.AccessDenied

    pid_file = PidFile(server.cluster)
    whole = pid_file.path.read_bytes()
    if not can_examine:
        monkeypatch.setattr(psutil.Process, "cwd", refuse)
    if is_emptied:
        pid_file.path.write_bytes(b"")
    pid_file.remove_if_stale()
    assert pid_file.path.exists()
    pid_file.path.write_bytes(whole)


def test_a_server_that_does_not_answer_gets_no_twin(server, folder, monkeypatch):
    first = postmaster(folder)
    with monkeypatch.context() as patch:
        patch.setattr(server, "password", "not the one")
        with pytest.raises(ImproperlyConfigured, match="did not start"):
            server._start_after_any_crash()
    assert postmaster(folder) == first
    assert answers(server)


def test_the_file_is_kept_while_someone_unseen_uses_the_folder(server, folder):
    crash(folder)
    (server.cluster / "postmaster.pid").write_bytes(b"")
    server.detach()
    with FileLock(server.users / "elsewhere"), pytest.raises(ImproperlyConfigured):
        server.attach()
    assert answers(server)
