"""Put one figure on a page of its own, without building the book.

uv run python tools/look.py hall
uv run python tools/look.py 'hands_on.hall(np.eye(2), ["tea", "jam"], [0])' --png
"""

import argparse
import ast
import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from minsum._paths import ROOT
from minsum_book.kit.interactive import STATIC
from minsum_book.kit.linking import module_at
from minsum_book.kit.scripts import page_script
from minsum_publishing.chapter import read_chapter
from minsum_publishing.printing.pdf import chromium
from minsum_publishing.site.assets import write_look
from minsum_publishing.slicing import needed_code

IMPORTS = "import numpy as np\nimport minsum as ms\nfrom minsum.book import *"
WIDTHS = {"desktop": 1000, "phone": 390}

PAGE = """<!doctype html><html lang="en"><meta charset="utf-8"><title>A figure</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" href="book.css"><link rel="stylesheet" href="hands-on.css">
<style>
body {{ color: var(--ink); font-family: var(--sans); margin: 16px; }}
[data-theme="dark"] body {{ background: #14181e; }}
</style>
<script>
if (matchMedia("(prefers-color-scheme: dark)").matches) {{
  document.documentElement.dataset.theme = "dark";
}}
{script}</script>
<body>{body}</body></html>
"""


def page(figures: Iterable[Any]) -> str:
    """A page with these figures, for a folder that `write_look` has filled."""
    body = "".join(figure._repr_mimebundle_()["text/html"] for figure in figures)
    return PAGE.format(script=page_script(body, "plotly.min.js"), body=body)


def programs(name: str) -> Iterator[str]:
    """For each cell that calls this figure, just the code that makes it, as `shown`."""
    for path in sorted(ROOT.glob("chapters/*.ipynb")):
        cells = read_chapter(path).code
        for i, cell in enumerate(cells):
            if f"hands_on.{name}(" in cell or f"figures.{name}(" in cell:
                last = ast.unparse(ast.parse(cell).body[-1])
                yield needed_code([*cells[: i + 1], f"shown = {last}"], ["shown"])


def shown_by(program: str) -> Any:
    names: dict[str, Any] = {}
    exec(program, names)
    return names["shown"]


def photograph(path: Path) -> list[str]:
    """Save a picture for each width and theme, and return the scripts' errors."""
    lines, errors = path.read_text(encoding="utf-8").splitlines(), list[str]()

    def report(message: str, line: int) -> None:
        errors.append(f"{module_at(lines[:line])}: {message}")

    with chromium() as browser:
        tab = browser.new_page()
        tab.expose_function("report", report)
        tab.add_init_script("onerror = (message, _, line) => report(message, line)")
        tab.on(
            "console", lambda m: errors.append(m.text) if m.type == "error" else None
        )
        for screen, width in WIDTHS.items():
            tab.set_viewport_size({"width": width, "height": 200})
            for scheme in ("light", "dark"):
                tab.emulate_media(color_scheme=scheme)
                tab.goto(path.as_uri(), wait_until="networkidle")
                picture = path.with_name(f"{screen}-{scheme}.png")
                tab.screenshot(path=picture, full_page=True)
                print(picture)
    return list(dict.fromkeys(errors))


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("figure", help="the name of its function, or a call of it")
    parser.add_argument("--png", action="store_true", help="also save four pictures")
    options = parser.parse_args(arguments)

    found = [f"{IMPORTS}\nshown = {options.figure}"]
    if "(" not in options.figure and not (found := list(programs(options.figure))):
        parser.error(f"no cell calls {options.figure}: name a function, or give a call")
    os.environ[STATIC] = "1"
    path = Path.cwd() / "_build" / "look" / "index.html"
    write_look(path.parent)
    path.write_text(page(map(shown_by, found)), encoding="utf-8")
    print(path.as_uri())
    if options.png and (errors := photograph(path)):
        raise SystemExit("\n".join(errors))


if __name__ == "__main__":
    main()
