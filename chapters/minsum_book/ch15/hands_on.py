"""The hands-on figures of chapter 15."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum._types import Floats
from minsum.costs import total_cost
from minsum.instance import Instance
from minsum.offline import greedy, optimal
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn


def bids(
    instance: Instance, presets: Mapping[str, ArrayLike], *, prices: bool = False
) -> HandsOn:
    """Choose bids for up to 6 items, and see the bound that they prove.

    Each of the `presets` has a row for each request, with its bids at the steps 0 to 4.
    The figure opens with the first. With `prices`, the reader sets the prices of the
    positions instead. Its `state` has the `bids`.

    >>> bids(Instance(2, [[0], [1]]), {"All": np.ones((2, 5))})
    <HandsOn: bids and their bound>
    """
    given = inputs.stream(instance, most=6)
    checks.integer(max(map(len, instance)), "the size of a request", 1, 3)

    def table(name: str, value: ArrayLike) -> Floats:
        found = checks.numbers(value, f"presets[{name!r}]")
        if found.shape != (len(instance), 5) or found.min() < 0 or found.max() > 1:
            raise ValueError(
                f"presets[{name!r}] must be {len(instance)} rows of 5 bids from 0 to "
                f"1, got {checks.brief(value)}"
            )
        return found * (np.arange(5) < instance.n)

    tables = [(name, table(name, value)) for name, value in inputs.named(presets)]
    checks.integer(len(tables), "the number of presets", 1, 4)
    given |= {"presets": tables[1:], "prices": bool(prices)}
    given["optimum"] = total_cost(optimal(instance), instance)
    state = {"bids": tables[0][1], "v": instance.n * [0]}
    return HandsOn("bids", "bids and their bound", state, **given)


def branching(instance: Instance) -> HandsOn:
    """Search for a ranking of up to 5 items that beats greedy, and prune the tree.

    >>> branching(Instance(3, [[0, 1], [0, 2], [1], [2]]))
    <HandsOn: a search tree>
    """
    given = inputs.stream(instance, most=5)
    given["known"] = total_cost(greedy(instance), instance)
    rules = dict.fromkeys(("exchange", "merge", "bound"), True)
    return HandsOn(
        "branching", "a search tree", {"rules": rules, "prefix": [1]}, **given
    )
