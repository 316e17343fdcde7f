"""Where the book's files are, in a checkout and in an installed package."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent

_BUNDLE = PACKAGE / "_bundle"

#: The folder that holds `_config.yml`, `_toc.yml`, `chapters/` and `data/`.
ROOT = _BUNDLE if _BUNDLE.is_dir() else PACKAGE.parents[1]
