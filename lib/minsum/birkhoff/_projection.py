"""The nearest doubly stochastic matrix, by Newton's method on the dual.

The answer is `max(Y + u + v, 0)`, for a shift `u` of each row and `v` of each column
that make all sums 1. Chapter 5 derives this. Here `Z` stands for `Y + u + v`, and
`excess` for its answer's row sums and column sums less 1, which is the dual's gradient.

Products are written `.dot`, which has less than half the overhead of `@` at n = 100.
"""

import math

import numpy as np
from numpy.typing import ArrayLike

from minsum import _checks as checks
from minsum import _scipy as scipy
from minsum._types import Floats

_TOLERANCE = 5e-9
_NEWTON_STEPS = 500
_CG_STEPS = 25
_EASY = 16.0  # Newton's method is quick from a cold start on entries up to this size


def project(matrix: ArrayLike) -> Floats:
    """The doubly stochastic matrix X that minimises the sum of (X - matrix)².

    `matrix` is any real n × n matrix, and is left unchanged. The result has no negative
    entry, and its row and column sums are within 1e-8 of 1. The method is semismooth
    Newton, after Li, Sun and Toh (2017).

    Raises:
        ValueError: If `matrix` is not square, or holds NaN or an infinity.
        RuntimeError: If the method does not converge.

    >>> project([[0.9, 0.5], [0.1, 0.1]]).round(6)
    array([[0.6, 0.4],
           [0.4, 0.6]])
    """
    Z = np.array(checks.square(matrix, "matrix"), order="C")
    largest = max(Z.max(), -Z.min())
    if largest > 1e300:
        raise ValueError(f"matrix holds an entry of size {largest:g}, above 1e300")

    if largest > _EASY:
        Z = _approach(Z, largest)
    return _newton(Z, _TOLERANCE)[0]


def _approach(Z: Floats, largest: float) -> Floats:
    """Shift a matrix of huge entries until it is close to its answer.

    There the dual is nearly piecewise linear, and Newton's method crawls. So we solve
    shrunken copies, each of which is a good start for the next.
    """
    lost = np.zeros_like(Z)  # the low digits that huge shifts have pushed out of Z
    for power in range(math.ceil(math.log2(largest / _EASY)), 0, -2):
        scale = 2.0**power
        _, shifts = _newton(Z / scale, tolerance=1e-2)
        u, v = np.round(shifts * 2**20) * (scale / 2**20)  # so that u + v is exact
        Z, error = _exact_sum(Z, u[:, None] + v)
        Z, lost = _exact_sum(Z, lost + error)
        np.maximum(Z, -1e6 * len(Z) * scale, out=Z)  # too low to matter, or to overflow
    return Z


def _exact_sum(a: Floats, b: Floats) -> tuple[Floats, Floats]:
    """The rounded sum, and what the rounding left out."""
    total = a + b
    b_taken = total - a
    return total, (a - (total - b_taken)) + (b - b_taken)


def _newton(Z: Floats, tolerance: float) -> tuple[Floats, Floats]:
    """Shift `Z` in place until all sums are 1. Return `max(Z, 0)`, and the shifts."""
    n = len(Z)
    X, support = np.empty_like(Z), np.empty_like(Z)
    ones, left, right = np.ones(n), np.ones((2, n)), np.ones((2, n))
    shifts = np.zeros(2 * n)

    def shift(step: Floats) -> None:
        # Z += u[:, None] + v in one pass over memory, as a product of rank 2.
        right[1], left[0] = step[:n], step[n:]
        scipy.linalg.blas.dgemm(
            1, left.T, right.T, 1, Z.T, trans_b=True, overwrite_c=True
        )

    def measure() -> Floats:
        np.maximum(Z, 0.0, out=X)
        sums: Floats = np.concatenate([X.dot(ones), ones.dot(X)])
        return sums - 1

    excess = measure()
    for _ in range(_NEWTON_STEPS):
        error = float(np.abs(excess).max())
        if error <= tolerance:
            return X, shifts.reshape(2, n)
        np.greater(Z, 0.0, out=support)
        step = _direction(support, ones, excess, error)

        # Along the step the dual is convex, and its slope is `step · excess`. Back off
        # while we are well past the minimum. Unlike values, slopes stay accurate.
        descent = -float(step.dot(excess))
        shift(step)
        excess = measure()
        while (slope := step.dot(excess)) > 0.2 * descent > 1e-40:
            keep = max(descent / (descent + slope), 0.1)
            shift((keep - 1) * step)
            step, descent, excess = keep * step, keep * descent, measure()
        shifts += step
    raise RuntimeError(f"the projection did not converge: a sum is off by {error:g}")


def _direction(M: Floats, ones: Floats, excess: Floats, error: float) -> Floats:
    """The shifts that would cancel the excess if the support M stayed as it is.

    With a and b for M's row and column counts, they solve `a u + M v = -rows` and
    `Mᵀ u + b v = -columns`. The counts are raised a little, since the system is
    singular. We eliminate `u`, and solve for `v`.
    """
    rows, columns = excess[: len(M)], excess[len(M) :]
    damping = 1e-3 * min(error, 1) + 1e-8
    a, b = M.dot(ones) + damping, ones.dot(M) + damping
    target = (rows / a).dot(M) - columns
    accuracy = max(min(error, 0.01) * error, 0.5 * _TOLERANCE)

    v = _conjugate_gradients(M, a, b, target, accuracy)
    if v is None:  # a thin support, across which CG spreads a correction slowly
        scaled = M / np.sqrt(a)[:, None]
        system = scipy.linalg.cho_factor(
            np.diag(b) - scaled.T.dot(scaled), check_finite=False
        )
        v = scipy.linalg.cho_solve(system, target, check_finite=False)
    return np.concatenate([-(rows + M.dot(v)) / a, v])


def _conjugate_gradients(
    M: Floats, a: Floats, b: Floats, target: Floats, accuracy: float
) -> Floats | None:
    """Solve `b v - Mᵀ (M v / a) = target` in a few steps, or give up.

    It is written out because at n = 100 the overhead of SciPy's `cg` would dominate.
    """
    v, residual = np.zeros(len(b)), target
    heading, previous = v, 1.0
    for _ in range(_CG_STEPS):
        if residual.dot(residual) <= accuracy**2:
            return v
        scaled = residual / b
        progress = residual.dot(scaled)
        heading = scaled + progress / previous * heading
        image = b * heading - (M.dot(heading) / a).dot(M)
        length = progress / heading.dot(image)
        v = v + length * heading
        residual, previous = residual - length * image, progress
    return None
