"""The steps of chapter 9's proofs about the kernel, with exact probabilities."""

from itertools import combinations, product

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

import minsum as ms
from minsum.relaxation import cover_cost
from support import brute_force, cost, instances, matrix_requests


def arrived(A, beta):
    """Each item's chance of having arrived by the times 1, ..., 2n."""
    rises = [beta / t * A[:, :t].sum(axis=1) for t in range(1, 2 * len(A) + 1)]
    return np.minimum(np.cumsum(rises, axis=0), 1).T


def fewer_than(needed, coins):
    return sum(
        np.prod([p if head else 1 - p for p, head in zip(coins, heads, strict=True)], 0)
        for heads in product([0, 1], repeat=len(coins))
        if sum(heads) < needed
    )


def psi(H):
    return np.where(H <= 1, 1, H * np.exp(1 - H))


@given(matrix_requests(most=20, demands=False))
def test_kernel_lemmas(case):
    A, R, _ = case
    chances = arrived(A, 2)
    late = np.append(1, (1 - chances[R]).prod(axis=0))
    others = np.append(0, np.delete(chances, R, axis=0).sum(axis=0))
    position = -np.diff(late) @ (1 + (others[:-1] + others[1:]) / 2)
    assert late[-1] == 0 and position <= 2 * late.sum()
    assert late.sum() <= 2 * cover_cost(A, R).value


@given(st.lists(st.floats(0, 1), min_size=1, max_size=8), st.integers(1, 4))
def test_a_shortfall_is_unlikely(coins, needed):
    assert fewer_than(needed, coins) <= psi(np.sum(coins) / needed) + 1e-12


@given(matrix_requests(most=7), st.floats(2, 6))
def test_any_demand_step_by_step(case, beta):
    A, R, k = case
    t = np.arange(1, 2 * len(A) + 1)
    shares = [
        [A[list(rest), :j].sum() / (k - aside) for j in t]
        for aside in range(k)
        for rest in combinations(R, len(R) - aside)
    ]
    z, L = np.minimum(np.min(shares, axis=0), 1), cover_cost(A, R, k).value
    assert np.isclose(1 + (1 - z).sum(), L) and k <= 2 * L

    waiting, H = fewer_than(k, arrived(A, beta)[R]), np.cumsum(beta * z / t)
    assert (waiting <= psi(H) + 1e-9).all()
    assert (beta * np.log((t + 1) / L) - 1e-9 <= H).all()
    assert 1 + waiting.sum() <= L * beta**2 * np.exp(1 / beta) / (beta - 1) ** 2


@given(instances(most=5, demands=True))
def test_the_kernel_learner_obeys_its_regret_bound(instance):
    n, r = instance.n, max(len(request) for request in instance)
    stream = ms.Instance(n, 4 * list(instance), weights=1)
    learner = ms.learning.GradientLearner(n, step_scale=1 / 0.15, history=True)
    ms.play(learner, stream)
    paid = covers = 0
    for one, request in zip(learner.history, stream, strict=True):
        rankings = ms.rounding.kernel_draws(one.matrix, 50, beta=4, rng=0)
        places = np.sort(rankings.argsort(axis=1)[:, list(request)]) + 1
        paid, covers = paid + places[:, request.demand - 1].mean(), covers + one.loss
    optimum = cost(brute_force(stream), stream)
    assert covers <= optimum + 2 * n**2 * np.sqrt(r * len(stream))
    assert paid <= 11.14 * covers
