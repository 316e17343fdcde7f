"""Print the joined page with Chromium, and give it page numbers and bookmarks."""

import io
import shutil
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, Error, Page, sync_playwright
from pypdf import PdfReader, PdfWriter

from minsum._files import write_whole
from minsum_publishing.printing.volume import Volume, assemble
from minsum_publishing.site.build import PDF, BuildError
from minsum_publishing.site.serve import server

_SCALE = 0.8
_WIDTH = int(178 / 25.4 * 96 / _SCALE)  # A4 less the margins of paper.css, in pixels

_FOOTER = (
    '<div class="pageNumber" '
    'style="font:11px serif;margin-bottom:5mm;text-align:center;width:100%"></div>'
)

_DRAWN = """async () => {
  await MathJax.startup.promise;
  await document.fonts.ready;
  const twoFrames = (done) => requestAnimationFrame(() => requestAnimationFrame(done));
  await new Promise(twoFrames); // in which the formulas are fitted
  await new Promise(twoFrames);
}"""

_FILL_IN = """pages => {
  for (const folio of document.querySelectorAll(".folio")) {
    folio.textContent = pages[folio.parentElement.getAttribute("href").slice(1)] + 1;
  }
}"""


@contextmanager
def chromium() -> Iterator[Browser]:
    """One on the PATH, or else an installed Chrome or Edge, or else Playwright's."""
    paths = map(shutil.which, ("chromium", "google-chrome", "chromium-browser"))
    choices: list[dict[str, Any]] = [{"executable_path": p} for p in paths if p]
    browser = None
    with sync_playwright() as playwright:
        for choice in [*choices, {"channel": "chrome"}, {"channel": "msedge"}, {}]:
            with suppress(Error):
                browser = browser or playwright.chromium.launch(**choice)
        if browser is None:
            raise BuildError(
                "the PDF is printed by a browser, and none would start. Install "
                "Chromium, Chrome or Edge, or run: playwright install chromium"
            )
        yield browser


def write_pdf(browser: Browser, root: Path, site: Path) -> Path:
    """Print the `site` that was built from `root`, into a file of that site."""
    volume = assemble(root, site)
    with server(site, 0) as running:
        threading.Thread(target=running.serve_forever, daemon=True).start()
        try:
            page = _open(browser, volume, running.server_port)
            pages = _pages(_print(page))
            page.evaluate(_FILL_IN, pages)
            printed = _print(page)
        except Error as error:
            raise BuildError(f"the browser could not print: {error.message}") from None
        finally:
            running.shutdown()

    writer = PdfWriter(clone_from=printed)
    above: dict[int, Any] = {}
    for heading in volume.headings:
        above[heading.level] = writer.add_outline_item(
            title=heading.text,
            page_number=pages[heading.anchor],
            parent=above.get(heading.level - 1),
        )
    writer.write(finished := io.BytesIO())
    write_whole(site / PDF, finished.getvalue(), overwrite=True)
    return site / PDF


def _open(browser: Browser, volume: Volume, port: int) -> Page:
    """Draw everything at the paper's width, since printing leaves no time to redraw."""
    page = browser.new_page(viewport={"width": _WIDTH, "height": 1200})
    page.set_default_timeout(900_000)
    page.emulate_media(media="print", color_scheme="light")
    errors: list[Error] = []
    page.on("pageerror", lambda error: errors.append(error))
    address = f"http://127.0.0.1:{port}/chapters/whole-book.html"
    page.route(address, lambda r: r.fulfill(body=volume.html, content_type="text/html"))
    page.goto(address)
    page.evaluate(_DRAWN)
    while not errors and page.locator(".explorer:not([data-ready])").count():
        page.wait_for_timeout(200)
    if errors:
        raise errors[0]
    return page


def _print(page: Page) -> PdfReader:
    printed = page.pdf(
        format="A4",
        scale=_SCALE,
        print_background=True,
        display_header_footer=True,
        header_template="<span></span>",
        footer_template=_FOOTER,
    )
    return PdfReader(io.BytesIO(printed))


def _pages(printed: PdfReader) -> dict[str, int]:
    """The page, from 0, of each id that a link leads to."""
    return {
        name.removeprefix("/"): printed.get_destination_page_number(place) or 0
        for name, place in printed.named_destinations.items()
    }
