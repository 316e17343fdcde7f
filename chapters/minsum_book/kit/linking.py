"""Join ES modules into one script, which holds only what its first module needs.

A browser could follow the imports by itself on a web site, but not in a widget, which
is sent as one text, nor in a page that is opened as a file.
"""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from minsum_book import HOME

_IMPORT = re.compile(r'^import (?:(\w+|\{[\w\s,]*\}) from )?"(.+)";$', re.MULTILINE)
_EXPORT = re.compile(
    r"^export (?=(?:const|class|function|async function) (\w+))", re.MULTILINE
)
_DEFAULT = re.compile(r"^export default ", re.MULTILINE)
_UNKNOWN = re.compile(r"^(?:import|export)\b.*", re.MULTILINE)


def linked(source: str, folder: Path = HOME) -> str:
    """The module `source`, as if it lay in `folder`, after all that it imports.

    An import's path is relative, or starts with `minsum_book/`.
    """
    linker = _Linker()
    own = linker.resolved(source, folder / "(start)", ())
    return "\n".join([*linker.blocks, own])


def classic(source: str, folder: Path = HOME) -> str:
    """The same for a plain <script>, to which it adds no global name."""
    return f'(() => {{\n"use strict";\n{linked(source, folder)}\n}})();\n'


def module_at(lines: Sequence[str]) -> str:
    """The file and the line from which the last of these joined lines came."""
    for count, line in enumerate(reversed(lines)):
        if line.startswith("const $module"):
            return f"{line.partition('// ')[2]}:{count}"
    return "the page"


class _Linker:
    """Makes each module a constant with its exports, after those that it needs."""

    def __init__(self) -> None:
        self.blocks: list[str] = []
        self._modules: dict[Path, tuple[str, list[str]]] = {}

    def resolved(self, source: str, path: Path, importers: tuple[Path, ...]) -> str:
        """The source, with each import turned into a look at such a constant."""

        def lookup(line: re.Match[str]) -> str:
            wanted, address = line[1] or "{}", line[2]
            base = path.parent if address.startswith(".") else HOME.parent
            target = Path(os.path.normpath(base / address))
            if not target.is_file():
                raise ValueError(f"{path} imports {address}, which is not a file")
            constant, exports = self._module(target, (*importers, path))
            is_default = not wanted.startswith("{")
            for name in ["default"] if is_default else re.findall(r"\w+", wanted):
                if name not in exports:
                    raise ValueError(f"{target} has no `export` of {name}, for {path}")
            return f"const {wanted} = {constant}{'.default' * is_default};"

        return _IMPORT.sub(lookup, source)

    def _module(self, path: Path, importers: tuple[Path, ...]) -> tuple[str, list[str]]:
        """The module's constant, and the names that it exports."""
        if path in importers:
            circle = [*importers[importers.index(path) :], path]
            raise ValueError(f"imports go in a circle: {', '.join(map(str, circle))}")
        if path not in self._modules:
            code = self.resolved(path.read_text(encoding="utf-8"), path, importers)
            names = _EXPORT.findall(code)
            code, defaults = _DEFAULT.subn("const $default = ", _EXPORT.sub("", code))
            if unknown := _UNKNOWN.search(code):
                raise ValueError(
                    f"{path} has `{unknown[0]}`. Only these forms can be joined: "
                    '`import { a, b } from "…";`, `import a from "…";`, and `export` '
                    "before `const`, `class`, `function` or `default`"
                )
            constant = f"$module{len(self._modules)}"
            fields = ", ".join(names + ["default: $default"] * defaults)
            self._modules[path] = constant, names + ["default"] * defaults
            self.blocks.append(
                f"const {constant} = (() => {{ // {path.parent.name}/{path.name}\n"
                f"{code}\nreturn {{ {fields} }};\n}})();"
            )
        return self._modules[path]
