"""The hands-on figures of chapter 6."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum import _scipy as scipy
from minsum._types import Floats
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn


def slopes(
    A: ArrayLike, B: ArrayLike, items: Iterable[object], request: Iterable[int]
) -> HandsOn:
    """The cover cost on the way from `A` to `B`, and the line of its subgradient.

    Its `state` has the `share` of the way.

    >>> slopes(np.eye(2), np.eye(2)[::-1], ["tea", "jam"], [0]).state
    {'share': 0.2}
    """
    start, names = inputs.labelled(A, items)
    end = checks.doubly_stochastic(B, "B").clip(min=0)
    if end.shape != start.shape:
        raise ValueError(f"B must have the shape {start.shape} of A, got {end.shape}")
    rows = sorted(checks.simple_request(request, len(names), "this figure"))
    given = {"ends": [start, end], "items": names, "request": rows}
    return HandsOn("slopes", "the slopes of the cover cost", {"share": 0.2}, **given)


def demands(
    A: ArrayLike,
    items: Iterable[object],
    request: Iterable[int],
    *,
    presets: Mapping[str, ArrayLike] | None = None,
) -> HandsOn:
    """The cover cost for the demands 1 to 3, with the limits on each served share.

    Its `state` has the `matrix` and the `request`.

    >>> demands(np.eye(2), ["tea", "jam"], [0, 1]).state["request"]
    [0, 1]
    """
    state, given = inputs.shapeable(A, items, request, presets)
    state |= {"step": 1, "passed": 1}
    return HandsOn("demands", "the cover cost for any demand", state, **given)


def duality(
    A: ArrayLike,
    items: Iterable[object],
    pair: Iterable[int],
    *,
    dual: bool = True,
    presets: Mapping[str, tuple[float, ArrayLike]] | None = None,
) -> HandsOn:
    """The configuration LP of a `pair` that is needed whole, beside its `dual`.

    The primal moves between the dearest and the cheapest distribution. `A` has at most
    4 rows, and a preset is a base fee with two rows of prices. The `state` has the
    `base` and the `prices`.

    >>> duality(np.eye(2), ["tea", "jam"], [0, 1]).state["base"]
    0.0
    """
    rows, names = _pair(A, items, pair)
    chosen = []
    for name, preset in inputs.named(presets):
        parts = checks.listed(preset, f"presets[{name!r}]", "a base fee and prices")
        parts = [checks.numbers(part, f"presets[{name!r}]") for part in parts]
        if [part.shape for part in parts] != [(), rows.shape]:
            raise ValueError(
                f"presets[{name!r}] must be a base fee and prices of the shape "
                f"{rows.shape}, got {checks.brief(preset)}"
            )
        chosen.append((name, parts))
    return HandsOn(
        "duality",
        "the configuration LP and its dual" if dual else "the configuration LP",
        {"share": 0.0, "base": 0.0, "prices": np.zeros_like(rows)},
        rows=rows,
        items=names,
        dearest=_optimum(rows, sign=-1)["y"],
        cheapest=_optimum(rows)["y"],
        dual=bool(dual),
        presets=chosen,
    )


def penalty(A: ArrayLike, items: Iterable[object], pair: Iterable[int]) -> HandsOn:
    """The optimal primal and dual of a `pair`, for each penalty up to 1.

    The arguments are as for `duality`. Its `state` has the `penalty`.

    >>> penalty(np.eye(2), ["tea", "jam"], [0, 1]).state
    {'penalty': 0.2}
    """
    rows, names = _pair(A, items, pair)
    optima = [_optimum(rows, penalty=tenths / 10) for tenths in range(11)]
    given = {"rows": rows, "items": names, "optima": optima}
    return HandsOn("penalty", "a penalty and its prices", {"penalty": 0.2}, **given)


def oracle(prices: ArrayLike, items: Iterable[object], demand: int) -> HandsOn:
    """The separation oracle's assignments, with a row of `prices` for each item.

    The base fee is 0. Its `state` has the `prices`.

    >>> oracle([[0, 1, 0], [2, 0, 0]], ["tea", "jam"], 1)
    <HandsOn: the separation oracle>
    """
    table = checks.numbers(prices, "prices")
    fits = table.ndim == 2 and len(table) < table.shape[1] <= 6
    if not fits or not np.isin(table, range(-3, 4)).all():
        raise ValueError(
            "prices must be whole numbers from -3 to 3, in at most 6 columns and fewer "
            f"rows, got {checks.brief(prices)}"
        )
    names = inputs.labels(items, len(table))
    k = checks.integer(demand, "demand", 1, len(names))
    state = {"prices": table, "step": len(table[0]) - len(table)}
    return HandsOn("oracle", "the separation oracle", state, items=names, demand=k)


def cuts() -> HandsOn:
    """The ellipsoid method on a pentagon. Its `state` has the `goal` and the `cut`.

    >>> cuts().state["cut"]
    1
    """
    state = {"goal": np.array([1, 2]) / np.sqrt(5), "cut": 1, "copy": False}
    return HandsOn("cuts", "the ellipsoid method", state)


def flow(A: ArrayLike, items: Iterable[object], request: Iterable[int]) -> HandsOn:
    """The requested rows as a flow, to be pushed round cycles until it is whole.

    `A` has at most 5 rows. The `state` has the requested `rows` as they are now.

    >>> flow(np.eye(2), ["tea", "jam"], [1]).state["rows"]
    array([[0., 1.]])
    """
    rows, names = _requested(A, items, request, most=5)
    state = {"rows": rows, "push": 0.0, "split": False}
    return HandsOn("flow", "a flow to round", state, items=names)


def _requested(
    A: ArrayLike, items: Iterable[object], request: Iterable[int], most: int
) -> tuple[Floats, list[str]]:
    """The requested rows of a small matrix, and their names."""
    matrix, names = inputs.labelled(A, items)
    checks.integer(len(names), "the number of items", 2, most)
    rows = sorted(checks.simple_request(request, len(names), "this figure"))
    return matrix[rows], [names[e] for e in rows]


def _pair(
    A: ArrayLike, items: Iterable[object], pair: Iterable[int]
) -> tuple[Floats, list[str]]:
    rows, names = _requested(A, items, pair, most=4)
    if len(rows) != 2:
        raise ValueError(f"pair must have 2 items, got {len(rows)}")
    return rows, names


def _optimum(rows: Floats, *, sign: int = 1, penalty: float = 100) -> dict[str, Any]:
    """The distribution `y` of two items whose cost times `sign` is least, with prices.

    The unknowns are the grid of probabilities, and each cell's shortfall and surplus.
    """
    n = rows.shape[1]
    first, second = np.indices((n, n)).reshape(2, -1)
    sums = [*np.eye(n)[first].T, *np.eye(n)[second].T, np.ones(n * n), first == second]
    misses = np.eye(2 * n + 2, 2 * n)
    result = scipy.optimize.linprog(
        np.append(sign * (np.maximum(first, second) + 1), np.full(4 * n, penalty)),
        A_eq=np.hstack([sums, misses, -misses]),
        b_eq=np.append(rows, [1, 0]),
    )
    if not result.success:
        raise RuntimeError(f"the configuration LP was not solved: {result.message}")
    prices = result.eqlin.marginals[: 2 * n].reshape(2, n)
    return {
        "y": result.x[: n * n].round(9).reshape(n, n) + 0,
        "mismatch": result.x[n * n :].sum(),
        "base": result.eqlin.marginals[2 * n],
        # Where there is no mass, the lowest price is as good as any.
        "prices": np.where(rows > 0, prices, -penalty),
    }
