"""A guard that lets a heuristic play for as long as it keeps up with a safe rule."""

from minsum.learning._scale import WeightScale


class Guard:
    """Decides, before each request, whether a learner shows its blocks or the kernel.

    The lag is what the learner has paid so far, less what the kernel's rankings would
    have paid. The blocks are shown while the lag is at most n √t, where t counts as 16
    until it gets there, because a few lucky draws of the kernel prove nothing. Showing
    the kernel leaves the lag as it is, and a round of blocks adds less than n, so after
    T ≥ 16 rounds it is at most n √T + n on every stream. With weights w, that bound
    becomes n max(√(Σ w²), 4 max w) + n max w.
    """

    def __init__(self, n: int) -> None:
        self._n, self._lag, self._scale = n, 0.0, WeightScale()

    @property
    def allows_blocks(self) -> bool:
        return self._lag <= self._n * max(self._scale.norm, 4 * self._scale.heaviest)

    def charge(self, weight: float, excess: int) -> None:
        """Count a round in which the learner's access cost was `excess` higher."""
        self._lag += weight * excess
        self._scale.add(weight)
