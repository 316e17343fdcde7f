"""The judges of chapter 16."""

from itertools import product
from typing import Any

import numpy as np

from minsum.costs import total_cost
from minsum.learning import ClickRate
from minsum.offline import optimal
from minsum.play import play
from minsum_book.kit.exercises import forms, judging, samples
from minsum_book.kit.exercises.by_hand import ByHand, Sheet
from minsum_book.kit.exercises.judging import Judge
from minsum_book.kit.exercises.replies import show
from minsum_book.kit.exercises.variants import Draw, in_words


def rates_by_hand(draw: Draw) -> Sheet:
    stops = draw.each([2, 3, 2], [1, 2, 3])
    clicks = np.bincount(stops, minlength=4)[1:]
    looks = clicks[::-1].cumsum()[::-1]
    slips = {
        "An item after the click is not skipped.": ((clicks + 1) / 5).tolist(),
        "Add the made-up click and the made-up skip.": (
            clicks / looks.clip(1)
        ).tolist(),
    }
    return Sheet(
        ["apples", "bread", "coffee"],
        ((clicks + 1) / (looks + 2)).tolist(),
        slips,
        phrases=[f"positions {in_words(stops)}"],
        fair=len(set(stops)) > 1,
    )


def slots_awake(answer: Any) -> str:
    def verify(result: Any, draws: list[int], position: int) -> None:
        counts = [len(set(draws[: j + 1])) for j in range(len(draws))]
        awake = counts.index(position) + 1 if position in counts else len(draws)
        judging.expect_number(result, awake)

    every = [draws for n in (2, 3, 4) for draws in product(range(n), repeat=n)]
    longer = samples.generator().integers(6, size=(5, 6)).tolist()
    cases = (
        {"draws": list(draws), "position": position}
        for draws in every + longer
        for position in range(1, len(draws) + 1)
    )
    return judging.try_cases(answer, cases, verify)


def fool_click_rate(answer: Any) -> str:
    stream = forms.stream(answer, 8, 500)
    paid = play(ClickRate(8), stream, progress=False).access.sum()
    best = total_cost(optimal(stream), stream)
    found = f"click rate pays {paid:g} and the optimum is {best:g}"
    return judging.expect_ratio(found, paid / best, 5, show(stream))


JUDGES = {
    "rates-by-hand": Judge(
        ByHand(rates_by_hand),
        "Count each item's clicks, and the shoppers who passed it.",
    ),
    "slots-awake": Judge(
        slots_awake,
        "A slot that repeats an earlier draw takes no place on the shelf. If the "
        "click is on an item that nobody drew, every slot has missed.",
    ),
    "fool-click-rate": Judge(
        fool_click_rate,
        "The optimum is small if one item is in nearly every request. Click rate "
        "must never get to see that.",
    ),
}
