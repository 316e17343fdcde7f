"""The judges of chapter 14."""

from itertools import combinations, pairwise, product
from typing import Any

import numpy as np

from minsum import _checks as checks
from minsum._types import Floats, Ints
from minsum.dynamic import footrule, fractional_paging
from minsum_book.kit.exercises import judging, samples
from minsum_book.kit.exercises.by_hand import ByHand, Sheet
from minsum_book.kit.exercises.judging import Judge
from minsum_book.kit.exercises.replies import Wrong, show
from minsum_book.kit.exercises.variants import Draw, in_words, quarters


def _times(A: Floats, s: float, thresholds: Any) -> Ints:
    """The times from 1, for one row of thresholds or for many."""
    times: Ints = (s * A.cumsum(axis=1) < np.asarray(thresholds)[..., None]).sum(-1) + 1
    return times


def shared_by_hand(draw: Draw) -> Sheet:
    counts = draw.matrix([[1, 1, 2], [3, 0, 1], [0, 3, 1]])
    # None of these is an amplified prefix sum.
    thresholds = draw.distinct([0.7, 0.8, 0.2], [0.1, 0.2, 0.4, 0.55, 0.7, 0.8, 0.95])

    def numbers(s: float) -> list[float]:
        none_first = float(np.prod(1 - s * counts[:, 0] / 4))
        return [*_times(counts / 4, s, thresholds).tolist(), none_first]

    names = [f"the {which} time" for which in ("first", "second", "third")]
    *times, chance = right = numbers(1.2)
    slips = {
        "Multiply by the amplifier first.": numbers(1),
        "Times count from 1.": [*(time - 1 for time in times), chance],
    }
    return Sheet(
        [*names, "the probability"],
        right,
        slips,
        phrases=[
            in_words(f"$({quarters(row)})$" for row in counts),
            in_words(thresholds),
        ],
        fair=counts.max() < 4,
    )


def fewest_loads(answer: Any) -> str:
    def verify(result: Any, size: int, sequence: list[int]) -> None:
        states = fractional_paging([1] * size + [0] * (6 - size), sequence, 1)
        judging.expect_number(result, sum(a != b for a, b in pairwise(states)))

    random = samples.generator()
    cases = (
        {"size": size, "sequence": random.integers(size + 2, size=length).tolist()}
        for length in range(1, 16)
        for size in (1, 2, 2, 3, 3, 4)
    )
    return judging.try_cases(answer, cases, verify)


def tokens_matter(answer: Any) -> str:
    try:
        first, second = answer
        A, B = checks.doubly_stochastic(first), checks.doubly_stochastic(second, "B")
        work = footrule(A, B)
    except (TypeError, ValueError) as error:
        raise Wrong("a pair (A, B)", f"{error}, in {show(answer)}") from None
    if len(A) > 6:
        raise Wrong("at most 6 elements", str(len(A)))
    a, b = (_times(M, 1, np.full(len(M), 0.5 - 1e-9)) for M in (A, B))
    pairs = sum(
        np.sign(a[x] - a[y]) != np.sign(b[x] - b[y])
        for x, y in combinations(range(len(A)), 2)
    )
    found = f"the fractional Kendall tau distance is {pairs} and the footrule {work:g}"
    return judging.expect_ratio(found, pairs / (work or 1), 8, strict=True)


def expected_swaps(answer: Any) -> str:
    def verify(result: Any, A: Floats, B: Floats, s: float) -> None:
        """Try every cell of thresholds within which no time changes."""
        curves = np.minimum(s * np.hstack([A.cumsum(axis=1), B.cumsum(axis=1)]), 1)
        cuts = [np.unique([0, *curve]) for curve in curves]
        tops = list(product(*(cut[1:] for cut in cuts)))
        chances = np.prod(list(product(*map(np.diff, cuts))), axis=1)
        a, b = _times(A, s, tops), _times(B, s, tops)
        x, y = np.triu_indices(len(A), 1)
        swaps = ((a[:, x] <= a[:, y]) != (b[:, x] <= b[:, y])).sum(axis=1)
        judging.expect_number(result, chances @ swaps, tolerance=1e-6)

    cases = (
        {"A": A, "B": B, "s": s}
        for A, B in pairwise(samples.small_matrices())
        for s in (1, 1.5)
        if len(A) == len(B) < 5
    )
    return judging.try_cases(answer, cases, verify)


JUDGES = {
    "shared-by-hand": Judge(
        ByHand(shared_by_hand),
        "A time is the first position at which the amplified prefix sum reaches the"
        " threshold. The three thresholds are independent.",
    ),
    "fewest-loads": Judge(
        fewest_loads,
        "Follow your cache on this input. When it must evict, which element can it "
        "spare for longest?",
    ),
    "tokens-matter": Judge(
        tokens_matter,
        "The footrule can be as small as you like. How small a change can still "
        "move an index?",
    ),
    "expected-swaps": Judge(
        expected_swaps,
        "An element keeps one threshold for both matrices, so its two times are not"
        " independent. Ties go to the lower element.",
        unchecked="that your function takes polynomial time",
    ),
}
