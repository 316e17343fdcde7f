"""The judges of chapter 15."""

from typing import Any

import numpy as np

from minsum import _scipy as scipy
from minsum._types import Floats
from minsum.costs import total_cost
from minsum.datasets import corner_shop
from minsum.instance import Instance
from minsum.offline import optimal
from minsum.offline._bounds import _savings
from minsum_book.kit.exercises import forms, judging, samples
from minsum_book.kit.exercises.by_hand import ByHand, Sheet
from minsum_book.kit.exercises.judging import Judge
from minsum_book.kit.exercises.replies import Wrong, apart, show
from minsum_book.kit.exercises.variants import NUMBER_WORDS, Draw


def _largest_saving(instance: Instance, bids: Floats) -> float:
    savings = _savings(instance.incidence.T @ bids)
    return float(
        savings[scipy.optimize.linear_sum_assignment(savings, maximize=True)].sum()
    )


def _relaxation(instance: Instance) -> float:
    """The least total cover cost, for demands of 1."""
    n, T, unit = instance.n, len(instance), instance.weights.max()
    # The unknowns are the matrix, and then each request's waiting share at each step.
    sparse, each, ones = scipy.sparse, np.eye(n), np.ones((1, n))
    seen = sparse.kron(instance.incidence, np.tril(np.ones((n, n)), -1))
    sums = np.vstack([np.kron(each, ones), np.kron(ones, each)])
    result = scipy.optimize.linprog(
        np.append(np.zeros(n * n), instance.weights.repeat(n) / unit),
        A_ub=-sparse.hstack([seen, sparse.eye_array(T * n)]),
        b_ub=-np.ones(T * n),
        A_eq=sparse.hstack([sums, sparse.coo_array((2 * n, T * n))]),
        b_eq=np.ones(2 * n),
    )
    return float(result.fun * unit)


def bids_by_hand(draw: Draw) -> Sheet:
    shop = corner_shop()
    [milk] = shop.lookup(["milk"])
    last, bid = draw.one(3, range(2, 6)), draw.one(1, [0.2, 0.4, 0.5, 0.6, 0.8, 1])
    steps = np.arange(6)
    bids = np.array(
        [steps == 0 if milk in r else bid * (steps <= last) for r in shop], float
    )
    total, saving = bids.sum(), _largest_saving(shop, bids)
    later = bids[:, 1:].sum()
    slips = {
        "Each position holds only one element.": [total, later, total - later],
        "Step 0 counts too.": [later, saving, later - saving],
    }
    first, second, third = (NUMBER_WORDS[last - i] for i in range(3))
    return Sheet(
        ["the sum of the bids", "the largest saving", "the bound"],
        [total, saving, total - saving],
        slips,
        phrases=[
            f"bid {bid} at the steps 0 to {last}",
            f"of {first} steps, the second of {second}, and the third of {third}",
        ],
    )


def popularity_bound(answer: Any) -> str:
    def verify(result: Any, instance: Instance) -> None:
        wanted = [sum(r.weight for r in instance if e in r) for e in range(instance.n)]
        largest = sorted(wanted, reverse=True)
        left = [instance.weights.sum() - sum(largest[:j]) for j in range(instance.n)]
        judging.expect_number(result, sum(max(x, 0) for x in left))

    cases = ({"instance": instance} for instance in samples.small_instances())
    return judging.try_cases(answer, cases, verify)


def stubborn_gap(answer: Any) -> str:
    instance = forms.instance(answer, 12)
    best, bound = total_cost(optimal(instance), instance), _relaxation(instance)
    found = f"the optimum is {best:g} and the best bids prove {bound:g}"
    return judging.expect_ratio(found, best / bound, 1.29, show(instance))


def best_bids(answer: Any) -> str:
    def verify(result: Any, instance: Instance) -> None:
        shape = len(instance), instance.n
        bids = forms.array(result, shape, f"an array of shape {shape}")
        if (bids < -1e-6).any() or (bids > instance.weights[:, None] + 1e-6).any():
            raise Wrong("bids from 0 to the request's weight", show(bids))
        bound = bids.sum() - _largest_saving(instance, bids)
        if bound < (least := 0.99 * _relaxation(instance)):
            raise Wrong(
                f"a bound of at least {apart(least, bound)}", apart(bound, least)
            )

    cases = [{"instance": instance} for instance in samples.small_instances()]
    return judging.try_cases(
        answer, cases[::5], verify, ["__main__.descend", "__main__.relaxation"]
    )


JUDGES = {
    "bids-by-hand": Judge(
        ByHand(bids_by_hand),
        "Make a table of the bids for each item at each step. An item saves those of "
        "the steps after it is listed.",
    ),
    "popularity-bound": Judge(
        popularity_bound,
        "The steps run from j = 0 to n − 1, step j saves j popularities, and "
        "no step counts less than 0.",
    ),
    "stubborn-gap": Judge(
        stubborn_gap,
        "The gap is wide when a matrix can spread its mass over all requests at "
        "once, and no ranking can.",
    ),
    "best-bids": Judge(
        best_bids,
        "Each bid lies between 0 and its request's weight. An element at position "
        "i, counted from 1, saves its requests' bids from step i on.",
        unchecked="that you solve one linear program",
    ),
}
