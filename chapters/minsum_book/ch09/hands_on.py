"""The hands-on figures of chapter 9."""

from collections.abc import Iterable, Mapping
from typing import Literal

from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum._types import Seed
from minsum.instance import Instance, _require
from minsum.offline import optimal
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn

_SCALE = 1.6783  # the default of `minsum.rounding.doubling`


def threshold(
    row: ArrayLike, level: float, *, scheme: Literal["plain", "kernel"] = "plain"
) -> HandsOn:
    """One item's row and curve, with a threshold to drag that starts at `level`.

    Its `state` has the `threshold`.

    >>> threshold([0.2, 0.3, 0.5], 0.4).state
    {'threshold': 0.4}
    """
    masses, start = checks.numbers(row, "row"), checks.numbers(level, "level")
    fits = masses.ndim == 1 and 2 <= len(masses) <= inputs.MOST_ITEMS
    if not fits or masses.min() < 0 or abs(masses.sum() - 1) > 1e-6:
        raise ValueError(
            f"row must be 2 to {inputs.MOST_ITEMS} probabilities that add up to 1, "
            f"got {checks.brief(row)}"
        )
    if start.shape or not 0.01 <= start <= 0.99:
        raise ValueError(f"level must be from 0.01 to 0.99, got {checks.brief(level)}")
    checks.choice(scheme, "scheme", ("plain", "kernel"))
    state = {"threshold": float(start)}
    return HandsOn("threshold", "a threshold", state, row=masses, scheme=scheme)


def rounding(
    A: ArrayLike,
    items: Iterable[object],
    request: Iterable[int],
    demand: int | None = None,
    *,
    scheme: Literal["plain", "doubling", "kernel"] = "kernel",
    beta: float = 2,
    presets: Mapping[str, ArrayLike] | None = None,
    rng: Seed = 0,
    histogram: bool = True,
) -> HandsOn:
    """Shape a matrix, move its thresholds, and see one ranking and the costs of many.

    The "plain" scheme uses the prefix sums as they are, and `beta` is the kernel's.
    `rng` gives the opening draw. The `state` has the `matrix`, the `request` and the
    `thresholds`.

    >>> import numpy as np
    >>> rounding(np.eye(2), ["tea", "jam"], [1], scheme="doubling")
    <HandsOn: doubling rounding>
    """
    n = len(checks.square(A, "A"))
    elements, k = checks.request(request, demand, n)
    state, given = inputs.shapeable(A, items, elements, presets)
    rule = {
        "scheme": checks.choice(scheme, "scheme", ("plain", "doubling", "kernel")),
        "beta": checks.at_least(beta, "beta", 1),
        "scale": _SCALE,
    }
    random = checks.generator(rng)
    thresholds, ties = random.uniform(0.1, 0.9, size=(2, n)).round(2)
    state |= {"thresholds": thresholds, "ties": ties, "theta": 0.9}
    given |= {"demand": k, "rule": rule, "histogram": bool(histogram)}
    return HandsOn("rounding", f"{scheme} rounding", state, **given)


def chances(schemes: Iterable[str]) -> HandsOn:
    """The curve that each scheme gives one piece of mass, and the crowd it lets in.

    The `schemes` are some of "plain", "steady", "kernel" and "doubling". The `state`
    has the piece's `position`, from 1, and its `mass`.

    >>> chances(["plain", "kernel"]).state["position"]
    3
    """
    names = _schemes(schemes, ("plain", "steady", "kernel", "doubling"))
    state = {"position": 3, "mass": 0.12, "step": 0}
    return HandsOn("chances", "further chances, and their price", state, schemes=names)


def long_walks(schemes: Iterable[str], size: int = 2) -> HandsOn:
    """Shoppers whose `size` items share position 1, and are otherwise at the far end.

    The `schemes` are some of "plain", "steeper" and "kernel", and the figure opens with
    the first. Its `state` has the request's `size`, and the number `n` of items.

    >>> long_walks(["plain"]).state["size"]
    2
    """
    names = _schemes(schemes, ("plain", "steeper", "kernel"))
    state = {"size": checks.integer(size, "size", 2, 10), "n": 60, "step": 0, "seed": 1}
    return HandsOn("long-walks", "long walks", state, schemes=names)


def learning(
    stream: Instance, matrices: Iterable[ArrayLike], shelves: Iterable[Iterable[int]]
) -> HandsOn:
    """Replay a learner's matrix and shelf for each request, beside the best ranking.

    The stream has 2 to 1,000 requests of demand 1. Its `state` has the `day`, from 1.

    >>> learning(Instance(2, [[0], [1]]), 2 * [[[1, 0], [0, 1]]], 2 * [[0, 1]])
    <HandsOn: a learner, day by day>
    """
    _require(stream)
    days, names = (
        checks.integer(len(stream), "the number of requests", 2, 1000),
        inputs.labels(stream.items),
    )
    held = [
        inputs.labelled(A, names)[0].round(2)
        for A in checks.listed(matrices, "matrices", "matrices")
    ]
    shown = [
        checks.ranking(shelf, stream.n, "a shelf")
        for shelf in checks.listed(shelves, "shelves", "rankings")
    ]
    if not days == len(held) == len(shown):
        raise ValueError(
            f"{days} requests need as many matrices and shelves, "
            f"got {len(held)} and {len(shown)}"
        )
    return HandsOn(
        "learning",
        "a learner, day by day",
        {"day": min(days, 10)},
        items=names,
        matrices=held,
        shelves=shown,
        requests=[checks.simple_request(r, stream.n, "this figure") for r in stream],
        rival=optimal(stream),
    )


def kernel_crowding(
    A: ArrayLike,
    items: Iterable[object],
    request: Iterable[int],
    *,
    presets: Mapping[str, ArrayLike] | None = None,
) -> HandsOn:
    """The items that kernel rounding lets in at each time, step by step of the proof.

    Its `state` has the `matrix` and the `request`.

    >>> import numpy as np
    >>> kernel_crowding(np.eye(2), ["tea", "jam"], [1])
    <HandsOn: crowding under kernel rounding>
    """
    state, given = inputs.shapeable(A, items, request, presets)
    state |= {"step": 0, "time": 3}
    return HandsOn("kernel-crowding", "crowding under kernel rounding", state, **given)


def kernel_unit(show: Literal["height", "wait"] = "height") -> HandsOn:
    """The "height" that one unit of mass builds under the kernel, or the "wait" for it.

    Its `state` has the unit's `position`, from 1.

    >>> kernel_unit("wait").state["position"]
    3
    """
    checks.choice(show, "show", ("height", "wait"))
    state = {"position": 3, "beta": 2, "time": 8}
    return HandsOn("kernel-unit", f"the {show} of a unit of mass", state, show=show)


def kernel_lateness(
    A: ArrayLike,
    items: Iterable[object],
    request: Iterable[int],
    *,
    presets: Mapping[str, ArrayLike] | None = None,
) -> HandsOn:
    """The chance that a request is late under kernel rounding, and the proof's bounds.

    Its `state` has the `matrix` and the `request`.

    >>> import numpy as np
    >>> kernel_lateness(np.eye(2), ["tea", "jam"], [1])
    <HandsOn: lateness under kernel rounding>
    """
    state, given = inputs.shapeable(A, items, request, presets)
    state |= {"step": 0}
    return HandsOn("kernel-lateness", "lateness under kernel rounding", state, **given)


def shortfall(
    A: ArrayLike, request: Iterable[int], demand: int, *, bounds: bool = False
) -> HandsOn:
    """Requested items as coins under the kernel with β = 4, and the chance of too few.

    The matrix may have up to 32 rows. With `bounds`, the reader steps through those of
    the proof. Its `state` has the `time`.

    >>> import numpy as np
    >>> shortfall(np.full((8, 8), 1 / 8), [0, 1, 2], 2)
    <HandsOn: lateness for any demand>
    """
    matrix = checks.doubly_stochastic(A).clip(min=0)
    n = checks.integer(len(matrix), "the number of rows", 2, 32)
    elements, k = checks.request(request, demand, n)
    return HandsOn(
        "shortfall",
        "lateness for any demand",
        {"time": min(7, n), "step": int(bool(bounds))},
        bounds=bool(bounds),
        matrix=matrix,
        request=elements,
        demand=k,
    )


def doubling_crowding(n: int = 16) -> HandsOn:
    """Follow the copies of a column under doubling, and count those at the front.

    >>> doubling_crowding(8)
    <HandsOn: crowding under doubling>
    """
    n = checks.integer(n, "n", 4, 16)
    state = {"step": 0, "column": 3, "front": 3 * n // 4}
    return HandsOn("doubling-crowding", "crowding under doubling", state, n=n)


def doubling_lateness(A: ArrayLike, request: Iterable[int]) -> HandsOn:
    """The chance that a request is late under doubling, and the proof's bounds on it.

    The matrix may have up to 32 rows.

    >>> import numpy as np
    >>> doubling_lateness(np.full((8, 8), 1 / 8), [0, 1])
    <HandsOn: lateness under doubling>
    """
    matrix = checks.doubly_stochastic(A).clip(min=0)
    n = checks.integer(len(matrix), "the number of rows", 2, 32)
    return HandsOn(
        "doubling-lateness",
        "lateness under doubling",
        {"step": 1, "theta": 0.5, "scale": 1.1},
        matrix=matrix,
        request=checks.simple_request(request, n, "this figure"),
    )


def _schemes(schemes: Iterable[str], known: tuple[str, ...]) -> list[str]:
    names = checks.listed(schemes, "schemes", "names")
    checks.integer(len(names), "the number of schemes", 1, len(known))
    return [checks.choice(name, "a scheme", known) for name in names]
