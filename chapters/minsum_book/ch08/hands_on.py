"""The hands-on figures of chapter 8."""

from collections.abc import Iterable, Mapping

import numpy as np
from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn


def block(A: ArrayLike, items: Iterable[object], size: int) -> HandsOn:
    """Fill a shelf with blocks picked by hand, beside the greedy block and the best.

    Its `state` has the items `placed` so far, and the `block` in hand. That starts
    with the item that is best alone.

    >>> block(np.eye(2), ["tea", "jam"], 1).state["block"]
    [0]
    """
    matrix, names = inputs.labelled(A, items)
    r = checks.integer(size, "size", 1, len(names))
    first = (matrix @ np.arange(len(names))).argmin()
    state = {"placed": [], "block": [first], "taps": 0}
    return HandsOn(
        "block", "a block to pick", state, matrix=matrix, items=names, size=r
    )


def stairs(
    A: ArrayLike,
    items: Iterable[object],
    size: int,
    *,
    presets: Mapping[str, ArrayLike] | None = None,
) -> HandsOn:
    """Cut the items into sets of this `size`, and stack their cover costs.

    Its `state` has the `matrix`, and the `order` that is cut into sets.

    >>> stairs(np.eye(2), ["tea", "jam"], 1).state["order"]
    [0, 1]
    """
    shaped, given = inputs.shapeable(A, items, [0], presets)
    n = len(given["items"])
    given["size"] = checks.integer(size, "size", 1, n - 1)
    state = {"matrix": shaped["matrix"], "order": list(range(n))}
    return HandsOn("stairs", "the staircase of disjoint sets", state, **given)


def block_costs(
    A: ArrayLike,
    items: Iterable[object],
    request: Iterable[int],
    size: int,
    *,
    presets: Mapping[str, ArrayLike] | None = None,
) -> HandsOn:
    """The cover costs of the best blocks, beside that of a request.

    Its `state` has the `matrix` and the `request`.

    >>> block_costs(np.eye(2), ["tea", "jam"], [1], 1)
    <HandsOn: a request and the blocks before it>
    """
    state, given = inputs.shapeable(A, items, request, presets)
    given["size"] = checks.integer(size, "size", 1, len(given["items"]))
    return HandsOn("block-costs", "a request and the blocks before it", state, **given)


def partition(puzzles: Iterable[Iterable[int]]) -> HandsOn:
    """The matrix that hides a Partition puzzle. Each has four numbers from 1 to 9.

    Its `state` has the indices of the `chosen` numbers.

    >>> partition([[1, 2, 3, 4]]).state["chosen"]
    [2, 3]
    """
    built = []
    for puzzle in checks.listed(puzzles, "puzzles", "lists of numbers"):
        listed = checks.listed(puzzle, "each puzzle", "numbers")
        numbers = [checks.integer(a, "each number", 1, 9) for a in listed]
        if len(numbers) != 4:
            raise ValueError(f"each puzzle must have 4 numbers, got {numbers}")
        a, matrix = np.append(numbers, 4 * [0]), np.full((8, 8), 1 / 8)
        matrix[:, :3] += np.outer((a - a.mean()) / (24 * a.max()), [-1, 3, -2])
        built.append({"numbers": numbers, "matrix": matrix})
    checks.integer(len(built), "the number of puzzles", 1, 6)
    state = {"chosen": [2, 3], "step": 0}
    return HandsOn("partition", "Partition as a block", state, puzzles=built)


def block_table(A: ArrayLike, items: Iterable[object], guess: int) -> HandsOn:
    """The FPTAS's table for a pair, with the prefix sums rounded down to quarters.

    Its `state` has the items `offered` to the table, in order.

    >>> block_table(np.eye(2), ["tea", "jam"], 1).state["offered"]
    [0]
    """
    matrix, names = inputs.labelled(A, items)
    step = checks.integer(guess, "guess", 1, len(names)) - 1
    units = np.floor(4 * matrix.cumsum(axis=1) + 1e-6).astype(int)
    given = {"units": np.pad(units, ((0, 0), (1, 0))), "whole": 4, "items": names}
    state = {"offered": [0], "step": step}
    return HandsOn("block-table", "the table of the FPTAS", state, **given)
