"""A real server, and Playwright on whichever Chromium or Chrome is installed."""

import os
import shutil

import pytest
from django.db import connections
from playwright.sync_api import Error, expect, sync_playwright

from tests.support.processes import serving

expect.set_options(timeout=20_000)  # Other tests may be running beside these.
PROGRAMS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
NO_BROWSER = (
    "The browser tests need Chromium or Chrome. Install Chrome, or your system's chromium "
    "package, or run `.venv/bin/python -m playwright install chromium`."
)


@pytest.fixture(scope="session")
def browser():
    on_path = [{"executable_path": path} for path in map(shutil.which, PROGRAMS) if path]
    with sync_playwright() as playwright:
        for options in (*on_path, {"channel": "chrome"}, {}):
            try:
                launched = playwright.chromium.launch(
                    args=["--disable-background-networking"], **options
                )
            except Error:
                continue
            yield launched
            launched.close()
            connections.close_all()  # Under Playwright's event loop, Django opens one of its own.
            return
    (pytest.fail if os.environ.get("CI") else pytest.skip)(NO_BROWSER)


@pytest.fixture(scope="session")
def site(browser, tmp_path_factory):
    with serving(tmp_path_factory.mktemp("site")) as (_, address):
        yield address


@pytest.fixture
def open_page(browser, site):
    contexts, faults = [], []

    def open_page(path, **options):
        contexts.append(browser.new_context(base_url=site, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", lambda r: r.url.startswith(site) or faults.append(r.url))
        page.on("console", lambda said: "Security Policy" in said.text and faults.append(said.text))
        page.goto(path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults
