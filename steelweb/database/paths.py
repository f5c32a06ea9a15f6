"""Spelling a path so that PostgreSQL's programs can open it."""

import ctypes
import sys
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured


def legible(folder: Path, remedy: str) -> Path:
    """On Windows the programs see only the letters of the system's code page."""
    for spelling in (folder, _short_name(folder)):
        if str(spelling).isascii():
            return spelling
    if not _fits_code_page(str(folder)):
        raise ImproperlyConfigured(f"PostgreSQL cannot read the letters in {folder}. {remedy}")
    return folder


if sys.platform == "win32":

    def _short_name(folder: Path) -> Path:
        """Such as C:\\Users\\JOS~1. A drive may keep none, and then the name is unchanged."""
        name = ctypes.create_unicode_buffer(32768)
        found = ctypes.windll.kernel32.GetShortPathNameW(str(folder), name, len(name))
        return Path(name.value) if found else folder

    def _fits_code_page(text: str) -> bool:
        return text.encode("mbcs", "replace").decode("mbcs") == text

else:

    def _short_name(folder: Path) -> Path:
        return folder

    def _fits_code_page(text: str) -> bool:
        return True
