import math
import re
from itertools import combinations

import nbformat
import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment
from scipy.special import softmax

import minsum as ms
from minsum.book import check
from minsum.book._exercises import JUDGES
from minsum.relaxation import cover_cost
from support import NOTEBOOKS


def best_of(places):
    def answer(ranking, e, instance):
        ranking.remove(e)  # changing an argument must not confuse the judge
        options = [[*ranking[:j], e, *ranking[j:]] for j in places(instance.n)]
        return np.array(min(options, key=lambda o: ms.total_cost(o, instance)))

    return answer


def greedy_from_the_back(instance):
    last = instance.n - 1
    mirrored = instance.restrict(range(last, -1, -1))
    return last - ms.offline.greedy(mirrored)


def unstable_softmax(totals, rate):
    with np.errstate(invalid="ignore"):
        return np.exp(-rate * totals) / np.exp(-rate * totals).sum()


def decomposed(A):
    parts = ms.birkhoff.decompose(A)
    return parts.probabilities, parts.rankings


# For each exercise, mistakes that a student might make and a part of the reply.
MISTAKES = {
    "cost-by-hand": [
        ([3, 2, 4, 1, 5, 2, 6, 3, 4, 2], "shopper 1, with the list ['bread', 'milk']"),
        (40, "a list of 10 numbers"),
    ],
    "best-place": [
        (best_of(lambda n: range(max(n - 1, 1))), "instance=Instance(2, "),
        (lambda ranking, e, instance: ms.offline.optimal(instance), "moves more than"),
    ],
    "random-ranking": [(lambda n, r, k: (n + 1) / (r + 1), "n=2, r=2, k=2")],
    "popularity-on-graphs": [
        (ms.generators.popularity_trap(9), "expected: two elements"),
        (ms.Instance(6, [[0, 1], [2, 3], [4, 5]]), "a ratio of 1.5000"),
    ],
    "count-optima": [(lambda instance: 1, "expected: 2")],
    "greedy-prices": [
        ([1, 2, 3, 4], "step 1\nexpected: 1.875"),
        ([15 / 8, 15 / 4, 15 / 2, 15], "step 2"),
    ],
    "weighted-greedy": [
        (ms.offline.popularity, "would serve"),
        (lambda i: ms.offline.greedy(ms.Instance(i.n, i, weights=1)), "would serve"),
        (
            lambda i: ms.offline.greedy(ms.Instance(i.n, i, weights=i.weights // 1)),
            "would serve",
        ),
        (lambda i: ms.offline.greedy(i)[:1], "actual: ["),
    ],
    "beat-greedy": [
        (ms.datasets.corner_shop(), "greedy pays 21 and the optimum 20"),
        (ms.generators.greedy_trap(6), "at most 8 elements"),
        (ms.Instance(2, [[0, 1]], demands=2), "demands of 1"),
        (ms.Instance(2, []), "positive weight"),
    ],
    "finishing-greedy": [(ms.Instance(9, [[7, 8]], demands=2), "at least 4.5")],
    "hedge-by-hand": [(np.array([8, 4, 4, 2, 1, 1]) / 20, "the ranking a, b, c")],
    "hedge-probabilities": [
        (lambda totals, rate: softmax(rate * totals), "totals=[1.0, 2.0]"),
        (lambda totals, rate: softmax(-totals), "rate=0.5"),
        (unstable_softmax, "totals=[1000.0, 1001.0]"),
    ],
    "best-rate": [
        (lambda n, T: math.sqrt(8 * math.lgamma(n + 1) / T), "n=3, T=1"),
        (lambda n, T: math.sqrt(8 * math.log(n) / T) / (n - 1), "n=3, T=1"),
    ],
    "hasty-hedge": [
        (ms.Instance(3, 100 * [[0]]), "a regret above"),
        (ms.Instance(3, [[0]], weights=99), "weights of 1"),
    ],
    "negative-regret": [(ms.Instance(3, 200 * [[0]] + 200 * [[1]]), "actual: 0.650")],
    "matrix-by-hand": [([0, 0.7, 0.3], "apples at position 2")],
    "project-two-by-two": [(lambda a, b, c, d: (a + d - b - c + 2) / 4, "expected: ")],
    "peel": [
        (lambda A: [(1, A.argmax(axis=0))], "input: A="),
        (lambda A: zip(*decomposed(A.T), strict=True), "the marginals"),
    ],
    "same-matrix": [
        (([[0, 1, 2, 3]], [[2, 3, 0, 1]]), "element 0 at position 1"),
        (
            [[np.roll(c, s) for s in range(4)] for c in ([0, 1, 2, 3], [0, 2, 1, 3])],
            "1.75 and 1.5",
        ),
    ],
    "project-row": [(lambda y: np.maximum(y + (1 - y.sum()) / len(y), 0), "input: y=")],
    "cover-by-hand": [([1, 1.625, 2.33], "demand 2")],
    "cover-subgradient": [
        (lambda A, R: -cover_cost(A, R).subgradient, "whose plane"),
        (lambda A, R: np.sign(cover_cost(A, R).subgradient), "whose plane"),
    ],
    "dual-certificate": [
        ((4.5, np.zeros((3, 6))), "positions [1, 2, 3]"),
        ((0.5, np.tile(np.arange(1, 7) / 3, (3, 1))), "prove 4"),
    ],
    "widest-gap": [((np.full((4, 4), 0.25), [0, 1], 2), "FAC = 3 and SW = 2.5")],
    "latency-oracle": [
        (lambda prices: linear_sum_assignment(prices, maximize=True)[1], "of margin")
    ],
    "descent-by-hand": [([0.7, 0.9, 1.1, 0.9], "round 3")],
    "descent-step": [
        (
            lambda A, R, eta: ms.birkhoff.project(
                A + eta * cover_cost(A, R).subgradient
            ),
            "eta=0.1",
        ),
        (lambda A, R, eta: A - eta * cover_cost(A, R).subgradient, "eta=0.1"),
    ],
    "adaptive-constant": [(lambda D: D, "for a factor of 1.5")],
    "huge-step": [(ms.Instance(4, 50 * [[0], [1], [2], [3]]), "actual: 99.50")],
    "stubborn-learner": [(ms.Instance(6, 200 * [[5]]), "at least 50")],
    "blocks-by-hand": [([0, 0.5, 0.75, 0.5, 0.75, 1], "the pair ab")],
    "greedy-block": [(lambda A, r: np.argsort(A @ range(len(A)))[:r], "would give")],
    "nearly-tight": [((np.full((6, 6), 1 / 6), [4, 5]), "pays 5")],
    "block-too-small": [((np.full((12, 12), 1 / 12), [9, 10, 11]), "at least 5 times")],
    "doubling-by-hand": [([0.2, 0.4, 0.4, 0.2, 0, 0.4, 0, 0.2], "position 4")],
    "kernel-time": [(lambda row, u: 1 + (2 * row.cumsum() < u).sum(), "input: row=")],
    "sharper-constant": [(lambda s: 4 * s / (1 - 2 * math.exp(-s)) + 1, "s=1")],
    "hard-for-kernel": [((np.eye(20), [10]), "at least 1.5 times")],
    "harder-for-kernel": [((np.full((60, 60), 1 / 60), range(6)), "at least 2.8")],
    "standard-error": [
        ([1, 1.78], "the standard error"),
        ([1, 0.35], "the standard error"),
    ],
    "fading-popularity": [
        (lambda stream, keep: ms.offline.popularity(stream), "scores")
    ],
    "steady-trap": [(ms.Instance(12, [[0], [11]]), "at least 2.5")],
    "beat-the-learner": [
        (ms.learning.PopularitySoFar, "rng=1"),
        (lambda n: ms.learning.Shuffle(n - 1), "must list all 20 elements"),
    ],
    "shares-by-hand": [
        ([0.4, 0.2, 0, 0.2, 0.6], "page 2"),
        ([0.4, 0.33, 0, 0.5, 3], "page 5"),
    ],
    "residual-scores": [
        (lambda values, weights, listed: np.dot(weights, values), "listed=")
    ],
    "need-submodularity": [
        (lambda S: len(S) / 2, "the algorithm pays 2"),
        (lambda S: len(S) / 20, "can never be covered"),
    ],
    "lazy-updates": [(ms.Instance(3, [[0, 1], [0], [2]]), "a higher cost")],
    "largest-shares": [(10 * [0.1], "2.9290"), (100 * [0.01], "at least 0.1")],
    "front-by-hand": [([3, 4, 2, 1, 3], "round 1")],
    "move-all-equally": [
        (
            lambda ranking, R: sorted(ranking, key=lambda e: e not in R),
            "input: ranking=",
        )
    ],
    "timid-transpose": [(ms.Instance(7, 100 * [[6]]), "a ratio above 4")],
    "best-coupling": [(np.outer, "a move with probability")],
    "fetch-by-hand": [
        ([3, 11, 10], "the access cost"),
        ([3, 8, 15], "the moving cost"),
    ],
    "follow-chunks": [
        (lambda ranking, chunks: ranking, "with these chunks"),
        (lambda ranking, chunks: np.argsort(chunks), "swaps"),
    ],
    "moving-hurts": [(ms.Instance(31, [[t % 16] for t in range(200)]), "at least 5")],
    "lma-constants": [(lambda r, share: (7, 7 * r - 6, 21 * r - 11), "share=0.5")],
    "footrule-by-hand": [([6, 8, 1], "the two rows"), ([6, 12, 1.5], "footrule")],
    "footrule-gap": [(range(6, -1, -1), "24 and Kendall tau 21"), ([0], "below 1.1")],
    "transport-plan": [(np.outer, "a cost of"), (lambda a, b: np.diag(a), "add up")],
    "front-choices": [(lambda stream: [min(r) for r in stream], "which makes")],
    "shared-by-hand": [([3, 1, 2, 0.1875], "the probability")],
    "fewest-loads": [(lambda k, pages: len(set(pages) - set(range(k))), "sequence=")],
    "tokens-matter": [((np.eye(2), np.full((2, 2), 0.5)), "above 8")],
    "expected-swaps": [(lambda A, B, s: s * ms.dynamic.footrule(A, B) / 2, "s=")],
    "bids-by-hand": [([25, 15, 10], "the largest saving")],
    "popularity-bound": [(lambda i: i.weights.sum(), "instance=")],
    "stubborn-gap": [(ms.Instance(4, combinations(range(4), 2)), "is 10 and the best")],
    "best-bids": [
        (lambda i: np.outer(i.weights, np.ones(i.n)), "a bound of at least"),
        (lambda i: np.outer(i.weights, 9 * np.eye(i.n)[0]), "from 0 to"),
    ],
    "sloppy-greedy": [
        (lambda alpha: (2, 2), "sticks out"),
        (lambda alpha: (2, 2 * alpha - 0.001), "sticks out"),
        (lambda alpha: (2 * alpha, 2), "sticks out"),
        (lambda alpha: (2 * alpha, 2 * alpha), "proves only the factor 9"),
    ],
}


@pytest.mark.parametrize("name", JUDGES)
def test_plausible_mistakes_are_rejected(name):
    assert MISTAKES[name]
    for answer, reply in MISTAKES[name]:
        verdict = check(name, answer)
        assert verdict.status == "wrong" and not verdict
        assert reply in verdict.detail
        assert "expected: " in verdict.detail and "actual: " in verdict.detail


@pytest.mark.parametrize(
    ("name", "answer"),
    [
        ("best-place", best_of(lambda n: reversed(range(n)))),
        ("peel", lambda A: zip(*decomposed(A), strict=True)),
        ("cover-subgradient", lambda A, R: cover_cost(A, R).subgradient + 3),
        ("dual-certificate", (0, np.tile(np.arange(2, 8) / 3, (3, 1)))),
        ("weighted-greedy", ms.offline.greedy),
        ("weighted-greedy", greedy_from_the_back),
        ("greedy-prices", np.array([1.88, 1.75, 1.5, 1])),
        ("greedy-prices", (1.87, 1.75, 1.5, 1)),
    ],
)
def test_other_right_answers_pass(name, answer):
    assert check(name, answer).status == "correct"


@pytest.mark.parametrize("name", JUDGES)
def test_nonsense_is_wrong_and_never_raises(name):
    values = ["text", -1, float("nan"), [], [[1]], {1: 2}, np.ones((2, 2)), 10**400]
    for value in values:
        assert check(name, value).status == "wrong"
        assert check(name, lambda *_, value=value: value).status == "wrong"


def test_an_exception_is_reported_with_its_input():
    verdict = check("random-ranking", lambda n, r, k: k + 0 / (2 - n))
    assert "n=2, r=1, k=1" in verdict.detail
    assert "raised ZeroDivisionError" in verdict.detail


def test_every_kind_of_blank_is_not_attempted():
    def unwritten(instance):
        raise NotImplementedError

    for blank in (..., None, lambda instance: None, unwritten):
        assert check("count-optima", blank).status == "not attempted"


def test_a_misspelt_name_gets_a_suggestion():
    with pytest.raises(ValueError, match="did you mean 'beat-greedy'"):
        check("beat_greedy", ...)


def exercises():
    """Each exercise cell with the three cells that follow it."""
    for path in NOTEBOOKS:
        cells = nbformat.read(path, 4).cells
        for i, cell in enumerate(cells):
            if "exercise" in cell.metadata.get("tags", []):
                yield re.search(r'check\("(.+?)"', cell.source)[1], cells[i : i + 4]


def test_every_judge_has_one_exercise():
    assert sorted(name for name, _ in exercises()) == sorted(JUDGES)


@pytest.mark.parametrize(("name", "cells"), list(exercises()), ids=dict(exercises()))
def test_an_exercise_comes_blank_with_a_hint_and_a_checked_solution(name, cells):
    blank, hint, explanation, code = cells
    verdicts = []
    exec(blank.source, {"check": lambda *given: verdicts.append(check(*given))})
    assert [verdict.status for verdict in verdicts] == ["not attempted"]
    assert hint.metadata.tags == ["hint"] and "{dropdown} Hint" in hint.source
    assert explanation.metadata.tags == code.metadata.tags == ["solution"]
    assert code.metadata.jupyter.source_hidden
    assert re.search(rf'assert check\(\s*"{name}"', code.source)
