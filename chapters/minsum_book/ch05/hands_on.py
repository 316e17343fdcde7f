"""The hands-on figures of chapter 5."""

from collections.abc import Iterable, Mapping
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum.birkhoff import project
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn

#: The upper right corner of each view of `projection`.
_LARGEST = {"angle": (1.6, 1.6), "route": (1.8, 1.18), "sinkhorn": (1.28, 1.28)}


def matrix(
    A: ArrayLike,
    items: Iterable[object],
    request: Iterable[int],
    *,
    presets: Mapping[str, ArrayLike] | None = None,
) -> HandsOn:
    """Shape a doubly stochastic matrix, with a request's prefix sums beside it.

    Its `state` has the `matrix` and the `request`. Each preset becomes a button.

    >>> matrix(np.eye(2), ["tea", "jam"], [1]).state["request"]
    [1]
    """
    state, given = inputs.shapeable(A, items, request, presets)
    return HandsOn("matrix", "a matrix and its prefix sums", state, **given)


def peeling(A: ArrayLike, items: Iterable[object]) -> HandsOn:
    """Peel a matrix into rankings, choosing each matching.

    Its `state` has the `matrix`, the `rankings` peeled so far, and their
    `probabilities`. If the page has a `matrix` figure with the same items, a button
    fetches the matrix that the reader has shaped there.

    >>> peeling(np.eye(2), ["tea", "jam"]).state["rankings"]
    []
    """
    whole, names = inputs.labelled(A, items)
    nothing = [None] * len(names)
    state = {"matrix": whole, "rankings": [], "probabilities": [], "chosen": nothing}
    return HandsOn("peeling", "a matrix to peel", state, items=names)


def hall(A: ArrayLike, items: Iterable[object], rows: Iterable[int]) -> HandsOn:
    """Choose some rows, and see how many columns their mass must fill.

    Its `state` has the `rows`.

    >>> hall(np.eye(2), ["tea", "jam"], [0])
    <HandsOn: Hall's condition>
    """
    whole, names = inputs.labelled(A, items)
    state = {"rows": sorted(checks.simple_request(rows, len(names), "this figure"))}
    return HandsOn("hall", "Hall's condition", state, matrix=whole, items=names)


def circle(
    order: Iterable[int],
    items: Iterable[object],
    request: Iterable[int],
    *,
    presets: Mapping[str, Iterable[int]] | None = None,
) -> HandsOn:
    """Turn a circular shelf, and see the cost of each of its rotations.

    Its `state` has the order round the `circle`, the `turn` and the `request`.

    >>> circle([1, 0, 2], ["tea", "jam", "eggs"], [0]).state["circle"]
    array([1, 0, 2])
    """
    names = inputs.labels(items)
    n = len(names)
    state = {
        "circle": checks.ranking(order, n, "order"),
        "turn": 0,
        "request": sorted(checks.simple_request(request, n, "this figure")),
    }
    orders = [
        (name, checks.ranking(other, n, f"presets[{name!r}]"))
        for name, other in inputs.named(presets)
    ]
    return HandsOn("circle", "a circular shelf", state, items=names, presets=orders)


def projection(
    point: ArrayLike,
    *,
    rival: float = 1,
    show: Literal["angle", "route", "sinkhorn"] = "angle",
) -> HandsOn:
    """Drag the matrix with the rows (a, b) and (b, a), and see its projection.

    Its `state` has the `point` (a, b).

    Args:
        point: The opening a and b, which must fit the picture. 0 to 1.1 always do.
        rival: The a of a doubly stochastic matrix to measure distances from.
        show: What to draw besides: the "angle" at the projection, the "route" there by
            a shift and a clip, or the result of "sinkhorn" scaling.

    >>> projection([1.5, 1]).state["point"]
    array([1.5, 1. ])
    """
    start = checks.numbers(point, "point")
    checks.choice(show, "show", _LARGEST)
    if start.shape != (2,) or start.min() < 0 or (start > _LARGEST[show]).any():
        raise ValueError(
            f"point must lie between (0, 0) and {_LARGEST[show]}, "
            f"got {checks.brief(point)}"
        )
    share = checks.numbers(rival, "rival")
    if share.shape or not 0 <= share <= 1:
        raise ValueError(f"rival must be from 0 to 1, got {checks.brief(rival)}")
    state = {"point": start, "rival": float(share)}
    return HandsOn("projection", "a projection", state, show=show)


def shifting(row: ArrayLike, *, dual: bool = False) -> HandsOn:
    """Shift a row until its clipped entries add up to 1, and see its `dual` function.

    Its `state` has the `shift`.

    >>> shifting([1.2, 0.6, 0.1]).state
    {'shift': 0.0}
    """
    y = checks.numbers(row, "row")
    if y.ndim != 1 or not 2 <= len(y) <= inputs.MOST_ITEMS or np.abs(y).max() > 3:
        raise ValueError(
            f"row must be 2 to {inputs.MOST_ITEMS} numbers from -3 to 3, "
            f"got {checks.brief(row)}"
        )
    return HandsOn(
        "shifting", "the shift of one row", {"shift": 0.0}, row=y, dual=bool(dual)
    )


def repairing(Y: ArrayLike, items: Iterable[object], *, dual: bool = False) -> HandsOn:
    """Shift the rows and columns of `Y` until its clipped entries are its projection.

    With `dual`, it shows the dual function too. Its `state` has the shifts `u` of the
    rows and `v` of the columns.

    >>> repairing([[1.5, 0], [0, 1]], ["tea", "jam"]).state["u"]
    array([0., 0.])
    """
    start = checks.square(Y, "Y")
    names = inputs.labels(items, len(start))
    if len(start) > 4 or np.abs(start).max() > 2:
        raise ValueError(
            f"Y must have at most 4 rows, with entries -2 to 2, got {checks.brief(Y)}"
        )
    state = {"u": np.zeros(len(start)), "v": np.zeros(len(start))}
    # At the bottom, 2g and the least squared distance add up to ‖Y‖².
    least = ((start**2).sum() - ((project(start) - start) ** 2).sum()) / 2
    given = {"Y": start, "items": names, "bottom": least if dual else None}
    return HandsOn("repairing", "the shifts of a matrix", state, **given)
