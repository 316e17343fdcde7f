"""The judges of chapter 6."""

from itertools import permutations
from typing import Any

import numpy as np

from minsum import _scipy as scipy
from minsum._types import Floats
from minsum.birkhoff import permutation_matrix
from minsum.costs import access_cost
from minsum.relaxation import cheapest_configuration, cover_cost, fractional_access_cost
from minsum_book.kit.exercises import forms, judging, samples
from minsum_book.kit.exercises.by_hand import ByHand, Sheet
from minsum_book.kit.exercises.judging import Judge
from minsum_book.kit.exercises.replies import Wrong, apart, show
from minsum_book.kit.exercises.variants import Draw, quarters


def cover_by_hand(draw: Draw) -> Sheet:
    counts = draw.matrix([[3, 1, 0, 0], [1, 1, 1, 1], [0, 1, 1, 2], [0, 1, 2, 1]])
    A = counts / 4
    costs = [cover_cost(A, [0, 1, 2], k).value for k in (1, 2, 3)]
    before = np.append(0, A[:3, :3].sum(axis=0).cumsum())
    plain = [float(np.maximum(1 - before / k, 0).sum()) for k in (1, 2, 3)]
    slips = {
        "The term for j = 0 counts too.": [cost - 1 for cost in costs],
        "Also try putting the items that are furthest ahead aside.": plain,
    }
    rows = zip(["bread", "jam", "milk"], counts, strict=False)
    return Sheet(
        [f"demand {k}" for k in (1, 2, 3)],
        costs,
        slips,
        phrases=[f"| {name} | {quarters(row, ' | ')} |" for name, row in rows],
        fair=costs[1] > plain[1] + 0.1,  # putting an item aside matters
    )


def cover_subgradient(answer: Any) -> str:
    random = samples.generator()
    cases = (
        {"A": A, "elements": sorted(random.choice(len(A), r, replace=False).tolist())}
        for A in samples.small_matrices()
        for r in range(1, min(len(A), 4))
    )

    def verify(result: Any, A: Floats, elements: list[int]) -> None:
        tangent = cover_cost(A, elements)
        expected = f"a subgradient, such as {show(tangent.subgradient)}"
        g = forms.array(result, A.shape, expected)
        # With a demand of 1, a plane below all rankings is below all matrices.
        for ranking in permutations(range(len(A))):
            plane = tangent.value + (g * (permutation_matrix(ranking) - A)).sum()
            if plane > access_cost(ranking, elements) + 1e-7:
                raise Wrong(
                    expected,
                    f"{show(g)}, whose plane is at {plane:.4g} for the ranking "
                    f"{list(ranking)}, which costs {access_cost(ranking, elements)}",
                )

    library = ["minsum.cover_cost", "minsum.fractional_access_cost"]
    return judging.try_cases(answer, cases, verify, library)


def dual_certificate(answer: Any) -> str:
    expected = "a pair of a number and a 3 × 6 table of prices"
    pair = forms.sequence(answer)
    if len(pair) != 2 or (base := forms.number(pair[0])) is None:
        raise Wrong(expected, show(answer))
    prices = forms.array(pair[1], (3, 6), expected)
    if np.abs(prices).max() > 6**4 / 0.1:
        raise Wrong("prices within the penalty, 12,960", f"{np.abs(prices).max():g}")
    worst = cheapest_configuration(prices, 3)
    if base > worst.margin + 1e-9:
        raise Wrong(
            f"a total price of at most the access cost, {worst.cost}",
            f"a total price of {apart(base + worst.cost - worst.margin, worst.cost)}",
            f"the configuration with positions {[j + 1 for j in worst.columns]}",
        )
    value = base + prices.sum() / 6
    if value < 4.5 - 1e-6:
        raise Wrong(
            "a lower bound of 4.5", f"feasible prices that prove {apart(value, 4.5)}"
        )
    return "Your prices are feasible, and prove the bound 4.5."


def widest_gap(answer: Any) -> str:
    triple = forms.sequence(answer)
    if len(triple) != 3:
        raise Wrong("a triple (A, elements, demand)", show(answer))
    A, rows = forms.matrix_request(triple[:2], 6)
    if (demand := forms.number(triple[2])) not in range(1, len(rows) + 1):
        raise Wrong(f"a demand from 1 to {len(rows)}", show(triple[2]))
    k = int(demand or 0)
    full, cover = fractional_access_cost(A, rows, k).value, cover_cost(A, rows, k).value
    found = f"FAC = {full:.6g} and SW = {cover:.6g}"
    return judging.expect_ratio(found, round(full / cover, 6), 1.5)


def forced_correlation(answer: Any) -> str:
    A, rows = forms.matrix_request(answer, 6)
    rankings = [p for p in permutations(range(len(A))) if A[p, range(len(A))].all()]
    cheapest = scipy.optimize.linprog(
        [access_cost(ranking, rows) for ranking in rankings],
        A_eq=np.transpose([permutation_matrix(p).ravel() for p in rankings]),
        b_eq=A.ravel(),
    )
    if not cheapest.success:
        raise Wrong("rows and columns that add up to exactly 1", show(A))
    cover = cover_cost(A, rows).value
    found = f"some distribution pays {cheapest.fun:.4g}, and SW = {cover:.4g}"
    return judging.expect_ratio(found, cheapest.fun / cover, 1.6)


def latency_oracle(answer: Any) -> str:
    random = samples.generator()
    cases = (
        {"prices": random.integers(-4, 7, size=(r, n)) / 2}
        for n in range(2, 8)
        for r in np.repeat(np.arange(1, min(n, 4) + 1), 5)
    )

    def verify(result: Any, prices: Floats) -> None:
        r, n = prices.shape
        best = cheapest_configuration(prices, r)
        expected = f"columns of slack {best.margin:g}, such as {list(best.columns)}"
        columns = forms.elements(result, n, expected)
        if not len(set(columns)) == len(columns) == r:
            raise Wrong(expected, f"{columns}, which is not a configuration")
        slack = max(columns) + 1 - prices[range(r), columns].sum()
        if slack > best.margin:
            raise Wrong(expected, f"{columns}, of slack {slack:g}")

    return judging.try_cases(answer, cases, verify, ["minsum.cheapest_configuration"])


JUDGES = {
    "cover-by-hand": Judge(
        ByHand(cover_by_hand),
        "For each j from 0 to 3, find the share that counts as served. It is the "
        "least of the limits from all the sets put aside.",
    ),
    "cover-subgradient": Judge(
        cover_subgradient,
        "Move a little requested mass one position forward. Does the cost rise or "
        "fall, and in how many of its terms?",
    ),
    "dual-certificate": Judge(
        dual_certificate,
        "No configuration may have a price above its last position, and the "
        "uniform matrix pays the base plus a sixth of all prices. Give fractions "
        "exactly, as in 1 / 3.",
    ),
    "widest-gap": Judge(
        widest_gap,
        "With a demand of 1 the two costs agree. Which demand sets them furthest "
        "apart?",
    ),
    "forced-correlation": Judge(
        forced_correlation,
        "Peel your matrix in other ways than the one that you meant. Does one of "
        "them let the requested items take turns at the front?",
    ),
    "latency-oracle": Judge(
        latency_oracle,
        "The slack is the last position used, less the prices. The largest prices "
        "alone need not give the least slack.",
        unchecked="that you solve assignments, and do not try every configuration",
    ),
}
