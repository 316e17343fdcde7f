"""Branch and bound against the subset recurrence, and certificates for a sceptic."""

import dataclasses
import pickle

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import minsum as ms
from minsum.offline._branching import Search
from minsum.solving import _solutions
from support import brute_force, cost, instances, ranked_instances


def knotty(seed, n=11):
    """Small weights that tie, an element with a twin, and a request of weight 0."""
    rng = np.random.default_rng(seed)
    requests = [
        {*rng.choice(n - 1, rng.integers(1, 4))} for _ in range(rng.integers(8, 40))
    ]
    requests = [r | {n - 1} if 0 in r else r for r in requests]
    weights = rng.integers(1, rng.choice([2, 4, 50]), len(requests)) * rng.choice(
        [1, 3]
    )
    return ms.Instance(n, [*requests, [1]], weights=[*weights, 0])


def least(instance):
    return ms.total_cost(ms.offline.optimal(instance), instance)


def proved(instance, certificate):
    """The bound, in Python's integers, or a failed assertion."""
    bids, u, v = (x.tolist() for x in (certificate.bids, certificate.u, certificate.v))
    n, scale = instance.n, certificate.scale
    for request, row in zip(instance, bids, strict=True):
        assert all(0 <= bid <= scale * request.weight for bid in row)
    for e in range(n):
        rows = [row for r, row in zip(instance, bids, strict=True) if e in r]
        assert all(
            sum(sum(row[i + 1 :]) for row in rows) <= u[e] + v[i] for i in range(n)
        )
    return -((sum(u) + sum(v) - sum(map(sum, bids))) // scale)


@pytest.fixture
def no_recurrence(monkeypatch):
    monkeypatch.setattr("minsum.solving._EXACT", 0)
    monkeypatch.setattr("minsum.offline._bounds._STEPS", 30)


@given(ranked_instances(), st.integers(0, 99))
def test_any_bids_and_any_start_lead_to_the_optimum(pair, seed):
    start, instance = np.array(pair[0]), pair[1]
    shares = np.random.default_rng(seed).integers(0, 5, (len(instance), instance.n)) / 4
    search, best = (
        Search(instance, shares, start),
        cost(brute_force(instance), instance),
    )
    for _ in search.prove(1e12, 1e9, False):
        assert search.bound <= best <= search.cost
    assert search.bound == search.cost == best == cost(search.ranking, instance)


def test_the_exact_pass_alone_finds_the_recurrences_optimum(monkeypatch):
    monkeypatch.setattr("minsum.offline._branching._BEAMS", ())
    for instance in (knotty(seed)[:-1] for seed in range(150)):
        shares = np.ones((len(instance), 1)) * (np.arange(11) < 4) / 2
        search = Search(instance, shares, ms.offline.popularity(instance))
        list(search.prove(1e12, 1e9, False))
        assert (
            search.bound == least(instance) == ms.total_cost(search.ranking, instance)
        )


@pytest.mark.parametrize("budget", [{}, {"effort": 1e-4}, {"memory": 0.012}])
def test_every_answer_on_the_way_is_valid(no_recurrence, budget):
    gaps = []
    for instance in map(knotty, range(25)):
        best, options = least(instance), {"effort": 1, "memory": 1000} | budget
        for solution in _solutions(instance, False, True, **options):
            assert solution.lower_bound <= best <= solution.cost
            assert solution.cost == cost(solution.ranking, instance)
        gaps.append(solution.gap)
    assert any(gaps) == bool(budget)


@pytest.mark.parametrize("unit", [0.5, 0.01, 1 / 3268, 1e-160, 1e20])
def test_the_search_takes_weights_in_any_unit(no_recurrence, unit):
    methods = set()
    for whole in map(knotty, range(8)):
        scaled = ms.Instance(11, whole, weights=unit * whole.weights)
        solution = ms.solve(scaled, prove=True)
        assert solution.gap == 0 and cost(solution.ranking, whole) == least(whole)
        methods.add(solution.method)
    assert "search" in methods
    with pytest.raises(ValueError, match="weights that are whole"):
        solution.certificate()


@pytest.mark.parametrize("seed", range(8))
def test_weights_with_no_unit_leave_a_tiny_gap(no_recurrence, seed):
    requests = knotty(seed)
    weights = np.random.default_rng(seed).random(len(requests)) ** (1 + 5 * seed)
    instance = ms.Instance(11, requests, weights=weights)
    best = least(instance)
    for solution in _solutions(instance, False, True, 1, 1000):
        assert solution.lower_bound <= best * (1 + 1e-13)
    assert solution.gap < 1e-6


def test_what_cannot_be_searched_keeps_its_gap(no_recurrence):
    instance = ms.Instance(9, ms.generators.uniform(9, 30, size=3, rng=0), demands=2)
    plain, tried = ms.solve(instance), ms.solve(instance, prove=True)
    assert (tried.cost, tried.lower_bound) == (plain.cost, plain.lower_bound)
    assert tried.gap > 0 and tried.method == plain.method
    with pytest.raises(ValueError, match="demands"):
        tried.certificate()


@settings(max_examples=20)
@given(instances())
def test_a_certificate_convinces_a_sceptic(instance):
    certificate = ms.solve(instance).certificate()
    best = cost(brute_force(instance), instance)
    assert 0.7 * best <= proved(instance, certificate) == certificate.bound <= best


def test_the_groceries_are_proved_and_certified():
    shop = ms.datasets.groceries()
    solution = ms.solve(shop, prove=True, progress=False)
    assert (solution.cost, solution.gap, solution.method) == (24_912, 0, "search")
    assert len(dataclasses.astuple(solution)) == 4
    certificate = pickle.loads(pickle.dumps(solution)).certificate()
    assert 24_870 < proved(shop, certificate) < 24_900  # the bound with no search


@pytest.mark.slow
def test_the_search_improves_on_the_flights():
    solution = ms.solve(ms.datasets.flights(), prove=True, progress=False)
    assert solution.cost == solution.lower_bound == 248_018


@pytest.mark.parametrize("option", ["effort", "memory"])
def test_a_bad_budget_is_named(option):
    with pytest.raises(ValueError, match=option):
        ms.solve(knotty(0), prove=True, **{option: 0})
