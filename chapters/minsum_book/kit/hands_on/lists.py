"""Lists that change over time, for chapters 11, 13 and 14."""

from collections.abc import Iterable, Mapping
from typing import Literal

from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum.costs import kendall_tau
from minsum.dynamic import evaluate
from minsum.instance import Instance
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn


def mixtures(
    matrices: ArrayLike,
    stream: Instance,
    *,
    caches: bool = False,
    lane: int | None = None,
    rankings: Iterable[Iterable[int]] | None = None,
) -> HandsOn:
    """A matrix for the start and for each round, above the `rankings` made from them.

    With `caches`, the reader can cut the matrices after any position. The item `lane`
    is then enlarged, to show what the cache loads and keeps of it.

    >>> import numpy as np
    >>> mixtures([np.eye(2), np.full((2, 2), 0.5)], Instance(2, [[0, 1]]))
    <HandsOn: a matrix for each round>
    """
    given, followed = inputs.solution(matrices, stream), stream.n - 1
    given |= {"caches": bool(caches), "enlarges": lane is not None, "rankings": None}
    if rankings is not None:
        given["rankings"] = evaluate(rankings, stream).rankings
        followed = given["rankings"][1][0]
    if lane is not None:
        followed = checks.integer(lane, "lane", 0, stream.n - 1)
    state = {"item": followed, "size": min(2, stream.n - 1)}
    return HandsOn("mixtures", "a matrix for each round", state, **given)


def schedule(
    stream: Instance,
    plans: Mapping[str, ArrayLike],
    marks: Mapping[str, float],
    *,
    model: Literal["after_move", "before_move", "front"] = "after_move",
) -> HandsOn:
    """Plan a shelf for each round, and compare its cost with the `marks`.

    Each of the `plans` has T + 1 rankings, and the figure opens with the first. The
    `model` is a `pay` of `dynamic.evaluate`, or "front" for the footrule of a schedule
    that serves each request at position 1. Its `state` has the `rankings`.

    >>> schedule(Instance(2, [[1]]), {"Stay": [[0, 1], [0, 1]]}, {"the optimum": 2})
    <HandsOn: a shelf for each round>
    """
    checks.choice(model, "model", ("after_move", "before_move", "front"))
    given = inputs.stream(stream)
    known = [(name, evaluate(p, stream).rankings) for name, p in inputs.named(plans)]
    checks.integer(len(known), "the number of plans", 1, 6)
    costs = [
        (name, checks.at_least(cost, f"marks[{name!r}]", 0))
        for name, cost in inputs.named(marks)
    ]
    given |= {"plans": known, "marks": costs, "model": model}
    state = {"rankings": known[0][1]}
    return HandsOn("schedule", "a shelf for each round", state, **given)


def crossings(
    items: Iterable[object],
    ranking: Iterable[int],
    *,
    presets: Mapping[str, Iterable[int]] | None = None,
    footrule: bool = False,
) -> HandsOn:
    """Reorder a list, and count its inversions against the order of the `items`.

    With `footrule`, each inversion is charged to a move. Its `state` has the `ranking`.

    >>> crossings(["tea", "jam"], [1, 0]).state["ranking"]
    array([1, 0])
    """
    names = inputs.labels(items)
    state = {"ranking": checks.ranking(ranking, len(names)), "chosen": 0}
    others = [
        (name, checks.ranking(preset, len(names), f"presets[{name!r}]"))
        for name, preset in inputs.named(presets)
    ]
    given = {"items": names, "presets": others, "footrule": bool(footrule)}
    return HandsOn("crossings", "two rankings and their inversions", state, **given)


def amortised(
    items: Iterable[object],
    rival: Iterable[int],
    item: int,
    *,
    swaps_only: bool = False,
) -> HandsOn:
    """Move-to-front beside a rival that has paid to reach the ranking `rival`.

    It opens with a request for the `item`. With `swaps_only`, we pay nothing for
    access, and an inversion holds 1 of the potential and not 2.

    >>> amortised(["tea", "jam", "eggs"], [2, 0, 1], 1)
    <HandsOn: the potential of move-to-front>
    """
    names = inputs.labels(items)
    n = len(names)
    theirs = checks.ranking(rival, n, "rival")
    state = {
        "ours": list(range(n)),
        "rival": theirs,
        "item": checks.integer(item, "item", 0, n - 1),
        "before": None,
        "paid": 0,
        "rivalPaid": kendall_tau(range(n), theirs),
    }
    given = {"items": names, "swapsOnly": bool(swaps_only)}
    return HandsOn("amortised", "the potential of move-to-front", state, **given)
