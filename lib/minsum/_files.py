"""Write a file whole or not at all, so that a full disk leaves no fragment behind."""

import errno
import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path


def write_whole(path: Path, content: bytes, *, overwrite: bool = False) -> None:
    """Fill a temporary file beside `path`, and only then give it that name.

    Raises:
        FileExistsError: If the name is taken, unless `overwrite` is true.
    """
    with _staged(path, content) as part:
        if not overwrite:
            with suppress(OSError):  # the name is taken, or the disk has no hard links
                return os.link(part, path)  # unlike renaming, this never overwrites
            if os.path.lexists(path):
                raise OSError(errno.EEXIST, os.strerror(errno.EEXIST))
        part.replace(path)


def require_new(path: Path, flag: str) -> None:
    """Find out before a long computation whether its result could be saved there."""
    if os.path.lexists(path):
        raise ValueError(f"{path} exists already: choose another {flag}")
    if not os.path.isdir(path.parent):
        raise ValueError(f"there is no folder {path.parent} for {flag}")
    try:
        with _staged(path, b"\n"), suppress(FileNotFoundError):
            path.lstat()  # fails in another way if no file can have this name
    except OSError as error:
        raise ValueError(
            f"{path} cannot be written ({error.strerror}): choose another {flag}"
        ) from None


@contextmanager
def _staged(path: Path, content: bytes) -> Iterator[Path]:
    """A temporary file with this content. Any error is reported as one of `path`."""
    part = path.with_name(f".minsum-{secrets.token_hex(8)}.part")
    try:
        with part.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())  # some file systems report a full disk only now
        yield part
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        with suppress(OSError):
            part.unlink()
