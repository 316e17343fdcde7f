"""Other numbers for an exercise, which depend on a variant's text alone.

Handouts name their variant, so a text must give the same numbers in every release.
Only `Random.random` is used: it is the one draw that Python promises never to change.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from random import Random
from typing import TypeVar

import numpy as np

from minsum._types import Ints

T = TypeVar("T")

NUMBER_WORDS = (
    "none",
    "one",
    "two",
    "three",
    "four",
    "five",
    "six",
    "seven",
    "eight",
    "nine",
    "ten",
)


class Draw:
    """Each method is given the book's `own` value. With no seed, it returns that."""

    def __init__(self, seed: str = "") -> None:
        self._random = Random(seed) if seed else None

    def one(self, own: T, among: Sequence[T]) -> T:
        return among[int(self._random.random() * len(among))] if self._random else own

    def each(self, own: Iterable[T], among: Sequence[T]) -> list[T]:
        return [self.one(value, among) for value in own]

    def distinct(self, own: Iterable[T], among: Iterable[T]) -> list[T]:
        left, drawn = list(among), []
        for value in own:
            drawn.append(self.one(value, left))
            left.remove(drawn[-1])
        return drawn

    def shuffled(self, own: Sequence[T]) -> list[T]:
        return self.distinct(own, own)

    def matrix(self, own: list[list[int]]) -> Ints:
        """A square of whole numbers, whose rows and columns add up as `own`'s do."""
        if not self._random:
            return np.array(own)
        unit = np.eye(len(own), dtype=np.intp)
        layers = [unit[self.shuffled(range(len(own)))] for _ in range(sum(own[0]))]
        return np.array(sum(layers))


def in_words(values: Iterable[object]) -> str:
    """As in "1, 2 and 3"."""
    *most, last = map(str, values)
    return f"{', '.join(most)} and {last}"


def quarters(row: Iterable[int], between: str = ", ") -> str:
    """From 2, 0, 1 to "1/2, 0, 1/4"."""
    return between.join(str(Fraction(int(count), 4)) for count in row)
