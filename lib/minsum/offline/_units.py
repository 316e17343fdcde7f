"""Weights as whole numbers of a common unit, which is what an exact search needs."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from minsum._types import Floats

#: The relative error that we put down to floating point, as in 0.1 + 0.2 against 0.3.
NOISE = 1e-14


@dataclass(frozen=True, eq=False)
class Units:
    """The weights are `unit * counts` if `exact`, and otherwise at least that."""

    counts: Floats
    unit: float
    exact: bool


def in_units(weights: Floats, most: float) -> Units:
    """Count the weights in the largest unit that they share, such as 0.5 or 1/3,268.

    The counts add up to at most `most`. If no unit allows that, the weights are rounded
    down, so that a lower bound for the counts still holds for the weights.
    """
    heaviest = float(weights.max())
    shares = weights / heaviest
    limit = max(int(most / shares.sum()), 1)  # on the heaviest weight's count
    if (weights % 1 == 0).all() and heaviest < 2**53:
        parts = int(heaviest) // int(np.gcd.reduce(weights.astype(np.int64)))
    else:
        parts = 1
    while parts <= limit:
        counts = np.rint(scaled := shares * parts)
        odd = scaled[np.abs(scaled - counts) > NOISE * scaled]
        if not len(odd):
            return Units(counts, heaviest / parts, exact=True)
        finer = Fraction(odd.max()).limit_denominator(limit // parts).denominator
        if finer == 1:
            break
        parts *= finer
    return Units(np.floor(shares * limit), heaviest / limit, exact=False)
