"""The separation oracle for the dual of the configuration LP."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum import _scipy as scipy
from minsum._types import Floats


@dataclass(frozen=True)
class Configuration:
    """A place for each element of a request.

    Attributes:
        columns: The column of each element, counted from 0.
        cost: The access cost.
        margin: The access cost less the prices of these places.
    """

    columns: tuple[int, ...]
    cost: int
    margin: float


def cheapest_configuration(prices: ArrayLike, demand: int = 1) -> Configuration:
    """The configuration whose access cost, less its prices, is least.

    `prices` has a row for each of the r requested elements, and a column for each of
    the n positions. With a constant λ₀, they are feasible for the dual of the
    configuration LP exactly when λ₀ is at most the margin found, and they respect the
    penalty's bound. It solves one assignment problem for each cost. See chapter 6.

    >>> cheapest_configuration([[0, 0, 5], [0, 1, 0]], demand=2)
    Configuration(columns=(2, 1), cost=3, margin=-3.0)
    """
    prices = checks.numbers(prices, "prices")
    if prices.ndim != 2 or not 0 < prices.shape[0] <= prices.shape[1]:
        raise ValueError(
            f"prices must be r × n with 1 ≤ r ≤ n, got shape {prices.shape}"
        )
    r, n = prices.shape
    k = checks.integer(demand, "demand", 1, r)
    options = (_best_of_cost(prices, k, cost) for cost in range(k, n - (r - k) + 1))
    return min(options, key=lambda option: option.margin)


def _best_of_cost(prices: Floats, k: int, cost: int) -> Configuration:
    """The highest prices with k - 1 elements before position `cost`, and one at it."""
    r, n = prices.shape
    early = cost - k  # this many places before `cost` hold no requested element
    fillers = np.full((n - r, n), -np.inf)
    fillers[:early, : cost - 1] = 0
    fillers[early:, cost:] = 0
    columns = scipy.optimize.linear_sum_assignment(
        np.vstack([prices, fillers]), maximize=True
    )[1][:r]
    margin = cost - prices[np.arange(r), columns].sum()
    return Configuration(tuple(columns.tolist()), cost, float(margin))
