"""Two games, each against rivals whose moves Python has worked out."""

from collections.abc import Iterable
from itertools import combinations

from minsum import _checks as checks
from minsum.costs import total_cost
from minsum.instance import Instance, Request, _require
from minsum.offline import greedy, optimal, popularity
from minsum.reordering import MoveAllEqually, MoveToFront
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn


class ShelfGame(HandsOn):
    """Reorder a shelf by hand, and try to beat greedy and reach the optimum.

    It opens in the order of popularity, and takes up to 12 items and 20 requests.
    Its `state` has the `ranking`.

    >>> from minsum.datasets import corner_shop
    >>> ShelfGame(corner_shop())
    <ShelfGame: greedy pays 21, and the optimum 20>
    """

    def __init__(self, instance: Instance) -> None:
        _require(instance)
        checks.integer(instance.n, "the number of items", 2, 12)
        checks.integer(len(instance), "the number of requests", 1, 20)
        rival, best = (total_cost(f(instance), instance) for f in (greedy, optimal))
        super().__init__(
            "shelf-game",
            f"greedy pays {rival:g}, and the optimum {best:g}",
            {"ranking": popularity(instance)},
            items=list(map(str, instance.items)),
            requests=inputs.requests(instance),
            greedy=rival,
            optimum=best,
        )


class AdversaryGame(HandsOn):
    """Choose the requests for a deterministic player, to make it lose to the optimum.

    The list starts as `items`, of which there may be up to 6. Its `state` has the
    `requests` so far. See chapter 11.

    >>> AdversaryGame(["tea", "jam", "eggs"])
    <AdversaryGame: you choose requests among 3 items>
    """

    def __init__(self, items: Iterable[object]) -> None:
        names = list(map(str, checks.listed(items, "items", "labels")))
        n = checks.integer(len(names), "the number of items", 2, 6)
        # These rules look only at positions, so one move from the start shows them.
        players: dict[str, dict[str, list[int]]] = {}
        for size in range(1, n + 1):
            for places in combinations(range(n), size):
                rules: dict[str, MoveToFront | MoveAllEqually] = {
                    "move the first": MoveToFront(n),
                    "move the last": MoveToFront(n, which="last"),
                    "move all": MoveToFront(n, which="all"),
                    "Move-All-Equally": MoveAllEqually(n),
                }
                for name, player in rules.items():
                    player.observe(Request(places))
                    key = ",".join(map(str, places))
                    players.setdefault(name, {})[key] = player.ranking.tolist()
        super().__init__(
            "adversary-game",
            f"you choose requests among {n} items",
            {"requests": [], "chosen": [], "player": 0},
            items=names,
            players=list(players.items()),
        )
