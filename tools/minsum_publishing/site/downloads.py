"""What the download button gives: the plain edition, and not the page's source."""

from pathlib import Path

from sphinx.application import Sphinx

from minsum_publishing.chapter import read_chapter
from minsum_publishing.editions import Edition
from minsum_publishing.repository import repository_url


def write_plain_notebooks(app: Sphinx, error: Exception | None) -> None:
    if error:
        return
    root, sources = Path(app.srcdir), Path(app.outdir) / "_sources"
    edition = Edition("plain", (), repository_url(root))  # a download stands alone
    for download in sources.rglob("*.ipynb"):
        if (source := root / download.relative_to(sources)).is_file():
            download.write_text(
                edition.notebook(read_chapter(source)), encoding="utf-8"
            )
