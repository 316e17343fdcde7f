"""Chapter 5's `peel`, as it is printed, on what a projection leaves."""

import nbformat
import numpy as np
from scipy.optimize import linear_sum_assignment

import minsum as ms
from support import ROOT


def test_peeling_ends_on_any_projected_matrix():
    cells = nbformat.read(ROOT / "chapters" / "05-doubly-stochastic.ipynb", 4).cells
    [code] = [cell.source for cell in cells if cell.source.startswith("def peel(")]
    peels = []

    def matrix_of(ranking):
        peels.append(ranking)
        assert len(peels) <= len(ranking) ** 2, "it would go on for ever"
        return np.eye(len(ranking))[:, ranking]

    names = {"linear_sum_assignment": linear_sum_assignment, "matrix_of": matrix_of}
    exec(code.partition("\n\n\n")[0], names)
    pushed = [1 / 3 + np.diag([push, 0, 0]) for push in np.arange(0, 6, 0.1)]
    for Y in [*pushed, *np.random.default_rng(0).normal(size=(100, 10, 10))]:
        peels.clear()
        chances, rankings = zip(
            *names["peel"](A := ms.birkhoff.project(Y)), strict=True
        )
        assert np.allclose(ms.birkhoff.marginals(rankings, chances), A, 0, 1e-6)
