"""The online game: a player shows a ranking, and only then sees the request."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Protocol, runtime_checkable

import numpy as np

from minsum import _checks as checks
from minsum._progress import with_progress
from minsum._types import Floats, Ints
from minsum.costs import access_cost, kendall_tau
from minsum.instance import Instance, Request, _require


@runtime_checkable
class Player(Protocol):
    """An online algorithm. Any object with these two members is one.

    See chapter 4.
    """

    @property
    def ranking(self) -> Iterable[int]:
        """The ranking on show. Reading it does not change it."""

    def observe(self, request: Request) -> None:
        """Learn the request that the ranking has just served."""


@dataclass(frozen=True, eq=False)
class Record:
    """What a player paid, with one entry for each round.

    Attributes:
        access: The request's weight times its access cost.
        movement: The swaps of neighbours made after seeing the request.
        weights: The request's weight. If there are none, each request counts as 1.
    """

    access: Floats
    movement: Ints
    weights: Floats | None = None

    @property
    def mean_access(self) -> float:
        """The mean position of service, with the weights counted as in `mean_cost`.

        >>> from minsum.learning import PopularitySoFar
        >>> shop = Instance(3, [[0], [2]], weights=[30, 10])
        >>> play(PopularitySoFar(3), shop).mean_access
        1.5
        """
        weight = len(self.access) if self.weights is None else self.weights.sum()
        if weight == 0:
            raise ValueError("the rounds have a total weight of 0, so there is no mean")
        return float(self.access.sum() / weight)


def play(player: Player, instance: Instance, *, progress: bool = True) -> Record:
    """Serve the requests in order, and measure what the player pays.

    In each round the player pays for access with the ranking on show, observes the
    request, and pays the Kendall tau distance to its next ranking. A run of more than
    two seconds shows a progress bar, unless `progress` is false. See chapter 4.

    >>> class MoveToFront:
    ...     def __init__(self, n):
    ...         self.ranking = list(range(n))
    ...
    ...     def observe(self, request):
    ...         self.ranking.sort(key=lambda e: e not in request)
    >>> record = play(MoveToFront(3), Instance(3, [[2], [2], [1]]))
    >>> record.access, record.movement
    (array([3., 1., 3.]), array([2, 0, 2]))
    """
    _require(instance)
    _require_player(player)

    def shown(when: str) -> Ints:
        name = f"{type(player).__name__}.ranking {when}"
        return checks.ranking(player.ranking, instance.n, name)

    access = np.zeros(len(instance))
    movement = np.zeros(len(instance), dtype=np.intp)
    ranking = shown("at the start")
    rounds = with_progress(instance, len(instance), "round") if progress else instance
    for t, request in enumerate(rounds):
        access[t] = request.weight * access_cost(ranking, request)
        player.observe(request)
        previous, ranking = ranking, shown(f"after round {t + 1}")
        if not np.array_equal(previous, ranking):
            movement[t] = kendall_tau(previous, ranking)
    return Record(access, movement, instance.weights)


def _require_player(player: object) -> None:
    if isinstance(player, type):
        raise ValueError(f"player is the class {player.__name__}: call it to make one")
    if not isinstance(player, Player):
        raise ValueError(
            "player must have `ranking` and `observe(request)`, "
            f"got {checks.brief(player)}"
        )
