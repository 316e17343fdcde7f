"""Rules with no memory but the list. They take demands of 1, and ignore weights."""

from typing import Literal

from minsum import _checks as checks
from minsum._types import Seed
from minsum.instance import Request
from minsum.reordering._shelf import Shelf


class MoveToFront(Shelf):
    """Bring forward the first, the last, all or a random one of a request's elements.

    On requests of one element and weight 1, all four pay at most 4 times the dynamic
    optimum. On pairs, each can lose a factor Ω(n). Demands must be 1. See chapter 11.

    >>> player = MoveToFront(4, which="last")
    >>> player.observe(Request((1, 3)))
    >>> player.ranking
    array([3, 0, 1, 2])
    """

    def __init__(
        self,
        n: int,
        *,
        which: Literal["first", "last", "all", "random"] = "first",
        rng: Seed = None,
    ) -> None:
        super().__init__(n)
        self._which = checks.choice(which, "which", ("first", "last", "all", "random"))
        self._random = checks.generator(rng)

    def observe(self, request: Request) -> None:
        """Move the chosen elements to the front, in the order that they had."""
        wanted = self._wanted(request)
        if self._which == "random":
            wanted = [wanted[self._random.integers(len(wanted))]]
        elif self._which != "all":
            wanted = wanted[:1] if self._which == "first" else wanted[-1:]
        for place, e in enumerate(wanted):
            self._move(e, place)


class MoveAllEqually(Shelf):
    """Move all requested elements forward by as much as brings the first to the front.

    It is O(r √(rn))-competitive, and no better than Ω(r²) (Fotakis, Kavouras,
    Koumoutsos, Skoulakis and Vardas, 2020). Demands must be 1. See chapter 11.

    >>> player = MoveAllEqually(5)
    >>> player.observe(Request((2, 4)))
    >>> player.ranking
    array([2, 0, 4, 1, 3])
    """

    def observe(self, request: Request) -> None:
        """Move each requested element forward by the access cost less 1."""
        wanted = self._wanted(request)
        distance = self._place[wanted[0]]
        for e in wanted:
            self._move(e, self._place[e] - distance)
