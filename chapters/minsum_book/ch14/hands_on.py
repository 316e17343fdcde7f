"""The hands-on figures of chapter 14."""

from collections.abc import Iterable
from typing import Literal

from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum._types import Seed
from minsum.dynamic import neighbouring_path, semi_integral
from minsum.instance import Instance
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn


def lanes(
    matrices: ArrayLike, stream: Instance, *, amplify: bool = False, rng: Seed = None
) -> HandsOn:
    """Round a solution of Fractional-MTF, with fresh thresholds or with shared ones.

    With `amplify`, it opens with shared ones, and the amplifier has a slider.

    >>> import numpy as np
    >>> lanes([np.eye(2), np.full((2, 2), 0.5)], Instance(2, [[0, 1]]), rng=0)
    <HandsOn: thresholds over time>
    """
    given = inputs.solution(matrices, stream) | {"amplify": bool(amplify)}
    drawn = checks.generator(rng).integers(1, 101, (len(stream) + 1, stream.n)) / 100
    state = {"step": int(bool(amplify)), "amplifier": 1, "thresholds": drawn}
    return HandsOn("lanes", "thresholds over time", state, **given)


def strip(
    A: ArrayLike, items: Iterable[object], item: int, thresholds: ArrayLike
) -> HandsOn:
    """Shift mass of the `item` from position 2 to 3, and round with these `thresholds`.

    >>> import numpy as np
    >>> strip(np.full((3, 3), 1 / 3), ["tea", "jam", "eggs"], 0, [0.6, 0.5, 0.9])
    <HandsOn: a small shift of mass>
    """
    matrix, names = inputs.labelled(A, items)
    n = checks.integer(len(names), "the number of items", 3)
    e, levels = (
        checks.integer(item, "item", 0, n - 1),
        checks.numbers(thresholds, "thresholds"),
    )
    if matrix[e, 1] < 0.01:
        raise ValueError(f"item {e} must have mass at position 2, got {matrix[e, 1]:g}")
    if levels.shape != (n,) or levels.min() < 0.01 or levels.max() > 1:
        raise ValueError(
            f"thresholds must be {n} numbers from 0.01 to 1, "
            f"got {checks.brief(thresholds)}"
        )
    state = {"thresholds": levels, "shifted": 0.8 * matrix[e, 1], "amplifier": 1}
    given = {"items": names, "matrix": matrix, "item": e, "place": 1}
    return HandsOn("strip", "a small shift of mass", state, **given)


def exchange(A: ArrayLike, B: ArrayLike, items: Iterable[object]) -> HandsOn:
    """Go from A to B by exchanges. As for `neighbouring_path`, they hold whole numbers.

    Their rows may add up to at most 3.

    >>> exchange([[1, 0], [0, 1]], [[0, 1], [1, 0]], ["tea", "jam"])
    <HandsOn: an exchange that wastes nothing>
    """
    start, goal = neighbouring_path(A, B)[[0, -1]]
    checks.integer(start[0].sum(), "the sum of a row", 1, 3)
    given = {"items": inputs.labels(items, len(start)), "start": start, "goal": goal}
    state = {"step": 0, "stop": 0}
    return HandsOn("exchange", "an exchange that wastes nothing", state, **given)


def paging(items: Iterable[object], needs: Iterable[int]) -> HandsOn:
    """Plan a cache of two pages, and turn the plan into Belady's by exchanges.

    It opens with the plan that evicts the page that was used least recently.

    >>> paging(["tea", "jam", "eggs"], [2, 0, 1])
    <HandsOn: a plan for a cache>
    """
    names = inputs.labels(items)
    pages, caches = inputs.needs(needs, len(names)), [[1, 0]]
    for page in pages:
        caches.append([page, next(other for other in caches[-1] if other != page)])
    state = {"caches": caches}
    return HandsOn("paging", "a plan for a cache", state, items=names, needs=pages)


def endings() -> HandsOn:
    """The three ways in which the exchange of two pages can end.

    >>> endings()
    <HandsOn: the endings of an exchange>
    """
    return HandsOn("endings", "the endings of an exchange", {"step": 0})


def sliced(items: Iterable[object], needs: Iterable[int]) -> HandsOn:
    """A cache of size 1 for up to 4 items, of two tokens and four slices each.

    >>> sliced(["tea", "jam", "eggs"], [2, 1, 2])
    <HandsOn: a cache of slices>
    """
    names = inputs.labels(items, most=4)
    order = inputs.needs(needs, len(names))
    return HandsOn("sliced", "a cache of slices", {"step": 0}, items=names, needs=order)


def tokens(
    items: Iterable[object],
    needs: Iterable[int],
    r: int,
    *,
    show: Literal["moves", "caches", "list"] = "moves",
) -> HandsOn:
    """Step through `dynamic.semi_integral`, with up to 3 tokens for each item.

    "caches" adds what each prefix holds. "list" adds a list that moves each needed
    item to its front, after the tokens.

    >>> tokens(["tea", "jam", "eggs"], [2, 0, 1], 2)
    <HandsOn: tokens over time>
    """
    checks.choice(show, "show", ("moves", "caches", "list"))
    names = inputs.labels(items)
    order = inputs.needs(needs, len(names))
    matrices = semi_integral(len(names), order, checks.integer(r, "r", 1, 3))
    given = {"items": names, "matrices": matrices, "needs": order, "show": show}
    return HandsOn(
        "tokens", "tokens over time", {"stop": int(show != "moves")}, **given
    )
