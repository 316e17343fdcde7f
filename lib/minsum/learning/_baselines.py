"""Simple rivals, which any learner should be measured against."""

from collections import deque
from typing import Literal

import numpy as np

from minsum import _checks as checks
from minsum._types import Ints, Seed
from minsum.instance import Instance, Request
from minsum.offline import greedy, popularity


class Shuffle:
    """Show a uniformly random ranking in every round.

    See chapter 10.

    >>> sorted(Shuffle(3, rng=0).ranking.tolist())
    [0, 1, 2]
    """

    def __init__(self, n: int, *, rng: Seed = None) -> None:
        self._random = checks.generator(rng)
        self._ranking = self._random.permutation(checks.integer(n, "n"))

    @property
    def ranking(self) -> Ints:
        """The ranking on show."""
        return self._ranking.copy()

    def observe(self, request: Request) -> None:
        """Learn nothing, and shuffle again."""
        checks.request(request, None, len(self._ranking))
        self._random.shuffle(self._ranking)


class PopularitySoFar:
    """Sort the elements by the weight of the past requests that held them.

    See chapter 10.

    >>> player = PopularitySoFar(3)
    >>> player.observe(Request((2,)))
    >>> player.ranking
    array([2, 0, 1])
    """

    def __init__(self, n: int) -> None:
        self._popularity = np.zeros(checks.integer(n, "n"))

    @property
    def ranking(self) -> Ints:
        """The ranking on show."""
        return np.argsort(-self._popularity, kind="stable")

    def observe(self, request: Request) -> None:
        """Count the request."""
        rows, _ = checks.request(request, None, len(self._popularity))
        self._popularity[rows] += checks.weight(request)


class RefittedGreedy:
    """Show greedy's ranking of the past requests, and fit it again now and then.

    It keeps the past, so its memory and the time of a fit grow with the stream. See
    chapter 10.

    Args:
        n: The number of elements.
        half_life: The number of rounds after which a request counts half. It is
            forgotten after ten of those. By default nothing fades.
        every: The rounds between fits. It also fits after the rounds 1, 2, 4, 8, …
        ties: Whether greedy's ties go by "popularity", or to the lowest "number". All
            elements tie once every past request is served, so popularity does much
            better while the past is short.

    >>> player = RefittedGreedy(3, half_life=1, every=1)
    >>> for e in (1, 1, 2):
    ...     player.observe(Request((e,)))
    >>> player.ranking
    array([2, 1, 0])
    """

    def __init__(
        self,
        n: int,
        *,
        half_life: float | None = None,
        every: int = 20,
        ties: Literal["number", "popularity"] = "popularity",
    ) -> None:
        self._ranking = np.arange(checks.integer(n, "n"))
        self._half_life = (
            np.inf if half_life is None else checks.positive(half_life, "half_life")
        )
        self._every = checks.integer(every, "every")
        self._ties = checks.choice(ties, "ties", ("number", "popularity"))
        self._past: deque[tuple[list[int], int, float]] = deque()
        self._rounds = 0

    @property
    def ranking(self) -> Ints:
        """The ranking on show."""
        return self._ranking.copy()

    def observe(self, request: Request) -> None:
        """Remember the request, and fit again if it is time."""
        n = len(self._ranking)
        self._past.append((*checks.request(request, None, n), checks.weight(request)))
        if len(self._past) > 10 * self._half_life + 1:
            self._past.popleft()
        self._rounds += 1
        if self._rounds % self._every == 0 or self._rounds.bit_count() == 1:
            requests, demands, weights = zip(*self._past, strict=True)
            faded = weights * 0.5 ** (np.arange(len(weights))[::-1] / self._half_life)
            past = Instance(n, requests, demands=demands, weights=faded)
            if self._ties == "number":
                self._ranking = greedy(past)
            else:  # number the elements anew, best seller first
                order = popularity(past)
                self._ranking = order[greedy(past.restrict(order))]
