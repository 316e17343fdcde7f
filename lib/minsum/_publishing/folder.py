"""Write the notebooks into a folder: as they are, for students, or for nbgrader."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, TypeAlias

from minsum._publishing import markdown
from minsum._publishing.chapter import Chapter, chapter_number, read_chapter
from minsum._publishing.handout import handout
from minsum._publishing.nbgrader import graded

Form: TypeAlias = Literal["book", "student", "nbgrader"]

_WRITERS: dict[Form, Callable[[Chapter, Collection[str]], str]] = {
    "student": handout,
    "nbgrader": graded,
}

_BESIDE_HANDOUTS = ("glossary.md", "notation.md", "references.md")


@dataclass(frozen=True)
class Copied:
    """The files that were written, and those that differ and were left alone."""

    written: list[Path]
    kept: list[Path]


def write_notebooks(
    root: Path, folder: Path, form: Form = "book", chapters: Collection[int] = ()
) -> Copied:
    """Write these chapters, or all, and the pages beside them. Never overwrite."""
    pages = _pages(root, form, chapters)
    if folder.exists() and not folder.is_dir():
        raise ValueError(f"{folder} is a file, and the notebooks need a folder")
    names = {page.name for page in pages}
    contents = {folder / page.name: _content(page, form, names) for page in pages}
    folder.mkdir(parents=True, exist_ok=True)
    copied = Copied([], [])
    for target, content in contents.items():
        try:
            with target.open("xb") as file:
                file.write(content)
            copied.written.append(target)
        except FileExistsError:
            if not target.is_file() or target.read_bytes() != content:
                copied.kept.append(target)
    return copied


def _pages(root: Path, form: Form, chapters: Collection[int]) -> list[Path]:
    pages = sorted((root / "chapters").iterdir())
    pages = [page for page in pages if page.suffix in (".ipynb", ".md")]
    numbered = {k: page for page in pages if (k := chapter_number(page)) is not None}
    if unknown := set(chapters) - set(numbered):
        raise ValueError(
            f"there is no chapter {min(unknown)}: they run from 1 to {max(numbered)}"
        )
    if form == "book" and not chapters:
        return pages
    chosen = [page for k, page in numbered.items() if k in chapters or not chapters]
    return chosen + [page for page in pages if page.name in _BESIDE_HANDOUTS]


def _content(page: Path, form: Form, names: Collection[str]) -> bytes:
    if form == "book":
        return page.read_bytes()
    if page.suffix == ".md":
        return markdown.plain(page.read_text(encoding="utf-8"), names).encode()
    return _WRITERS[form](read_chapter(page), names).encode()
