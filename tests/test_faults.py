"""What is saved survives a crash, and a trip through a backup."""

import re
from contextlib import suppress
from http.cookiejar import CookieJar
from urllib.parse import urlencode, urlsplit
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import psutil
import pytest
from django.db import OperationalError
from django.test import Client

from tests.processes import manage, serving


def saved_as_a_guest(address):
    browser = build_opener(HTTPCookieProcessor(CookieJar()), ProxyHandler({}))
    form = f"{address}/solve/tension/save/?shape=W8X21"
    token = re.search(r'"csrfmiddlewaretoken" value="(\w+)"', browser.open(form).read().decode())[1]
    sent = urlencode({"csrfmiddlewaretoken": token, "notes": "Zoë's note"}).encode()
    return browser, urlsplit(browser.open(form, sent).url).path


def test_a_save_survives_killing_everything_and_then_a_backup(tmp_path):
    first, second, backup = tmp_path / "first", tmp_path / "second", tmp_path / "the backup"
    with serving(first) as (process, address):
        browser, page = saved_as_a_guest(address)
        postmaster = int((first / "postgresql/cluster/postmaster.pid").read_text().split()[0])
        parents = [psutil.Process(process.pid), psutil.Process(postmaster)]
        victims = [*parents, *(child for parent in parents for child in parent.children(True))]
        for victim in victims:
            with suppress(psutil.NoSuchProcess):
                victim.kill()
        psutil.wait_procs(victims[1:], 20)
    with serving(first) as (_, address):
        assert "Zoë" in browser.open(address + page).read().decode()
        assert manage(first, "backup", backup).returncode == 0

    assert manage(second, "restore", backup).returncode == 0
    assert "--replace" in manage(second, "restore", backup).stderr
    (damaged := tmp_path / "damaged").write_bytes(backup.read_bytes()[:-5000])
    assert "Nothing was restored" in manage(second, "restore", damaged, "--replace").stderr
    (second / "secret-key").write_bytes((first / "secret-key").read_bytes())
    with serving(second) as (_, address):
        assert "Zoë" in browser.open(address + page).read().decode()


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
