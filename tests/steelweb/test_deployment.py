"""Serving at a public address, from several servers on one database."""

import io
import re
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import psycopg
import pytest

from steelweb.database.embedded import EmbeddedServer
from steelweb.public import Public
from steelweb.security import client_address
from tests.releases import LATEST
from tests.support.processes import eventually, family, kill, manage, serving
from tests.support.sets import PASSWORD, upload
from tests.support.visitor import Visitor

ORIGIN = "https://steel.example.edu"
PUBLIC = {"STEELWEB_URL": ORIGIN, "STEELWEB_SECRET_KEY": "0123456789abcdefghij" * 3}
THROUGH_A_PROXY = {"Host": "steel.example.edu", "X-Forwarded-Proto": "https", "Origin": ORIGIN}


@pytest.fixture
def database_url(tmp_path):
    (folder := tmp_path / "database").mkdir()
    server = EmbeddedServer(folder)
    yield f"postgresql://steelweb:{server.password}@127.0.0.1:{server.attach()}/steelweb"
    server.detach()


def test_a_session_an_upload_an_edit_and_a_job_cross_between_two_servers(database_url, tmp_path):
    shared, teacher = PUBLIC | {"DATABASE_URL": database_url}, Visitor(THROUGH_A_PROXY)
    with ExitStack() as stack, ThreadPoolExecutor() as pool:
        # Both start at once, on an empty database.
        (first, a), (_, b) = pool.map(
            lambda name: stack.enter_context(serving(tmp_path / name, **shared)), "ab"
        )
        assert Visitor({"Host": "steel.example.edu"}).get(a, "/").location == f"{ORIGIN}/"
        assert (
            "STEELWEB_URL" in Visitor(THROUGH_A_PROXY | {"Host": "other.example"}).get(a, "/").text
        )

        account = {"username": "teacher", "password1": PASSWORD, "password2": PASSWORD}
        teacher.post(a, "/account/sign-up/", account)
        assert teacher.get(b, "/account/").status == 200
        assert teacher.cookies["sessionid"]["secure"]

        file = upload((LATEST.folder / "set.toml").read_bytes())
        preview = teacher.post(a, "/sets/import/", {"file": file}).text
        imported = teacher.post(b, re.search(r"/sets/import/[\w-]+/", preview)[0]).location
        assert "data:image/png" in teacher.get(a, f"{imported}export.json").text

        def yield_stress_on_b():
            page = teacher.get(b, "/solve/material/?steel=A913+Gr.+70&shape=W14X90").text
            return re.search(r"</span> = (\d+) ksi", page)[1]

        with psycopg.connect(database_url, autocommit=True) as database:
            database.execute("UPDATE auth_user SET is_staff = true, is_superuser = true")
            rows = database.cursor(row_factory=psycopg.rows.dict_row)
            steel = rows.execute(
                "SELECT * FROM designs_steel WHERE name = 'A913 Gr. 70'"
            ).fetchone()
        assert yield_stress_on_b() == "70"
        edit = {key: value for key, value in steel.items() if value} | {"Fy_ksi": 69}
        assert teacher.post(a, f"/admin/designs/steel/{steel['id']}/change/", edit).status == 302
        assert yield_stress_on_b() == "69"

        saved = teacher.post(a, "/solve/tension/save/?shape=W8X21", {"new_set": "Quiz"}).location
        for printer in (each for each in family(first.pid) if "work" in each.cmdline()):
            printer.suspend()
        sent = {"count": 2, "form_of": "pdf", "paper": "a4"}
        run = teacher.post(a, saved.rsplit("/", 2)[0] + "/versions/", sent).location
        kill(family(first.pid))
        assert eventually(lambda: "2 of 2 printed" in teacher.get(b, run).text)
        printed = zipfile.ZipFile(io.BytesIO(teacher.get(b, f"{run}?download").data))
        assert "keys/002-version-b.pdf" in printed.namelist()


def test_the_deployment_checks_pass_once_a_public_url_is_set(tmp_path):
    check = ("check", "--deploy", "--fail-level", "WARNING")
    assert manage(tmp_path, *check).returncode == 1
    assert "no issues" in manage(tmp_path, *check, STEELWEB_URL=ORIGIN).stdout


@pytest.mark.parametrize(
    ("variables", "flags", "said"),
    [
        ({"STEELWEB_URL": "steel.example.edu"}, (), "should look like"),
        ({"STEELWEB_URL": f"{ORIGIN}/steel"}, (), "with no path"),
        ({"STEELWEB_URL": ORIGIN, "STEELWEB_DEBUG": "1"}, (), "show secrets"),
        ({"STEELWEB_URL": ORIGIN, "DATABASE_URL": "dbname=x"}, (), "same STEELWEB_SECRET_KEY"),
        ({}, ("--host", "0.0.0.0"), "set STEELWEB_URL"),
    ],
)
def test_an_unsafe_or_mistyped_setting_stops_the_start(variables, flags, said, tmp_path):
    run = manage(tmp_path, "serve", *flags, **variables)
    assert (run.returncode, said in run.stderr, "Traceback" in run.stderr) == (1, True, False)


@pytest.mark.parametrize(
    ("proxies", "forwarded", "address"),
    [
        (0, "192.0.2.1", "127.0.0.1"),
        (1, "192.0.2.1, 192.0.2.2", "192.0.2.2"),
        (2, "192.0.2.1, 192.0.2.2", "192.0.2.1"),
        (1, "2001:db8::1:2:3:4", "2001:db8::"),
        (1, "::ffff:192.0.2.1", "192.0.2.1"),
        (2, "nonsense", "127.0.0.1"),
    ],
)
def test_only_the_proxies_word_is_taken_for_an_address(proxies, forwarded, address, rf, settings):
    settings.PUBLIC = Public(ORIGIN, "", proxies)
    assert client_address(rf.get("/", headers={"X-Forwarded-For": forwarded})) == address
