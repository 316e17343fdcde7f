from collections import Counter
from itertools import permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import chi2_contingency

import minsum as ms
from minsum.relaxation import cover_cost
from minsum.rounding import doubling, doubling_draws, kernel, kernel_draws
from support import matrix_requests


def echoed(A):
    """Mass at position i appears at i, 2i, 4i and so on."""
    B = np.zeros_like(A)
    for i in range(1, len(A) + 1):
        for j in range(i, len(A) + 1):
            if j % i == 0 and (j // i).bit_count() == 1:
                B[:, j - 1] += A[:, i - 1]
    return B


def slow_doubling(A, rng):
    B, keys = 1.2 / rng.triangular(0, 1, 1) * echoed(A), []
    for row in B:
        left, j = rng.random(), 0
        while left > row[j]:
            left, j = left - row[j], j + 1
        keys.append(j + left / row[j])
    return tuple(np.argsort(keys))


def slow_kernel(A, rng):
    keys = []
    for row in A:
        left, t = rng.random(), 0
        while left > 0:
            t += 1
            left -= 1.5 / t * row[:t].sum()
        keys.append((t, rng.random()))
    return tuple(sorted(range(len(A)), key=keys.__getitem__))


@pytest.mark.parametrize(
    ("slow", "draws"),
    [
        (slow_doubling, lambda A: doubling_draws(A, 50_000, scale=1.2, rng=1)),
        (slow_kernel, lambda A: kernel_draws(A, 50_000, beta=1.5, rng=1)),
    ],
)
def test_draws_have_the_distribution_of_the_definition(slow, draws):
    A = ms.birkhoff.marginals(
        [[0, 1, 2, 3], [3, 2, 1, 0], [1, 3, 0, 2]], [0.5, 0.2, 0.3]
    )
    rng = np.random.default_rng(0)
    ours = Counter(map(tuple, draws(A).tolist()))
    theirs = Counter(slow(A, rng) for _ in range(8000))
    seen = [p for p in permutations(range(4)) if ours[p] + theirs[p]]
    assert chi2_contingency([[ours[p], theirs[p]] for p in seen]).pvalue > 0.001


@given(matrix_requests(most=16, demands=False), st.floats(0.01, 0.99), st.floats(1, 3))
def test_doubling_lemmas(case, theta, s):
    A, R, _ = case
    n, Q = len(A), s / theta
    curves = (Q * echoed(A)).cumsum(axis=1)
    assert (curves.sum(axis=0) <= 2 * Q * np.arange(1, n + 1)).all()
    late = np.append(1, np.maximum(1 - curves[R], 0).prod(axis=0))
    ahead = np.minimum(np.delete(curves, R, axis=0), 1).sum(axis=0)
    assert -np.diff(late) @ ahead <= 2 * Q * late.sum()
    reached = np.searchsorted(A[R].sum(axis=0).cumsum(), theta) + 1
    assert late.sum() <= reached / (1 - 2 * np.exp(-s))


@given(matrix_requests(most=20))
def test_expected_costs_obey_their_factors(case):
    A, R, k = case
    for rankings, demand, factor in [
        (kernel_draws(A, 500, rng=0), 1, 4),
        (kernel_draws(A, 500, beta=4, rng=0), k, 11.14),
        (doubling_draws(A, 500, rng=0), 1, 11.713),
        (doubling_draws(A, 500, scale=5.03, rng=0), k, 28),
    ]:
        assert (np.sort(rankings) == np.arange(len(A))).all()
        costs = np.sort(rankings.argsort(axis=1)[:, R])[:, demand - 1] + 1
        assert costs.mean() <= factor * cover_cost(A, R, demand).value


@pytest.mark.parametrize("draws", [kernel_draws, doubling_draws])
def test_inflation_saves_items_that_take_turns(draws):
    # Plain thresholds, or a decomposition's bad luck, would pay about n / 4 = 50.
    A = ms.birkhoff.marginals([range(200), range(199, -1, -1)])
    assert np.isin(draws(A, 2000, rng=0), [0, 199]).argmax(axis=1).mean() + 1 < 4


@pytest.mark.parametrize(
    ("one", "many"), [(kernel, kernel_draws), (doubling, doubling_draws)]
)
def test_one_draw_is_seeded_and_leaves_the_matrix_alone(one, many):
    A = np.full((9, 9), 1 / 9)
    assert (
        one(A, rng=3).tolist()
        == many(A, 1, rng=3)[0].tolist()
        != one(A, rng=4).tolist()
    )
    assert (A == 1 / 9).all() and many(A, 0).shape == (0, 9)


def test_bad_input_is_named():
    with pytest.raises(ValueError, match=r"scale must be at least 1, got 0\.5"):
        doubling(np.eye(2), scale=0.5)
    with pytest.raises(ValueError, match="beta must be a positive number"):
        kernel(np.eye(2), beta=float("nan"))
    with pytest.raises(ValueError, match="doubly stochastic"):
        kernel(np.zeros((2, 2)))


@pytest.mark.parametrize("n", [4, 7, 8])
def test_doubling_follows_its_definition(n):
    for seed in range(300):
        rng = np.random.default_rng(seed)
        A = np.mean([np.eye(n)[rng.permutation(n)] for _ in range(4)], axis=0)
        coins = 1 - np.random.default_rng(seed).random(n + 1)
        B = A / np.sqrt(coins[0])
        for j in range(1, n // 2 + 1):
            B[:, 2 * j - 1] += B[:, j - 1]
        curves = np.column_stack([np.zeros(n), B.cumsum(axis=1)])
        passed = [np.searchsorted(c, u) for c, u in zip(curves, coins[1:], strict=True)]
        times = [
            j - (curves[e, j] - coins[e + 1]) / B[e, j - 1]
            for e, j in enumerate(passed)
        ]
        assert (ms.rounding.doubling(A, scale=1, rng=seed) == np.argsort(times)).all()
