"""The library on inputs that are too large for a doctest, as numbers to compare.

The page's Python runs this file too, so it imports nothing from the tests.
"""

from functools import partial

import numpy as np

import minsum as ms
from minsum.offline._bounds import quick_bound

# Requests are written out, since NumPy's random integers depend on their width.
SHOP = ms.datasets.groceries()
SMALL = ms.Instance(6, [{t * t % 6, (t + 3) % 5} for t in range(12)])
MIDDLE = ms.Instance(24, [{t * t % 24, t % 5, 7 * t % 24} for t in range(60)])


def played(make, stream, **options):
    record = ms.play(make(stream.n, **options), stream, progress=False)
    return record.access.sum() + record.movement.sum()


def solved(instance):
    solution = ms.solve(instance, progress=False)
    return solution.cost + solution.lower_bound


def learnt():
    learner = ms.learning.GradientLearner(MIDDLE.n)
    ms.play(learner, MIDDLE, progress=False)
    return learner.matrix


def planned(rounding, **options):
    matrices = ms.dynamic.fractional_mtf(SMALL).matrices
    return rounding(matrices, SMALL, **options).access.sum()


def decomposed():
    parts = ms.birkhoff.decompose(learnt())
    return np.trace(ms.birkhoff.marginals(parts.rankings, parts.probabilities))


CALLS = {
    "solve": lambda: solved(MIDDLE),
    "solve with demands": lambda: solved(MIDDLE.with_demand(2)),
    "quick bound": lambda: quick_bound(MIDDLE, ms.offline.greedy(MIDDLE), 1e6, False),
    "greedy": lambda: ms.total_cost(ms.offline.greedy(SHOP), SHOP),
    "optimum": lambda: solved(SHOP.restrict(range(16))),
    "residual updates": lambda: ms.total_cost(
        ms.submodular.adaptive_residual_updates(SHOP.n, SHOP.with_demand(2)), SHOP
    ),
    "decompose": decomposed,
    "access cost": lambda: (
        ms.relaxation.fractional_access_cost(learnt(), [1, 5, 9], 2).value
    ),
    "FPTAS": lambda: len(ms.rounding.blocks(learnt(), 3, method="fptas")),
    "dynamic optimum": lambda: ms.dynamic.optimal(SMALL).cost,
    "greedy plan": lambda: planned(ms.dynamic.greedy_rounding),
    "Hedge": lambda: played(ms.learning.Hedge, SMALL, rng=0),
    "coupled Hedge": lambda: played(ms.reordering.CoupledHedge, SMALL, rng=0),
    "the leader": lambda: played(ms.learning.FollowTheLeader, SMALL),
    "lazy rounding": lambda: played(ms.reordering.LazyRounding, SMALL, r=2),
    "refitted": lambda: played(ms.learning.RefittedGreedy, SHOP[:200], half_life=50),
    "DLM": lambda: played(ms.reordering.DeterministicLazyMove, SHOP[:200]),
    "LMA": lambda: played(ms.reordering.LazyMoveAllToFront, SHOP[:200], rng=0),
    "MAE": lambda: played(ms.reordering.MoveAllEqually, SHOP[:200]),
} | {
    name: partial(played, ms.learning.GradientLearner, MIDDLE, rounding=name, rng=0)
    for name in ("blocks", "doubling", "kernel")
}
