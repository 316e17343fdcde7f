"""Folders for results that hold as long as the code and the data stay the same."""

import hashlib
import shutil
import sys
from importlib.metadata import version
from pathlib import Path

from minsum._paths import PACKAGE, ROOT

_LIBRARIES = ("cvxpy", "highspy", "matplotlib", "numpy", "plotly", "scipy")

#: Only these can change a result. Scripts and style sheets cannot.
_COMPUTING = (".py", ".json", ".csv")


def digest(*folders: Path) -> str:
    """A digest of the Python and the data in these folders, and of what runs them."""
    versions = [sys.version, *map(version, _LIBRARIES)]
    hashed = hashlib.sha256(" ".join(versions).encode())
    for folder in folders:
        for path in sorted(folder.rglob("*")):
            name = path.relative_to(folder)
            if path.suffix in _COMPUTING and "_bundle" not in name.parts:
                hashed.update(
                    b"\0%b\0%b" % (name.as_posix().encode(), path.read_bytes())
                )
    return hashed.hexdigest()[:16]


def current_cache(caches: Path, code: Path) -> Path:
    """The cache for the present library, data and `code`. Older ones are removed."""
    current = caches / digest(PACKAGE, ROOT / "data", code)
    current.mkdir(parents=True, exist_ok=True)
    for other in caches.iterdir():
        if other.is_dir() and other != current:
            shutil.rmtree(other)
    return current
