"""The ellipsoid method: linear programming from a separation oracle alone."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum._types import Floats

LIMIT = 20


@dataclass(frozen=True, eq=False)
class Search:
    """A run of the ellipsoid method. The arrays after `value` have an entry a step.

    Attributes:
        point: The best feasible point found.
        value: The objective there.
        lower: The best feasible value so far, or -inf before there is one.
        upper: The least upper bound on the optimum so far.
        centres: The centre of each ellipsoid.
        axes: Each ellipsoid is the set of `centre + axes @ x` with `|x| ≤ 1`.
    """

    point: Floats
    value: float
    lower: Floats
    upper: Floats
    centres: Floats
    axes: Floats


def ellipsoid(
    objective: ArrayLike,
    oracle: Callable[[Floats], ArrayLike | None],
    radius: float,
    *,
    tolerance: float = 1e-6,
) -> Search:
    """Maximise `objective @ x` over a convex set that is known through an oracle.

    `oracle(x)` returns None if x is in the set. Otherwise it returns the left side `a`
    of a constraint `a @ x ≤ b` that x violates. The set must have an interior, and lie
    well within `radius` of the origin. The search stops when its bounds are within
    `tolerance`. It is for teaching, and takes 2 to 20 variables. See chapter 6.

    Raises:
        RuntimeError: If the bounds do not meet, as when the set is empty.

    >>> disc = lambda x: x if x @ x > 1 else None
    >>> round(ellipsoid([3, 4], disc, radius=10).value, 5)
    5.0
    """
    c = checks.numbers(objective, "objective")
    if c.ndim != 1 or not 2 <= len(c) <= LIMIT:
        raise ValueError(
            f"objective must have 2 to {LIMIT} entries, got shape {c.shape}: use "
            "fractional_access_cost, or a general solver"
        )
    d, tolerance = len(c), checks.positive(tolerance, "tolerance")
    centre, axes = np.zeros(d), checks.positive(radius, "radius") * np.eye(d)
    point, lower, upper = centre, -np.inf, np.inf
    steps = []
    # Every 2d(d + 1) steps divide the ellipsoid's mean width by e or more.
    for _ in range(2 * d * (d + 1) * 60):
        normal = oracle(centre.copy())
        if normal is None:  # feasible: keep the half that is at least as good
            normal = -c
            if c @ centre > lower:
                point, lower = centre, float(c @ centre)
        upper = min(upper, max(lower, float(c @ centre + np.linalg.norm(c @ axes))))
        steps.append((lower, upper, centre, axes))
        if np.linalg.norm(point) > 0.999 * radius:
            raise ValueError(f"radius is too small: the set reaches {radius:g}")
        if upper - lower <= tolerance:
            return Search(point, float(lower), *map(np.array, zip(*steps, strict=True)))
        cut = checks.numbers(normal, "oracle's result")
        if cut.shape != (d,) or not cut.any():
            raise ValueError(
                f"oracle must return None or {d} numbers that are not all zero, "
                f"got {checks.brief(normal)}"
            )
        if not (cut @ axes).any():  # flattened to nothing
            break
        centre, axes = _halve(centre, axes, cut)
    raise RuntimeError(
        f"the ellipsoid method did not converge: its bounds are {lower:g} and {upper:g}"
    )


def _halve(centre: Floats, axes: Floats, normal: Floats) -> tuple[Floats, Floats]:
    """The smallest ellipsoid around the half in which `normal @ (x - centre) ≤ 0`."""
    d = len(centre)
    unit = normal @ axes / np.linalg.norm(normal @ axes)
    reach = axes @ unit  # from the centre to the furthest point of the other half
    along, across = d / (d + 1), d / np.sqrt(d * d - 1)
    new_axes = across * axes + (along - across) * np.outer(reach, unit)
    return centre - reach / (d + 1), new_axes
