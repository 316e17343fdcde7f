"""Join the exercises' scripts, and tell them about this build of the book."""

import json
from pathlib import Path

from minsum_book.kit.linking import classic
from minsum_publishing.chapter import read_chapter
from minsum_publishing.site.exercises import runtime

_SCRIPTS = Path(__file__).parent / "scripts"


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
    return classic(
        'import { BOOK } from "./book.js";\n'
        'import "./progress.js";\n'
        'import "./workspaces.js";\n'
        f"Object.assign(BOOK, {json.dumps(book)});\n"
        "BOOK.script = document.currentScript.src;",
        _SCRIPTS,
    )
