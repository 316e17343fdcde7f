"""The cells that the book has ever had, so that a student's own can be told apart.

A notebook does not say who wrote a cell. `released.txt` has a short digest of the id of
each released cell, of the text of each code cell, and of each exercise's blank.
"""

import hashlib
from collections.abc import Sequence
from pathlib import Path

from minsum_publishing.answers.slots import own_words, slots
from minsum_publishing.chapter import Cell

RECORD = Path(__file__).with_name("released.txt")


class Known:
    """The cells of the released editions, and these."""

    def __init__(self, todays: Sequence[Cell]) -> None:
        texts = [cell["id"] for cell in todays]
        texts += [cell["source"] for cell in todays if cell["cell_type"] == "code"]
        texts += [f"{x}\n{todays[i]['source']}" for x, i in slots(todays).items()]
        recorded = RECORD.read_text(encoding="utf-8").split()
        self.digests = {*recorded, *map(_digest, texts)}

    def has(self, text: str) -> bool:
        """Is it a cell's id, or a code cell's text?"""
        return bool(text) and _digest(text) in self.digests

    def is_blank(self, name: str, source: str) -> bool:
        """Is it the exercise's cell as it was handed out, in any form?"""
        return self.has(f"{name}\n{source}")


def _digest(text: str) -> str:
    plain = own_words(text).encode(errors="backslashreplace")
    return hashlib.sha256(plain).hexdigest()[:8]
