"""The folder that holds this user's database and secrets."""

import ctypes
import os
import secrets
import subprocess
import sys
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured
from filelock import FileLock
from platformdirs import user_data_path


def data_folder() -> Path:
    chosen = os.environ.get("STEELWEB_DATA")
    folder = Path(chosen).expanduser() if chosen else user_data_path("steelweb", appauthor=False)
    try:
        make_private_folder(folder)
    except OSError as error:
        raise ImproperlyConfigured(
            f"Cannot use {folder} for data ({error.strerror}). Set STEELWEB_DATA to another folder."
        ) from error
    # Even root must keep out: what it made there, the owner could not then open.
    if sys.platform != "win32" and os.path.exists(mark := folder / "database-password"):
        if mark.stat().st_uid != os.geteuid():
            raise ImproperlyConfigured(
                f"The data in {folder} belongs to the user with id {mark.stat().st_uid}. Run this as that user."
            )
    return folder.resolve()


def make_private_folder(folder: Path) -> None:
    if folder.is_dir():
        return
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    # What an administrator makes belongs to that group, whose rights PostgreSQL gives up.
    if sys.platform == "win32" and ctypes.windll.shell32.IsUserAnAdmin():
        icacls = Path(os.environ["SYSTEMROOT"], "System32", "icacls.exe")
        user = f"{os.environ['USERDOMAIN']}\\{os.environ['USERNAME']}"
        subprocess.run([icacls, folder, "/grant", f"{user}:(OI)(CI)F"], capture_output=True)


def write_private(path: Path, text: str) -> None:
    """Write a file that only its owner can read, and that is never seen half written."""
    draft = path.with_name(path.name + ".new")
    with open(os.open(draft, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "w") as file:
        file.write(text)
        file.flush()
        os.fsync(file.fileno())
    draft.replace(path)


def secret(path: Path) -> str:
    """The random secret kept at `path`, made on first use."""
    with FileLock(path.with_name(path.name + ".lock"), mode=0o600):
        if not path.exists():
            write_private(path, secrets.token_urlsafe(48))
    return path.read_text().strip()
