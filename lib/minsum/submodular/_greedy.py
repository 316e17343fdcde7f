"""Two greedy rules, which differ only in what they credit an element with."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum._types import Floats, Ints
from minsum.instance import Instance
from minsum.submodular._problem import NOISE, Valuations, reweighted, weighted

#: From an element's gain and the valuation's residual, to the element's credit.
Credit: TypeAlias = Callable[[Floats, Floats], Floats]

# Scores this close, relative to their size, differ by the order of addition alone.
_TIE = 1e-11


def adaptive_residual_updates(
    n: int, valuations: Valuations, weights: ArrayLike | None = None
) -> Ints:
    """Always list next the element that closes the largest share of what is missing.

    This is Algorithm 1 of Azar and Gamzu (2011). On monotone submodular valuations it
    pays at most 4 (ln(1/ε) + 2) times the optimum, where ε ≤ 1 is the least positive
    gain of any element. Ties go to the lowest element. See chapter 3.

    It calls each valuation O(n²) times. An `Instance` takes O(n s) time in NumPy,
    where s is the sum of the requests' sizes.

    >>> from minsum.submodular import linear
    >>> needs = [linear([0.9, 0.1, 0]), linear([0, 0, 1])]
    >>> adaptive_residual_updates(3, needs, [5, 1])
    array([0, 1, 2])
    """
    return _rank(n, valuations, weights, lambda gain, residual: gain / residual)


def cumulative_greedy(
    n: int, valuations: Valuations, weights: ArrayLike | None = None
) -> Ints:
    """Always list next the element that adds the most value below the thresholds.

    This is Algorithm 2 of Azar and Gamzu (2011). With T valuations of equal weight it
    can pay Ω(√T) times the optimum. Ties go to the lowest element. See chapter 3.

    >>> from minsum.submodular import linear
    >>> needs = [linear([0.9, 0.1, 0]), linear([0, 0, 1])]
    >>> cumulative_greedy(3, needs, [5, 1])
    array([0, 2, 1])
    """
    return _rank(n, valuations, weights, lambda gain, residual: gain)


def _rank(
    n: int, valuations: Valuations, weights: ArrayLike | None, credit: Credit
) -> Ints:
    n = checks.integer(n, "n")
    if isinstance(valuations, Instance):
        return _rank_requests(reweighted(n, valuations, weights), credit)
    waiting = list(zip(*weighted(n, valuations, weights), strict=True))
    ranking: list[int] = []
    free = list(range(n))
    while waiting and free:
        # A score can rise as a residual shrinks, so none is kept from step to step.
        S, scores, unserved = frozenset(ranking), np.zeros(len(free)), []
        options = [S | {e} for e in free]
        for f, weight in waiting:
            if (now := f.progress(S)) < 1:
                gain = np.array(list(map(f.progress, options))) - now
                if gain.min() < -NOISE:
                    raise f.falls(S, free[gain.argmin()])
                scores += weight * credit(np.maximum(gain, 0), np.array(1 - now))
                unserved.append((f, weight))
        waiting = unserved
        ranking.append(free.pop(_best(scores)))
    return np.array(ranking + free, dtype=np.intp)


def _rank_requests(instance: Instance, credit: Credit) -> Ints:
    """The same, where an element gains 1/k and the residual is what is missing of k."""
    holders = instance.incidence.T.tocsr().astype(float)  # a row for each element
    k, missing = instance.demands, instance.demands.copy()
    worth = instance.weights * credit(1 / k, missing / k)
    ranking: list[int] = []
    free = np.arange(instance.n)
    while worth.any():
        e = int(free[_best((holders @ worth)[free])])
        ranking.append(e)
        free = free[free != e]
        asking = holders.indices[holders.indptr[e] : holders.indptr[e + 1]]
        missing[asking] -= 1
        worth[asking] = 0
        on = asking[missing[asking] > 0]
        worth[on] = instance.weights[on] * credit(1 / k[on], missing[on] / k[on])
    return np.array([*ranking, *free], dtype=np.intp)


def _best(scores: Floats) -> int:
    return int(np.argmax(scores >= scores.max() * (1 - _TIE)))
