"""The judges of chapter 5."""

import math
from itertools import product
from typing import Any

import numpy as np

from minsum._types import Floats
from minsum.birkhoff import marginals
from minsum.costs import access_cost
from minsum_book.kit.exercises import forms, judging, samples
from minsum_book.kit.exercises.by_hand import ByHand, Sheet
from minsum_book.kit.exercises.judging import Judge
from minsum_book.kit.exercises.replies import Wrong, show
from minsum_book.kit.exercises.variants import Draw


def matrix_by_hand(draw: Draw) -> Sheet:
    rankings = [draw.shuffled(own) for own in ([1, 2, 0], [2, 0, 1], [1, 0, 2])]
    p, q = draw.distinct([0.5, 0.3], [0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5])
    A = marginals(rankings, [p, q, 1 - p - q])
    slips = {
        "A column belongs to a position, and a row to an item.": A[:, 0].tolist(),
        "That is the row of bread.": A[1].tolist(),
    }
    names = np.array(["apples", "bread", "coffee"])
    first, second, third = (", ".join(names[ranking]) for ranking in rankings)
    return Sheet(
        [f"position {j}" for j in (1, 2, 3)],
        A[0].tolist(),
        slips,
        phrases=[
            f"{first} with probability {p}",
            f"{second} with probability {q}",
            f"otherwise {third}",
        ],
        fair=len({first, second, third}) == 3,
    )


def project_two_by_two(answer: Any) -> str:
    entries: list[tuple[float, ...]] = sorted(
        product([0, 1, -1, 3], repeat=4), key=lambda y: np.abs(y).sum()
    )
    entries += [(x, x / 2, 0, 1) for x in samples.unseen(-2, 2)]

    def verify(result: Any, a: float, b: float, c: float, d: float) -> None:
        lowest = (a + d - b - c + 2) / 4
        slips = {"An entry must lie between 0 and 1.": lowest}
        judging.expect_formula(result, min(max(lowest, 0), 1), slips)

    cases = (dict(zip("abcd", y, strict=True)) for y in entries)
    return judging.try_cases(answer, cases, verify, ["minsum.project", "cvxpy.solve"])


def peel(answer: Any) -> str:
    def verify(result: Any, A: Floats) -> None:
        n = len(A)
        try:
            probabilities, orders = zip(*result, strict=True)
            total = math.fsum(probabilities)
        except (TypeError, ValueError):
            expected = "a list of pairs (probability, ranking), in that order"
            raise Wrong(expected, show(result)) from None
        rankings = [forms.ranking(order, n) for order in orders]
        try:
            mixed = marginals(rankings, probabilities)
        except ValueError:
            expected = "probabilities that are not negative, and add up to 1"
            raise Wrong(expected, f"{show(result)}, with the sum {total:g}") from None
        if np.abs(mixed - A).max() > 1e-6:
            cause = "Rows and columns are swapped." * np.allclose(mixed.T, A)
            actual = f"the marginals {show(mixed.round(6))}"
            raise Wrong("the marginals A", actual, cause=cause)
        if len(rankings) > n * n - n + 1:
            raise Wrong(f"at most {n * n - n + 1} rankings", str(len(rankings)))

    cases = ({"A": A} for A in samples.small_matrices())
    solvers = ["minsum.decompose", "scipy.linear_sum_assignment", "scipy.linprog"]
    return judging.try_cases(answer, cases, verify, solvers)


def same_matrix(answer: Any) -> str:
    try:
        first, second = (
            [forms.ranking(ranking, 4) for ranking in rankings] for rankings in answer
        )
        A, B = marginals(first), marginals(second)
    except (TypeError, ValueError):
        raise Wrong("two lists of rankings of 0, 1, 2, 3", show(answer)) from None
    if not np.allclose(A, B):
        e, j = np.argwhere(~np.isclose(A, B))[0]
        raise Wrong(
            "the same probability in both lists",
            f"{A[e, j]:.3g} and {B[e, j]:.3g}",
            f"element {e} at position {j + 1}",
        )
    one, other = (
        np.mean([access_cost(r, [0, 1]) for r in rs]) for rs in (first, second)
    )
    found = f"expected costs of {one:g} and {other:g}"
    if abs(one - other) < 0.5 - 1e-9:
        raise Wrong("a difference of at least 0.5", found)
    return f"One matrix, with {found}."


def project_row(answer: Any) -> str:
    random = samples.generator()
    rows = [random.integers(-4, 9, size=n) / 4 for n in np.repeat(np.arange(2, 9), 10)]
    # Sharing the excess out and clipping must be repeated many times for this one.
    rows.append(np.array([1.5, 0, -1, -6, -30, -200, -1500, -13000]))

    def verify(result: Any, y: Floats) -> None:
        low, high = -y.max(), 1 - y.max()
        for _ in range(50):
            u = (low + high) / 2
            low, high = (u, high) if np.maximum(y + u, 0).sum() < 1 else (low, u)
        judging.expect_array(result, np.maximum(y + u, 0))

    return judging.try_cases(answer, ({"y": y} for y in rows), verify)


JUDGES = {
    "matrix-by-hand": Judge(
        ByHand(matrix_by_hand),
        "Find the apples on each of the three shelves. The third shelf has the "
        "probability that is left.",
    ),
    "project-two-by-two": Judge(
        project_two_by_two,
        "Write all four entries of the projection in terms of the top left one, and"
        " then the squared distance.",
    ),
    "peel": Judge(
        peel,
        "A ranking lists the row for each column. A search that never backs up can "
        "end without a matching.",
    ),
    "same-matrix": Judge(
        same_matrix,
        "Write out the two matrices. Keep where each item may stand, and change "
        "only which places go together.",
    ),
    "project-row": Judge(
        project_row,
        "After your shift and clip, does the row add up to 1? Clipping an entry "
        "changes the share of the others.",
        unchecked="that you sort once and repeat no step",
    ),
}
