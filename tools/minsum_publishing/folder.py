"""Write the notebooks into a folder, in one of their editions."""

import os
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from minsum._files import write_whole
from minsum_publishing import markdown, variants
from minsum_publishing.chapter import chapter_number, read_chapter
from minsum_publishing.editions import Edition, Form
from minsum_publishing.repository import repository_url
from minsum_publishing.sheet import sheet

SHEET = "exercises.ipynb"

#: The site fills these in, so their sources say little.
SITE_ONLY = ("api.md", "results.md")

_BESIDE_HANDOUTS = ("glossary.md", "notation.md", "references.md")


@dataclass(frozen=True)
class Copied:
    """The files that were written, and those that differ and were left alone."""

    written: list[Path]
    kept: list[Path]
    has_key: bool = False


def key_path(folder: Path) -> Path:
    """Beside the folder and not in it, since the folder is handed out."""
    named = folder if folder.name not in ("", "..") else folder.resolve()
    return named.parent / f"{named.name}-key.md"


def form_for(form: Form | None, exercises: Sequence[str], variant: str) -> Form:
    """The book's own form has neither sheets nor variants, so those are handouts."""
    if variant:
        variants.require_text(variant)
        if form == "plain":
            raise ValueError(
                "--plain shows the book's solutions, which do not fit a --variant: "
                "use --student or --nbgrader"
            )
    if form in (None, "book"):
        return "student" if exercises or variant else "book"
    return form


def write_notebooks(
    root: Path,
    folder: Path,
    form: Form = "book",
    chapters: Collection[int] = (),
    exercises: Sequence[str] = (),
    variant: str = "",
) -> Copied:
    """Write these chapters and the pages beside them, or a sheet. Never overwrite."""
    contents, key = edition_files(root, form, chapters, exercises, variant)
    files = {key_path(folder): key.encode()} if key else {}
    files |= {folder / name: content for name, content in contents.items()}
    if variant or exercises:
        _require_no_other(files)
    return replace(write_new(folder, files), has_key=bool(key))


def edition_files(
    root: Path,
    form: Form,
    chapters: Collection[int],
    exercises: Sequence[str],
    variant: str,
) -> tuple[dict[str, bytes], str]:
    """The content of each file by its name, and the answer key if numbers vary."""
    pages = _pages(root, form, chapters)
    if form == "book":
        return {page.name: page.read_bytes() for page in pages}, ""

    notebooks = {p.name: read_chapter(p) for p in pages if p.suffix == ".ipynb"}
    texts = {p.name: p.read_text(encoding="utf-8") for p in pages if p.suffix == ".md"}
    if variant:
        notebooks = {name: variants.varied(c, variant) for name, c in notebooks.items()}
    if exercises:
        book = {k: c for name, c in notebooks.items() if (k := chapter_number(name))}
        notebooks, texts = {SHEET: sheet(book, exercises)}, {}

    edition = Edition(form, {*notebooks, *texts}, repository_url(root), variant)
    files = {name: edition.notebook(c) for name, c in notebooks.items()}
    files |= {name: markdown.plain(t, edition.pages) for name, t in texts.items()}
    judged = [task for c in notebooks.values() for task in c.exercises]
    key = ""
    if variant and (varying := list(filter(variants.varies, judged))):
        key = markdown.plain(variants.answer_key(varying, variant), ())
    return {name: text.encode() for name, text in files.items()}, key


def _require_no_other(files: dict[Path, bytes]) -> None:
    """Or else an old sheet would be handed out, or marked by the wrong key."""
    for path, content in files.items():
        if holds_other(path, content):
            raise ValueError(
                f"{path} is there already, and differs from what these options give. "
                "Nothing was written: choose another folder"
            )


def write_new(folder: Path, contents: dict[Path, bytes]) -> Copied:
    if folder.exists() and not folder.is_dir():
        raise ValueError(f"{folder} is a file, and the notebooks need a folder")
    folder.mkdir(parents=True, exist_ok=True)
    copied = Copied([], [])
    for target, content in contents.items():
        if holds_other(target, content):
            copied.kept.append(target)
        elif not target.exists():
            write_whole(target, content)
            copied.written.append(target)
    return copied


def holds_other(path: Path, content: bytes) -> bool:
    is_same = path.is_file() and path.read_bytes() == content
    return os.path.lexists(path) and not is_same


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
    if form == "plain" and not chapters:
        return [page for page in pages if page.name not in SITE_ONLY]
    chosen = [page for k, page in numbered.items() if k in chapters or not chapters]
    return chosen + [page for page in pages if page.name in _BESIDE_HANDOUTS]
