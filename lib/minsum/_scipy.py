"""SciPy's modules, each imported when it is first used.

On the book's pages SciPy is a large download, which most exercises can do without.
"""

from importlib import import_module
from typing import Any


def __getattr__(name: str) -> Any:
    if name not in ("linalg", "optimize", "sparse", "stats"):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    module = globals()[name] = import_module(f"scipy.{name}")  # found there next time
    return module
