"""Write the notebooks into a folder, in one of their editions."""

import os
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from minsum._files import write_whole
from minsum_publishing.contents import edition_files
from minsum_publishing.editions import Form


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
