from itertools import combinations, pairwise, product

import cvxpy as cp
import numpy as np
import pytest
from hypothesis import given, settings

import minsum as ms
from minsum.dynamic import footrule, fractional_mtf, optimal
from support import KNOWN, streams


def transport_program(stream):
    """The definition, with a flow between every two positions."""
    n, work, rules = stream.n, 0, []
    A, distance = np.eye(n), np.abs(np.subtract.outer(range(n), range(n)))
    for request in stream:
        flows = [cp.Variable((n, n), nonneg=True) for _ in range(n)]
        rules += [cp.vstack([f.sum(axis=1) for f in flows]) == A]
        A = cp.vstack([f.sum(axis=0) for f in flows])
        rules += [A.sum(axis=0) == 1, A[list(request), 0].sum() == 1]
        work += sum(cp.vdot(distance, f) for f in flows)
    return cp.Problem(cp.Minimize(work), rules).solve(solver=cp.HIGHS)


def assert_feasible(solution, stream):
    A = solution.matrices
    assert (A[0] == np.eye(stream.n)).all() and A.min() >= 0
    assert np.allclose(A.sum(axis=1), 1) and np.allclose(A.sum(axis=2), 1)
    for matrix, request in zip(A[1:], stream, strict=True):
        assert matrix[list(request), 0].sum() == pytest.approx(1)
    assert sum(footrule(*pair) for pair in pairwise(A)) == pytest.approx(solution.cost)


@pytest.mark.parametrize("case", KNOWN["dynamic"])
def test_known_values(case):
    solution = fractional_mtf(ms.Instance(case["n"], case["requests"]))
    assert solution.cost == pytest.approx(case["fractional_mtf"])


@settings(max_examples=25)
@given(streams(most=5))
def test_against_the_transport_program(stream):
    solution = fractional_mtf(stream)
    assert_feasible(solution, stream)
    assert solution.cost == pytest.approx(transport_program(stream), abs=1e-6)


@pytest.mark.parametrize(
    ("r", "g", "h"), [(2, 2, 4), (2, 2, 90), (3, 2, 60), (2, 3, 60)]
)
def test_the_integrality_gap(r, g, h):
    m = g * r
    stream = ms.Instance(h + m, combinations(range(h, h + m), r))
    solution = fractional_mtf(stream)
    assert 2 * h * g <= solution.cost + 1e-6 <= 2 * h * g + m * m * len(stream)
    front = ms.dynamic.greedy_rounding(solution.matrices, stream).rankings
    assert np.abs(np.diff(front.argsort(), axis=0)).sum() >= 2 * h * (m - r + 1)
    if stream.n <= 8:
        assert optimal(stream).cost >= h * (m - r + 1)


def test_a_very_fractional_optimum():
    stream = ms.generators.uniform(15, 40, size=3, rng=0)
    solution = fractional_mtf(stream)
    assert_feasible(solution, stream)
    assert solution.cost == pytest.approx(150.2)  # from benchmarks/dynamic.py's peer


@given(streams(most=5))
def test_the_lp_is_at_most_four_times_the_optimum(stream):
    def swaps(choices):
        order, total = list(range(stream.n)), 0
        for e in choices:
            total += order.index(e)
            order.insert(0, order.pop(order.index(e)))
        return total

    stream = stream[:6]
    front = min(map(swaps, product(*stream)))
    assert fractional_mtf(stream).cost - 1e-6 <= 2 * front
    assert front <= 2 * (optimal(stream).cost - len(stream))


@pytest.mark.parametrize(("n", "T"), [(1, 0), (1, 3), (4, 0)])
def test_nothing_to_move(n, T):
    solution = fractional_mtf(ms.Instance(n, T * [[0]]))
    assert solution.cost == 0 and np.array_equal(
        solution.matrices, (T + 1) * [np.eye(n)]
    )


@pytest.mark.parametrize(("n", "T"), [(101, 1), (20, 1001), (10**5, 0)])
def test_too_large_is_refused(n, T):
    with pytest.raises(ValueError, match=f"n = {n:,} .* size {T:,}.*use a slice"):
        fractional_mtf(ms.Instance(n, T * [[0]]))


def test_a_demand_is_refused():
    with pytest.raises(ValueError, match="demand of 1, got demand 2"):
        fractional_mtf(ms.Instance(2, [[0, 1]], demands=2))
