"""The size of a stream's weights, which a learner must not depend on."""

import math
from dataclasses import dataclass


@dataclass
class WeightScale:
    """Three measures of the weights so far, each of which grows in proportion to them.

    A learner divides the weights by one of these, so that it learns as well from
    shares of 1/3,268 as from counts of 1. Requests of weight 0 are not counted.

    Attributes:
        mean: The mean weight.
        heaviest: The largest weight.
        norm: The root of the sum of their squares, which is √t for t weights of 1.
    """

    mean: float = 0.0
    heaviest: float = 0.0
    norm: float = 0.0
    count: int = 0

    def add(self, weight: float) -> None:
        if weight:
            self.count += 1
            self.mean += (weight - self.mean) / self.count
            self.heaviest = max(self.heaviest, weight)
            self.norm = math.hypot(self.norm, weight)  # squares would underflow
