"""Starting and stopping, with real processes and a real embedded server."""

import json
import os
import signal
import stat
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from urllib.parse import urlsplit

import psycopg
import pytest
from django.core.exceptions import ImproperlyConfigured

from steelweb import VERSION
from steelweb.storage import data_folder
from tests.support import known
from tests.support.processes import is_listening, manage, postmaster, serving

PROBLEM = json.dumps(known.problem("type-k"))
posix_only = pytest.mark.skipif(os.name == "nt", reason="POSIX signals and permissions")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    private = tmp_path_factory.mktemp("private")
    private.chmod(0o700)
    return private / "my data é"


def maximum(run):
    assert run.returncode == 0, run.stderr
    return json.loads(run.stdout)["solutions"][0]["answers"]["maximum"]["value"]


def test_commands_racing_on_a_new_folder_all_solve_and_leave_nothing_running(folder):
    with ThreadPoolExecutor() as pool:
        runs = list(
            pool.map(lambda _: manage(folder, "solve", "-", "--json", stdin=PROBLEM), range(3))
        )
    assert [maximum(run) for run in runs] == [84] * 3
    assert [run.stderr for run in runs] == [""] * 3
    assert not (folder / "postgresql/cluster/postmaster.pid").exists()


@posix_only
@pytest.mark.parametrize("stop", ["SIGTERM", "SIGINT"])
def test_a_signal_stops_everything_that_was_started(stop, folder):
    with serving(folder) as (process, address):
        ports = urlsplit(address).port, postmaster(folder)[1]
        assert maximum(manage(folder, "solve", "-", "--json", stdin=PROBLEM)) == 84
        connection = HTTPConnection("127.0.0.1", ports[0])
        connection.request("GET", "/healthz")
        assert connection.getresponse().status == 200  # The command left the database running.
        connection.close()
        process.send_signal(getattr(signal, stop))
        process.wait(60)
    assert not any(map(is_listening, ports))


@posix_only
def test_the_database_is_private_and_can_be_named_by_url(folder, tmp_path):
    with serving(folder) as (_, address):
        port, password = postmaster(folder)[1], (folder / "database-password").read_text()
        with pytest.raises(psycopg.OperationalError, match="password"):
            psycopg.connect(host="127.0.0.1", port=port, user="steelweb", password="guess")
        url = f"postgresql://steelweb:{password}@127.0.0.1:{port}/steelweb"
        assert (
            maximum(manage(tmp_path, "solve", "-", "--json", stdin=PROBLEM, DATABASE_URL=url)) == 84
        )
        wrong = manage(tmp_path, "solve", "-", stdin=PROBLEM, DATABASE_URL=f"{url}x")
        assert 'database "steelwebx" does not exist' in wrong.stderr
        assert (
            "is not free" in manage(folder, "serve", "--port", str(urlsplit(address).port)).stderr
        )
    assert not (tmp_path / "postgresql").exists()
    for path in (folder.parent, folder, folder / "database-password", folder / "secret-key"):
        assert stat.S_IMODE(path.stat().st_mode) & 0o077 == 0


def test_a_bad_database_url_is_named_without_its_password(tmp_path):
    run = manage(tmp_path, "solve", "-", stdin=PROBLEM, DATABASE_URL="mysql://me:hunter2@/db")
    assert run.returncode == 1
    assert "DATABASE_URL should look like" in run.stderr
    assert "hunter2" not in run.stderr


def test_the_migrations_are_up_to_date(folder):
    assert (
        manage(folder, "makemigrations", "--check", "--dry-run").stdout == "No changes detected\n"
    )


def test_another_major_versions_folder_is_left_untouched(tmp_path):
    (cluster := tmp_path / "postgresql/cluster").mkdir(parents=True)
    (cluster / "PG_VERSION").write_text("17\n")
    run = manage(tmp_path, "solve", "-", stdin=PROBLEM)
    assert run.returncode == 1
    assert all(words in run.stderr for words in ("PostgreSQL 17", "backup FILE", "restore FILE"))
    assert sorted(cluster.parent.rglob("*")) == [cluster, cluster / "PG_VERSION"]


@posix_only
def test_another_users_data_is_left_alone(tmp_path, monkeypatch):
    (tmp_path / "database-password").touch()
    monkeypatch.setenv("STEELWEB_DATA", str(tmp_path))
    assert data_folder() == tmp_path
    monkeypatch.setattr(os, "geteuid", lambda: tmp_path.stat().st_uid + 1)
    with pytest.raises(ImproperlyConfigured, match="Run this as that user"):
        data_folder()


def test_help_describes_our_commands(tmp_path):
    assert "backup          Copy the whole database" in manage(tmp_path, "help").stdout
    assert manage(tmp_path, "--version").stdout == f"Steelweb {VERSION}\n"
