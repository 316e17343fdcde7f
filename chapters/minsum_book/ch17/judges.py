"""The judges of chapter 17."""

from itertools import permutations
from typing import Any

from minsum.costs import total_cost
from minsum.instance import Instance
from minsum.offline import greedy
from minsum_book.kit.exercises import judging, samples
from minsum_book.kit.exercises.by_hand import ByHand, Sheet
from minsum_book.kit.exercises.judging import Judge
from minsum_book.kit.exercises.variants import Draw, in_words


def seconds_by_hand(draw: Draw) -> Sheet:
    suite = Instance(3, [[0], [0, 1], [0, 1], [0, 2], [2]])
    a, b, c = seconds = draw.distinct([6, 1, 2], range(1, 10))
    orders = [range(3), greedy(suite), greedy(suite, durations=seconds)]
    unit = ["second" if count == 1 else "seconds" for count in seconds]
    takes = [f"Test {x} takes {seconds[e]} {unit[e]}," for e, x in enumerate("ABC")]
    return Sheet(
        ["the order A, B, C", "greedy by gain", "greedy by gain per second"],
        [total_cost(order, suite, durations=seconds) for order in orders],
        {"Count seconds, and not positions.": [total_cost(x, suite) for x in orders]},
        phrases=[*takes, f"takes its {unit[1]},"],
        fair=a > 2 * min(b, c) and 2 * a != 3 * b,  # A is not first, and nothing ties
    )


def score_by_hand(draw: Draw) -> Sheet:
    n, word = draw.one((10, "ten"), [(10, "ten"), (25, "25"), (50, "50")])
    firsts = sorted(draw.each([1, 1, 2, 8], range(1, n + 1)))
    plain = [1 - sum(x) / len(x) / n for x in (firsts, [1])]
    return Sheet(
        ["the APFD", "the highest APFD"],
        [score + 1 / (2 * n) for score in plain],
        {"Add the half of a test, 1/(2n).": plain},
        phrases=[f"has {word} tests", in_words(firsts), f"suite of {word} tests"],
    )


def least_time(answer: Any) -> str:
    def verify(result: Any, instance: Instance, durations: list[int]) -> None:
        orders = permutations(range(instance.n))
        least = min(total_cost(x, instance, durations=durations) for x in orders)
        judging.expect_number(result, least)

    cases = (
        {"instance": x, "durations": [1 + (3 * e + k) % 5 for e in range(x.n)]}
        for k, x in enumerate(samples.small_instances(most=4))
    )
    return judging.try_cases(answer, cases, verify)


JUDGES = {
    "seconds-by-hand": Judge(
        ByHand(seconds_by_hand),
        "A fault costs the time at which the first test that catches it ends.",
    ),
    "score-by-hand": Judge(
        ByHand(score_by_hand), "Find the mean position first, and then use (17.4)."
    ),
    "least-time": Judge(
        least_time,
        "Running a test next costs its duration times the weight that still waits.",
        unchecked="that you go through sets, and not through all orders",
    ),
}
