"""The cover cost as an area, for chapters 6 and 9."""

from collections.abc import Iterable, Mapping

from numpy.typing import ArrayLike

from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn


def cover(
    A: ArrayLike,
    items: Iterable[object],
    request: Iterable[int],
    *,
    thin: bool = False,
    presets: Mapping[str, ArrayLike] | None = None,
    by_rows: bool = True,
) -> HandsOn:
    """The cover cost of a request of demand 1, as an area to slice in two ways.

    With `thin`, the reader moves one thin row up and down instead. Without
    `by_rows`, it is sliced by columns only.
    Its `state` has the `matrix` and the `request`.

    >>> import numpy as np
    >>> cover(np.eye(2), ["tea", "jam"], [1])
    <HandsOn: the cover cost as an area>
    """
    state, given = inputs.shapeable(A, items, request, presets)
    state |= {"step": 2 if thin else 0, "theta": 0.5}
    given |= {"thin": bool(thin), "byRows": bool(by_rows or thin)}
    return HandsOn("cover", "the cover cost as an area", state, **given)
