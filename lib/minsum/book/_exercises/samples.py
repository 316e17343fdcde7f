"""Small random inputs, the same each time and smallest first."""

from collections.abc import Iterator

import numpy as np

from minsum._types import Floats
from minsum.birkhoff import marginals
from minsum.instance import Instance


def small_instances(
    *, most: int = 6, demands: bool = False, unit: float = 1
) -> Iterator[Instance]:
    """The same random instances each time, smallest first.

    Their weights are small multiples of `unit`.
    """
    random = np.random.default_rng(0)
    for n in range(2, most + 1):
        for length in np.repeat(np.arange(1, n + 3), n):
            sizes = random.integers(1, min(n, 3) + 1, size=length)
            yield Instance(
                n,
                [random.choice(n, size, replace=False) for size in sizes],
                demands=random.integers(1, sizes + 1) if demands else None,
                weights=random.integers(1, 6, size=length) * unit,
            )


def small_matrices() -> Iterator[Floats]:
    """The same doubly stochastic matrices each time, with entries in eighths."""
    random = np.random.default_rng(0)
    for n in range(2, 6):
        for parts in np.repeat([1, 2, 4, 8], n):
            yield marginals([random.permutation(n) for _ in range(parts)])
