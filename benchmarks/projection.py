"""`birkhoff.project` beside cvxpy, POT and regot, on gradient-descent iterates.

Run with `uv run --group bench python benchmarks/projection.py`.
"""

from measure import report, timed  # isort: skip

import statistics
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
import ot
import regot
from general_solver import project_with_cvxpy

import minsum as ms

# Each peer may be a hundred times less accurate than we are, and still counts.
PEER_TOLERANCE = 1e-6


def iterates(stream: ms.Instance, count: int) -> list[np.ndarray]:
    """Evenly spaced inputs of the projection, in descent with the adaptive step."""
    learner, squares, kept = (
        ms.learning.GradientLearner(stream.n, rounding="blocks"),
        0.0,
        [],
    )
    for t, request in enumerate(stream):
        g = ms.relaxation.cover_cost(learner.matrix, request).subgradient
        squares += (g**2).sum()
        if t % (len(stream) // count) == 0:
            kept.append(learner.matrix - 0.15 * np.sqrt(stream.n / squares) * g)
        learner.observe(request)
    return kept


def with_pot(Y: np.ndarray) -> np.ndarray:
    ones = np.ones(len(Y))
    return ot.smooth.smooth_ot_dual(ones, ones, -Y, 1.0, stopThr=1e-15)


def with_regot(solver: str, Y: np.ndarray) -> np.ndarray:
    ones = np.ones(len(Y))
    solve = getattr(regot, f"qrot_{solver}")
    return solve(np.asfortranarray(-Y), ones, ones, 1.0, tol=1e-8, max_iter=200).plan


def seconds(method: Callable[..., Any], Y: np.ndarray, X: np.ndarray) -> float:
    """The time of a call that arrives at X. One that does not takes for ever."""
    try:
        spent, result = timed(method, Y, repeats=3 if len(Y) <= 100 else 1)
    except RuntimeError:  # regot's line search gives up on some inputs
        return np.inf
    return spent if np.abs(result - X).max() <= PEER_TOLERANCE else np.inf


def rows() -> Iterator[list[Any]]:
    methods = {"ours": ms.birkhoff.project, "POT": with_pot} | {
        solver: partial(with_regot, solver)
        for solver in ("assn", "grssn", "lbfgs_dual", "lbfgs_semi_dual")
    }
    for name, stream, count in [
        ("hubs", ms.generators.hubs(100, 3000, rng=0), 30),
        ("groceries", ms.datasets.groceries(), 30),
        ("hubs", ms.generators.hubs(300, 1000, rng=0), 15),
        ("hubs", ms.generators.hubs(1000, 300, rng=0), 7),
    ]:
        inputs = iterates(stream, count)
        # All methods take turns on each input, so that they share the machine's moods.
        times = [
            [seconds(method, Y, ms.birkhoff.project(Y)) for method in methods.values()]
            for Y in inputs
        ]
        ours, pot, *others = (1e3 * np.median(times, axis=0)).tolist()
        general: list[Any] = ["not run", ""]
        if stream.n == 100:
            slow = 1e3 * statistics.median(
                timed(project_with_cvxpy, Y)[0] for Y in inputs
            )
            general = [slow, slow / ours]
        best = min(pot, *others)
        yield [name, stream.n, ours, pot, min(others), best / ours, *general]


if __name__ == "__main__":
    warnings.simplefilter("ignore")  # POT passes an option that SciPy has deprecated
    header = ["stream", "n", "project", "POT", "regot", "ratio", "cvxpy", "ratio"]
    report("Projection, median milliseconds", header, rows())
