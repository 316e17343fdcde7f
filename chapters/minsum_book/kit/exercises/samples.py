"""Small random inputs, smallest first. They depend on the variant alone."""

from collections.abc import Iterator
from contextvars import ContextVar

import numpy as np

from minsum._types import Floats
from minsum.birkhoff import marginals
from minsum.instance import Instance

#: The text that `check` was given. The book's own exercises have none.
VARIANT = ContextVar("VARIANT", default="")


def generator() -> np.random.Generator:
    return np.random.default_rng(list(VARIANT.get().encode()) or 0)


def unseen(low: float, high: float) -> list[float]:
    """A few numbers for a variant to add to a judge's fixed inputs."""
    drawn = generator().uniform(low, high, 3 if VARIANT.get() else 0)
    return [round(float(value), 2) for value in drawn]


def small_instances(
    *, most: int = 6, demands: bool = False, unit: float = 1
) -> Iterator[Instance]:
    """Their weights are small multiples of `unit`."""
    random = generator()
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
    """Doubly stochastic matrices, with entries in eighths."""
    random = generator()
    for n in range(2, 6):
        for parts in np.repeat([1, 2, 4, 8], n):
            yield marginals([random.permutation(n) for _ in range(parts)])
