"""The chapters' figures and judges, with a folder for each chapter beside a shared kit.

Nothing lists them. They are found by the names of their files, and notebooks reach
them through `minsum.book`.
"""

from collections.abc import Callable, Mapping
from importlib import import_module
from inspect import isfunction
from pathlib import Path
from types import ModuleType
from typing import Any, TypeVar

T = TypeVar("T")

HOME = Path(__file__).resolve().parent


def functions(module: ModuleType) -> dict[str, Callable[..., Any]]:
    """The public functions that a module itself defines."""
    return {
        name: value
        for name, value in vars(module).items()
        if isfunction(value) and value.__module__ == module.__name__ and name[0] != "_"
    }


def gather(kind: str, pick: Callable[[ModuleType], Mapping[str, T]]) -> dict[str, T]:
    """What `pick` takes from each folder's `KIND.py`, or the modules of its `KIND/`."""
    found: dict[str, T] = {}
    homes: dict[str, Path] = {}
    for path in sorted([*HOME.glob(f"*/{kind}.py"), *HOME.glob(f"*/{kind}/[a-z]*.py")]):
        parts = path.relative_to(HOME.parent).with_suffix("").parts
        for name, value in pick(import_module(".".join(parts))).items():
            if homes.setdefault(name, path) != path:
                raise ValueError(
                    f"{name!r} is defined in both {homes[name]} and {path}"
                )
            found[name] = value
    return found
