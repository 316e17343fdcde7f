"""The learners of chapter 16, and its theorems."""

import cvxpy as cp
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import minsum as ms
from minsum.learning import BucketLearner, ClickRate, OnlineGreedy, RankedBandits
from minsum.learning._bucket_kernel import BucketKernel
from minsum.learning._buckets import _project
from support import brute_force, cost, streams


@pytest.mark.parametrize("weight", [1, 1 / 3268])
def test_click_rate_reaches_its_figure_on_the_groceries(weight):
    data, numbers = ms.datasets.groceries(), np.random.default_rng(0).permutation(100)
    requests = [numbers[list(request)] for request in data]
    stream = ms.Instance(100, requests, weights=weight)
    assert ms.play(ClickRate(100), stream, progress=False).mean_access < 9.2


@given(streams(most=5), st.integers(0, 99))
def test_any_draws_pay_four_times_the_optimum_and_their_regrets(stream, seed):
    n, player = stream.n, OnlineGreedy(stream.n, rng=seed)
    paid, gains, offers = 0, np.zeros(n), np.zeros((n, n))
    for request in stream:
        paid += ms.access_cost(player.ranking, request)
        for j, draw in enumerate(player._draws):
            offers[j, list(request)] += 1
            if draw in request:
                gains[j] += 1
                break
        player.observe(request)
    best = np.maximum(offers.max(axis=1), gains)
    waiting = len(stream) - (gains.cumsum() - gains)
    prices = np.divide(waiting, best, out=np.zeros(n), where=best > 0)
    assert paid <= waiting.sum() and prices.max() <= n
    assert gains @ prices <= 4 * cost(brute_force(stream), stream)


@pytest.mark.parametrize("make", [OnlineGreedy, RankedBandits])
def test_the_second_slot_learns_what_the_first_leaves(make):
    stream = ms.Instance(4, 1000 * [[0, 1], [0, 1], [3]])
    assert ms.play(make(4, rng=0), stream, progress=False).access[-300:].mean() < 1.45


def test_the_first_bandit_has_little_regret():
    stream = ms.Instance(
        3, 1000 * [[2], [2], [0]]
    )  # a blind draw has a regret of 1,000
    hits = (ms.play(RankedBandits(3, rng=0), stream, progress=False).access == 1).sum()
    assert 2000 - hits <= 2 * np.sqrt(3 * 3000 * np.log(3))


@given(st.integers(1, 60), st.integers(0, 99))
def test_a_ranking_spread_over_buckets_loses_little(n, seed):
    widths = BucketLearner(n)._widths
    buckets = np.arange(len(widths)).repeat(widths)
    spread = (buckets[:, None] == buckets) / widths[buckets]
    request = set(np.random.default_rng(seed).integers(n, size=2).tolist())
    value = ms.relaxation.cover_cost(spread, request).value
    assert value <= 1.125 * (min(request) + 1) + 1e-9


@given(st.integers(1, 90), st.integers(0, 99))
def test_the_bucket_kernel_draws_what_the_whole_matrix_would(n, seed):
    learner = BucketLearner(n, rounding="blocks")
    ms.play(learner, stream := ms.generators.hubs(n, 4, count=1, rng=seed))
    X, widths = learner._X, learner._widths
    kernel = BucketKernel(learner._starts, widths, np.random.default_rng(seed))
    kernel.draw()
    whole = ms.rounding.kernel(X.repeat(widths, axis=1), rng=seed)
    assert kernel.ranking(X).tolist() == whole.tolist()
    for wanted in [*map(list, stream), [n - 1], [n // 2]]:
        assert kernel.access_cost(X, wanted) == ms.access_cost(whole, wanted)


def test_rounding_errors_do_not_stall_a_very_long_list():
    learner = BucketLearner(100_000, rng=0)
    ms.play(learner, ms.generators.hubs(100_000, 12, rng=0), progress=False)
    assert np.allclose(learner._X @ learner._widths, 1, rtol=0, atol=2e-8)
    assert np.allclose(learner._X.sum(axis=0), 1, rtol=0, atol=2e-8)


@pytest.mark.parametrize("seed", range(3))
def test_the_bucket_projection_agrees_with_cvxpy(seed):
    widths = np.array([1.0, 1, 2, 4])
    Z, X = np.random.default_rng(seed).normal(size=(8, 4)), cp.Variable((8, 4))
    rules = [X >= 0, X @ widths == 1, X.sum(axis=0) == 1]
    cp.Problem(cp.Minimize(cp.sum(cp.square(X - Z) @ widths)), rules).solve(cp.CLARABEL)
    assert np.allclose(_project(Z, widths), X.value, atol=1e-4)
