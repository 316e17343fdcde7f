"""Figures in which the reader takes hold of the object itself.

Each works by mouse, touch and keyboard, in the built book and in Jupyter. There, its
`state` tells the next cell what the reader has made. Those with labels take
2 to 8 items.
"""

from minsum.book.hands_on._figure import HandsOn
from minsum.book.hands_on._matrices import (
    circle,
    hall,
    matrix,
    peeling,
    projection,
    repairing,
    shifting,
)
from minsum.book.hands_on._proofs import (
    cover,
    doubling_crowding,
    doubling_lateness,
    kernel_crowding,
    kernel_lateness,
    kernel_unit,
    shortfall,
)
from minsum.book.hands_on._rounding import (
    chances,
    learning,
    long_walks,
    rounding,
    threshold,
)

__all__ = [
    "HandsOn",
    "chances",
    "circle",
    "cover",
    "doubling_crowding",
    "doubling_lateness",
    "hall",
    "kernel_crowding",
    "kernel_lateness",
    "kernel_unit",
    "learning",
    "long_walks",
    "matrix",
    "peeling",
    "projection",
    "repairing",
    "rounding",
    "shifting",
    "shortfall",
    "threshold",
]
