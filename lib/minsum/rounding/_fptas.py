"""A block within a factor 1 + alpha of the cheapest, by a dynamic program.

This is section B.5 of the supplement to Fotakis, Lianeas, Piliouras and Skoulakis
(2020), mended as chapter 8 explains.
"""

import math

import numpy as np

from minsum._types import Floats, Ints


def fptas(before: Floats, r: int, alpha: float) -> list[int]:
    """Choose r rows of prefix sums."""
    n = before.shape[1]
    # Rounding down loses under r / whole at each position, so under alpha in all.
    whole = math.ceil(n * r / alpha)
    units = np.minimum(before * whole, whole).astype(np.int64)
    units = np.column_stack([units, np.full(len(units), whole)])  # all is in by the end
    options = (_best_crossing(units, r, whole, j) for j in range(1, n + 1))
    return list(min(option for option in options if option is not None)[1])


def _best_crossing(
    units: Ints, r: int, whole: int, j: int
) -> tuple[int, tuple[int, ...]] | None:
    """The cheapest block whose mass first reaches `whole` at position j, with its cost.

    Such a block costs `j * whole` less the sum of its elements' savings. A state is a
    block's size, its mass before j, and its mass up to j, capped at `whole`.
    """
    savings = units[:, :j].sum(axis=1).tolist()
    best: dict[tuple[int, int, int], tuple[int, tuple[int, ...]]]
    best = {(0, 0, 0): (j * whole, ())}
    for e, (below, upto) in enumerate(units[:, j - 1 : j + 1].tolist()):
        for (size, early, mass), (cost, block) in list(best.items()):
            if size < r and early + below < whole:
                state = size + 1, early + below, min(mass + upto, whole)
                option = cost - savings[e], (*block, e)
                best[state] = min(best.get(state, option), option)
    done = (best[s] for s in best if s[0] == r and s[2] == whole)
    return min(done, default=None)


def fptas_work(n: int, r: int, alpha: float) -> int:
    """A bound on the steps of one call: positions × elements × states."""
    if n * r / alpha > 2**50:
        raise ValueError(f"alpha is too small for floating point, got {alpha:g}")
    whole = math.ceil(n * r / alpha)
    return n * n * sum(min(math.comb(n, size), whole**2) for size in range(r + 1))
