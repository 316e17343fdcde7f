"""The exercises of chapter 9."""

import math
from functools import partial
from itertools import count
from typing import Any

import numpy as np

from minsum._types import Floats
from minsum.book._exercises import judging
from minsum.book._exercises.judging import Judge, Wrong
from minsum.relaxation import cover_cost
from minsum.rounding import kernel_draws


def doubling_by_hand(answer: Any) -> str:
    row = [0.2, 0.2, 0.4, 0, 0, 0, 0, 0.2]
    for j in range(1, 5):
        row[2 * j - 1] += row[j - 1]
    return judging.expect_numbers(answer, row, [f"position {j}" for j in range(1, 9)])


def kernel_time(answer: Any) -> str:
    cases = (
        {"row": A[-1], "threshold": threshold}
        for A in judging.small_matrices()
        for threshold in (0.13, 0.61, 0.97)
    )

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
        judging.expect_number(result, 4 * s * stretch + 1)

    return judging.try_cases(answer, ({"s": s} for s in (1, 1.5, 1.6783, 3)), verify)


def hard_for_kernel(answer: Any, least: float = 1.5) -> str:
    A, rows = judging.expect_matrix_request(answer, 60)
    costs = np.isin(kernel_draws(A, 20_000, rng=0), rows).argmax(axis=1) + 1
    ratio = costs.mean() / cover_cost(A, rows).value
    found = f"20,000 draws pay {ratio:.3f} times the cover cost on average"
    if ratio < least:
        raise Wrong(f"at least {least} times the cover cost", found)
    return f"On your matrix {found}."


JUDGES: dict[str, Judge] = {
    "doubling-by-hand": doubling_by_hand,
    "kernel-time": kernel_time,
    "sharper-constant": sharper_constant,
    "hard-for-kernel": hard_for_kernel,
    "harder-for-kernel": partial(hard_for_kernel, least=2.8),
}
