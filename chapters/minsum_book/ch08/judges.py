"""The judges of chapter 8."""

from itertools import combinations
from typing import Any

import numpy as np

from minsum._types import Floats
from minsum.costs import access_cost
from minsum.relaxation import cover_cost
from minsum.rounding import best_block, blocks
from minsum_book.kit.exercises import forms, judging, samples
from minsum_book.kit.exercises.by_hand import ByHand, Sheet
from minsum_book.kit.exercises.judging import Judge
from minsum_book.kit.exercises.replies import Wrong, show
from minsum_book.kit.exercises.variants import Draw, quarters


def blocks_by_hand(draw: Draw) -> Sheet:
    counts = draw.matrix([[2, 0, 0, 2], [2, 0, 1, 1], [0, 3, 1, 0], [0, 1, 2, 1]])
    costs = [cover_cost(counts / 4, pair).value for pair in combinations(range(4), 2)]
    slips = {"The term for j = 0 counts too.": [cost - 1 for cost in costs]}
    rows = zip("abcd", counts, strict=True)
    return Sheet(
        list(map("".join, combinations("abcd", 2))),
        costs,
        slips,
        phrases=[f"| {name} | {quarters(row, ' | ')} |" for name, row in rows],
    )


def greedy_block(answer: Any) -> str:
    def verify(result: Any, A: Floats, r: int) -> None:
        expected = f"{best_block(A, r).tolist()}, or the same with other ties"
        block = forms.elements(result, len(A), expected)
        if not len(set(block)) == len(block) == r:
            raise Wrong(expected, f"{block}, which is not {r} different elements")
        for i, e in enumerate(block):
            costs = [cover_cost(A, [*block[:i], x]).value for x in range(len(A))]
            if costs[e] > min(costs) + 1e-9:
                raise Wrong(
                    expected,
                    f"{block}, where adding {e} gives the cost {costs[e]:g}, and "
                    f"adding {np.argmin(costs)} would give {min(costs):g}",
                )

    cases = (
        {"A": A, "r": r} for A in samples.small_matrices() for r in range(1, len(A) + 1)
    )
    from_scratch = [
        "minsum.best_block",
        "minsum.blocks",
        "minsum.cover_cost",
        "__main__.cost_of",
    ]
    return judging.try_cases(answer, cases, verify, from_scratch)


def _pairs_ratio(answer: Any, size: int, least: float) -> str:
    """A request of this size must fare badly when the blocks are exact pairs."""
    A, rows = forms.matrix_request(answer, 12)
    if len(rows) != size:
        raise Wrong(f"a request of {size} elements", show(rows))
    ranking = blocks(A, 2, method="exhaustive")
    paid, cover = access_cost(ranking, rows), cover_cost(A, rows).value
    found = (
        f"the ranking {ranking.tolist()} pays {paid}, and the cover cost is {cover:.5g}"
    )
    return judging.expect_ratio(found, paid / cover, least)


def fool_greedy_blocks(answer: Any) -> str:
    A, rows = forms.matrix_request(answer, 40)
    if len(rows) != 2:
        raise Wrong("a request of 2 elements", show(rows))
    ranking = blocks(A, 2)
    paid, cover = access_cost(ranking, rows), cover_cost(A, rows).value
    found = (
        f"the ranking starts with {ranking[:6].tolist()} and pays {paid}, and the "
        f"cover cost is {cover:.5g}"
    )
    return judging.expect_ratio(found, paid / cover, 4, strict=True)


JUDGES = {
    "blocks-by-hand": Judge(
        ByHand(blocks_by_hand),
        "Add the pair's two rows, and then add up from the left. What is missing "
        "from 1 is never negative.",
    ),
    "greedy-block": Judge(
        greedy_block,
        "The share still waiting at j falls by the chosen element's mass in the "
        "first j positions, and never below 0. No element may be chosen twice.",
        unchecked="that you keep only a single array",
    ),
    "nearly-tight": Judge(
        lambda answer: _pairs_ratio(answer, 2, 3),
        "Print the rounded ranking. Is your request its last block?",
    ),
    "fool-greedy-blocks": Judge(
        fool_greedy_blocks,
        "Follow greedy through its first blocks. Which item is best alone, and why "
        "would its best partner not be one of yours?",
    ),
    "block-too-small": Judge(
        lambda answer: _pairs_ratio(answer, 3, 5),
        "Your three elements must be cheap together, while every pair that holds "
        "one of them is dear.",
    ),
}
