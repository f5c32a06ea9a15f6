"""Loaded before Django, so that the tests never touch a user's own data folder."""

import atexit
import os
import shutil
import tempfile

os.environ["STEELWEB_DATA"] = folder = tempfile.mkdtemp(prefix="steelweb tests ")
atexit.register(shutil.rmtree, folder, ignore_errors=True)
os.environ.pop("STEELWEB_URL", None)
# Playwright leaves an event loop running, which Django would take for async code.
os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "true"
