"""Write a file whole or not at all, so that a full disk leaves no fragment behind."""

import os
import secrets
from pathlib import Path


def write_whole(path: Path, content: bytes, *, overwrite: bool = False) -> None:
    """Fill a temporary file beside `path`, and only then give it that name.

    Raises:
        FileExistsError: If the name is taken, unless `overwrite` is true.
    """
    part = path.with_name(f".minsum-{secrets.token_hex(8)}.part")
    try:
        with part.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())  # some file systems report a full disk only now
        if not overwrite:
            path.touch(exist_ok=False)  # of two writers, only one can claim the name
        part.replace(path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        if os.path.lexists(part):
            part.unlink()


def require_new(path: Path, flag: str) -> None:
    """Find out before a long computation whether its result could be saved there."""
    if os.path.lexists(path):
        raise ValueError(f"{path} exists already: choose another {flag}")
    if not os.path.isdir(path.parent):
        raise ValueError(f"there is no folder {path.parent} for {flag}")
    try:
        write_whole(path, b"\n")
    except OSError as error:
        raise ValueError(
            f"{path} cannot be written ({error.strerror}): choose another {flag}"
        ) from None
    path.unlink()
