"""The judges of chapter 9."""

import math
from functools import partial
from itertools import count
from typing import Any

import numpy as np

from minsum._types import Floats
from minsum.relaxation import cover_cost
from minsum.rounding import kernel_draws
from minsum_book.kit.exercises import forms, judging, samples
from minsum_book.kit.exercises.by_hand import ByHand, Sheet
from minsum_book.kit.exercises.judging import Judge
from minsum_book.kit.exercises.variants import Draw


def doubling_by_hand(draw: Draw) -> Sheet:
    start = draw.shuffled([0.2, 0.2, 0.4, 0, 0, 0, 0, 0.2])
    row, copied_once = start.copy(), start.copy()
    for j in range(1, 5):
        row[2 * j - 1] += row[j - 1]
        copied_once[2 * j - 1] += start[j - 1]
    return Sheet(
        [f"position {j}" for j in range(1, 9)],
        row,
        {"A copy is copied again.": copied_once},
        phrases=[", ".join(map(str, start))],
        fair=start[0] > 0,
    )


def kernel_time(answer: Any) -> str:
    pairs = [(A[-1], u) for A in samples.small_matrices() for u in (0.13, 0.61, 0.97)]
    pairs.append((np.array([0.25, 0.75]), 0.5))  # reaching the threshold is enough
    pairs.append((np.eye(8)[-1], 0.99))  # far beyond the time n
    cases = ({"row": row, "threshold": threshold} for row, threshold in pairs)

    def verify(result: Any, row: Floats, threshold: float) -> None:
        curve = 0.0
        for t in count(1):
            curve += 2 * row[:t].sum() / t
            if curve >= threshold:
                return judging.expect_number(result, t)

    return judging.try_cases(answer, cases, verify)


def sharper_constant(answer: Any) -> str:
    def verify(result: Any, s: float) -> None:
        p = math.exp(-s)
        stretch = 1 + sum(p * (2 * p) ** m for m in range(500))
        slips = {
            "That is the old factor.": 4 * s / (1 - 2 * p) + 1,
            "The shopper also pays for the item that they take.": 4 * s * stretch,
        }
        judging.expect_formula(result, 4 * s * stretch + 1, slips)

    amplifiers = [1, 1.5, 1.6783, 3, *samples.unseen(1, 4)]
    return judging.try_cases(answer, ({"s": s} for s in amplifiers), verify)


def hard_for_kernel(answer: Any, least: float = 1.5) -> str:
    A, rows = forms.matrix_request(answer, 60)
    costs = np.isin(kernel_draws(A, 20_000, rng=0), rows).argmax(axis=1) + 1
    mean, cover = costs.mean(), cover_cost(A, rows).value
    found = f"20,000 draws pay {mean:.4g} on average, and the cover cost is {cover:.4g}"
    return judging.expect_ratio(found, mean / cover, least)


JUDGES = {
    "doubling-by-hand": Judge(
        ByHand(doubling_by_hand),
        "Add position 1 to 2, then 2 to 4, then 3 to 6, then 4 to 8, always using "
        "the new values.",
    ),
    "kernel-time": Judge(
        kernel_time,
        "Make the table of prefix sums, rises and heights for this input. Time "
        "counts from 1, and goes on after n.",
    ),
    "sharper-constant": Judge(
        sharper_constant,
        "Count the bars between one checkpoint and the next, and add up the "
        "geometric series.",
    ),
    "hard-for-kernel": Judge(
        hard_for_kernel,
        "A request gains from having many items in the cover cost. Does it gain as "
        "much on the shelf?",
    ),
    "harder-for-kernel": Judge(
        partial(hard_for_kernel, least=2.8),
        "Go through the lines (a) to (e) of the proof. Which gives away most on "
        "your matrix?",
    ),
}
