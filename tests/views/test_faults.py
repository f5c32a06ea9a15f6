"""What is saved or submitted survives a crash, and a trip through a backup."""

from urllib.parse import urlsplit

import psutil
import pytest
from django.db import OperationalError
from django.test import Client

from steelweb.launcher import is_alive
from tests.releases import LATEST
from tests.support.processes import (
    eventually,
    family,
    is_listening,
    kill,
    manage,
    postmaster,
    serving,
)
from tests.support.visitor import Visitor


def test_a_save_and_a_submission_survive_killing_everything_and_then_a_backup(tmp_path):
    first, second, backup = tmp_path / "first", tmp_path / "second", tmp_path / "the backup"
    assert manage(first, "restore", LATEST.dump).returncode == 0
    guest, student, task = Visitor(), Visitor(), LATEST.pages["task"]

    def both_are_kept(address):
        return (
            "Zoë" in guest.get(address, saved).text and "123.456" in student.get(address, task).text
        )

    with serving(first) as (process, address):
        student.sign_in(address, "classmate")
        saved = guest.post(address, "/solve/tension/save/?shape=W8X21", {"notes": "Zoë"}).location
        answers = {"mine.An": "3", "mine.rupture": "123.456", "attempt": "1"}
        assert student.post(address, task, answers).location.endswith("#attempts")
        kill(family(process.pid, postmaster(first)[0]))
    with serving(first) as (_, address):
        assert both_are_kept(address)
        assert "accounts 4" in manage(first, "backup", backup).stdout
        assert "Stop it first" in manage(first, "restore", backup, "--replace").stderr
    assert "no Steelweb database" in manage(second, "backup", backup).stderr

    assert manage(second, "restore", backup).returncode == 0
    assert "--replace" in manage(second, "restore", backup).stderr
    (damaged := tmp_path / "damaged").write_bytes(backup.read_bytes()[:-5000])
    assert "Nothing was restored" in manage(second, "restore", damaged, "--replace").stderr
    (second / "secret-key").write_bytes((first / "secret-key").read_bytes())
    with serving(second) as (_, address):
        assert both_are_kept(address)


def test_a_lost_database_comes_back_and_a_killed_launcher_frees_its_port(tmp_path):
    guest = Visitor()
    # A relative data folder, since the workers start somewhere else.
    with serving("data", cwd=tmp_path) as (process, address):
        saved = guest.post(address, "/solve/tension/save/?shape=W8X21", {"notes": "Zoë"}).location
        launcher, port = psutil.Process(process.pid), urlsplit(address).port

        def page_says_it_is_lost():
            kill(family(postmaster(tmp_path / "data")[0]))
            page = guest.get(address, saved)
            return page.status == 503 and "cannot reach its database" in page.text

        launcher.suspend()  # It would restart the database before the page could be seen.
        try:
            assert eventually(
                page_says_it_is_lost
            )  # A worker that is still starting restarts it too.
        finally:
            launcher.resume()
        assert eventually(lambda: "Zoë" in guest.get(address, saved).text)
        started = [each for each in family(process.pid) if each.name().startswith("python")]
        launcher.kill()
    assert eventually(lambda: not any(is_alive(each.pid) for each in started))
    assert eventually(lambda: not is_listening(port))
    with serving(tmp_path / "data", port) as (_, address):
        assert "Zoë" in guest.get(address, saved).text


@pytest.mark.parametrize(
    ("fault", "status", "said"),
    [(OperationalError, 503, "cannot reach its database"), (KeyError, 500, "a fault of its own")],
)
def test_a_failed_request_gets_a_clear_page(fault, status, said, monkeypatch, catalogue):
    def fail():
        raise fault

    monkeypatch.setattr("designs.views.solving.current_catalogue", fail)
    page = Client(raise_request_exception=False).get("/solve/tension/")
    assert (page.status_code, said in page.text) == (status, True)
    assert "default-src 'self'" in page["Content-Security-Policy"]
