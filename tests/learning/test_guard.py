"""The default learners keep the kernel's guarantee, and the blocks' results."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import minsum as ms
from minsum.learning import BucketLearner, GradientLearner

both = pytest.mark.parametrize("make", [GradientLearner, BucketLearner])


def paid(player, stream):
    return ms.play(player, stream, progress=False).access


@both
def test_a_stream_that_is_aimed_at_the_blocks_does_little_harm(make):
    stream = ms.generators.adversary(make(30, rounding="blocks"), 600, size=4)
    hindsight = ms.mean_cost(ms.offline.greedy(stream), stream)
    assert paid(make(30, rounding="blocks"), stream).mean() == 27 > 4 * hindsight
    assert paid(make(30, rng=0), stream).mean() < 2 * hindsight


@both
@settings(max_examples=15)
@given(st.integers(2, 9), st.integers(0, 99), st.booleans())
def test_the_lag_stays_within_its_allowance_even_if_the_coins_are_known(
    make, n, seed, is_weighted
):
    random = np.random.default_rng(seed)
    weights = random.random(60) ** 4 if is_weighted else np.ones(60)
    guarded, kernel = make(n, rng=seed), make(n, rng=seed, rounding="kernel")
    lag = 0
    for t, weight in enumerate(weights, 1):
        behind = guarded.ranking.argsort() - kernel.ranking.argsort()
        lag += weight * behind.max()
        norm, heaviest = np.linalg.norm(weights[:t]), weights[:t].max()
        assert lag <= n * (max(norm, 4 * heaviest) + heaviest)
        for player in (guarded, kernel):
            player.observe(ms.Request((int(behind.argmax()),), weight=weight))


@both
def test_the_groceries_never_wake_the_guard(make):
    stream = ms.datasets.groceries()[:300]
    ours, blocks = make(100, rng=0), make(100, rounding="blocks")
    assert (paid(ours, stream) == paid(blocks, stream)).all()


@both
def test_a_guarded_run_does_not_depend_on_who_reads_the_ranking(make):
    stream = ms.generators.adversary(make(8, rounding="blocks"), 60)
    watched, unwatched = make(8, rng=1), make(8, rng=1)
    assert paid(watched, stream).mean() < 7  # so the guard has stepped in
    for request in stream:
        unwatched.observe(request)
    assert watched.ranking.tolist() == unwatched.ranking.tolist()


def test_a_few_lucky_draws_do_not_wake_the_guard():
    stream = ms.generators.adversary(GradientLearner(2, rounding="blocks"), 9)
    assert all((paid(GradientLearner(2, rng=s), stream) == 2).all() for s in range(200))


def test_a_larger_demand_brings_in_the_steeper_kernel():
    def steep(A, rng):
        return ms.rounding.kernel(A, beta=4, rng=rng)

    blocks, requests = GradientLearner(12, rounding="blocks"), []
    for _ in range(100):
        requests.append(ms.Request(tuple(blocks.ranking[-5:].tolist()), demand=2))
        blocks.observe(requests[-1])
    stream = ms.Instance(12, requests)
    ours = paid(GradientLearner(12, rng=0), stream)
    safe = paid(GradientLearner(12, rounding=steep, rng=0), stream)
    assert ((ours == 9) | (ours == safe)).all() and (ours != 9).sum() > 50
