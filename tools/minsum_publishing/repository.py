"""The book's own repository: its files, and its address for buttons and cells."""

import json
import os
import re
import subprocess
from importlib.metadata import distribution
from pathlib import Path

from minsum._paths import ROOT

VARIABLE = "MINSUM_REPOSITORY_URL"

_GITHUB = re.compile(
    r"(?:(?:https|ssh|git)://(?:[^@/]+@)?github\.com/|git@github\.com:)"
    r"([\w.-]+/[\w.-]+?)(?:\.git)?/?"
)


def book_root() -> Path:
    """The current folder if it is a checkout, or else the package's own copy."""
    here = Path.cwd()
    is_checkout = (here / "lib" / "minsum").is_dir() and (here / "_toc.yml").is_file()
    return here if is_checkout else ROOT


def repository_url(root: Path) -> str | None:
    """The GitHub address from the environment or from `origin`, without credentials."""
    given = os.environ.get(VARIABLE, "").strip()
    match = _GITHUB.fullmatch(given or _origin(root))
    if given and not match:
        shown = re.sub(r"//[^/]*@", "//", given)
        raise ValueError(
            f"{VARIABLE} must look like https://github.com/OWNER/NAME, got {shown!r}"
        )
    return f"https://github.com/{match[1]}" if match else None


def _origin(root: Path) -> str:
    # An installed copy may lie inside somebody else's repository: never look upwards.
    if not (root / ".git").exists():
        return _installed_from() if root == ROOT else ""
    command = ["git", "-C", str(root), "config", "--get", "remote.origin.url"]
    try:
        return subprocess.run(command, capture_output=True, text=True).stdout.strip()
    except FileNotFoundError:  # git is not installed
        return ""


def _installed_from() -> str:
    """What pip recorded, if the package came straight from a repository."""
    record = distribution("minsum").read_text("direct_url.json")
    return str(json.loads(record or "{}").get("url", ""))
