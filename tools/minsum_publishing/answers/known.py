"""The cells that the book has ever had, so that a student's words can be told apart.

A notebook does not say who wrote a cell, and editors may drop its ids and tags. So
`released.txt` has a short digest of each fact below, for each released cell.
"""

import hashlib
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path

from minsum_publishing.answers import code, slots
from minsum_publishing.chapter import Cell

RECORD = Path(__file__).with_name("released.txt")

#: What differs between the copies of one text: links, spaces, and pip's address.
_LINKS_AND_SPACES = re.compile(r"\]\([^()]*\)|[\[\]\s]")
_ADDRESS = re.compile(r'(?<="minsum @ git\+)[^"]+')


class Known:
    """The cells of the released editions, and those of these untouched notebooks."""

    def __init__(self, notebooks: Iterable[Sequence[Cell]]) -> None:
        facts = (_digest(*fact) for cells in notebooks for fact in _facts(cells))
        self.digests = {*RECORD.read_text(encoding="utf-8").split(), *facts}

    def has_id(self, cell: Cell) -> bool:
        return _digest("id", cell["id"]) in self.digests

    def has_text(self, cell: Cell) -> bool:
        return _digest("text", _text(cell)) in self.digests

    def is_blank(self, name: str, cell: Cell) -> bool:
        """Is it the exercise's cell for code, as it was handed out?"""
        return _digest("blank", name, _text(cell)) in self.digests

    def is_statement(self, name: str, cell: Cell) -> bool:
        """Is it the written exercise's statement, as it was handed out?"""
        return _digest("statement", name, _text(cell)) in self.digests

    def has_checked(self, name: str, variable: str) -> bool:
        """Has the exercise's `check` ever looked for the answer in this variable?"""
        return _digest("check", name, variable) in self.digests


def _facts(cells: Sequence[Cell]) -> Iterator[tuple[str, ...]]:
    for cell in cells:
        if "nbgrader" not in cell["metadata"]:
            yield from [("id", cell["id"]), ("text", _text(cell))]
        if slots.is_statement(cell):
            yield "statement", cell["id"], _text(cell)
    for name, position in slots.slots(cells).items():
        if (cell := cells[position])["cell_type"] == "code" and not slots.answered_in(
            cell
        ):
            yield "blank", name, _text(cell)
            for check in code.checks(cell["source"]).values():
                yield "check", name, check.answer


def _text(cell: Cell) -> str:
    return _essence(cell["cell_type"], cell["source"])


@cache
def _essence(kind: str, source: str) -> str:
    if kind == "code":
        return _ADDRESS.sub("", code.without_check(source))
    statement = "".join(source.rpartition("### Exercise")[1:])  # as on a sheet
    return _LINKS_AND_SPACES.sub("", statement)


def _digest(*fact: str) -> str:
    plain = "\n".join(fact).encode(errors="backslashreplace")
    return hashlib.sha256(plain).hexdigest()[:8]
