"""The judges of chapter 11."""

from typing import Any

import numpy as np

from minsum import dynamic
from minsum._types import Floats
from minsum.instance import Instance
from minsum.play import play
from minsum.reordering import MoveAllEqually, MoveToFront
from minsum_book.kit.exercises import forms, judging, samples
from minsum_book.kit.exercises.by_hand import ByHand, Sheet
from minsum_book.kit.exercises.judging import Judge
from minsum_book.kit.exercises.replies import Wrong, apart, show
from minsum_book.kit.exercises.variants import Draw


def front_by_hand(draw: Draw) -> Sheet:
    wanted = draw.each([2, 3, 2, 2, 0], range(4))
    record = play(MoveToFront(4), Instance(4, [[e] for e in wanted]))
    slips = {
        "The swaps count too.": record.access.tolist(),
        "Moving to the front takes one swap fewer.": (2 * record.access).tolist(),
    }
    return Sheet(
        [f"round {t}" for t in range(1, 6)],
        (record.access + record.movement).tolist(),
        slips,
        phrases=[f"requests are {', '.join('abcd'[e] for e in wanted)}"],
        fair=len(set(wanted)) >= 3,
    )


def move_all_equally(answer: Any) -> str:
    random = samples.generator()
    cases = (
        {
            "ranking": random.permutation(instance.n).tolist(),
            "elements": list(instance[0]),
        }
        for instance in samples.small_instances(most=7)
    )

    def verify(result: Any, ranking: list[int], elements: list[int]) -> None:
        player = MoveAllEqually(len(ranking))
        play(player, Instance(len(ranking), [map(ranking.index, elements)]))
        expected = [ranking[j] for j in player.ranking]
        if (moved := forms.ranking(result, len(ranking), show(expected))) != expected:
            raise Wrong(show(expected), show(moved))

    praise = judging.try_cases(answer, cases, verify, ["minsum.observe"])
    _expect_one_pass(answer)
    return praise


def _expect_one_pass(answer: Any, n: int = 200) -> None:
    """Count what a pass for each element leaves behind: comparisons, or shifts."""
    comparisons = 0

    class Counted(int):
        __hash__ = int.__hash__

        def __eq__(self, other: object) -> bool:
            nonlocal comparisons
            comparisons += 1
            return super().__eq__(other)

    ranking, elements = (list(map(Counted, range(first, n))) for first in (0, n // 2))
    given = f"a ranking of {n} elements, of which the last {n // 2} are requested"
    with judging.watching(["list.insert"]) as shifts:
        judging.call(answer, ranking, elements)
    if comparisons > 10 * n:
        raise Wrong(
            f"at most {10 * n:,} comparisons of elements",
            f"the right ranking, after {comparisons:,} comparisons",
            given,
            "On a list, each `in`, `index` and `remove` is a pass of its own.",
        )
    if len(shifts) >= n // 2:
        raise Wrong(
            "one pass over the list",
            f"the right ranking, after {len(shifts)} calls of `insert`",
            given,
            "Each `insert` shifts the rest of the list, which is a pass of its own.",
        )


def timid_transpose(answer: Any) -> str:
    stream = forms.stream(answer, 7, 100)
    order, paid = list(range(7)), 0
    for t, request in enumerate(stream):
        if len(request) != 1:
            raise Wrong("one element", show(list(request)), f"request {t}")
        j = order.index(request.elements[0])
        paid += j + 1 + (j > 0)
        order.insert(max(j - 1, 0), order.pop(j))
    best = dynamic.optimal(stream, pay="before_move").cost
    found = f"transposing pays {paid} and the dynamic optimum {best:g}"
    return judging.expect_ratio(found, paid / best, 4, show(stream), strict=True)


def best_coupling(answer: Any) -> str:
    random = samples.generator()
    cases = (
        {name: random.multinomial(10, np.ones(n) / n) / 10 for name in ("old", "new")}
        for n in np.repeat(np.arange(2, 7), 8)
    )

    def verify(result: Any, old: Floats, new: Floats) -> None:
        expected = "a table with no negative entry, row sums old and column sums new"
        joint = forms.array(result, (len(old), len(old)), expected)
        sums = np.allclose(joint.sum(axis=1), old) and np.allclose(
            joint.sum(axis=0), new
        )
        if joint.min() < -1e-9 or not sums:
            raise Wrong(expected, show(joint.round(4)))
        least, moves = np.abs(old - new).sum() / 2, 1 - joint.trace()
        if moves > least + 1e-7:
            raise Wrong(f"a move with probability {least:.4g}", apart(moves, least))

    return judging.try_cases(answer, cases, verify)


JUDGES = {
    "front-by-hand": Judge(
        ByHand(front_by_hand),
        "Write down the list after each round. A round pays for the position that "
        "it finds, before the move.",
    ),
    "move-all-equally": Judge(
        move_all_equally,
        "All requested elements move forward by the same distance, and the others "
        "keep their order.",
        unchecked="the time that you spend on anything but comparing and inserting",
    ),
    "timid-transpose": Judge(
        timid_transpose,
        "Does any of your elements ever get near the front? The optimum moves them "
        "there at once.",
    ),
    "best-coupling": Judge(
        best_coupling,
        "Add up your rows and your columns. The diagonal is the probability of "
        "staying, so is each of its entries as large as it can be?",
    ),
}
