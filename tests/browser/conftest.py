import os
import shutil
import threading
from contextlib import contextmanager

import numpy as np
import pytest
from playwright.sync_api import expect, sync_playwright

import look
from minsum_book import HOME
from minsum_publishing.site.assets import write_look
from minsum_publishing.site.serve import server

expect.set_options(timeout=30_000)


@pytest.fixture(scope="package")
def browser():
    names = ("chromium", "google-chrome", "chromium-browser")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        stop = pytest.fail if os.environ.get("MINSUM_REQUIRE_BROWSER") else pytest.skip
        stop(f"no Chromium on PATH: looked for {', '.join(names)}")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@contextmanager
def serving(folder):
    with server(folder, 0) as running:
        threading.Thread(target=running.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{running.server_port}/"
        running.shutdown()


@pytest.fixture(scope="package")
def whole_site(browser, whole_book):
    with serving(whole_book) as address:
        yield address


@pytest.fixture(scope="package")
def short_site(browser, short_book):
    with serving(short_book) as address:
        yield address


@pytest.fixture(scope="module")
def js(browser):
    """Call a function of any folder's mathematics. The browser follows the imports."""

    def call(name, *arguments):
        plain = [a.tolist() if isinstance(a, np.ndarray) else a for a in arguments]
        return page.evaluate(f"given => {name}(...given)", plain)

    with serving(HOME) as address, browser.new_page() as page:
        page.goto(f"{address}kit/parts/figure.css")
        for path in [*HOME.glob("kit/maths/*.js"), *HOME.glob("*/maths.js")]:
            url = address + path.relative_to(HOME).as_posix()
            page.evaluate(
                "async url => { Object.assign(self, await import(url)) }", url
            )
        yield call


@pytest.fixture(scope="package")
def look_folder(tmp_path_factory):
    write_look(folder := tmp_path_factory.mktemp("look"))
    return folder


@pytest.fixture
def show(browser, look_folder, monkeypatch):
    """Put figures on a page that is opened as a file, and return their roots."""
    monkeypatch.setenv("MINSUM_STATIC", "1")
    errors = []

    def show(*figures):
        (path := look_folder / "index.html").write_text(look.page(figures), "utf-8")
        page.goto(path.as_uri())
        page.evaluate("async () => { await document.fonts.ready }")
        return page.locator(".hands-on, .explorer")

    with browser.new_page() as page:
        page.on("pageerror", lambda error: errors.append(error))
        yield show
    assert not errors
