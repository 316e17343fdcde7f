"""The histograms that chapters 2 and 3 compare to bound greedy's cost."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from minsum._types import Floats
from minsum.costs import access_costs
from minsum.instance import Instance


@dataclass(frozen=True, eq=False)
class Histogram:
    """Bars that stand side by side, from left to right.

    >>> Histogram(widths=np.array([2.0, 1.0]), heights=np.array([1.0, 4.0])).area
    6.0
    """

    widths: Floats
    heights: Floats

    @property
    def area(self) -> float:
        """The area of all the bars."""
        return float(self.widths @ self.heights)

    def shrink(self, width: float, height: float) -> "Histogram":
        """Divide all widths by one number and all heights by another.

        >>> by_cost([0, 1], Instance(2, [[1], [0, 1]])).shrink(2, 2).area
        0.75
        """
        return Histogram(self.widths / width, self.heights / height)

    def headroom(self, outer: "Histogram") -> Floats:
        """How far each bar stays below `outer`, when their right edges are aligned.

        `outer` must rise from left to right, so that a bar comes closest to it at
        the bar's top left corner. A negative entry means that the bar sticks out.

        >>> bars = by_cost([1, 0], Instance(2, [[1], [0, 1]]))
        >>> bars.shrink(2, 2).headroom(bars)
        array([0.5])
        """
        if (np.diff(outer.heights) < 0).any():
            raise ValueError("outer must rise from left to right")
        corners = self.widths[::-1].cumsum()[::-1]  # distances from the right edge
        edges = outer.widths[::-1].cumsum()
        # A corner on an edge belongs to the bar on its right, rounding noise or not.
        bar = np.searchsorted(edges, corners * (1 - 1e-12))
        roof = np.append(outer.heights[::-1], 0.0)[bar]
        room: Floats = roof - self.heights
        return room


def by_cost(ranking: Iterable[int], instance: Instance) -> Histogram:
    """A bar for each position, as wide as the weight served there and as high as it.

    >>> bars = by_cost([0, 1], Instance(2, [[0], [0], [1]]))
    >>> bars.widths, bars.heights
    (array([2., 1.]), array([1., 2.]))
    """
    served = np.bincount(access_costs(ranking, instance), instance.weights)
    positions = np.flatnonzero(served)
    return Histogram(served[positions].astype(float), positions.astype(float))


def by_price(ranking: Iterable[int], instance: Instance) -> Histogram:
    """The same bars, each as high as the weight waiting over the weight served.

    >>> by_price([0, 1], Instance(2, [[0], [0], [1]])).heights
    array([1.5, 1. ])
    """
    bars = by_cost(ranking, instance)
    idle = np.flatnonzero(bars.heights != np.arange(1, len(bars.heights) + 1))
    if len(idle):
        raise ValueError(
            f"ranking serves nobody at position {idle[0] + 1} while requests wait, "
            "so that position has no price"
        )
    waiting = bars.widths[::-1].cumsum()[::-1]
    return Histogram(bars.widths, waiting / bars.widths)
