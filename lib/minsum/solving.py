"""The best ranking that we can find, with a proof of how good it is."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np

from minsum._types import Ints
from minsum.costs import total_cost
from minsum.instance import Instance, _require
from minsum.offline import greedy, optimal, popularity
from minsum.offline._bounds import quick_bound, relaxation_bound
from minsum.offline._search import improve
from minsum.submodular import adaptive_residual_updates

_EXACT, _RELAXATION = 20, 500  # the most elements for each method

# Effort is counted in array entries, and not in seconds, so that results repeat.
_WORK = 1e9


@dataclass(frozen=True, eq=False)
class Solution:
    """A ranking, and a certificate that no other is much better.

    Attributes:
        ranking: The elements, front first.
        cost: Its total cost.
        lower_bound: A total cost that no ranking can beat.
        method: Where the bound comes from: the "exact" optimum, the cover cost's
            "relaxation", or on large inputs a "quick" and weaker form of that.
    """

    ranking: Ints
    cost: float
    lower_bound: float
    method: Literal["exact", "relaxation", "quick"]

    @property
    def gap(self) -> float:
        """The cost is at most 1 + gap times the optimum."""
        return self.cost / self.lower_bound - 1 if self.cost else 0.0


def solve(instance: Instance, *, progress: bool = True) -> Solution:
    """Rank the elements for any demands and weights, and bound the optimum from below.

    If at most 20 elements are requested, the ranking is optimal. Otherwise it is the
    best of popularity, greedy, adaptive residual updates and the rounded relaxation,
    improved by local search. The bound is an average of subgradients of the cover
    cost, minimised by one assignment problem. Past 500 requested elements, or if it
    happens to be higher, the quick bound is used. See chapter 15.

    Nothing is random. Long work shows a progress bar, unless `progress` is false.

    >>> solution = solve(Instance(3, [[0, 1], [0, 2], [1], [2]]))
    >>> solution.ranking, solution.cost, solution.lower_bound, solution.method
    (array([1, 2, 0]), 6.0, 6.0, 'exact')
    """
    _require(instance)
    used = np.flatnonzero(instance.weights @ instance.incidence)
    if not len(used):
        return Solution(np.arange(instance.n), 0.0, 0.0, "exact")
    core = _merged(instance).restrict(used)
    unused = np.setdiff1d(range(instance.n), used)
    if core.n <= _EXACT:
        ranking = np.append(used[optimal(core)], unused)
        cost = total_cost(ranking, instance)
        return Solution(ranking, cost, cost, "exact")

    # Merged weights are rounded, which could break greedy's ties another way.
    start = greedy(instance)
    start = np.searchsorted(used, start[np.isin(start, used)])
    found, bound, method = _approximate(core, start, progress)
    ranking = np.append(used[found], unused)
    bound *= float(instance.weights.max()) * (1 - 1e-10)  # room for rounding errors
    if (instance.weights % 1 == 0).all():  # then every cost is a whole number
        bound = float(math.ceil(bound))
    return Solution(ranking, total_cost(ranking, instance), bound, method)


def _approximate(
    instance: Instance, start: Ints, progress: bool
) -> tuple[Ints, float, Literal["relaxation", "quick"]]:
    def best(*rankings: Ints) -> Ints:
        return min(rankings, key=lambda ranking: total_cost(ranking, instance))

    n, size = instance.n, instance.incidence.nnz
    ranking = best(start, popularity(instance))
    if instance.demands.max() > 1 and n * (n + size) <= 10 * _WORK:
        ranking = best(ranking, adaptive_residual_updates(n, instance))
    ranking = improve(ranking, instance, _WORK / 4)

    small = n <= _RELAXATION
    quick = quick_bound(instance, ranking, _WORK / 10 if small else _WORK, progress)
    if not small:
        return ranking, quick, "quick"
    bound, rounded = relaxation_bound(instance, ranking, _WORK, progress)
    ranking = best(ranking, *(improve(r, instance, _WORK / 10) for r in rounded))
    return ranking, max(quick, bound), "quick" if quick > bound else "relaxation"


def _merged(instance: Instance) -> Instance:
    """Equal requests as one, none of weight 0, and weights in units of the largest."""
    holds, demands = instance._rows, instance.demands
    members, width = holds.members.tobytes(), holds.members.itemsize
    rows = (members[a:b] for a, b in pairwise((width * holds.starts).tolist()))
    first: dict[tuple[bytes, int], int] = {}
    keys = zip(rows, demands.tolist(), strict=True)
    owners = [first.setdefault(key, t) for t, key in enumerate(keys)]
    weights = np.bincount(owners, instance.weights) / instance.weights.max()
    kept = np.flatnonzero(weights)
    return Instance._derive(
        holds.take(kept), demands[kept], weights[kept], instance.items
    )
