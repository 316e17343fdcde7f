"""The hands-on figures of chapter 7."""

from collections.abc import Iterable

import numpy as np

from minsum import _checks as checks
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn


def descent(items: Iterable[object], request: Iterable[int]) -> HandsOn:
    """Choose each request and step size of a gradient learner on at most 5 items.

    Its `state` has the `matrix`, the next `request`, the step size `eta`, and the
    rounds that were `served`.

    >>> descent(["tea", "jam"], [1]).state["eta"]
    0.2
    """
    names = inputs.labels(items, most=5)
    n = len(names)
    state = {
        "matrix": np.full((n, n), 1 / n),
        "request": sorted(checks.simple_request(request, n, "this figure")),
        "eta": 0.2,
        "served": [],
        "cycle": None,
    }
    return HandsOn("descent", "a gradient learner", state, items=names)


def closer() -> HandsOn:
    """One round of the regret proof, in the plane.

    Its `state` has the points `start`, `pushed` and `rival`.

    >>> closer()
    <HandsOn: one step of descent in the plane>
    """
    points = {"start": [-0.9, 0.9], "pushed": [0.9, 2.05], "rival": [1.1, 0.4]}
    return HandsOn("closer", "one step of descent in the plane", points | {"step": 0})


def step_sizes(wishes: Iterable[int]) -> HandsOn:
    """The regret of each constant step on two items, beside its bound.

    `wishes` has 1 for each shopper who wants milk, and 0 for bread. The `state` has the
    `wishes` and the step size `eta`.

    >>> step_sizes(5 * [1, 0]).state["eta"]
    0.5
    """
    state = {"wishes": _wishes(wishes), "eta": 0.5}
    return HandsOn("step-sizes", "the regret of a constant step", state)


def ledger(wishes: Iterable[int], *, moving: bool = False) -> HandsOn:
    """The regret and the distance to a rival with milk first, round by round.

    `wishes` and the `state` are as for `step_sizes`. A `moving` rival puts bread first
    for the second half.

    >>> ledger(10 * [1]).state["eta"]
    0.4
    """
    state = {"wishes": _wishes(wishes), "eta": 0.4}
    return HandsOn("ledger", "the ledger of regret", state, moving=bool(moving))


def forgetting() -> HandsOn:
    """The adaptive step on two items, with and without a half-life.

    Four shoppers in five want the favourite, which changes with the seasons. The
    `state` has the `half_life`.

    >>> forgetting().state["half_life"]
    16
    """
    loyal = np.random.default_rng(0).random(600) < 0.8
    seasons = {"Seasons of 25": 25, "of 100": 100, "of 300": 300, "No change": 600}
    favourites = {name: 1 - np.arange(600) // s % 2 for name, s in seasons.items()}
    streams = [(name, np.where(loyal, e, 1 - e), e) for name, e in favourites.items()]
    state = {"half_life": 16, "step": 1}
    return HandsOn("forgetting", "a step that forgets", state, streams=streams)


def _wishes(wishes: Iterable[int]) -> list[int]:
    listed = checks.listed(wishes, "wishes", "zeros and ones")
    checks.integer(len(listed), "the number of wishes", 10, 24)
    return [checks.integer(wish, "each wish", 0, 1) for wish in listed]
