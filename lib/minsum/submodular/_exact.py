"""What can be learnt by asking a valuation about every subset.

A subset is an integer whose bit `e` says whether it holds element `e`.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum import offline
from minsum._types import Floats, Ints
from minsum.instance import Instance
from minsum.offline._optimal import cheapest
from minsum.submodular._problem import NOISE, Oracle, Valuations, reweighted, weighted
from minsum.submodular._valuations import SetFunction

LIMIT = 16


@dataclass(frozen=True)
class Violation:
    """Two sets, one inside the other, on which a valuation breaks a rule.

    Attributes:
        rule: "monotone" if `larger` is worth less than `smaller`, and "submodular" if
            `element` adds more to `larger` than to `smaller`.
        smaller: A set of elements.
        larger: The same with one more.
        element: For "monotone" that one more, and otherwise an element in neither.
    """

    rule: Literal["monotone", "submodular"]
    smaller: frozenset[int]
    larger: frozenset[int]
    element: int


def violation(n: int, valuation: SetFunction) -> Violation | None:
    """Sets that show a valuation not to be monotone and submodular, if there are any.

    It tries all subsets of at most 16 elements, and forgives rounding noise. A breach
    of monotonicity comes first, and then one on the smallest sets. See chapter 3.

    >>> violation(3, lambda S: min(len(S), 2)) is None
    True
    >>> found = violation(3, lambda S: S >= {0, 2})
    >>> found.rule, set(found.smaller), set(found.larger), found.element
    ('submodular', set(), {0}, 2)
    """
    sets = _subsets(n, "try the valuation on fewer elements")
    values = _tabulate(Oracle(valuation, "valuation").value, sets)
    noise = NOISE * values.max()
    bits = np.arange(len(sets))
    gains = [values[bits | 1 << e] - values for e in range(n)]  # 0 where e is inside

    def first(broken: Ints) -> list[frozenset[int]]:
        return [sets[b] for b in broken[np.argsort(np.bitwise_count(broken))[:1]]]

    found = [
        Violation("monotone", S, S | {e}, e)
        for e in range(n)
        for S in first(np.flatnonzero(gains[e] < -noise))
    ] or [  # a gain that never rises by one step never rises by several
        Violation("submodular", S, S | {other}, e)
        for other, e in combinations(range(n), 2)
        for S in first(np.flatnonzero(gains[e][bits | 1 << other] > gains[e] + noise))
    ]
    return min(found, key=lambda breach: len(breach.smaller), default=None)


def optimal(n: int, valuations: Valuations, weights: ArrayLike | None = None) -> Ints:
    """A ranking with the least weighted sum of cover times, for monotone valuations.

    It is chapter 1's dynamic program, and asks each valuation about all 2ⁿ subsets.
    So it refuses more than 16 elements, or more than 22 for an `Instance`.

    >>> optimal(3, [lambda S: S >= {1, 2}, lambda S: 0 in S], [3, 1])
    array([1, 2, 0])
    """
    if isinstance(valuations, Instance):
        return offline.optimal(reweighted(n, valuations, weights))
    sets = _subsets(n, "use adaptive_residual_updates")
    bits, waiting = np.arange(len(sets)), np.zeros(len(sets))
    for f, weight in zip(*weighted(n, valuations, weights), strict=True):
        progress = _tabulate(f.progress, sets)
        for e in range(n):
            if (falls := progress[bits | 1 << e] < progress - NOISE).any():
                raise f.falls(sets[falls.argmax()], e)
        waiting += weight * (progress < 1)
    return cheapest(waiting, n)


def _subsets(n: int, advice: str) -> list[frozenset[int]]:
    if checks.integer(n, "n") > LIMIT:
        raise ValueError(
            f"n is {n}, and all subsets can be tried for at most {LIMIT}: {advice}"
        )
    sets: list[frozenset[int]] = [frozenset()]
    for e in range(n):
        sets += [S | {e} for S in sets]
    return sets


def _tabulate(
    f: Callable[[frozenset[int]], float], sets: list[frozenset[int]]
) -> Floats:
    return np.fromiter(map(f, sets), float, len(sets))
