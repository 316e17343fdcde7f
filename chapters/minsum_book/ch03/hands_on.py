"""The hands-on figures of chapter 3."""

from collections.abc import Hashable, Iterable, Mapping
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum import submodular
from minsum.submodular._valuations import SetFunction
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn


def topics(
    pages: Mapping[str, Iterable[Hashable]], wanted: Iterable[Hashable]
) -> HandsOn:
    """What each page would add to up to 6 `wanted` topics, after those already read.

    Its `state` has the numbers of the pages that are `read`.

    >>> topics({"zoo": ["diet"], "wiki": ["diet", "speed"]}, ["diet", "speed"])
    <HandsOn: diminishing returns>
    """
    if not isinstance(pages, Mapping):
        raise ValueError(f"pages must be a dict, got {checks.brief(pages)}")
    asked = checks.listed(wanted, "wanted", "topics")
    checks.integer(len(asked), "the number of topics", 1, 6)
    owns = [checks.listed(own, f"pages[{p!r}]", "topics") for p, own in pages.items()]
    return HandsOn(
        "topics",
        "diminishing returns",
        {"read": [0]},
        items=inputs.labels(list(pages)),
        topics=list(map(str, asked)),
        treats=[[t for t, topic in enumerate(asked) if topic in own] for own in owns],
    )


def scores(
    items: Iterable[object],
    needs: Mapping[str, SetFunction],
    weights: ArrayLike,
    *,
    listed: Iterable[int] = (),
    shares: bool = True,
) -> HandsOn:
    """A ranking to make step by step, with each residual and each score in view.

    Its `state` has the items that are `listed`, in order.

    Args:
        items: The elements' names.
        needs: Up to 6 valuations, by name.
        weights: A positive weight for each.
        listed: The steps that are already taken.
        shares: Offer the scores of adaptive residual updates beside the plain gains.

    >>> scores(["zoo", "wiki"], {"pupils": submodular.linear([0.5, 1])}, [3])
    <HandsOn: residuals and scores>
    """
    given = _problem(items, needs, weights)
    taken = checks.elements(listed, len(given["items"]), "listed")
    state = {"listed": list(dict.fromkeys(taken)), "step": 0}
    return HandsOn(
        "scores", "residuals and scores", state, shares=bool(shares), **given
    )


def shares(values: ArrayLike) -> HandsOn:
    """The shares of a valuation that passes through these `values`, and then reaches 1.

    Its `state` has the `values`.

    >>> shares([0.5, 0.75])
    <HandsOn: shares as areas>
    """
    points = checks.numbers(values, "values")
    is_list = points.ndim == 1 and 1 <= len(points) <= 9
    if not is_list or np.diff(points, prepend=0).min() < 0.0499 or points[-1] > 0.95:
        raise ValueError(
            "values must be 1 to 9 numbers that rise from 0 by at least 0.05 each, up "
            f"to at most 0.95, got {checks.brief(values)}"
        )
    return HandsOn("shares", "shares as areas", {"values": points, "step": 0})


def truncated(
    items: Iterable[object],
    needs: Mapping[str, SetFunction],
    weights: ArrayLike,
    *,
    rival: Iterable[int] | None = None,
    step: int = 1,
    show: Literal["widths", "lemma", "theorem"] = "theorem",
) -> HandsOn:
    """The three histograms that bound the cost of adaptive residual updates.

    The problem is given as in `scores`. The figure opens on the bar of the algorithm's
    `step`, against the `rival` or else the optimum. It can `show` the steps of the
    lemma or of the theorem, and then its `state` has the rival's `ranking`. Or it shows
    the widths that each valuation adds to the algorithm's histogram and the optimum's.

    >>> truncated(["zoo", "wiki"], {"pupils": submodular.linear([0.5, 1])}, [3])
    <HandsOn: the truncated histogram>
    """
    checks.choice(show, "show", ["widths", "lemma", "theorem"])
    given = _problem(items, needs, weights)
    if show == "widths":
        return HandsOn("widths", "the widths of two histograms", {"step": 0}, **given)
    n, valuations = len(given["items"]), list(needs.values())
    ours = submodular.adaptive_residual_updates(n, valuations, weights)
    steps = int(submodular.cover_times(ours, valuations).max())
    state = {
        "ranking": given["optimum"]
        if rival is None
        else checks.ranking(rival, n, "rival"),
        "bar": checks.integer(step, "step", 1, steps) - 1,
        "step": 3 if show == "theorem" else 0,
        "scale": None,
        "level": 1.5,
    }
    return HandsOn("truncated", "the truncated histogram", state, show=show, **given)


def set_cover(blocks: int) -> HandsOn:
    """Two rows of points, and 2 to 4 `blocks` of columns that greedy prefers to them.

    >>> set_cover(4)
    <HandsOn: a trap for greedy Set Cover>
    """
    count = checks.integer(blocks, "blocks", 2, 4)
    label = "a trap for greedy Set Cover"
    return HandsOn("set-cover", label, {"listed": []}, blocks=count)


def slices(n: int) -> HandsOn:
    """A falling cost, cut into level slices for a problem of `n` elements.

    >>> slices(7)
    <HandsOn: level slices of a falling cost>
    """
    size = checks.integer(n, "n", 2, 100)
    state = {"step": 1, "delta": 0.5, "value": 0.45}
    return HandsOn("slices", "level slices of a falling cost", state, n=size)


def _problem(
    items: Iterable[object], needs: Mapping[str, SetFunction], weights: ArrayLike
) -> dict[str, Any]:
    """The items' names, and each valuation as a table with an entry for each set."""
    names = inputs.labels(items)
    if not isinstance(needs, Mapping):
        raise ValueError(f"needs must be a dict, got {checks.brief(needs)}")
    checks.integer(len(needs), "the number of needs", 1, 6)
    n, amounts = len(names), checks.numbers(weights, "weights")
    if amounts.shape != (len(needs),) or (amounts <= 0).any():
        raise ValueError(
            f"weights must be {len(needs)} positive numbers, "
            f"got {checks.brief(weights)}"
        )
    optimum = submodular.optimal(n, list(needs.values()), amounts)
    sets = [frozenset(e for e in range(n) if bits >> e & 1) for bits in range(2**n)]
    tables = []
    for (name, f), weight in zip(needs.items(), amounts, strict=True):
        if fault := submodular.violation(n, f):
            raise ValueError(f"needs[{name!r}] is no valuation: {fault}")
        values = np.array([f(S) for S in sets], dtype=float)
        values[values >= 1 - 1e-9] = 1
        tables.append({"name": str(name), "weight": weight, "values": values})
    return {"items": names, "needs": tables, "optimum": optimum}
