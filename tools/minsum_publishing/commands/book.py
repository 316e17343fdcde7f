"""`minsum book`."""

import argparse
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

from minsum_publishing.repository import book_root
from minsum_publishing.site.build import BuildError, build
from minsum_publishing.site.serve import USUAL_PORT, server


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--build-only", action="store_true", help="do not serve it")
    parser.add_argument(
        "--port",
        type=_port,
        help=f"the port to serve on (default: {USUAL_PORT}, or else a free one)",
    )
    parser.add_argument(
        "--pdf",
        action="store_true",
        help="also print it as one PDF, which the site offers. Serves only with --port",
    )
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    html = _build_and_print() if options.pdf else build(book_root(), Path.cwd())
    if options.build_only or (options.pdf and options.port is None):
        print(f"The book is in {html}")
        return
    with server(html, options.port) as site, suppress(KeyboardInterrupt):
        address = f"http://127.0.0.1:{site.server_port}/"
        print(f"Read the book at {address} (Ctrl+C stops the server)", flush=True)
        site.serve_forever()


def _build_and_print() -> Path:
    if not all(map(find_spec, ("bs4", "playwright", "pypdf", "yaml"))):
        raise BuildError(
            "the tools that print the book are missing. Install minsum again with its "
            '`book` and `pdf` extras: in a checkout, pip install ".[book,pdf]"'
        )
    from minsum_publishing.printing import pdf  # it needs the tools

    with pdf.chromium() as browser:  # if there is none, say so before the long build
        html = build(book_root(), Path.cwd(), offer_pdf=True)
        print("Printing, which takes a few minutes", flush=True)
        print(f"The PDF is {pdf.write_pdf(browser, book_root(), html)}")
    return html


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"must be from 0 to 65535, got {text!r}")
    return int(text)
