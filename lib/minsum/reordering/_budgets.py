"""Lazy players: a requested element saves up, and moves when it can afford to.

A fetch moves only the fetched element forward, so it never brings another element's
budget up to its limit. So one pass over the request finds every fetch that is due.
"""

import numpy as np

from minsum import _checks as checks
from minsum._types import Floats, Ints, Seed
from minsum.instance import Request
from minsum.reordering._shelf import Shelf


class LazyMoveAllToFront(Shelf):
    """LMA, the randomized O(r²)-competitive player of Bienkowski and Mucha (2023).

    Chunk i is the positions from 2ⁱ to 2ⁱ⁺¹ - 1. The first requested element is
    fetched to the front. Each other one saves the size of that element's chunk, and is
    fetched once it has saved the size of its own. See chapter 12.

    It works for any n: the last chunk's empty places are never touched. `observe` takes
    O(r log n) time. Demands must be 1, and weights play no part.

    >>> player = LazyMoveAllToFront(7, rng=0)
    >>> player.observe(Request((1, 6)))
    >>> player.ranking[0], player.budgets
    (np.int64(1), array([0, 0, 0, 0, 0, 0, 2]))
    """

    def __init__(self, n: int, *, rng: Seed = None) -> None:
        super().__init__(n)
        self._budgets = np.zeros(n, dtype=np.int64)
        self._random = checks.generator(rng)

    @property
    def budgets(self) -> Ints:
        """What each element has saved."""
        return self._budgets.copy()

    def observe(self, request: Request) -> None:
        """Fetch the first requested element, and then any other that can afford it."""
        first, *others = self._wanted(request)
        paid = 1 << self._chunk(first)
        self._fetch(first)
        for e in others:
            self._budgets[e] += paid
        for e in others:
            if self._budgets[e] >= 1 << self._chunk(e):
                self._fetch(e)

    def _chunk(self, e: int) -> int:
        return int(self._place[e] + 1).bit_length() - 1

    def _fetch(self, e: int) -> None:
        """Put e first, and push a random element of each earlier chunk one back."""
        sizes = 1 << np.arange(self._chunk(e))
        cycle = np.append(sizes - 1 + self._random.integers(sizes), self._place[e])
        self._order[cycle] = np.append(e, self._order[cycle[:-1]])
        self._place[self._order[cycle]] = cycle
        self._budgets[e] = 0


class DeterministicLazyMove(Shelf):
    """DLM: the same laziness on the list itself, with no chunks and no randomness.

    The first requested element, at position ℓ, moves to the front. Each other one saves
    ℓ over the size of the request, and moves to the front once it has saved its own
    position. This is after Basiak, Bienkowski and Tatarczuk (2023), whose algorithm is
    O(r²)-competitive. Demands must be 1, and weights play no part. See chapter 12.

    >>> player = DeterministicLazyMove(4)
    >>> player.observe(Request((2, 3)))
    >>> player.ranking, player.budgets
    (array([2, 0, 1, 3]), array([0. , 0. , 0. , 1.5]))
    """

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self._budgets = np.zeros(n)

    @property
    def budgets(self) -> Floats:
        """What each element has saved."""
        return self._budgets.copy()

    def observe(self, request: Request) -> None:
        """Move the first requested element, and then any other that can afford it."""
        first, *others = wanted = self._wanted(request)
        self._budgets[others] += (self._place[first] + 1) / len(wanted)
        for e in wanted:
            if e == first or self._budgets[e] >= self._place[e] + 1 - 1e-9:
                self._move(e, 0)
                self._budgets[e] = 0
