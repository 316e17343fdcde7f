"""From a sequence of matrices to a sequence of rankings that moves little."""

import math

import numpy as np
from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum._types import Floats, Seed
from minsum.dynamic._schedule import Schedule, evaluate, require_simple
from minsum.instance import Instance


def threshold_rounding(
    matrices: ArrayLike,
    instance: Instance,
    *,
    amplifier: float | None = None,
    shared: bool = True,
    rng: Seed = None,
) -> Schedule:
    """Sort by the position where each amplified prefix sum reaches a random threshold.

    The amplifier s is the larger of 1 and ln n by default, and an element keeps its
    threshold for all rounds. With weights of 1 and the matrices of `fractional_mtf`,
    the expected cost is then at most 16 s² times the optimum.

    `shared=False` draws new thresholds in each round, to show why one must not.
    This is Algorithm 1 of Fotakis, Kostopanagiotis et al. See chapter 14.

    >>> threshold_rounding([np.eye(2), np.eye(2)[::-1]], Instance(2, [[1]])).rankings
    array([[0, 1],
           [1, 0]])
    """
    A, n = _feasible(matrices, instance, "threshold_rounding"), instance.n
    s = max(1, math.log(n)) if amplifier is None else amplifier
    s = checks.at_least(s, "amplifier", 1)
    thresholds = 1 - checks.generator(rng).random((1 if shared else len(A), n, 1))
    times = (s * A.cumsum(axis=2)[:, :, :-1] < thresholds).sum(axis=2)
    times[0] = A[0].argmax(axis=1)  # the start is given, whatever noise it has
    return evaluate(np.argsort(times, kind="stable"), instance)


def greedy_rounding(matrices: ArrayLike, instance: Instance) -> Schedule:
    """In each round, move the requested element with most mass in front to the front.

    That mass is at least 1/r, but for a solver's noise. Among masses that differ only
    by noise, the element nearest the front is moved. With weights of 1 and from
    `fractional_mtf` the cost is at most 8 r² times the optimum. This is Algorithm 2 of
    Fotakis, Kostopanagiotis et al. See chapter 14.

    >>> greedy_rounding([np.eye(2), np.full((2, 2), 0.5)], Instance(2, [[0, 1]])).cost
    1.0
    """
    A = _feasible(matrices, instance, "greedy_rounding")
    rankings = [A[0].argmax(axis=0).tolist()]
    for front, request in zip(A[1:, :, 0], instance, strict=True):
        enough = front[list(request)].max() - checks.NOISE
        e = next(e for e in rankings[-1] if e in request and front[e] >= enough)
        rankings.append([e, *(other for other in rankings[-1] if other != e)])
    return evaluate(rankings, instance)


def _feasible(matrices: ArrayLike, instance: Instance, algorithm: str) -> Floats:
    """Matrices that start at a ranking, and give each request the first column."""
    require_simple(instance, algorithm)
    A = checks.numbers(getattr(matrices, "matrices", matrices), "matrices")
    shape = (len(instance) + 1, instance.n, instance.n)
    if A.shape != shape:
        raise ValueError(f"matrices must have the shape {shape}, got {A.shape}")
    for t, matrix in enumerate(A):
        checks.doubly_stochastic(matrix, f"matrices[{t}]")
    if np.abs(A[0] - A[0].round()).max() > checks.NOISE:
        raise ValueError("matrices[0] must be a ranking's matrix, of zeros and ones")
    for t, request in enumerate(instance, 1):
        if (mass := A[t, list(request), 0].sum()) < 1 - 2 * checks.NOISE:
            raise ValueError(
                f"matrices[{t}] must give its request the whole first column, "
                f"but gives it {mass:.6g}"
            )
    return A
