"""The cover cost, in closed form."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum._types import Floats


@dataclass(frozen=True, eq=False)
class Tangent:
    """A convex cost at a matrix A, with a plane that touches it there from below.

    Every doubly stochastic B costs at least `value + (subgradient * (B - A)).sum()`.

    Attributes:
        value: The cost at A.
        subgradient: An n × n matrix, which is zero outside the request's rows.
    """

    value: float
    subgradient: Floats


def cover_cost(
    A: ArrayLike, elements: Iterable[int], demand: int | None = None
) -> Tangent:
    """The sum over j below n of the share that the first j positions leave waiting.

    Sort the masses that the requested elements have there. The share served is the
    least of 1 and, for each m below the demand k, the mass without the m largest over
    k - m. This solves the linear program SW in Definition 3 of the supplement to
    Fotakis, Lianeas, Piliouras and Skoulakis (2020). See chapter 6.

    `A` is doubly stochastic. The demand is 1 by default, or a `Request`'s own.

    >>> tangent = cover_cost(np.full((4, 4), 0.25), [0])
    >>> tangent.value, tangent.subgradient[0]
    (2.5, array([-3., -2., -1.,  0.]))
    """
    A = checks.doubly_stochastic(A)
    rows, k = checks.request(elements, demand, len(A))
    before = _mass_before(A[rows])
    order = np.argsort(-before, axis=0, kind="stable")
    descending = np.take_along_axis(before, order, axis=0)
    without_largest = descending[::-1].cumsum(axis=0)[::-1][:k]
    limits = without_largest / np.arange(k, 0, -1)[:, None]
    m, z = limits.argmin(axis=0), np.minimum(limits.min(axis=0), 1)

    # At a position that is not yet served, earlier mass of a counted element lowers
    # the cost at the rate 1 / (k - m). A projection's noise does not count as unserved.
    counted = order.argsort(axis=0) >= m
    rates = counted * (z < 1 - 1e-9) / (k - m)
    subgradient = np.zeros_like(A)
    subgradient[rows] -= _mass_before(rates[:, ::-1])[:, ::-1]
    return Tangent(float((1 - z).sum()), subgradient)


def _mass_before(rows: Floats) -> Floats:
    """For each entry, the sum of those to its left."""
    before = np.zeros_like(rows)
    np.cumsum(rows[:, :-1], axis=1, out=before[:, 1:])
    return before
