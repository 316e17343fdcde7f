"""The hands-on figures of chapter 4."""

from typing import Literal

from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum.instance import Instance, _require
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn


def experts(
    stream: Instance,
    *,
    rate: float | None = None,
    show: Literal["leader", "hedge", "round", "proof"] = "hedge",
) -> HandsOn:
    """The reader chooses the requests, and watches a learner and its regret.

    Its `state` has the `requests` so far, as lists of elements.

    Args:
        stream: Up to 300 opening requests over 2 to 4 items, with demands and
            weights of 1.
        rate: Hedge's fixed rate, from 0.05 to 3, in place of the falling one.
        show: Follow the leader, or Hedge. For a fixed rate, also the last round of the
            proof, or its two parts of the regret.

    >>> experts(Instance(3, [[2], [0, 1]]), rate=0.5)
    <HandsOn: you choose the requests>
    """
    scenes = {
        "leader": "experts",
        "hedge": "experts",
        "round": "one-round",
        "proof": "potential",
    }
    scene = scenes[checks.choice(show, "show", scenes)]
    _require(stream)
    checks.integer(stream.n, "the number of items", 2, 4)
    checks.integer(len(stream), "the number of requests", 0, 300)
    if (stream.demands != 1).any() or (stream.weights != 1).any():
        raise ValueError("stream must have demands and weights of 1, got others")
    if rate is None and scene != "experts":
        raise ValueError(f"show={show!r} needs a fixed rate, got None")
    if rate is not None and not 0.05 <= checks.positive(rate, "rate") <= 3:
        raise ValueError(f"rate must be from 0.05 to 3, got {rate}")
    state = {
        "requests": [list(request) for request in stream],
        "rate": "leader" if show == "leader" else float(rate or 0) or "falling",
    }
    items = inputs.labels(stream.items)
    return HandsOn(scene, "you choose the requests", state, items=items)


def gaps(size: int) -> HandsOn:
    """The gaps that a request of this `size`, up to 8, cuts into 12 shuffled items.

    >>> gaps(3)
    <HandsOn: the gaps between requested items>
    """
    state = {"size": checks.integer(size, "size", 1, 8), "shuffles": 1}
    return HandsOn("gaps", "the gaps between requested items", state)


def rates(n: int) -> HandsOn:
    """The two terms of Hedge's bound for `n` items, up to 9, at each rate and length.

    >>> rates(3)
    <HandsOn: the bound at each rate>
    """
    size = checks.integer(n, "n", 2, 9)
    return HandsOn(
        "rates", "the bound at each rate", {"rate": 0.4, "length": 2}, n=size
    )


def solver(instance: Instance) -> HandsOn:
    """Hedge on random draws from an instance, and what its rankings cost on all of it.

    It takes up to 6 items, with demands and weights of 1.

    >>> solver(Instance(3, [[2], [0, 1]]))
    <HandsOn: a learner as a solver>
    """
    shop = inputs.shop(instance, demands=False)
    checks.integer(instance.n, "the number of items", 2, 6)
    if (instance.weights != 1).any():
        raise ValueError("instance must have weights of 1, got others")
    return HandsOn("solver", "a learner as a solver", {"draws": 60}, **shop)


def soft_minimum(values: ArrayLike) -> HandsOn:
    """The soft minimum of 2 to 4 `values` from 0 to 4, at each rate, and its bounds.

    Its `state` has the `values` and the `rate`.

    >>> soft_minimum([1, 2, 4])
    <HandsOn: the soft minimum>
    """
    costs = checks.numbers(values, "values")
    if costs.ndim != 1 or not 2 <= len(costs) <= 4 or abs(costs - 2).max() > 2:
        raise ValueError(
            f"values must be 2 to 4 numbers from 0 to 4, got {checks.brief(values)}"
        )
    state = {"values": costs, "rate": 0.7, "step": 0}
    return HandsOn("soft-minimum", "the soft minimum", state, highest=4)
