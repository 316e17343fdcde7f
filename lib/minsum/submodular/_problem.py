"""Valuations as the algorithms see them: checked, and cut off at 1."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from numbers import Real
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum import _instance_parts as parts
from minsum._types import Floats, Ints
from minsum.costs import access_costs
from minsum.instance import Instance
from minsum.submodular._valuations import SetFunction

Valuations: TypeAlias = Iterable[SetFunction] | Instance

#: A difference this small is rounding noise: ten tenths must make 1.
NOISE = 1e-9

_NUMBERS = (float, np.bool_, Real)  # the quick test first


@dataclass(frozen=True)
class Oracle:
    """A user's valuation, with the `name` that errors give it."""

    function: SetFunction
    name: str

    def __post_init__(self) -> None:
        if not callable(self.function):
            raise ValueError(
                f"{self.name} must be a function of a set of elements, "
                f"got {checks.brief(self.function)}"
            )

    def value(self, S: frozenset[int]) -> float:
        try:
            value = self.function(S)
        except Exception as error:
            error.add_note(f"in {self.name}, at {checks.brief(sorted(S))}")
            raise
        if not isinstance(value, _NUMBERS) or not -NOISE <= value < math.inf:
            raise ValueError(
                f"{self.name} must return a finite number of 0 or more, "
                f"got {checks.brief(value)} at {checks.brief(sorted(S))}"
            )
        return float(value)

    def progress(self, S: frozenset[int]) -> float:
        """The value, or exactly 1 if the valuation is covered."""
        value = self.value(S)
        return 1.0 if value >= 1 - NOISE else value

    def falls(self, S: Iterable[int], e: int) -> ValueError:
        return ValueError(
            f"{self.name} is not monotone: it falls when element {e} joins "
            f"{checks.brief(sorted(S))}"
        )


def oracles(n: int, valuations: object) -> list[Oracle]:
    """The valuations, once it is clear that all n elements cover each of them."""
    result = []
    for t, f in enumerate(checks.listed(valuations, "valuations", "functions")):
        name = getattr(f, "name", "")
        result.append(Oracle(f, f"valuations[{t}]" + f" ({name})" * bool(name)))
        if (most := result[-1].progress(frozenset(range(n)))) < 1:
            raise ValueError(
                f"{result[-1].name} can never be covered: all {n} elements together "
                f"reach only {most:.10g} of its threshold"
            )
    return result


def reweighted(n: int, instance: Instance, weights: ArrayLike | None) -> Instance:
    """An instance that stands for valuations, with these weights if there are any."""
    if instance.n != n:
        raise ValueError(f"n is {n}, but the instance has {instance.n} elements")
    return instance if weights is None else Instance(n, instance, weights=weights)


def weighted(
    n: int, valuations: object, weights: ArrayLike | None
) -> tuple[list[Oracle], Floats]:
    checked = oracles(n, valuations)
    return checked, parts.weights(weights, len(checked))


def cover_times(ranking: Iterable[int], valuations: Valuations) -> Ints:
    """For each valuation, the length of the shortest prefix that covers it.

    Their weighted sum is the cost in Azar and Gamzu (2011).

    >>> cover_times([2, 0, 1], [lambda S: len(S) / 2, lambda S: 1 in S])
    array([2, 3])
    """
    if isinstance(valuations, Instance):
        return access_costs(ranking, valuations)
    order = checks.ranking(ranking).tolist()
    n = len(order)
    times = [
        next(j for j in range(n + 1) if f.progress(frozenset(order[:j])) == 1)
        for f in oracles(n, valuations)
    ]
    return np.array(times, dtype=np.intp)
