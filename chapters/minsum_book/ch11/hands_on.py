"""The hands-on figures of chapter 11."""

from collections.abc import Iterable
from typing import Any, Final

import numpy as np
from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum.instance import Request
from minsum.reordering import MoveAllEqually, MoveToFront
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn

_WHICH: Final = ("first", "last", "all", "random")


def paths(items: Iterable[object], needs: Iterable[int]) -> HandsOn:
    """The dynamic optimum for 3 items and up to 6 single requests, as a shortest path.

    Its `state` has the requested elements, as `requests`.

    >>> paths(["tea", "jam", "eggs"], [2, 2, 1])
    <HandsOn: the dynamic optimum as a shortest path>
    """
    names = inputs.labels(items, 3)
    requests = inputs.needs(needs, 3, most=6)
    state = {"requests": requests, "node": [min(2, len(requests)), 4]}
    return HandsOn(
        "paths", "the dynamic optimum as a shortest path", state, items=names
    )


def rules(items: Iterable[object]) -> HandsOn:
    """Five simple rules for 3 to 6 items, on three streams that each ruin some.

    >>> rules(["tea", "jam", "eggs"])
    <HandsOn: simple rules on their worst streams>
    """
    names = inputs.labels(items, most=6)
    n, T = checks.integer(len(names), "the number of items", 3, 6), 8

    def players() -> list[MoveToFront | MoveAllEqually]:
        simple = [MoveToFront(n, which=which, rng=0) for which in _WHICH]
        return [*simple, MoveAllEqually(n)]

    streams = []
    for name, victim, favourite in (
        ("Against “first”", 0, n - 1),
        ("Against “last”", 1, 0),
        ("Against “all”", 2, 0),
    ):
        field, requests = players(), []
        runs = [[player.ranking] for player in field]
        for _ in range(T):
            hindmost = next(e for e in field[victim].ranking[::-1] if e != favourite)
            requests.append(sorted((favourite, int(hindmost))))
            for player, run in zip(field, runs, strict=True):
                player.observe(Request(tuple(requests[-1])))
                run.append(player.ranking)
        streams.append(
            {"name": name, "requests": requests, "favourite": favourite, "runs": runs}
        )
    titles = ["move the first", "move the last", "move all", "move a random one", "MAE"]
    given = {"items": names, "rules": titles, "streams": streams}
    state = {"step": 0, "rules": [0, 1, 2]}
    return HandsOn("rules", "simple rules on their worst streams", state, **given)


def coupling(names: Iterable[object], old: ArrayLike, new: ArrayLike) -> HandsOn:
    """Change a distribution, and see how seldom a draw from it has to change.

    Its `state` has the `new` probabilities.

    >>> coupling(["ab", "ba"], [0.5, 0.5], [0.6, 0.4])
    <HandsOn: a coupling of two distributions>
    """
    labels = inputs.labels(names)

    def shares(value: ArrayLike, name: str) -> Any:
        q = checks.numbers(value, name)
        if q.shape != (len(labels),) or q.min() < 0 or not np.isclose(q.sum(), 1):
            raise ValueError(
                f"{name} must be {len(labels)} probabilities that add up to 1, "
                f"got {checks.brief(value)}"
            )
        return q

    given, state = (
        {"names": labels, "old": shares(old, "old")},
        {"new": shares(new, "new")},
    )
    return HandsOn("coupling", "a coupling of two distributions", state, **given)
