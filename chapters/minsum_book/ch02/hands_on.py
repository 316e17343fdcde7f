"""The hands-on figures of chapter 2."""

import math
from collections.abc import Mapping
from typing import Any, Literal

from minsum import _checks as checks
from minsum.generators import greedy_trap
from minsum.instance import Instance
from minsum.offline import optimal
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn


def picking(instance: Instance) -> HandsOn:
    """A shelf to fill from the front, with each item's present gain in view.

    Its `state` has the items that are `listed`, in order.

    >>> picking(Instance(2, [[1], [0, 1]]))
    <HandsOn: fill a shelf by its gains>
    """
    shop = inputs.shop(instance)
    return HandsOn("picking", "fill a shelf by its gains", {"listed": []}, **shop)


def two_histograms(
    instance: Instance,
    *,
    show: Literal["costs", "prices", "lemma", "theorem"] = "theorem",
    presets: Mapping[str, Instance] | None = None,
) -> HandsOn:
    """Greedy's prices beside a rival's costs, step by step of the factor 4's proof.

    The demands must be 1. The rival opens as the optimum. Its `state` has the
    `items`, the `requests` as in `shoppers`, and the rival's `ranking`.

    Args:
        instance: The shop that the reader starts from.
        show: The rival's costs alone, where the prices come from, or the steps of the
            lemma or of the theorem. The prices take up to 12 items and 24 requests.
        presets: Other shops, each with a button, for all but the costs.

    >>> two_histograms(Instance(2, [[1], [0, 1]]))
    <HandsOn: greedy's histogram and a rival's>
    """
    checks.choice(show, "show", ["costs", "prices", "lemma", "theorem"])

    def opening(shop: Instance) -> dict[str, Any]:
        lists = inputs.shop(shop, demands=False, drawn=show != "prices")
        return lists | {"ranking": optimal(shop), "bar": 0, "scale": None}

    state = opening(instance) | {"step": 3 if show == "theorem" else 0, "level": 1.5}
    if show != "prices":  # the second step, before which only some still wait
        state["bar"] = 1
    if show == "costs":
        return HandsOn("histogram", "a ranking's histogram", state)
    others = [(name, opening(other)) for name, other in inputs.named(presets)]
    if show == "prices":
        return HandsOn("prices", "greedy's cost, reshaped", state, presets=others)
    label = "greedy's histogram and a rival's"
    return HandsOn("two-histograms", label, state, show=show, presets=others)


def decoys(levels: int) -> HandsOn:
    """`greedy_trap(levels)` as a table to play on, with whole numbers for weights.

    It takes up to 4 levels. Its `state` has the items that are `listed`, in order.

    >>> decoys(3)
    <HandsOn: the trap for greedy>
    """
    trap = greedy_trap(checks.integer(levels, "levels", 1, 4))
    scale = math.lcm(*(round(1 / weight) for weight in trap.weights))
    whole = Instance(trap.n, trap, weights=(scale * trap.weights).round())
    given = {"items": trap.items, "requests": inputs.requests(whole)}
    label = "the trap for greedy"
    return HandsOn("decoys", label, {"listed": []}, staples=levels + 2, **given)


def trap(*, show: Literal["costs", "levels"] = "costs") -> HandsOn:
    """The costs of a deep `greedy_trap`, or where each of its levels is served.

    >>> trap()
    <HandsOn: the costs of the trap>
    """
    if checks.choice(show, "show", ["costs", "levels"]) == "levels":
        return HandsOn("levels", "the levels of the trap", {"level": 12})
    return HandsOn("trap", "the costs of the trap", {"groups": 8})
