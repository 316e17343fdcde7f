"""The judges of chapter 13."""

from itertools import product
from typing import Any

import numpy as np

from minsum._types import Floats
from minsum.costs import kendall_tau
from minsum.instance import Instance
from minsum_book.kit.exercises import forms, judging, samples
from minsum_book.kit.exercises.by_hand import ByHand, Sheet
from minsum_book.kit.exercises.judging import Judge
from minsum_book.kit.exercises.replies import Wrong, apart, show
from minsum_book.kit.exercises.variants import Draw, quarters


def _footrule(ranking: list[int]) -> int:
    return sum(abs(e - j) for j, e in enumerate(ranking))


def _work(old: Floats, new: Floats) -> float:
    return float(np.abs(np.cumsum(old - new)).sum())


def footrule_by_hand(draw: Draw) -> Sheet:
    ranking = draw.shuffled([3, 2, 1, 0])
    old, new = (
        np.bincount(draw.each(own, range(4)), minlength=4)  # where four quarters lie
        for own in ([0, 0, 2, 2], [1, 3, 3, 3])
    )
    tau, footrule = kendall_tau(range(4), ranking), _footrule(ranking)
    work, changed = _work(old / 4, new / 4), np.abs(old - new).sum() / 4
    slips: dict[str, list[float]] = {
        "Count each pair once.": [2 * tau, footrule, work],
        "Add up the moves of all four elements.": [tau, footrule / 2, work],
        "Work is mass times distance.": [tau, footrule, changed / 2],
        "Compare the prefix sums, and not the entries.": [tau, footrule, changed],
    }
    return Sheet(
        ["the Kendall tau distance", "the footrule distance", "the least work"],
        [tau, footrule, work],
        slips,
        phrases=[
            f"to {', '.join('abcd'[e] for e in ranking)}, and then",
            f"$({quarters(old)})$ into $({quarters(new)})$",
        ],
        fair=tau > 1 and work > changed / 2,
    )


def footrule_gap(answer: Any) -> str:
    values = forms.sequence(answer)
    if not 1 <= len(values) <= 7:
        raise Wrong("a ranking of at most 7 elements", show(answer))
    ranking = forms.ranking(values, len(values))
    footrule, tau = _footrule(ranking), kendall_tau(sorted(ranking), ranking)
    found = f"the footrule is {footrule} and Kendall tau {tau}"
    if 10 * footrule >= 11 * tau:
        raise Wrong("a ratio below 1.1", found, show(ranking))
    return f"For your ranking {found}."


def transport_plan(answer: Any) -> str:
    def verify(result: Any, old: Floats, new: Floats) -> None:
        n = len(old)
        plan = forms.array(result, (n, n), f"a table of shape {(n, n)}")
        sums = plan.sum(axis=1), plan.sum(axis=0)
        if plan.min() < -1e-9 or not np.allclose(sums, (old, new)):
            raise Wrong(
                "non-negative rows that add up to old, and columns to new",
                show(plan.round(6)),
            )
        cost = (plan * np.abs(np.subtract.outer(range(n), range(n)))).sum()
        if cost > _work(old, new) + 1e-6:
            raise Wrong(
                f"a cost of {_work(old, new):g}",
                f"a cost of {apart(cost, _work(old, new))}",
            )

    pairs = [(A[0], A[-1]) for A in samples.small_matrices()]
    # Sending each grain to the nearest free place, or the nearest pair first, fails.
    pairs.append((np.array([0, 0, 4, 0, 4, 0]) / 8, np.array([4, 0, 0, 4, 0, 0]) / 8))
    cases = ({"old": old, "new": new} for old, new in pairs)
    solvers = ["scipy.linprog", "scipy.linear_sum_assignment", "cvxpy.solve"]
    return judging.try_cases(answer, cases, verify, solvers)


def front_choices(answer: Any) -> str:
    def swaps(n: int, choices: Any) -> int:
        order, total = list(range(n)), 0
        for e in choices:
            total += order.index(e)
            order.insert(0, order.pop(order.index(e)))
        return total

    def verify(result: Any, instance: Instance) -> None:
        expected = "a list with one element of each request"
        chosen = forms.elements(result, instance.n, expected)
        if tuple(chosen) not in product(*instance):
            raise Wrong(expected, show(chosen))
        least = min(swaps(instance.n, choices) for choices in product(*instance))
        if (made := swaps(instance.n, chosen)) > least:
            raise Wrong(f"{least} swaps", f"{show(chosen)}, which makes {made}")

    streams = [Instance(i.n, map(list, i)) for i in samples.small_instances(most=5)]
    # The best first move pays off only after several rounds.
    streams.append(Instance(6, [[0, 5], [1, 5], [2, 5], [3, 5], [4, 5]]))
    return judging.try_cases(answer, ({"instance": i} for i in streams), verify)


JUDGES = {
    "footrule-by-hand": Judge(
        ByHand(footrule_by_hand),
        "Kendall tau counts pairs, the footrule adds up distances, and the work "
        "adds up the gaps between prefix sums.",
    ),
    "footrule-gap": Judge(
        footrule_gap,
        "An element that stays in place adds nothing to the footrule, but can still"
        " be in many inversions.",
    ),
    "transport-plan": Judge(
        transport_plan,
        "Entry [i, j] goes from i in `old` to j in `new`. Do any two of your grains"
        " cross?",
    ),
    "front-choices": Judge(
        front_choices,
        "A move that is dear now can be cheap later. Two ways that cost the same so"
        " far may leave different lists.",
    ),
}
