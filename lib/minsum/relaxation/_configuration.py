"""The configuration LP, solved without listing its configurations."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum import _scipy as scipy
from minsum._types import Floats
from minsum.birkhoff import project
from minsum.relaxation._cover import Tangent, cover_cost
from minsum.relaxation._oracle import cheapest_configuration

#: The most variables, r·n², of the linear program for a demand above 1.
LIMIT = 200_000
_NUDGE = 1e-4


def fractional_access_cost(
    A: ArrayLike,
    elements: Iterable[int],
    demand: int | None = None,
    *,
    epsilon: float = 0.1,
) -> Tangent:
    """The least expected access cost of a distribution that agrees with `A`'s rows.

    A configuration F gives each requested element a position of its own, and has an
    access cost. The value is the least `Σ cost(F) y(F) + (n⁴/ε) Σ |A[e, j] - y[e, j]|`
    over distributions y, where `y[e, j]` is the probability of e at j. This is
    Definition 2 of Fotakis, Lianeas, Piliouras and Skoulakis (2020). The subgradient is
    an optimal solution of the dual. See chapter 6.

    With a demand of 1 it equals `cover_cost`, and is as quick. Otherwise r elements
    take a linear program with r·n² variables, and more than 200,000 are refused.
    Rounding noise in `A`'s sums is not charged the penalty.

    >>> round(fractional_access_cost(np.full((4, 4), 0.25), [0, 1], 2).value, 9)
    3.0
    """
    A = checks.doubly_stochastic(A)
    n = len(A)
    rows, k = checks.request(elements, demand, n)
    full_penalty = n**4 / checks.positive(epsilon, "epsilon")
    if k == 1 and full_penalty >= n:
        return cover_cost(A, rows)
    if len(rows) * n**2 > LIMIT:
        raise ValueError(
            f"A has n = {n} and the request {len(rows)} elements, and r·n² may be at "
            f"most {LIMIT:,}: use cover_cost"
        )
    wanted = project(A)[rows]

    # The full penalty would drown the costs in rounding error. A solution that leaves
    # no mismatch under a small penalty is optimal under every larger one.
    penalty = min(float(n), full_penalty)
    while True:
        value, mismatch, prices = _solve(wanted, k, penalty)
        if mismatch < 1e-6:
            value -= penalty * mismatch
            break
        if penalty == full_penalty:
            break
        penalty = min(2 * penalty, full_penalty)

    if wanted.min() < _NUDGE / n:
        # Where A has no mass, any low enough price is optimal, and would lure a learner
        # there. With a little mass everywhere, the prices are as high as they can be.
        nudged = (1 - _NUDGE) * wanted + _NUDGE / n
        higher = _solve(nudged, k, min(2 * penalty, full_penalty))[2]
        proved = cheapest_configuration(higher, k).margin + (higher * wanted).sum()
        if proved >= value - 1e-9:
            prices = higher

    # A row's prices can all move by a constant. Centre them, to keep them small.
    subgradient = np.zeros_like(A)
    subgradient[rows] = prices - (prices.max(axis=1) + prices.min(axis=1))[:, None] / 2
    return Tangent(value, subgradient)


def _solve(wanted: Floats, k: int, penalty: float) -> tuple[float, float, Floats]:
    """The optimum, its total mismatch, and the dual price of each entry of `wanted`.

    All configurations of one access cost share a block of variables: their marginals
    `x[e, j]`, followed by their total probability.
    """
    r, n = wanted.shape
    costs = range(k, n - (r - k) + 1)
    equal, at_most = zip(*(_block(r, n, k, cost) for cost in costs), strict=True)
    entries = scipy.sparse.eye_array(r * n)
    marginal = scipy.sparse.eye_array(r * n, r * n + 1)
    probability = np.append(np.zeros(r * n), 1)

    # After the blocks come the shortfall and the surplus of each entry.
    total = scipy.sparse.coo_array(np.tile(probability, (1, len(costs))))
    equalities = scipy.sparse.block_array(
        [
            [
                scipy.sparse.hstack([marginal] * len(costs)),
                scipy.sparse.hstack([entries, -entries]),
            ],
            [total, None],
            [scipy.sparse.block_diag(equal), None],
        ]
    )
    inequalities = scipy.sparse.block_diag(
        [*at_most, scipy.sparse.coo_array((0, 2 * r * n))]
    )
    sides = np.zeros(equalities.shape[0])
    sides[: r * n + 1] = [*wanted.ravel(), 1]
    result = scipy.optimize.linprog(
        np.append(np.outer(costs, probability), np.full(2 * r * n, penalty)),
        A_ub=inequalities,
        b_ub=np.zeros(inequalities.shape[0]),
        A_eq=equalities,
        b_eq=sides,
        method="highs-ipm" if n > 40 else "highs",  # the simplex method scales worse
        options={"primal_feasibility_tolerance": 1e-9},
    )
    if not result.success:
        raise RuntimeError(f"the configuration LP was not solved: {result.message}")
    prices = result.eqlin.marginals[: r * n].reshape(r, n)
    return float(result.fun), float(result.x[-2 * r * n :].sum()), prices


def _block(r: int, n: int, k: int, cost: int) -> tuple[Any, Any]:
    """The constraints `= 0` and `≤ 0` on the configurations of one access cost."""
    each_element = np.kron(np.eye(r), np.ones(n))
    each_position = np.tile(np.eye(n), r)
    earlier = each_position[: cost - 1].sum(axis=0)
    # Each element has one place, one stands at `cost`, and k - 1 stand before it.
    equal = np.vstack([each_element, each_position[cost - 1], earlier])
    counts = np.append(np.ones(r + 1), k - 1)
    return (
        scipy.sparse.coo_array(np.column_stack([equal, -counts])),
        scipy.sparse.coo_array(np.column_stack([each_position, -np.ones(n)])),
    )
