"""Give a reader's code the names that it would find in the chapter's notebook."""

import linecache
import symtable
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any


def remember(file: str, code: str) -> None:
    """Let tracebacks quote code that is in no file."""
    linecache.cache[file] = (len(code), None, code.splitlines(True), file)


def borrowed(code: str, names: Mapping[str, str | None]) -> dict[str, Any]:
    """The chapter's objects that this code mentions, made afresh.

    They have their own namespace, so a reader who reuses a name breaks none of them.
    """
    chapter: dict[str, Any] = {"__name__": "__main__"}
    started = set()

    def define(name: str) -> None:
        if (statement := names.get(name)) and name not in started:
            started.add(name)
            for needed in _globals(statement):
                define(needed)
            remember(file := f"<the chapter's {name}>", statement)
            # What the page cannot offer is missed only if the reader's code gets to it.
            with suppress(ImportError, NameError):
                exec(compile(statement, file, "exec"), chapter)

    wanted = set(filter(may_mean_the_chapters, _globals(code)))
    for name in wanted:
        define(name)
    return {name: chapter[name] for name in chapter.keys() & {"__name__", *wanted}}


def may_mean_the_chapters(name: str) -> bool:
    """A stray `n` is a mistake, which the chapter's last `n` would only hide."""
    return len(name) > 1


def _globals(code: str) -> Iterator[str]:
    tables = [symtable.symtable(code, "", "exec")]
    while tables:
        table = tables.pop()
        tables += table.get_children()
        for symbol in table.get_symbols():
            if symbol.is_referenced() and symbol.is_global():
                yield symbol.get_name()
