"""Join the exercises' scripts, and tell them about this build of the book."""

import json
from pathlib import Path

from minsum._paths import PACKAGE
from minsum._publishing.chapter import read_chapter
from minsum._publishing.site.exercises import runtime

_SCRIPTS = Path(__file__).parent / "scripts"
_ELEMENTS = PACKAGE / "book" / "hands_on" / "parts" / "elements.js"


def script(root: Path, static: Path) -> str:
    """The script for the book at `root`. What it downloads is put into `static`."""
    tasks = {
        f"chapters/{path.stem}.html": [task.name for task in read_chapter(path).tasks]
        for path in sorted(root.glob("chapters/[!._]*.ipynb"))
    }
    book = {
        "exercises": {page: names for page, names in tasks.items() if names},
        "downloads": runtime.publish(static),
    }
    files = [_ELEMENTS, *sorted(_SCRIPTS.glob("*.js"))]
    return "\n".join(
        [
            '(() => {\n"use strict";',
            f"const BOOK = {json.dumps(book)};",
            *(path.read_text("utf-8") for path in files),
            "})();\n",
        ]
    )
