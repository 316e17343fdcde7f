"""A guard that lets a heuristic play for as long as it keeps up with a safe rule."""

import math


class Guard:
    """Decides, before each request, whether a learner shows its blocks or the kernel.

    The lag is what the learner has paid so far, less what the kernel's rankings would
    have paid. The blocks are shown while the lag is at most n √t. Showing the kernel
    leaves the lag as it is, and a round of blocks adds less than n, so after T rounds
    it is at most n √T + n on every stream. With weights w, that bound becomes
    n √(Σ w²) + n max w.
    """

    def __init__(self, n: int) -> None:
        self._n, self._lag, self._norm = n, 0.0, 0.0

    @property
    def allows_blocks(self) -> bool:
        return self._lag <= self._n * self._norm

    def charge(self, weight: float, excess: int) -> None:
        """Count a round in which the learner's access cost was `excess` higher."""
        self._lag += weight * excess
        self._norm = math.hypot(self._norm, weight)
