"""Hedge over all n! rankings, made slow to move. These take at most 9 elements."""

import numpy as np

from minsum import _checks as checks
from minsum._types import Ints, Seed
from minsum.instance import Request
from minsum.learning import Hedge
from minsum.learning._scale import WeightScale
from minsum.reordering._shelf import Shelf
from minsum.rounding import blocks


class _SlowHedge(Hedge):
    """Hedge at a fixed rate, which counts each weight in units of the mean so far."""

    def __init__(self, n: int, rate: float) -> None:
        super().__init__(n, rate=rate, rng=0)
        self._given = WeightScale()

    def observe(self, request: Request) -> None:
        rows, demand = checks.request(request, None, len(self._position))
        self._given.add(weight := checks.weight(request))
        super().observe(Request(tuple(rows), demand, weight / (self._given.mean or 1)))


class CoupledHedge(Shelf):
    """Hedge with the rate 1/n², which keeps its ranking as often as it can.

    After the first round, the ranking on show has Hedge's distribution. It changes only
    with the probability by which that distribution has moved. For weights of 1 the
    expected cost is at most twice the best fixed ranking's, plus a constant that
    depends on n. Any demands will do, and a weight counts in units of the mean weight
    so far. See chapter 11.

    >>> CoupledHedge(3, rng=0).ranking
    array([0, 1, 2])
    """

    def __init__(self, n: int, *, rng: Seed = None) -> None:
        super().__init__(n)
        self._random = checks.generator(rng)
        self._hedge = _SlowHedge(n, 1 / n**2)
        self._rankings = self._hedge.rankings
        self._held = int(self._random.integers(len(self._rankings)))

    def observe(self, request: Request) -> None:
        """Update Hedge. Move only if the ranking held has lost probability."""
        old = self._hedge.probabilities
        self._hedge.observe(request)
        new = self._hedge.probabilities
        gains = np.maximum(new - old, 0)
        if self._random.random() * old[self._held] > new[self._held] and gains.any():
            self._held = int(self._random.choice(len(new), p=gains / gains.sum()))
        self._order = self._rankings[self._held]


class LazyRounding(Shelf):
    """Round Hedge's distribution in blocks of r, again only when it has moved by 1/n.

    The rate is 1/n³. On requests of at most r elements and weight 1, the cost is O(r)
    times the best fixed ranking's, plus a constant that depends on n. This is after
    Fotakis, Kavouras, Koumoutsos, Skoulakis and Vardas (2020). Demands must be 1, and a
    weight counts in units of the mean weight so far. See chapter 11.

    >>> player = LazyRounding(3, 1)
    >>> for _ in range(50):
    ...     player.observe(Request((2,)))
    >>> player.ranking
    array([2, 0, 1])
    """

    def __init__(self, n: int, r: int) -> None:
        super().__init__(n)
        self._r = checks.integer(r, "r")
        self._hedge = _SlowHedge(n, 1 / n**3)
        self._rounded = self._hedge.probabilities

    def observe(self, request: Request) -> None:
        """Update Hedge, and round again if its distribution has moved far."""
        self._wanted(request)
        self._hedge.observe(request)
        q, n = self._hedge.probabilities, len(self._order)
        if np.abs(q - self._rounded).sum() / 2 >= 1 / n:
            columns: list[Ints] = list(self._hedge.rankings.T)
            A = np.column_stack([np.bincount(column, q, n) for column in columns])
            self._order, self._rounded = blocks(A, self._r, method="exhaustive"), q
            self._place = self._order.argsort()
