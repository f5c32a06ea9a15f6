"""The programs, the data and a backup may each lie in a folder with any letters in its name."""

import os
import shutil
import sys
import tempfile
from pathlib import Path

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.db import connection

from steelweb.database import paths, programs
from tests.support.processes import manage

# Linux gets the bytes that PostgreSQL sees on Windows. macOS allows no such name.
JOSE = os.fsdecode("José".encode("cp1252")) if sys.platform == "linux" else "José"
ASK = (
    "SELECT pg_encoding_to_char(encoding), datlocale, upper('zoë φ') "
    "FROM pg_database WHERE datname = current_database()"
)
SCRIPT = f"""
from django.conf import settings
from django.db import connection
from steelweb.database import dumps, embedded

second = embedded.EmbeddedServer(settings.DATA_FOLDER)
assert second.attach() == connection.settings_dict["PORT"]
dumps.back_up(settings.DATA_FOLDER / "backup")
dumps.restore(settings.DATA_FOLDER / "backup")
with connection.cursor() as cursor:
    cursor.execute({ASK!r})
    print(*cursor.fetchone())
"""


@pytest.mark.parametrize("name", [JOSE, "李 Łukasz"], ids=["cp1252", "beyond cp1252"])
def test_a_database_is_made_shared_and_copied(name):
    # Root's server must be able to reach the programs, or a copy of them would be run instead.
    with_access = Path(tempfile.mkdtemp())
    home, installed = with_access / name, programs._packages_folder()
    try:
        for part in installed.glob(f"{programs.PACKAGE}*"):
            shutil.copytree(part, home / part.name)
        with_access.chmod(0o755)
        there = {"PYTHONPATH": str(home), "TMPDIR": str(home)}
        shown = manage(home / "data", "shell", "-v", "0", "-c", SCRIPT, **there)
        assert (shown.stdout, shown.stderr) == ("UTF8 C.UTF-8 ZOË Φ\n", "")
    finally:
        shutil.rmtree(with_access)


@pytest.mark.django_db
def test_the_tests_database_is_unicode_too():
    with connection.cursor() as cursor:
        cursor.execute(ASK)
        assert cursor.fetchone()[0] == "UTF8"


def test_a_name_beyond_the_code_page_is_shortened_or_refused(monkeypatch):
    monkeypatch.setattr(paths, "_fits_code_page", lambda text: "李" not in text)
    monkeypatch.setattr(paths, "_short_name", lambda folder: Path("7E41~1"))
    assert paths.legible(Path("李"), "Move it.") == Path("7E41~1")
    monkeypatch.setattr(paths, "_short_name", lambda folder: folder)
    assert paths.legible(Path("José"), "Move it.") == Path("José")
    with pytest.raises(ImproperlyConfigured, match=r"letters in 李\. Move it"):
        paths.legible(Path("李"), "Move it.")
