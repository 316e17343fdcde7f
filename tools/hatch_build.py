"""A wheel carries the book's pages and data, laid out as in the checkout."""

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class Bundle(BuildHookInterface):  # type: ignore[misc]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return
        # Not all of `chapters/`, since `minsum_book` is installed as a package.
        pages = [f"chapters/{p.name}" for p in Path(self.root).glob("chapters/[!.]*.*")]
        for name in ("_config.yml", "_toc.yml", "data", *pages):
            build_data["force_include"][name] = f"minsum/_bundle/{name}"
