"""The hands-on figures of chapter 13."""

from collections.abc import Iterable, Mapping

import numpy as np

from minsum.instance import Instance
from minsum_book.kit import inputs
from minsum_book.kit.widget import HandsOn


def dummies(points: Instance) -> HandsOn:
    """Fetch some of up to 4 sets past the dummies. Each request is a point's sets.

    >>> dummies(Instance(2, [[0], [0, 1]], items=["farm", "bakery"]))
    <HandsOn: Set Cover behind dummies>
    """
    given = inputs.stream(points, most=4)
    given["points"] = [str(t + 1) for t in range(len(points))]
    state = {"fetched": [0], "dummies": 5}
    return HandsOn("dummies", "Set Cover behind dummies", state, **given)


def heaps(
    old: Iterable[int],
    new: Iterable[int],
    *,
    presets: Mapping[str, Iterable[int]] | None = None,
) -> HandsOn:
    """Carry up to 8 equal grains between 6 positions, numbered from 0.

    Grain g goes from `old[g]` to `new[g]`. Its `state` has the new `places`.

    >>> heaps([0, 0, 5], [1, 2, 2]).state["places"]
    [1, 2, 2]
    """
    start = inputs.needs(old, 6, "old", most=8)
    order = np.argsort(start, kind="stable")

    def places(value: Iterable[int], name: str) -> list[int]:
        found = inputs.needs(value, 6, name, most=8)
        if len(found) != len(start):
            raise ValueError(f"{name} must have {len(start)} places, got {len(found)}")
        return [found[g] for g in order]

    others = [(k, places(v, f"presets[{k!r}]")) for k, v in inputs.named(presets)]
    state = {"places": places(new, "new")}
    given = {"old": sorted(start), "n": 6, "presets": others}
    return HandsOn("heaps", "the work of moving mass", state, **given)
