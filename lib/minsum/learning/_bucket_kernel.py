"""Kernel rounding of a matrix that is constant on buckets, without writing it out."""

import math

import numpy as np

from minsum._types import Floats, Ints


class BucketKernel:
    """One draw of `rounding.kernel` at a time, in O(n log n) memory.

    The curves are linear in the matrix. So one table holds the curve of a unit of mass
    at each position of a bucket, and element e's height at time t is `X[e] @ table[t]`.
    """

    def __init__(self, starts: Ints, widths: Ints, random: np.random.Generator) -> None:
        self._n, self._random = int(widths.sum()), random
        times = np.arange(math.ceil((self._n + 1) * math.exp(1 / 2)) + 1)[:, None]
        so_far = (times - starts).clip(0, widths)
        self._table = (2 * so_far / times.clip(min=1)).cumsum(axis=0)

    def draw(self) -> None:
        """Choose new thresholds, and a new order for breaking ties."""
        self._thresholds = 1 - self._random.random(self._n)
        self._ties = self._random.random(self._n)

    def ranking(self, X: Floats) -> Ints:
        ranking: Ints = np.lexsort((self._ties, self._times(X, self._thresholds)))
        return ranking

    def access_cost(self, X: Floats, wanted: list[int]) -> int:
        """What `ranking` pays, from the heights at two times and with no sorting."""
        times = self._times(X[wanted], self._thresholds[wanted])
        time, tie = min(zip(times, self._ties[wanted], strict=True))
        earlier, by_then = self._table[time - 1 : time + 1] @ X.T >= self._thresholds
        return 1 + int(np.count_nonzero(earlier | (by_then & (self._ties < tie))))

    def _times(self, X: Floats, thresholds: Floats) -> Ints:
        """When each row's curve passes its threshold, by bisection."""
        last = len(self._table) - 1
        waited = np.zeros(len(X), np.intp)
        for power in reversed(range(last.bit_length())):
            later = np.minimum(waited + 2**power, last - 1)
            waited = np.where(
                np.vecdot(X, self._table[later]) < thresholds, later, waited
            )
        return waited + 1
