"""What every online algorithm of the library must do."""

import re

import numpy as np
import pytest

import minsum as ms

PLAYERS = {
    "FollowTheLeader": lambda n, rng: ms.learning.FollowTheLeader(n),
    "Hedge": lambda n, rng: ms.learning.Hedge(n, rng=rng),
    "GradientLearner": lambda n, rng: ms.learning.GradientLearner(n, rng=rng),
    **{
        f"GradientLearner, {options}": lambda n, rng, options=options: (
            ms.learning.GradientLearner(n, rng=rng, **options)
        )
        for options in (
            {"rounding": "blocks", "half_life": 5},
            {"rounding": "doubling"},
            {"rounding": "kernel", "history": True},
            {"loss": "flp", "step": "authors"},
        )
    },
    "PopularitySoFar": lambda n, rng: ms.learning.PopularitySoFar(n),
    "RefittedGreedy": lambda n, rng: ms.learning.RefittedGreedy(n),
    "RefittedGreedy, forgetful": lambda n, rng: ms.learning.RefittedGreedy(
        n, half_life=2
    ),
    **{
        f"MoveToFront, {which}": lambda n, rng, which=which: ms.reordering.MoveToFront(
            n, which=which, rng=rng
        )
        for which in ("first", "last", "all", "random")
    },
    "MoveAllEqually": lambda n, rng: ms.reordering.MoveAllEqually(n),
    "CoupledHedge": lambda n, rng: ms.reordering.CoupledHedge(n, rng=rng),
    "LazyRounding": lambda n, rng: ms.reordering.LazyRounding(n, 3),
    "LazyMoveAllToFront": lambda n, rng: ms.reordering.LazyMoveAllToFront(n, rng=rng),
    "DeterministicLazyMove": lambda n, rng: ms.reordering.DeterministicLazyMove(n),
    "ClickRate": lambda n, rng: ms.learning.ClickRate(n),
    "OnlineGreedy": lambda n, rng: ms.learning.OnlineGreedy(n, rng=rng),
    "RankedBandits": lambda n, rng: ms.learning.RankedBandits(n, rng=rng),
    "BucketLearner": lambda n, rng: ms.learning.BucketLearner(n, rng=rng),
    "BucketLearner, blocks": lambda n, rng: ms.learning.BucketLearner(
        n, rounding="blocks"
    ),
    "BucketLearner, kernel": lambda n, rng: ms.learning.BucketLearner(
        n, rng=rng, rounding="kernel"
    ),
    "Shuffle": lambda n, rng: ms.learning.Shuffle(n, rng=rng),
}


@pytest.fixture(params=PLAYERS)
def make(request):
    return PLAYERS[request.param]


def shown(player, stream):
    rankings = []
    for request in stream:
        rankings.append(list(player.ranking))
        player.observe(request)
    return rankings


def test_every_player_is_listed_here():
    exported = {
        name: getattr(m, name)
        for m in (ms.learning, ms.reordering)
        for name in m.__all__
    }
    players = {name for name, thing in exported.items() if hasattr(thing, "observe")}
    assert players == {name.split(",")[0] for name in PLAYERS}


@pytest.mark.parametrize("n", [1, 2, 5])
def test_every_round_shows_a_ranking(make, n):
    stream = ms.generators.hubs(n, 25, count=1, size=3, rng=0)
    assert all(
        sorted(ranking) == list(range(n)) for ranking in shown(make(n, 0), stream)
    )


def test_a_seed_fixes_the_run_however_often_it_is_looked_at(make):
    stream = ms.generators.uniform(5, 25, size=2, rng=0)
    watched = make(5, 7)
    for request, ranking in zip(stream, shown(make(5, 7), stream), strict=True):
        np.asarray(watched.ranking)[:] = 0  # the caller's own copy
        assert list(watched.ranking) == list(watched.ranking) == ranking
        watched.observe(request)


@pytest.mark.parametrize(
    ("weights", "factor"),
    [
        *((np.ones(30), factor) for factor in (1 / 3268, 1000, 1e-160, 1e100)),
        # A power of two, since otherwise 3 × 0.1 ≠ 0.3 would break ties another way.
        (np.arange(30) % 4, 2.0**-600),
    ],
)
def test_the_unit_of_the_weights_changes_nothing(make, weights, factor):
    requests = ms.generators.hubs(5, 30, size=2, rng=0)
    plain, scaled = (
        shown(make(5, 0), ms.Instance(5, requests, weights=x * weights))
        for x in (1, factor)
    )
    assert plain == scaled


def test_a_ranking_does_not_depend_on_the_request_that_it_serves(make):
    past = list(ms.generators.uniform(5, 12, size=2, rng=1))
    costs = [
        ms.play(make(5, 3), ms.Instance(5, [*past, [e]])).access[-1] for e in range(5)
    ]
    assert sorted(costs) == [1, 2, 3, 4, 5]


@pytest.mark.parametrize("name", [name for name in PLAYERS if name != "Shuffle"])
def test_a_steady_taste_is_learnt(name):
    record = ms.play(PLAYERS[name](5, 0), ms.Instance(5, 150 * [[3]]))
    assert record.access[-30:].mean() < 1.5


@pytest.mark.parametrize(
    "name",
    [
        name
        for name in PLAYERS
        if re.search("Move|Lazy|Click|Online|Bandit|Bucket", name)
    ],
)
def test_an_unsupported_demand_is_refused(name):
    player = PLAYERS[name](4, 0)
    before = player.ranking.tolist()
    with pytest.raises(
        ValueError, match=f"{name.split(',')[0]} takes only a demand of 1"
    ):
        player.observe(ms.Request((2, 3), demand=2))
    assert player.ranking.tolist() == before


def test_a_bad_request_is_refused_and_changes_nothing(make):
    stream, player = ms.generators.uniform(4, 10, size=2, rng=2), make(4, 0)
    with pytest.raises(ValueError, match="holds 4"):
        player.observe(ms.Request((1, 4)))
    assert shown(player, stream) == shown(make(4, 0), stream)


@pytest.mark.parametrize(
    ("name", "is_blind"),
    [("ClickRate", True), ("RankedBandits", True), ("OnlineGreedy", False)],
)
def test_a_click_learner_ignores_all_that_follows_the_click(name, is_blind):
    stream, rng = ms.generators.uniform(6, 200, size=3, rng=0), np.random.default_rng(0)
    rankings, changed = shown(PLAYERS[name](6, 1), stream), []
    for ranking, request in zip(rankings, stream, strict=True):
        click, *later = ranking[ms.access_cost(ranking, request) - 1 :]
        changed.append([click, *(e for e in later if rng.random() < 0.5)])
    assert (shown(PLAYERS[name](6, 1), ms.Instance(6, changed)) == rankings) == is_blind
